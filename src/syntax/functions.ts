import type { FunctionName } from "../expression/names";
import { GREEK_NAMES } from "./greek";

export const BESSEL_LETTERS = { besseli: "I", besselj: "J", besselk: "K" } as const;
export type BesselName = keyof typeof BESSEL_LETTERS;

export function isBessel(name: FunctionName): name is BesselName {
  return name in BESSEL_LETTERS;
}

/** Letters that stand for a function more often than for a factor. */
const FUNCTION_LETTERS = /^(?:[fgEFGHIJKLPSTUWY]|[Gg]amma|zeta|[Pp]si|Phi|delta|vartheta)$/;

/** Whether a symbol before a bracket could be taken for a function, as f can and x cannot. */
export function mayNameFunction(name: string): boolean {
  const [stem] = name.split(/[_\d]/, 1);
  return FUNCTION_LETTERS.test(stem) || (stem.length > 1 && !GREEK_NAMES.has(stem));
}
