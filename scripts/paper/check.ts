import Big from "big.js";
import { evaluate, verify, type Numeric } from "../../src/index";

/** A statement of the paper, or a correction to one, beside what Trapex computes. */
export interface Check {
  readonly subject: string;
  readonly expected: string;
  readonly found: string;
  readonly holds: boolean;
}

export function sameText(subject: string, expected: string, found: string | undefined): Check {
  return { subject, expected, found: String(found), holds: found === expected };
}

/** Two constant expressions that should be one number. */
export function sameValue(subject: string, expected: string, found: string): Check {
  return { subject, expected, found, holds: verify(`${found} = ${expected}`).verdict === "agrees" };
}

/** A number that should round to a decimal, whose last place sets the precision. */
export function roundsTo(subject: string, expected: string, { re }: Numeric): Check {
  const [mantissa, exponent = "0"] = expected.split("e");
  const places = (mantissa.split(".")[1]?.length ?? 0) - Number(exponent);
  const rounded = new Big(re).abs().round(places);
  return { subject, expected, found: String(rounded), holds: rounded.eq(expected) };
}

/** The ratio of a decimal to a constant expression, which should lie between two numbers. */
export function ratioWithin(
  subject: string,
  decimal: string | null | undefined,
  expression: string,
  [least, most]: readonly [number, number],
): Check {
  const ratio = decimal ? Number(evaluate(`(${decimal})/(${expression})`).value?.re) : NaN;
  const holds = least <= ratio && ratio <= most;
  return { subject, expected: `a ratio from ${least} to ${most}`, found: String(ratio), holds };
}

export function isBelow(subject: string, small?: string | null, large?: string | null): Check {
  const holds = Boolean(small && large && new Big(small).abs().lt(new Big(large).abs()));
  return { subject, expected: `a size below ${large}`, found: String(small), holds };
}
