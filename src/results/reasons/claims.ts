// The codes that concern claims and references, with the facts that each carries.

import type { NumberReading, PrintedNumber } from "../printed-number";
import type { NoFacts, Reason } from "../reason";
import type { SecondMeaning } from "./reading";

/** What is being checked: a claim, or the reference that sums are compared with. */
export type Subject = "claim" | "reference";

export type ClaimReasons = {
  "holds-only-with-other-meaning": { subject: Subject; meanings: readonly SecondMeaning[] };
  /** `failure` is null if the usual meaning was computed, and did not hold. */
  "other-meaning-not-computed": {
    subject: Subject;
    meaning: SecondMeaning;
    failure: Reason | null;
  };
  "number-ambiguous": { text: string; readings: readonly NumberReading[] };
  "digits-lack-point": { digits: string };
  "misplaced-operation": NoFacts;
  "antiderivative-not-determined": NoFacts;
  "antiderivatives-in-several-variables": { variables: readonly string[] };
  "side-lacks-variable": { variable: string };
  "derivative-order-not-whole": { most: number };
  "not-differentiable-here": NoFacts;
  "derivative-of-function-of-integral": NoFacts;
  "interchange-not-proved": { of: "integral" | "series" };
  "limit-not-found": NoFacts;
  "not-real-here": NoFacts;
};

export type ClaimNotes = {
  "compared-by-derivatives": { variable: string };
  "steps-not-checked": NoFacts;
  "signs-chosen": { shown: "upper" | "lower"; doBothAgree: boolean };
  "approximation-without-digits": NoFacts;
  "agree-but-unequal": { digits: number };
  "nearest-double": { subject: Subject };
  /** `evidence` is null if the reading is the usual one, and no value speaks against it. */
  "number-read-as": {
    text: string;
    reading: NumberReading;
    subject: Subject;
    evidence: "fits" | "none-fits" | null;
  };
  "digits-given-point": { decimal: PrintedNumber; subject: Subject };
  "would-hold-with-other-meaning": { subject: Subject; meanings: readonly SecondMeaning[] };
  "real-root-holds": { subject: Subject };
  "log-read-as-natural": NoFacts;
  "tower-read-from-top": NoFacts;
  "arccot-read-as-odd": NoFacts;
};
