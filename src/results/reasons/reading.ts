// The codes that concern text that is read, with the facts that each carries.

import type { NoFacts, Reason } from "../reason";
import type { SyntaxReasons } from "./syntax";
import type { RealOption } from "./requests";

/** Notes that give a piece of the user's text, and a spelling of its reading that leaves no doubt. */
export type ReadAsCode =
  | "product-after-slash"
  | "bare-argument"
  | "likelier-reading"
  | "short-function-name"
  | "sum-with-e"
  | "product-not-uncertainty"
  | "difference-not-uncertainty";
type ReadAs = { written: string; reading: string };

/** A second usual meaning of some notation, which the reader does not take. */
export type OtherMeaning =
  | "real-root"
  | "power-of-argument"
  | "tower-from-left"
  | "derivative-of-first-factor"
  | "base-10"
  | "base-2"
  | "base-first"
  | "reciprocal"
  | "continuous-arccot"
  | "fractional-part"
  | "integer-part"
  | "whole-quotient"
  | "unclear-notation"
  | "elliptic-modulus"
  | "elliptic-parameter"
  | "probabilists-hermite"
  | "lower-branch"
  | "branch-first"
  | "branch-last"
  | "order-last"
  | "shifted-dilog"
  | "truncating-frac"
  | "double-zeta"
  | "euler-polynomial"
  | "dirichlet-series"
  | "struve-function"
  | "log-of-gamma"
  | "continuous-log-gamma";

export interface SecondMeaning {
  readonly meaning: OtherMeaning;
  /** The name of the function, or the text, as the user wrote it. */
  readonly written: string;
}

/** Which of a call's inputs a text is. */
export type Role =
  | RealOption
  | "expression"
  | "claim"
  | "reference"
  | "with"
  | "ode"
  | "variable-name"
  | "parameter-name"
  | { readonly parameter: string };

export type ReadingReasons = SyntaxReasons & {
  "empty-expression": NoFacts;
  "expression-too-long": { limit: number };
  "claim-without-sides": NoFacts;
  "decimal-too-long": { limit: number };
  "decimal-exponent-too-large": { limit: number };
  "digit-list-gap": { row: number; rowBefore: number };
  /** There are `digits` digits between two running counts of a table. */
  "digit-count-mismatch": { digits: number; counts: readonly [number, number] };

  "in-input": { role: Role; why: Reason };
  "input-not-text": { role: Role };
  "not-a-name": { role: Role; written: string };
  "set-not-an-object": NoFacts;
  "value-uses-parameter": { name: string; used: string };
  "variable-is-set": { name: string };
  "variable-not-named": { candidates: readonly string[] };
  "parameter-without-value": { name: string };
};

export type ReadingNotes = Record<ReadAsCode, ReadAs> & {
  "product-before-bracket": { name: string };
  "exponent-not-sum": ReadAs & { rejected: string };
  "e-after-bracket": { written: string };
  "imaginary-unit": { written: "j" | "im" };
  "capital-constant": { name: string };
  "symbol-not-constant": { name: "gamma" | "G" };
  "letter-read-as-constant": { name: "gamma" | "G" };
  "plain-brackets": { bracket: "{" | "[" };
  "double-slash-fraction": NoFacts;
  "power-of-function-value": { name: string };
  "inverse-function": { name: string };
  "place-of-log-base": { system: "Maple" | "Python" };
  "principal-root": NoFacts;
  "real-nthroot": NoFacts;
  "rising-factorial": NoFacts;
  "sign-read-as-function": { written: string; name: string };
  /** `meaning` is the one that is not taken. */
  "convention-taken": SecondMeaning;
  "differential-supplied": { variable: string };
  "claim-label": NoFacts;
  "unused-parameter": { name: string };
};
