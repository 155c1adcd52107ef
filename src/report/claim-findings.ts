// What the text and the LaTeX of a claim both say about it.

import {
  isInequality,
  type ClaimOutcome,
  type ComparedSides,
  type Link,
} from "../results/claim-outcome";
import type { Numeric } from "../results/public";
import { isUncertain } from "../syntax/read/numbers/printed-number";
import { isZero, leadingPlace, termsOf } from "./numbers";
import { counted } from "./settings";
import { statusPhrase } from "./summaries";
import { termsText } from "./text/layout";
import { publishedNotes } from "./words";
import { phraseText } from "./words/phrase";

/** A longer number is cut short, after its leading characters. */
export const MOST_DIGITS_IN_FULL = 120;
export const LEADING_CHARACTERS = 31;

export function valueOfSide({ comparisons }: ClaimOutcome, k: number): Numeric {
  return comparisons[k]?.left ?? comparisons[k - 1].right;
}

export function pairName(k: number): string {
  return `sides ${k + 1} and ${k + 2}`;
}

/** The notes, for output whose status has no room for its reason. */
export function notesWithDoubt(outcome: ClaimOutcome): string[] {
  const { notes } = publishedNotes(outcome.notes);
  return outcome.doubt ? [phraseText(statusPhrase(outcome)), ...notes] : notes;
}

export function matchingText({
  matchingDigits,
  matchingDigitsIsLowerBound,
  relation,
}: Link): string | null {
  if (matchingDigits === null || isInequality(relation)) return null;
  return `${matchingDigitsIsLowerBound ? "at least " : ""}${counted(matchingDigits, "matching digit")}`;
}

function hasUncertainty({ sides }: ClaimOutcome, k: number): boolean {
  return sides.slice(k, k + 2).some(({ decimal }) => decimal && isUncertain(decimal));
}

/** The verdict on sides k and k + 1, with what it means. */
export function verdictText(outcome: ClaimOutcome, k: number): string {
  const { verdict, relation } = outcome.comparisons[k];
  if (verdict !== "agrees") return verdict;
  if (isInequality(relation)) return `agrees: left ${relation} right holds`;
  if (hasUncertainty(outcome, k)) return "agrees within the stated uncertainty";
  return outcome.sides[k].decimal || outcome.sides[k + 1].decimal
    ? "agrees with every printed digit, rounded or truncated"
    : "agrees to the digits asked, which does not prove equality";
}

function magnitudeText({ ratio, left }: ComparedSides): string {
  if (ratio === null) {
    return `only the ${isZero(left.re) && isZero(left.im) ? "left" : "right"} side is about 0`;
  }
  if (ratio.simple?.kind === "number")
    return `the left side is about ${String(ratio.simple.value)} times the right`;
  const terms = termsOf(ratio.value);
  const factor = terms.length > 1 ? `(${termsText(terms)})` : termsText(terms);
  return `the left side is about ${factor} times the right`;
}

/** How sides k and k + 1 differ, as a clause; null if they do not. */
export function differenceText(outcome: ClaimOutcome, k: number): string | null {
  const comparison = outcome.comparisons[k];
  const { verdict, firstDifference, left, right, relation } = comparison;
  if (isInequality(relation))
    return verdict === "differs" ? `left ${relation} right is false` : null;
  if (comparison.magnitudesDiffer) return `the magnitudes differ: ${magnitudeText(comparison)}`;
  if (verdict === "differs" && hasUncertainty(outcome, k)) {
    return "the sides are further apart than the stated uncertainty";
  }
  if (firstDifference === null) return null;
  const { part, position } = firstDifference;
  const isComplex = !isZero(left.im) || !isZero(right.im);
  const where = isComplex ? ` of the ${part === "re" ? "real" : "imaginary"} part` : "";
  const places = [left, right].map((side) => leadingPlace(side[part]));
  if (position === 1 && places[0] !== places[1] && places.every(Number.isFinite)) {
    const side = places[0] > places[1] ? "left" : "right";
    return `the first digit${where} stands in a higher place on the ${side}`;
  }
  const what = position === 0 ? "the sign" : `significant digit ${position}`;
  return `${what}${where} is ${firstDifference.left} on the left and ${firstDifference.right} on the right`;
}
