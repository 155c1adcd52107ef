import type {
  ExpressionOptions,
  Form,
  Numeric,
  PrecisionOptions,
  ProofOptions,
  Status,
} from "./common";

export interface VerifyOptions extends ExpressionOptions, PrecisionOptions, ProofOptions {}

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
export interface VerifyResult extends Link, Status {
  /** Each side as it was read; null for a decimal. */
  readonly sides: (Form | null)[];
  /** Link k compares sides k and k + 1. */
  readonly links: Link[];
  readonly notes: string[];
}
