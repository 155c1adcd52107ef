import { lacksCondition, type ClaimOutcome } from "../../results/claim-outcome";
import type { Finding, Skip } from "../../results/manuscript-outcome";
import type { CheckSummary, Verdict } from "../../results/public";

/** What a finding counts as. */
export type Standing = Verdict | "skipped" | "fault";

export const NOTHING_CHECKED: CheckSummary = {
  claims: 0,
  agrees: 0,
  differs: 0,
  undecided: 0,
  skipped: 0,
  faults: 0,
};

export function isFault({ text }: Skip): boolean {
  return text === "";
}

export function verdictOf(outcome: ClaimOutcome): Verdict {
  return lacksCondition(outcome) ? "undecided" : outcome.decisive.verdict;
}

export function standingOf(finding: Finding): Standing {
  if (finding.kind === "skip") return isFault(finding) ? "fault" : "skipped";
  return finding.kind === "claim" ? verdictOf(finding.outcome) : "undecided";
}

export function isClaim(standing: Standing): standing is Verdict {
  return standing !== "skipped" && standing !== "fault";
}

export function tallied(summary: CheckSummary, standing: Standing): CheckSummary {
  if (isClaim(standing))
    return { ...summary, claims: summary.claims + 1, [standing]: summary[standing] + 1 };
  const faults = summary.faults + (standing === "fault" ? 1 : 0);
  return { ...summary, skipped: summary.skipped + 1, faults };
}
