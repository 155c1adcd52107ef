import type { Form, Input, IntegrandOptions, LimitOptions, Numeric, RuleName } from "./common";
import type { IntegrateResult } from "./integrate";
import type { Bound } from "./sum";

export interface ConvergeOptions extends IntegrandOptions, LimitOptions {
  /** The values of N, over a period. */
  readonly points?: readonly number[];
  /** The values of h, on the real line. */
  readonly steps?: readonly Input[];
  /** The values of D. The default is [0]. */
  readonly orders?: readonly number[];
  readonly rule?: RuleName;
  readonly stencil?: number;
  /** The reference, in place of the integral. */
  readonly against?: Input;
}

export interface ConvergeRow {
  /** N; null on the real line. */
  readonly points: number | null;
  readonly step: Form;
  readonly order: number;
  /** sum − reference. */
  readonly error: Numeric | null;
  readonly bound: Bound | null;
}

export interface ConvergeResult {
  /** The input, as it was read. */
  readonly integrand: Form;
  readonly variable: Form;
  readonly from: Form;
  readonly to: Form;
  readonly rule: RuleName;
  readonly integral: IntegrateResult | null;
  /** By order, and then by N or h as they were given. */
  readonly rows: ConvergeRow[];
  readonly notes: string[];
}
