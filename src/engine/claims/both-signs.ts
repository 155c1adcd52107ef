import { lacksCondition, type ClaimOutcome } from "../../results/claim-outcome";

/** How little an outcome supports its claim. */
function weakness(outcome: ClaimOutcome): number {
  const { decisive, doubt, sampling } = outcome;
  if (decisive.verdict === "differs") return lacksCondition(outcome) || decisive.isRough ? 5 : 6;
  if (decisive.verdict === "undecided") return 4;
  return doubt ? 3 : sampling?.missing ? 2 : sampling?.isProved ? 0 : 1;
}

/** A claim with ± is as good as the weaker of its two cases. */
export function underBothSigns(upper: ClaimOutcome, lower: ClaimOutcome): ClaimOutcome {
  const shown = weakness(lower) > weakness(upper) ? "lower" : "upper";
  const outcome = { upper, lower }[shown];
  const doBothAgree = outcome.decisive.verdict === "agrees";
  return { ...outcome, notes: [...outcome.notes, { code: "signs-chosen", shown, doBothAgree }] };
}
