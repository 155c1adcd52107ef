import type { Condition } from "../expression/condition";
import type { Expr } from "../expression/tree";
import type { Numeric } from "./public";
import type { Note } from "./reason";

export interface EvaluationOutcome {
  readonly expression: Expr;
  readonly value: Numeric;
  /** Only of an expression that holds a sum or a product. */
  readonly closedForm: Expr | null;
  readonly notes: readonly Note[];
}

/** What `computeEvaluation` finds. */
export interface DeferredEvaluationOutcome extends Omit<EvaluationOutcome, "closedForm"> {
  /** Searches for the closed form, and checks it. Null if there is none to seek. */
  readonly findForm: (() => Expr | null) | null;
}

/** What `computeParametricSeries` finds. */
export interface ParametricEvaluationOutcome {
  readonly expression: Expr;
  readonly closedForm: Expr;
  readonly conditions: readonly Condition[];
  /** At how many values of the parameters certified summation agreed with the form. */
  readonly samples: number;
  readonly notes: readonly Note[];
}
