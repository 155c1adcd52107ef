import type { ClaimOutcome } from "./claim-outcome";
import type { Reason } from "./reason";

/** Where a statement stands: the line is that of its first relation sign. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

/** A formula with a relation sign that gets no verdict, or a fault of the document. */
export interface Skip extends SourceLine {
  readonly kind: "skip";
  /** The formula, with macros expanded; empty for a fault. */
  readonly text: string;
  readonly reason: Reason;
}

/** A claim that was checked. Its verdict is `differs` only if its reading has no doubt in it. */
export interface JudgedClaim extends SourceLine {
  readonly kind: "claim";
  readonly text: string;
  readonly outcome: ClaimOutcome;
}

/** A claim that was read, and whose sides could not be computed: it is undecided. */
export interface UncomputedClaim extends SourceLine {
  readonly kind: "uncomputed";
  readonly text: string;
  readonly reason: Reason;
}

export type Finding = JudgedClaim | UncomputedClaim | Skip;
