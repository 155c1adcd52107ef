import type { Condition } from "../expression/condition";
import type { Expr } from "../expression/tree";
import type { PrintedNumber } from "./printed-number";
import type { ClaimRelation, Numeric, SampleVerdict, SideComparison } from "./public";
import type { Note, Reason } from "./reason";
import type { Values } from "./reasons/assumptions";

/** A side of a claim, or the number that sums are compared with, as it was read. */
export interface Reference {
  /** For a decimal, its exact rational value. */
  readonly expr: Expr;
  readonly decimal: PrintedNumber | null;
  /** The side itself, if `expr` is its derivative, as in a claim about antiderivatives. */
  readonly written?: Expr;
}

/** Two neighbouring sides of a claim, compared. */
export interface ComparedSides extends Omit<SideComparison, "ratio"> {
  /** left/right, if the sides differ and neither is zero, with a simple constant that fits it. */
  readonly ratio: { readonly value: Numeric; readonly simple: Expr | null } | null;
}

export type Inequality = Exclude<ClaimRelation, "=" | "≈">;

export function isInequality(relation: ClaimRelation): relation is Inequality {
  return relation !== "=" && relation !== "≈";
}

/** A link of a claim. An inequality agrees if it holds. */
export interface Link extends ComparedSides {
  readonly relation: ClaimRelation;
  /** An ≈ without decimal places does not say how close it is. If it differs, it need not be wrong. */
  readonly isRough: boolean;
}

/** A claim at one set of values of its parameters. */
export interface ClaimSample {
  readonly values: Values;
  readonly verdict: SampleVerdict;
  /** The sides of the link that decides there; null if they were not computed. */
  readonly left: Numeric | null;
  readonly right: Numeric | null;
  /** Null if the verdict is `agrees` or `differs`. */
  readonly reason: Reason | null;
}

/**
 * What a claim needs and does not state.
 * - `region`: it differs, but agrees at every sample that also meets `conditions`.
 * - `too-wide`: the same, but it differs within a range that it states.
 * - `unknown`: it differs, and the search for such a region neither found one nor ruled all out.
 * - `convergence`: it agrees, but a side diverges at some samples.
 */
export interface MissingCondition {
  readonly kind: "region" | "too-wide" | "unknown" | "convergence";
  readonly conditions: readonly Condition[];
}

/** What the samples of a claim with parameters showed. */
export interface Sampling {
  readonly parameters: readonly string[];
  /** Stated with the claim, or assumed. */
  readonly conditions: readonly Condition[];
  /** Needed by the notation, as that a limit of a sum is whole. */
  readonly implied: readonly Condition[];
  readonly samples: readonly ClaimSample[];
  /** Where the outcome's comparisons were made. If the claim differs, this is the counterexample. */
  readonly shown: Values;
  /** left/right in the link that fails, if it is the same simple constant at every sample. */
  readonly ratio: Expr | null;
  /** A claim that differs is wrong only if this is null or `too-wide`. */
  readonly missing: MissingCondition | null;
  /** Whether exact algebra shows the sides equal, wherever the conditions hold and both have a value. */
  readonly isProved: boolean;
  /** Why the claim is undecided, if it is. */
  readonly cause: Reason | null;
}

/** What `checkClaim` finds. */
export interface ClaimOutcome {
  readonly sides: readonly Reference[];
  /** Entry k compares sides k and k + 1. */
  readonly comparisons: readonly Link[];
  /** The first that differs, or else the first that is undecided, or else the weakest. */
  readonly decisive: Link;
  /** Why a side is only an estimate; null if all are proved. */
  readonly doubt: Reason | null;
  readonly notes: readonly Note[];
  /** Only for a claim with parameters. */
  readonly sampling?: Sampling;
}

/** It differs only where the author may not have meant it, so it is not called wrong. */
export function lacksCondition({ decisive, sampling }: ClaimOutcome): boolean {
  const kind = sampling?.missing?.kind;
  return decisive.verdict === "differs" && (kind === "region" || kind === "unknown");
}

/** A line above the claims of a file, which is not checked. */
export interface SkippedLine {
  readonly line: number;
  readonly reason: "title" | "header";
  /** The columns of a header that are no part of a claim. */
  readonly unreadColumns: readonly string[];
}

/** What became of the claims of a file. The counts after `claims` add up to it. */
export type ClaimCounts = Record<
  "claims" | "agrees" | "differs" | "undecided" | "badInput" | "notComputed",
  number
>;
