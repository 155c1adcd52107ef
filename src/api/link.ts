import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { bitsForDigits } from "../ball/decimal";
import * as Mag from "../ball/magnitude";
import * as R from "../ball/real";
import { refine } from "../series/refine";
import type { PrintedNumber } from "../syntax/decimal";
import { refined, type Computable } from "./constant";
import { COUNTING_DIGITS, agreeingDigits } from "./correct-digits";
import { ballVerdict, exactVerdict } from "./decimal-verdict";
import { firstDifference } from "./first-difference";
import { PATIENT, numericOf } from "./numeric";
import { decimalNumeric, placesSpanned, significantDigits } from "./reference";
import type { Link, Numeric, Verdict } from "./types";

export interface Side extends Computable {
  readonly decimal: PrintedNumber | null;
}

const SPARE_DIGITS = 10;
/** A wrong digit early in a long decimal is found without computing all the rest. */
const FIRST_STAGE = 60;
const STAGE_GROWTH = 30;
/** Only a long run of zeros or nines after the last printed digit needs these. */
const BOUNDARY_DIGITS = 300;

/** Compares two sides of a claim. */
export function link(left: Side, right: Side, digits: number, notes: string[]): Link {
  // Of two decimals, the shorter must be the longer one rounded.
  const [printed, other] = [left, right].sort((a, b) => placesOf(a) - placesOf(b));
  const { verdict, reached } =
    printed.decimal === null
      ? expressionVerdict(left, right, digits)
      : decimalVerdict(other, printed.decimal);
  const available = printed.decimal === null ? digits : significantDigits(printed.decimal);

  const [leftValue, rightValue] = [left, right].map((side) => refined(side, reached));
  const bits = bitsForDigits(reached + SPARE_DIGITS);
  let gap = C.sub(leftValue.ball, rightValue.ball, bits);
  if (
    !C.containsZero(gap) &&
    C.accurateBits(gap) < bitsForDigits(SPARE_DIGITS) &&
    verdict === "differs"
  ) {
    gap = refine(
      (b) => C.sub(left.at(b + bits), right.at(b + bits), b + bits),
      COUNTING_DIGITS,
      PATIENT,
    ).ball;
  }
  const found = rightValue.isZero
    ? null
    : C.isZero(gap)
      ? Infinity
      : agreeingDigits(gap, rightValue.ball);
  const isOpenEnded =
    found !== null && (C.containsZero(gap) || (printed.decimal !== null && found >= available));
  const matchingDigits = found !== null && isOpenEnded ? Math.min(found, available) : found;

  const shown = Math.min(
    reached,
    Math.max(digits, (matchingDigits ?? 0) + (C.containsZero(gap) ? 0 : SPARE_DIGITS)),
  );
  const numeric = (side: Side, value: typeof leftValue, name: string): Numeric =>
    side.decimal === null ? numericOf(value, shown, name, notes) : decimalNumeric(side.decimal);
  const [leftNumeric, rightNumeric] = [
    numeric(left, leftValue, "left side"),
    numeric(right, rightValue, "right side"),
  ];
  if (verdict === "agrees" && printed.decimal === null && !C.containsZero(gap)) {
    notes.push(
      `The two sides agree to the digits asked, but are not equal: ${found} digits match.`,
    );
  }
  return {
    verdict,
    matchingDigits,
    matchingDigitsIsLowerBound: isOpenEnded,
    left: leftNumeric,
    right: rightNumeric,
    firstDifference:
      verdict === "differs" ? firstDifference(leftNumeric, rightNumeric, largerPart(gap)) : null,
  };
}

function placesOf({ decimal }: Side): number {
  return decimal === null ? Number.MAX_SAFE_INTEGER : -decimal.re.unit;
}

function largerPart({ re, im }: Complex): "re" | "im" {
  return Mag.compare(R.lowerBound(re), R.lowerBound(im)) >= 0 ? "re" : "im";
}

/** A verdict, and the digits at which it was reached. */
interface Outcome {
  readonly verdict: Verdict;
  readonly reached: number;
}

function stagesUpTo(digits: number): number[] {
  const stages: number[] = [];
  for (let stage = FIRST_STAGE; 4 * stage < digits; stage *= STAGE_GROWTH) stages.push(stage);
  return [...stages, digits];
}

function expressionVerdict(left: Side, right: Side, digits: number): Outcome {
  const last = Math.max(digits, COUNTING_DIGITS) + SPARE_DIGITS;
  for (const reached of stagesUpTo(last)) {
    const [a, b] = [refined(left, reached), refined(right, reached)];
    if (a.isZero && b.isZero) return { verdict: "agrees", reached };
    const gap = C.sub(a.ball, b.ball, bitsForDigits(reached + SPARE_DIGITS));
    const matches = C.isZero(gap) || (!b.isZero && agreeingDigits(gap, b.ball) >= digits);
    if (matches) return { verdict: "agrees", reached: last };
    if (!C.containsZero(gap)) return { verdict: "differs", reached: Math.min(last, 2 * reached) };
  }
  return { verdict: "undecided", reached: last };
}

function decimalVerdict(value: Computable, decimal: PrintedNumber): Outcome {
  const enough = Math.max(placesSpanned(decimal), COUNTING_DIGITS) + SPARE_DIGITS;
  for (const reached of [...stagesUpTo(enough), enough + BOUNDARY_DIGITS]) {
    let verdict = ballVerdict(
      refined(value, reached).ball,
      decimal,
      bitsForDigits(reached + SPARE_DIGITS),
    );
    const exact = verdict === "undecided" && reached === enough ? value.exact() : null;
    if (exact !== null) verdict = exactVerdict(exact, decimal);
    if (verdict !== "undecided")
      return { verdict, reached: reached < enough ? reached + 2 * SPARE_DIGITS : enough };
  }
  return { verdict: "undecided", reached: enough };
}
