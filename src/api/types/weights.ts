import type { Supervision } from "../../base/budget";
import type { Form, Numeric, PrecisionOptions, RuleDescription, RuleOptions } from "./common";

export interface WeightsOptions extends RuleOptions, PrecisionOptions, Supervision {}

export interface WeightsResult extends RuleDescription {
  /** The Form is Cₖ, and `g` is Cₖ/(2π)ᵏ. */
  readonly weights: (Form & { readonly order: number; readonly g: Numeric })[];
}
