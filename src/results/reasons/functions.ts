// The codes that concern functions, their arguments and their series, with the facts that each carries.

import type { NoFacts } from "../reason";

export type FunctionReasons = {
  "misplaced-integral": NoFacts;
  "inner-integral-without-form": { variable: string };
  "misplaced-series": NoFacts;
  "symbol-without-value": { name: string };
  "function-only-in-constants": { name: string; variable: string };
  "varying-parameter": { name: string; parameter: string; variable: string };
  "modulus-not-analytic": NoFacts;
  "derivative-has-too-many-terms": { order: number; limit: number };
};
