import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { evaluateConstant } from "../series/evaluate";
import { refine } from "../series/refine";
import type { Sum } from "../symbolic/sum";
import { toForm } from "../syntax/form";
import { CHECK_DIGITS } from "./agreement";
import { constantValue, quickCanonical } from "./constant";
import { agreeingDigits } from "./correct-digits";
import { parametersOf } from "./input";
import { EXACT_ZERO, PATIENT, numericOf } from "./numeric";
import type { PrintedDecimal, Reference } from "./reference";
import type { SumResult } from "./types";

export type Comparison = Pick<
  SumResult,
  "reference" | "error" | "correctDigits" | "correctDigitsIsLowerBound"
>;

/** A number that can be computed at any precision, with its exact form if that is known. */
export interface Computable {
  readonly at: (bits: number) => Complex;
  readonly exact: Sum | null;
}

export const NO_COMPARISON: Comparison = {
  reference: null,
  error: null,
  correctDigits: null,
  correctDigitsIsLowerBound: false,
};

/** Compares a sum with the reference that the user gave. The sum is null if it is symbolic. */
export function compareWithGiven(
  sum: Computable | null,
  { expr, decimal }: Reference,
  digits: number,
  notes: string[],
): Comparison {
  const form = decimal === null ? toForm(expr) : null;
  if (parametersOf([expr]).length > 0)
    return { ...NO_COMPARISON, reference: { form, value: null } };
  const value =
    decimal?.numeric ?? numericOf(constantValue(expr, digits), digits, "reference", notes);
  const target = {
    at: (bits: number): Complex => evaluateConstant(expr, bits),
    exact: quickCanonical(expr),
  };
  return {
    ...(sum === null ? NO_COMPARISON : compare(sum, target, decimal, digits, notes)),
    reference: { form, value },
  };
}

/** The error of a sum against a target, and its correct digits. */
export function compare(
  sum: Computable,
  target: Computable,
  decimal: PrintedDecimal | null,
  digits: number,
  notes: string[],
): Comparison {
  const workingDigits = Math.max(digits, CHECK_DIGITS);
  const isEqual = sum.exact !== null && target.exact?.sub(sum.exact).isZero() === true;
  const difference = (bits: number): Complex => C.sub(sum.at(bits), target.at(bits), bits);
  const error = isEqual ? EXACT_ZERO : refine(difference, workingDigits, PATIENT);
  const compared = { ...NO_COMPARISON, error: numericOf(error, digits, "error", notes) };
  if (C.isZero(error.ball) && decimal === null) notes.push("The sum equals the reference exactly.");
  const size = target.exact?.isZero() ? EXACT_ZERO : refine(target.at, workingDigits, PATIENT);
  if (size.isZero) {
    notes.push("Correct digits are not counted against a reference of zero.");
    return compared;
  }
  const found = C.isZero(error.ball) ? Infinity : agreeingDigits(error.ball, size.ball);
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
