import type { SourceLine } from "../../results/manuscript-outcome";
import type { Reason } from "../../results/reason";
import type { StatementDoubt } from "../../results/reasons/statements";
import type { Chain } from "./formulas/chain";

/** The sides of a formula in LaTeX, without its labels, and with some definitions put in. */
export interface Reading extends Chain<string> {
  /** Whether a side is left out that is more than a name. */
  readonly isPart: boolean;
  /** One that is not `isSure` may show that a claim agrees, but not that it differs. */
  readonly definitions: readonly {
    readonly name: string;
    readonly atLine: number;
    readonly isSure: boolean;
  }[];
}

export interface ProseCondition {
  readonly text: string;
  /** The symbols that it is about. */
  readonly names: readonly string[];
  readonly line: number;
  /** Whether it stands in the same sentence, with no other claim between. */
  readonly isOwn?: boolean;
}

/** A formula that may be a claim, with all that is needed to judge it alone. It is plain data. */
export interface Candidate extends SourceLine {
  readonly kind: "candidate";
  /** As it is written, with macros expanded. */
  readonly text: string;
  /** The most literal is first. The formula agrees if one of them does. */
  readonly readings: readonly Reading[];
  readonly conditions: readonly ProseCondition[];
  /** Each of these forbids the verdict `differs`. */
  readonly doubts: readonly StatementDoubt[];
  /** These forbid it too, unless one slip is all that keeps the formula from holding. */
  readonly cautions: readonly StatementDoubt[];
  /** The functions and constants whose customary letters the text has confirmed, as "Bessel" does J. */
  readonly confirmed: readonly string[];
  /** What the formula is, if it is no claim. */
  readonly otherwise: Reason | null;
}
