import type { Condition } from "../expression/condition";
import type { Expr, IntegralExpr } from "../expression/tree";
import type { Method, Numeric } from "./public";
import type { Note, Reason } from "./reason";

/** An integrand, its variable and its limits. */
export type IntegralProblem = Omit<IntegralExpr, "kind">;

/** All that is found about an integral but its closed form. */
export interface IntegralValueOutcome extends IntegralProblem {
  readonly value: Numeric;
  readonly method: Method;
  /** Why the value is only an estimate; null if it is proved. */
  readonly doubt: Reason | null;
  readonly notes: readonly Note[];
}

/** What `computeIntegral` finds. */
export interface IntegralOutcome extends IntegralValueOutcome {
  readonly closedForm: Expr | null;
}

/** What `computeIntegralValue` finds. */
export interface DeferredIntegralOutcome extends IntegralValueOutcome {
  /** Searches for the closed form, and checks it against the value. */
  readonly findForm: () => Expr | null;
}

/** What `computeParametricIntegral` finds. */
export interface ParametricIntegralOutcome extends IntegralProblem {
  readonly closedForm: Expr;
  readonly conditions: readonly Condition[];
  /** At how many values of the parameters certified quadrature agreed with the form. */
  readonly samples: number;
  readonly notes: readonly Note[];
}
