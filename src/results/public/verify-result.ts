import type {
  ExpressionOptions,
  Form,
  Numeric,
  PrecisionOptions,
  ProofOptions,
  SharedDigits,
  Status,
} from "./common";

export interface VerifyOptions extends ExpressionOptions, PrecisionOptions, ProofOptions {}

/** `agrees` means to the digits asked, or to all those of a decimal. It never claims equality. */
export type Verdict = "agrees" | "differs" | "undecided";

/** What a claim says of two neighbouring sides. */
export type ClaimRelation = "=" | "≈" | "<" | "<=" | ">" | ">=" | "!=";

/** The comparison of two neighbouring sides of a claim. */
export interface SideComparison {
  readonly verdict: Verdict;
  /** ⌊−log₁₀(|left − right|/|right|)⌋; null if the right side is zero. */
  readonly matchingDigits: number | null;
  /** True if the precision or a decimal ran out, so that more digits may match. */
  readonly matchingDigitsIsLowerBound: boolean;
  /** The radius of a decimal is its stated uncertainty, or else one unit of its last place. */
  readonly left: Numeric;
  readonly right: Numeric;
  /** The digits that `left` and `right` share. */
  readonly sharedDigits: SharedDigits;
  /** Where the sides differ. Digits are counted from the first significant one of the larger side. */
  readonly firstDifference: {
    readonly part: "re" | "im";
    /** 0 if the signs differ. */
    readonly position: number;
    /** The digit, or the sign, that each side has there. */
    readonly left: string;
    readonly right: string;
  } | null;
  /** True if the sides differ, and one is zero or over 1.5 times the other in size. */
  readonly magnitudesDiffer: boolean;
  /** left/right, if the sides differ and neither is zero. */
  readonly ratio: {
    /** To six digits, with each decimal taken as it is printed. */
    readonly value: Numeric;
    /** A simple constant, such as 2, -1 or pi, that fits the digits compared. It is not proved. */
    readonly simple: Form | null;
  } | null;
}

/** The fields of the comparison that decides: the first that differs or is undecided, or else the weakest. */
export interface VerifyResult extends SideComparison, Status {
  /** Each side as it was read; null for a decimal. */
  readonly sides: (Form | null)[];
  /** Each decimal that has a stated uncertainty, written with it; null for any other side. */
  readonly uncertainSides: (Form | null)[];
  /** Entry k compares sides k and k + 1. */
  readonly links: SideComparison[];
  readonly notes: string[];
  /** The stable code of each note. */
  readonly noteCodes: string[];
}
