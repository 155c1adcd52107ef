import { reasonText } from "../report/words";
import type { ClaimOutcome, Sampling } from "../results/claim-outcome";
import type { Form, SampledResult } from "../results/public";
import type { Values } from "../results/reasons/assumptions";
import { conditionForm, toForm } from "../syntax/print/form";

function publishedValues(values: Values): Record<string, Form> {
  return Object.fromEntries(values.map(({ name, value }) => [name, toForm(value)]));
}

export function publishedSampling(
  { comparisons, decisive }: ClaimOutcome,
  sampling: Sampling,
): SampledResult {
  const { parameters, conditions, implied, samples, ratio, missing, isProved, cause } = sampling;
  const shownAt = publishedValues(sampling.shown);
  const link = comparisons.indexOf(decisive);
  return {
    parameters: [...parameters],
    conditions: conditions.map(conditionForm),
    impliedConditions: implied.map(conditionForm),
    samples: samples.map(({ values, verdict, left, right, reason }) => ({
      ...{ values: publishedValues(values), verdict, left, right },
      reason: reason && reasonText(reason),
      reasonCode: reason && reason.code,
    })),
    shownAt,
    counterexample: decisive.verdict === "differs" ? { values: shownAt, link } : null,
    constantRatio: ratio && toForm(ratio),
    missingCondition: missing && { ...missing, conditions: missing.conditions.map(conditionForm) },
    proved: isProved,
    cause: cause && reasonText(cause),
    causeCode: cause && cause.code,
  };
}
