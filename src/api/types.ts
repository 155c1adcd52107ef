import type { Supervision } from "../base/budget";

/** The true value lies within `radius` of `re + i·im`. All three are decimal strings. */
export interface Numeric {
  readonly re: string;
  readonly im: string;
  readonly radius: string;
}

/** An exact expression. Its `text` reads back into Trapex unchanged. */
export interface Form {
  readonly text: string;
  readonly latex: string;
}

/** An expression as text. A JavaScript number stands for the decimal that it prints as. */
export type Input = string | number;

export type RuleName = "strip" | "half-plane";

export interface ExpressionOptions extends Supervision {
  /** Values for parameters, such as `{ a: "3/2" }`. */
  readonly set?: Readonly<Record<string, Input>>;
}

export interface PrecisionOptions {
  /** Significant digits of each number. The default is 30. */
  readonly digits?: number;
}

export interface IntegrandOptions extends ExpressionOptions {
  /** The variable. The default is the only symbol, or else `x`, `theta` or `t`. */
  readonly variable?: string;
}

export interface RuleOptions {
  /** The default is "strip". */
  readonly rule?: RuleName;
  /** D, the highest order of derivative. The default is 0. */
  readonly order?: number;
}

export interface EvaluateOptions extends ExpressionOptions, PrecisionOptions {}

export interface EvaluateResult {
  /** The input, as it was read. */
  readonly expression: Form;
  readonly value: Numeric;
  readonly notes: string[];
}

export interface DifferentiateOptions extends IntegrandOptions {
  /** The highest order. The default is 0. */
  readonly order?: number;
}

export interface DifferentiateResult {
  readonly variable: Form;
  /** From order 0, which is the input as it was read. */
  readonly derivatives: (Form & { readonly order: number })[];
  readonly notes: string[];
}

export interface WeightsOptions extends RuleOptions, PrecisionOptions, Supervision {}

export interface WeightsResult {
  readonly rule: RuleName;
  readonly order: number;
  /** The Form is Cₖ, and `g` is Cₖ/(2π)ᵏ. */
  readonly weights: (Form & { readonly order: number; readonly g: Numeric })[];
}

export interface SumOptions extends IntegrandOptions, RuleOptions, PrecisionOptions {
  /** N, the number of nodes in the period. */
  readonly points?: number;
  /** The ends of the period. The defaults are 0 and 2π. */
  readonly from?: Input;
  readonly to?: Input;
  /** The reference: a constant expression, or a decimal that is only as good as its digits. */
  readonly against?: Input;
}

export interface SumResult {
  /** The input, as it was read. */
  readonly integrand: Form;
  readonly variable: Form;
  readonly from: Form;
  readonly to: Form;
  readonly rule: RuleName;
  readonly order: number;
  readonly points: number;
  readonly closedForm: Form | null;
  readonly value: Numeric | null;
  readonly integral: null;
  /** What `against` was read as (null for a decimal), and its value. */
  readonly reference: { readonly form: Form | null; readonly value: Numeric | null } | null;
  /** value − reference. */
  readonly error: Numeric | null;
  readonly correctDigits: number | null;
  /** True if the reference or the precision ran out, so that more digits may be correct. */
  readonly correctDigitsIsLowerBound: boolean;
  readonly bound: null;
  /** Why a field is null, and anything else that the reader should know. */
  readonly notes: string[];
}
