import type { SourceLine } from "../../results/manuscript-outcome";
import type { StatementDoubt } from "../../results/reasons/statements";

/** A formula that may be a claim, with all that is needed to judge it alone. It is plain data. */
export interface Candidate extends SourceLine {
  readonly kind: "candidate";
  /** As it is written, with macros expanded. */
  readonly text: string;
  /** The claim in LaTeX, with definitions put in and labels dropped. */
  readonly claim: string;
  /** Each of these forbids the verdict `differs`. */
  readonly doubts: readonly StatementDoubt[];
}
