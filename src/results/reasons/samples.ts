// The codes that concern a claim at sample values of its parameters, with the facts that each carries.

import type { NoFacts, Reason } from "../reason";
import type { Values } from "./assumptions";

export type SampleReasons = {
  "sample-too-costly": NoFacts;
  "integrand-grows": NoFacts;
  "sides-not-told-apart": NoFacts;
  "differs-by-estimate": NoFacts;
  /** `digits` is the length of the shortest decimal in the formula. */
  "differs-by-rounding": { digits: number };
  "diverges-in-stated-range": { values: Values };
  /** `why` is the failure at `values`. */
  "too-few-samples-decided": { agreed: number; tried: number; values: Values; why: Reason };
};
