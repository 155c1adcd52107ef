// The ways to read a statement: as it stands, with its functions put in, and with all its names.

import type { Reason } from "../../../results/reason";
import type { Reading } from "../candidate";
import { textOf, type Tex } from "../formulas/atoms";
import { chainText, cutAt, keeping, type Chain } from "../formulas/chain";
import {
  boundLetters,
  freeNames,
  isStandardFunction,
  nameOf,
  soleUse,
  type Use,
} from "../formulas/names";
import type { Context } from "./context";
import type { Definition } from "./definitions";
import { hasOrderTerm, obstacleIn } from "./obstacles";

/** A side that only names the others: `I`, `f(x)`, `a_n`; but not π or Γ(x). */
export function labelIn(side: Tex): Use | null {
  const use = soleUse(side);
  if (use === null || isStandardFunction(use)) return null;
  const isFactor = use.args.length === 1 && freeNames(use.args[0]).includes(nameOf(use));
  return isFactor || (/^(?:pi|e|i)$/.test(nameOf(use)) && use.args.length === 0) ? null : use;
}

export interface Readings {
  readonly readings: Reading[];
  /** The symbols that are free in any of them. */
  readonly names: string[];
  readonly obstacle: Reason | null;
}

/** @param label what the first side is compared as: its definition, surely or perhaps, or nothing */
export function readingsOf(
  chain: Chain<Tex>,
  context: Context,
  label: "sure" | "unsure" | "dropped" | "none",
): Readings {
  const bound = boundLetters(chain.sides.flat());
  const isFormula = ({ isValue }: Definition): boolean => !isValue;
  const isFree = (definition: Definition, use: Use): boolean =>
    !definition.isValue ||
    (!bound.has(use.letter) && context.clock.isNear(definition.moment, Infinity));
  const names = new Set<string>();
  let obstacle: Reason | null = null;

  const read = (isWanted: (definition: Definition, use: Use) => boolean): Reading[] => {
    const sides = chain.sides.map((written, k) => {
      const used = new Set<Definition>();
      const isLabel = k === 0 && label !== "none";
      const wanted = isLabel
        ? (one: Definition, use: Use): boolean =>
            label !== "dropped" && (isWanted(one, use) || (label === "sure" && use.start === 0))
        : isWanted;
      const tex = context.definitions.putIn(written, wanted, used);

      const blocked = obstacleIn(tex, context.functions);
      obstacle ??= isLabel ? null : blocked;
      const isName =
        labelIn(tex) !== null &&
        used.size === 0 &&
        (isLabel || chain.sides.length > 2) &&
        !isShared(tex, k);
      const definitions = [...used].map((one) => ({
        name: one.name,
        atLine: one.line,
        isSure:
          isLabel && one === context.definitions.of(soleUse(written)!)
            ? label === "sure"
            : context.isSure(one),
      }));
      return { tex, definitions, isKept: !blocked && !isName, isName: isName || isLabel };
    });
    const isAsymptotic = (link: number): boolean =>
      [link, link + 1].some((k) => hasOrderTerm(chain.sides[k]));
    const runs = cutAt({ sides, relations: chain.relations }, isAsymptotic).flatMap((run) =>
      keeping(run, ({ isKept }) => isKept),
    );
    return runs.map((run) => {
      for (const name of run.sides.flatMap(({ tex }) => freeNames(tex))) names.add(name);
      const definitions = run.sides.flatMap((side) => side.definitions);
      return {
        sides: run.sides.map(({ tex }) => textOf(tex)),
        relations: run.relations,
        isPart: sides.some((side) => !side.isName && !run.sides.includes(side)),
        definitions: [...new Map(definitions.map((one) => [one.name, one])).values()],
      };
    });
  };
  /** The x of x = log(exp(x)) is no mere name. */
  const isShared = (side: Tex, place: number): boolean =>
    side.length === 1 &&
    chain.sides.some((other, k) => k !== place && freeNames(other).includes(freeNames(side)[0]));

  const all = [...read(() => false), ...read(isFormula), ...read(isFree)];
  const isFuller = (other: Reading, than: Reading): boolean =>
    other.sides.length > than.sides.length &&
    other.definitions.length > than.definitions.length &&
    other.definitions.every(({ isSure }) => isSure);
  const readings = all.filter(
    (reading, k) =>
      all.findIndex((other) => chainText(other) === chainText(reading)) === k &&
      // A definition that is said again claims nothing.
      !(
        reading.definitions.length > 0 &&
        new Set(reading.sides.map((side) => side.replace(/\s/g, ""))).size === 1
      ) &&
      !all.some((other) => isFuller(other, reading)),
  );
  return { readings, names: [...names], obstacle };
}
