import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { evaluateConstant } from "../series/evaluate";
import { refine, type RefineOptions } from "../series/refine";
import type { Sum } from "../symbolic/sum";
import { toForm } from "../syntax/form";
import { CHECK_DIGITS } from "./agreement";
import { constantValue, quickCanonical } from "./constant";
import { agreeingDigits } from "./correct-digits";
import { parametersOf } from "./input";
import { EXACT_ZERO, numericOf } from "./numeric";
import type { Reference } from "./reference";
import type { SumResult } from "./types";

export type Comparison = Pick<
  SumResult,
  "reference" | "error" | "correctDigits" | "correctDigitsIsLowerBound"
>;

/** A sum that can be computed at any precision. */
export interface ComputedSum {
  readonly at: (bits: number) => Complex;
  readonly effort: RefineOptions;
  readonly exact: Sum | null;
}

export const NO_COMPARISON: Comparison = {
  reference: null,
  error: null,
  correctDigits: null,
  correctDigitsIsLowerBound: false,
};

/** The error of a sum against a reference, and its correct digits. The sum is null if it is symbolic. */
export function compareSum(
  sum: ComputedSum | null,
  { expr, decimal }: Reference,
  digits: number,
  notes: string[],
): Comparison {
  const form = decimal === null ? toForm(expr) : null;
  if (parametersOf([expr]).length > 0)
    return { ...NO_COMPARISON, reference: { form, value: null } };
  const workingDigits = Math.max(digits, CHECK_DIGITS);
  const target = constantValue(expr, workingDigits);
  const reference = {
    form,
    value: decimal?.numeric ?? numericOf(target, digits, "reference", notes),
  };
  if (sum === null) return { ...NO_COMPARISON, reference };

  const isEqual = sum.exact !== null && quickCanonical(expr)?.sub(sum.exact).isZero() === true;
  const difference = (bits: number): Complex =>
    C.sub(sum.at(bits), evaluateConstant(expr, bits), bits);
  const error = isEqual ? EXACT_ZERO : refine(difference, workingDigits, sum.effort);
  const compared = { ...NO_COMPARISON, reference, error: numericOf(error, digits, "error", notes) };
  if (C.isZero(error.ball) && decimal === null) notes.push("The sum equals the reference exactly.");
  if (target.isZero) {
    notes.push("Correct digits are not counted against a reference of zero.");
    return compared;
  }
  const found = C.isZero(error.ball) ? Infinity : agreeingDigits(error.ball, target.ball);
  if (decimal !== null && found >= decimal.significantDigits - 1) {
    notes.push(
      `The reference has ${decimal.significantDigits} significant digits, so the true error may differ from this one by ${decimal.numeric.radius}.`,
    );
  }
  const available = decimal?.significantDigits ?? (found === Infinity ? digits : Infinity);
  return {
    ...compared,
    correctDigits: Math.min(found, available),
    correctDigitsIsLowerBound: error.isZero || found >= available,
  };
}
