import type { Form, IntegrandOptions, LimitOptions, Numeric, PrecisionOptions } from "./common";

export interface IntegrateOptions extends IntegrandOptions, LimitOptions, PrecisionOptions {
  /** D, which must be even. By default the cheapest is chosen. */
  readonly order?: number;
}

/** How an integral was computed. */
export interface Method {
  /** The change of variable. */
  readonly map: "none" | "sinh";
  /** h, rounded to a few digits. */
  readonly step: string;
  readonly order: number;
  /** The number of nodes at which the integrand was expanded. */
  readonly nodes: number;
}

export interface IntegrateResult {
  /** The input, as it was read. */
  readonly integrand: Form;
  readonly variable: Form;
  readonly from: Form;
  readonly to: Form;
  readonly value: Numeric;
  /** "certified" if every step is proved. */
  readonly status: "certified";
  readonly closedForm: Form | null;
  readonly method: Method;
  readonly notes: string[];
}
