import type { Supervision } from "../base/budget";
import type { RuleName } from "../rules/rule";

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

export type { RuleName };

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
  /** For the Hermite rule: half the number of nodes that are interpolated. */
  readonly stencil?: number;
  /** For the strip rule: the even orders to use, in place of all those up to D. */
  readonly orders?: readonly number[];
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

/** The rule that was used. */
export interface RuleDescription {
  readonly rule: RuleName;
  readonly order: number;
  /** Null unless the option of the same name applies. */
  readonly stencil: number | null;
  readonly orders: readonly number[] | null;
}

export interface WeightsResult extends RuleDescription {
  /** The Form is Cₖ, and `g` is Cₖ/(2π)ᵏ. */
  readonly weights: (Form & { readonly order: number; readonly g: Numeric })[];
}

export interface LimitOptions {
  /** The limits. The defaults are 0 and 2π; "-inf" and "inf" give the real line. */
  readonly from?: Input;
  readonly to?: Input;
}

export interface IntegrateOptions extends IntegrandOptions, LimitOptions, PrecisionOptions {
  /** D, which must be even. By default the cheapest is chosen. */
  readonly order?: number;
}

/** How an integral was computed. */
export interface Method {
  /** The change of variable. */
  readonly map: "none";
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

export interface SumOptions extends IntegrandOptions, LimitOptions, RuleOptions, PrecisionOptions {
  /** N, the number of nodes in the period. */
  readonly points?: number;
  /** h, for a sum over the real line in place of a period. */
  readonly step?: Input;
  /** With `step`: only the nodes jh with |j| up to this. */
  readonly terms?: number;
  /** The reference: a constant expression, or a decimal that is only as good as its digits. */
  readonly against?: Input;
  /** The a of the bound, as a number or a symbol. By default the best is found. */
  readonly halfWidth?: Input;
  /** With `halfWidth`: the M of the bound, which is then assumed rather than proved. */
  readonly magnitude?: Input;
}

/** A bound on |sum − integral|. Its numbers are decimals that are rounded up. */
export interface Bound {
  /** Null if it depends on symbols. */
  readonly value: string | null;
  /** A decimal if Trapex found it, and otherwise the expression that was given. */
  readonly a: string;
  readonly M: string;
  readonly theorem: string;
  /** "assumed" if it rests on an a and M that were given and not proved. */
  readonly status: "certified" | "assumed";
  /** The leading term for a small step, which is not itself a bound. */
  readonly asymptotic: string | null;
  /** Kress's older bound, for the strip rule. */
  readonly kress: string | null;
  /** With `terms`: the part of `value` that covers the nodes left out. */
  readonly truncation: string | null;
  /** The same three as formulas, if a and M were given. */
  readonly formulas: {
    readonly value: Form;
    readonly asymptotic: Form;
    readonly kress: Form | null;
  } | null;
}

export interface SumResult extends RuleDescription {
  /** The input, as it was read. */
  readonly integrand: Form;
  readonly variable: Form;
  readonly from: Form;
  readonly to: Form;
  /** N; null on the real line. */
  readonly points: number | null;
  /** h. */
  readonly step: Form;
  readonly terms: number | null;
  readonly closedForm: Form | null;
  /** For an infinite sum with no closed form: the exact term, to be summed over all integers `index`. */
  readonly summand: (Form & { readonly index: string }) | null;
  readonly value: Numeric | null;
  readonly integral: IntegrateResult | null;
  /** What `against` was read as (null for a decimal), and its value. */
  readonly reference: { readonly form: Form | null; readonly value: Numeric | null } | null;
  /** value − reference, where the reference is `against` or else the integral. */
  readonly error: Numeric | null;
  /** The closed form less that of the integral, if both are known and there is no `against`. */
  readonly exactError: Form | null;
  readonly correctDigits: number | null;
  /** True if the reference or the precision ran out, so that more digits may be correct. */
  readonly correctDigitsIsLowerBound: boolean;
  readonly bound: Bound | null;
  /** Why a field is null, and anything else that the reader should know. */
  readonly notes: string[];
}

export interface VerifyOptions extends ExpressionOptions, PrecisionOptions {}

/** `agrees` means to the digits asked, or to all those of a decimal. It never claims equality. */
export type Verdict = "agrees" | "differs" | "undecided";

/** The comparison of two neighbouring sides of a claim. */
export interface Link {
  readonly verdict: Verdict;
  /** ⌊−log₁₀(|left − right|/|right|)⌋; null if the right side is zero. */
  readonly matchingDigits: number | null;
  /** True if the precision or a decimal ran out, so that more digits may match. */
  readonly matchingDigitsIsLowerBound: boolean;
  /** The radius of a decimal is one unit of its last place. */
  readonly left: Numeric;
  readonly right: Numeric;
  /** Where the sides differ. Digits are counted from the first significant one of the larger side. */
  readonly firstDifference: {
    readonly part: "re" | "im";
    /** 0 if the signs differ. */
    readonly position: number;
    /** The digit, or the sign, that each side has there. */
    readonly left: string;
    readonly right: string;
  } | null;
}

/** The fields of the link that decides: the first that differs or is undecided, or else the weakest. */
export interface VerifyResult extends Link {
  readonly status: "certified";
  /** Each side as it was read; null for a decimal. */
  readonly sides: (Form | null)[];
  /** Link k compares sides k and k + 1. */
  readonly links: Link[];
  readonly notes: string[];
}
