import type { Expr } from "../expression/tree";
import type { Rule } from "./rule";

/** The nodes origin + j·step, for j = first…last. */
export interface Grid {
  readonly origin: Expr;
  readonly step: Expr;
  readonly first: number;
  readonly last: number;
}

/** A rule applied to an integrand: what both the exact and the numeric route take. */
export interface RuleProblem {
  readonly integrand: Expr;
  readonly variable: string;
  readonly rule: Rule;
  readonly grid: Grid;
}

/** A rule applied at the nodes j·step of the real line, for all integers j. */
export interface LineProblem extends Omit<RuleProblem, "grid"> {
  readonly step: Expr;
}
