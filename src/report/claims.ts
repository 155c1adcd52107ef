import type { VerifyResult } from "../api/types";
import type { ErrorCode } from "../base/error";
import { comments } from "./latex-layout";
import type { Renderers } from "./renderers";
import { counted } from "./settings";
import { briefLines, verificationReport } from "./verification";

interface Failed {
  readonly error: { readonly code: ErrorCode; readonly message: string };
}

/** What became of one line of a claims file. */
export type LineOutcome = { readonly line: number } & (VerifyResult | Failed);

/** The counts after `claims` add up to it. */
export interface Summary {
  readonly claims: number;
  readonly agrees: number;
  readonly differs: number;
  readonly undecided: number;
  readonly badInput: number;
  readonly notComputed: number;
}

const INDENT = "  ";

function lineText(outcome: LineOutcome): string {
  const lines =
    "error" in outcome ? `error: ${outcome.error.message}`.split("\n") : briefLines(outcome);
  return `line ${outcome.line}: ${lines.join(`\n${INDENT}`)}`;
}

function lineLatex(outcome: LineOutcome): string {
  if ("error" in outcome) return comments([lineText(outcome)]).join("\n");
  return [...comments([`line ${outcome.line}`]), verificationReport.latex(outcome)].join("\n");
}

function summaryText(summary: Summary): string {
  const { claims, agrees, differs, undecided, badInput, notComputed } = summary;
  const counts: [number, string][] = [
    [agrees, agrees === 1 ? "agrees" : "agree"],
    [differs, differs === 1 ? "differs" : "differ"],
    [undecided, "undecided"],
    [badInput, "bad"],
    [notComputed, "not computed"],
  ];
  const shown = counts.filter(([count]) => count > 0).map((parts) => parts.join(" "));
  return `${counted(claims, "claim")}: ${shown.join(", ")}`;
}

export const claimLineReport: Renderers<LineOutcome> = { text: lineText, latex: lineLatex };

export const summaryReport: Renderers<Summary> = {
  text: summaryText,
  latex: (summary) => comments([summaryText(summary)]).join("\n"),
};
