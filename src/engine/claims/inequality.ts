import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import * as R from "../../ball/real";
import type { ComparedSides, Inequality } from "../../results/claim-outcome";
import type { Verdict } from "../../results/public";
import type { Note } from "../../results/reason";
import { optional, Refusal } from "../../results/refusal";
import { refine } from "../../series/refine";
import { vanishes } from "../../symbolic/fractions";
import { compareSides } from "./compare-sides";
import { decimalNumeric } from "./reference";
import type { Side } from "./verdict";

/** The signs of left − right for which each holds. */
const SIGNS: Record<Inequality, readonly number[]> = {
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
  "!=": [-1, 1],
};
const SIGN_DIGITS = 3;
/** Sides that match to so many digits more than were asked are not told apart. */
const EXTRA_DIGITS = 100;

/**
 * Whether an inequality holds. A decimal in it is an exact number.
 * @throws Refusal "singular" if sides that are ordered are not real.
 */
export function judgeInequality(
  left: Side,
  right: Side,
  relation: Inequality,
  digits: number,
  notes: Note[],
): ComparedSides {
  const [a, b] = [left, right].map((side) => ({ ...side, decimal: null }));
  const found: Note[] = [];
  const compared = compareSides(a, b, digits, found);
  notes.push(...found.filter(({ code }) => code !== "agree-but-unequal"));
  if (relation !== "!=" && (compared.left.im !== "0" || compared.right.im !== "0"))
    throw new Refusal("singular", { code: "not-real-here" });
  const sign = signOfGap(a, b, digits);
  const verdict: Verdict =
    sign === null ? "undecided" : SIGNS[relation].includes(sign) ? "agrees" : "differs";
  const printed = (side: Side, name: "left" | "right"): ComparedSides["left"] =>
    side.decimal ? { ...decimalNumeric(side.decimal), radius: "0" } : compared[name];
  return {
    ...compared,
    verdict,
    left: printed(left, "left"),
    right: printed(right, "right"),
    firstDifference: null,
    magnitudesDiffer: false,
    ratio: null,
  };
}

/** The sign of left − right, and 1 if that is not real; null if it is not found. Only exact arithmetic shows a 0. */
function signOfGap(left: Side, right: Side, digits: number): number | null {
  const gap = (bits: number): Complex => C.sub(left.at(bits), right.at(bits), bits);
  const search = (extraDigits: number): number | null => {
    const { ball } = refine(gap, SIGN_DIGITS, {
      ...left.effort,
      extraDigits,
      searchBits: undefined,
    });
    return C.isZero(ball) ? 0 : C.containsZero(ball) ? null : R.isNegative(ball.re) ? -1 : 1;
  };
  const areEqual = (): boolean => {
    const [a, b] = [left.exact(), right.exact()];
    return a !== null && b !== null && vanishes(a.sub(b));
  };
  return search(digits) ?? (optional(areEqual) ? 0 : search(digits + EXTRA_DIGITS));
}
