import type { Condition } from "../../expression/condition";
import type { Expr } from "../../expression/tree";
import type { Finding } from "../../results/manuscript-outcome";
import { Refusal } from "../../results/refusal";
import type { Candidate } from "../../syntax/manuscript/candidate";
import { readClaim } from "../../syntax/read/claim";
import { checkClaim, expressionsOf } from "../claims/check-claim";
import { assumptionsOn } from "./assumptions-on";

export interface JudgeSettings {
  readonly digits: number;
  /** Whether to refuse an integral that can only be estimated. */
  readonly certified: boolean;
  /** Puts in the values that the user has set. */
  readonly withValues: (expr: Expr) => Expr;
  /** What the user assumes throughout. A claim takes its part with `assumptionsOn`. */
  readonly assumptions: readonly Condition[];
}

/** Every refusal becomes a finding, also that of the time limit under which this runs. */
export function judgeCandidate(candidate: Candidate, settings: JudgeSettings): Finding {
  const { file, line, text, doubts } = candidate;
  const place = { file, line, text };
  try {
    const claim = readClaim(candidate.claim);
    const sides = expressionsOf(claim.sides).map(settings.withValues);
    const assumptions = assumptionsOn(sides, settings.assumptions);
    const outcome = checkClaim({ ...claim, ...settings, assumptions });
    if (outcome.decisive.verdict !== "differs" || doubts.length === 0)
      return { kind: "claim", ...place, outcome };
    return {
      kind: "skip",
      ...place,
      reason: { code: "differs-if-read-literally", why: doubts[0] },
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.code === "syntax"
      ? { kind: "skip", ...place, reason: { code: "formula-not-read", why: error.reason } }
      : { kind: "uncomputed", ...place, reason: error.reason };
  }
}
