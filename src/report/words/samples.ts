import type { SampleReasons } from "../../results/reasons/samples";
import { equations } from "./assumptions";
import { advice, say, type Wording } from "./phrase";

export const SAMPLE_REASONS: Wording<SampleReasons> = {
  "sample-too-costly": () => "it takes more work than one sample is given",
  "integrand-grows": () => "the integrand grows exponentially, so the integral diverges",
  "sides-not-told-apart": () => "the sides could neither be matched nor told apart",
  "differs-by-estimate": () => "the sides seem to differ, but one of them is only an estimate",
  "differs-by-rounding": ({ digits }) =>
    `the sides differ, but by no more than the rounding of a decimal of ${digits} digits in the formula may explain`,
  "diverges-in-stated-range": ({ values }) =>
    say`the sides agree where both converge, but one diverges at ${equations(values)}, which the conditions allow`,
  "too-few-samples-decided": ({ agreed, tried, values, why }, because) => [
    say`${agreed === 0 ? "none" : `only ${agreed}`} of ${tried} samples could be decided: at ${equations(values)}, ${because(why)}`,
    advice('. Narrow the values with --assume (option "assume"), or give one with --set'),
  ],
};
