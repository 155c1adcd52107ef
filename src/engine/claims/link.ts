// One link of a claim, at given values, under its own relation.

import { isInequality, type Link, type Reference } from "../../results/claim-outcome";
import type { Note } from "../../results/reason";
import { Refusal } from "../../results/refusal";
import type { Claim } from "../../syntax/read/claim";
import { isUncertain } from "../../syntax/read/numbers/printed-number";
import { compareSides } from "./compare-sides";
import { judgeInequality } from "./inequality";
import { hasComplexPart, isOfRealFunctions } from "./operations/real-domain";
import type { Side } from "./verdict";

/** The verdict on sides k and k + 1. */
export function judgeLink(
  claim: Pick<Claim, "sides" | "relations"> & { readonly digits: number },
  k: number,
  left: Side,
  right: Side,
  notes: Note[],
): Link {
  const relation = claim.relations[k];
  if (isInequality(relation)) {
    const judged = judgeInequality(left, right, relation, claim.digits, notes);
    return { ...judged, relation, isRough: false };
  }
  const saysHowClose = ({ decimal }: Side, place: number): boolean =>
    decimal !== null && (isUncertain(decimal) || !("lacksPoint" in claim.sides[place]));
  const isRough = relation === "≈" && !saysHowClose(left, k) && !saysHowClose(right, k + 1);
  const compared = compareSides(left, right, claim.digits, notes);
  const code = "approximation-without-digits";
  if (isRough && compared.verdict === "differs" && !notes.some((note) => note.code === code))
    notes.push({ code });
  return { ...compared, relation, isRough };
}

/**
 * Unless it names i, a claim about derivatives is meant where its parts are real. Elsewhere it may
 * fail by a branch alone. A complex constant does no harm, as that of log x for x < 0 shows.
 * @throws Refusal "singular" if the values lie outside that domain.
 */
export function requireRealDomain(sides: readonly Reference[], links: readonly Link[]): void {
  const exprs = sides.map(({ expr }) => expr);
  if (!isOfRealFunctions(exprs)) return;
  const isComplex = links.some(({ left, right }) => left.im !== "0" || right.im !== "0");
  const fails = links.some(({ verdict }) => verdict !== "agrees");
  // This also refuses a function that has no value there, although its derivative has one.
  const hasBranch = exprs.map(hasComplexPart).includes(true);
  if (hasBranch && (isComplex || fails)) throw new Refusal("singular", { code: "not-real-here" });
}
