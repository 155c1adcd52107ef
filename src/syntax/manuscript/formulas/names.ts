// The names in a formula, with their subscripts, primes and arguments.

import { derivativeOfSign, meaningOf, meaningOfSign } from "../../functions";
import { GREEK_LETTERS, GREEK_NAMES } from "../../greek";
import { groupEnd, isRoundOpener, outermost, splitAt, textOf, type Atom, type Tex } from "./atoms";

export interface Use {
  /** As the reader spells it: `theta` for `\theta`. */
  readonly letter: string;
  readonly indices: readonly Tex[];
  readonly primes: number;
  /** What stands in round brackets after it, which may also be a factor. */
  readonly args: readonly Tex[];
  readonly start: number;
  /** Where the name ends, and where the brackets do. */
  readonly nameEnd: number;
  readonly end: number;
}

const STYLED_LETTER = /^\\(?:math(?:bf|cal|scr|frak|sf)|boldsymbol)\s*\{\s*\\?\w+\s*\}$/;
const ACCENT = /^\\(?:hat|widehat|bar|overline|tilde|widetilde|vec|d?dot|check|bf|bm|mathbf)$/;

export function letterOf({ text }: Atom): string | null {
  if (/^[A-Za-z]$/.test(text) || STYLED_LETTER.test(text)) return text;
  const name = text.slice(1);
  if (text[0] === "\\" && (GREEK_NAMES.has(name) || name === "ell")) return name;
  return GREEK_LETTERS.get(text) ?? null;
}

function listIn(group: Tex): Tex[] {
  return splitAt(group.slice(1, -1), (text) => text === "," || text === ";").parts;
}

export function useAt(tex: Tex, start: number): Use | null {
  const letter = letterOf(tex[start]);
  const before = tex[start - (tex[start - 1]?.text === "{" ? 2 : 1)];
  if (letter === null || (before && ACCENT.test(before.text))) return null;
  let nameEnd = start + 1;
  // A script without braces is one letter, and what follows belongs to its owner.
  if (/^[_^]$/.test(tex[start - 1]?.text ?? ""))
    return { letter, indices: [], primes: 0, args: [], start, nameEnd, end: nameEnd };
  let [indices, primes]: [Tex[], number] = [[], 0];
  for (; tex[nameEnd]?.text === "'"; nameEnd++) primes++;
  if (tex[nameEnd]?.text === "_") {
    const script = tex.slice(nameEnd + 1, groupEnd(tex, nameEnd + 1));
    indices = script.length > 1 ? listIn(script) : [script];
    nameEnd += 1 + script.length;
  }
  for (; tex[nameEnd]?.text === "'"; nameEnd++) primes++;
  const end = isRoundOpener(tex[nameEnd]) ? groupEnd(tex, nameEnd) : nameEnd;
  const args = end > nameEnd ? listIn(tex.slice(nameEnd, end)) : [];
  return { letter, indices, primes, args, start, nameEnd, end };
}

/** Those in subscripts and arguments too. */
export function usesIn(tex: Tex): Use[] {
  return tex.flatMap((_, k) => useAt(tex, k) ?? []);
}

/** The use that is all of a side. */
export function soleUse(tex: Tex): Use | null {
  const use = tex.length > 0 ? useAt(tex, 0) : null;
  return use?.end === tex.length ? use : null;
}

/** The letter that is all of a piece. */
export function soleLetter(tex: Tex): string | null {
  return tex.length === 1 ? letterOf(tex[0]) : null;
}

export function nameOf({ letter, indices }: Use): string {
  const script = indices
    .map(textOf)
    .join(",")
    .replace(/[\\\s]/g, "");
  return script ? `${letter}_${script}` : letter;
}

export function namesIn(tex: Tex): string[] {
  return [...new Set(usesIn(tex).map(nameOf))];
}

/** Whether its brackets hold what a factor's would not: a list, or no sum. */
export function isApplied({ args }: Use): boolean {
  const isSum = (tex: Tex): boolean =>
    outermost(tex).some((k) => k > 0 && /^[-+−]$/.test(tex[k].text));
  return (
    args.length > 1 ||
    (args.length === 1 && !isSum(args[0]) && !/frac/.test(args[0][0]?.text ?? ""))
  );
}

/** Whether the reader knows it as a function, as it does Γ(x) and J_n(x). */
export function isStandardFunction({ letter, indices, primes, args }: Use): boolean {
  if (args.length === 0) return false;
  if (primes > 0) return derivativeOfSign(letter) !== undefined;
  if (indices.length > 0) return indices.length === 1 && meaningOfSign(letter, true) !== undefined;
  return (meaningOfSign(letter, false) ?? meaningOf(letter)) !== undefined;
}

const BINDER = /^(?:[∫∑∏]|\\(?:i*int|sum|prod))$/;

export function hasBinder(tex: Tex): boolean {
  return tex.some(({ text }) => BINDER.test(text));
}

export function isDifferential(atom: Atom | undefined): boolean {
  return /^(?:d|\\dd|\\partial|\\(?:mathrm|operatorname|text)\s*\{\s*d\s*\})$/.test(
    atom?.text ?? "",
  );
}

/** The variables of integrals and derivatives, and the indices of sums. */
export function boundLetters(tex: Tex): Set<string> {
  const isIndex = (k: number): boolean =>
    tex[k - 1]?.text === "{" &&
    tex[k - 2]?.text === "_" &&
    /^(?:[=>≥]|\\ge|\\in$)/.test(tex[k + 1]?.text ?? "");
  const isVariable = (k: number): boolean =>
    isDifferential(tex[k - (tex[k - 1]?.text === "}" ? 2 : 1)]);
  return new Set(
    tex.flatMap((atom, k) => (isIndex(k) || isVariable(k) ? (letterOf(atom) ?? []) : [])),
  );
}

/** The names that stand for a value which the formula does not fix. */
export function freeNames(tex: Tex): string[] {
  const bound = boundLetters(tex);
  const uses = usesIn(tex).filter((use) => !isStandardFunction(use));
  const isFree = (name: string): boolean =>
    !bound.has(name) && !/^(?:pi|e|i)$/.test(name) && !(name === "d" && bound.size > 0);
  return [...new Set(uses.map(nameOf))].filter(isFree);
}
