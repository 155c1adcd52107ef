import { computeEvaluation } from "../engine/constants/evaluation";
import { computeParametricSeries } from "../engine/series/parametric-series";
import { holdsKind, parametersOf } from "../expression/walk";
import { publishedNotes } from "../report/words";
import type {
  DeferredEvaluationOutcome,
  EvaluationOutcome,
  ParametricEvaluationOutcome,
} from "../results/evaluation-outcome";
import type {
  EvaluateOptions,
  EvaluateResult,
  Input,
  ParametricEvaluateOptions,
  ParametricEvaluateResult,
} from "../results/public";
import { conditionForm, toForm } from "../syntax/print/form";
import { withDeferredForm } from "./publish";
import { readAssumptions } from "./read/assumptions";
import { Reader, requireValues } from "./read/input";
import { digitsOf, isWatched, libraryCall } from "./read/options";

/**
 * A sum or a product whose parameters may have no value: it is then a closed form with conditions.
 * @example evaluate("sum(x^n/n, n, 1, inf)", { assume: [] }).closedForm?.text
 * @throws TrapexError
 */
export function evaluate(
  expression: Input,
  options: ParametricEvaluateOptions & Required<Pick<ParametricEvaluateOptions, "assume">>,
): EvaluateResult | ParametricEvaluateResult;
/**
 * A constant expression to any precision, with a proved radius.
 * @example evaluate("2*pi*besseli(0,1)", { digits: 50 }).value.re
 * @throws TrapexError
 */
export function evaluate(expression: Input, options?: EvaluateOptions): EvaluateResult;
export function evaluate(
  expression: Input,
  options: ParametricEvaluateOptions = {},
): EvaluateResult | ParametricEvaluateResult {
  return libraryCall(options, ["digits", "set", "ode", "assume"], () => {
    const outcome = deferredEvaluation(expression, options);
    if (!("findForm" in outcome) || outcome.findForm === null || isWatched(options))
      return publishedEvaluation(withForm(outcome));
    const published = publishedEvaluation({ ...outcome, closedForm: null }) as EvaluateResult;
    return withDeferredForm(published, outcome.findForm);
  });
}

export function runEvaluate(
  expression: Input,
  options: ParametricEvaluateOptions = {},
): EvaluationOutcome | ParametricEvaluationOutcome {
  return withForm(deferredEvaluation(expression, options));
}

function withForm(
  outcome: DeferredEvaluationOutcome | ParametricEvaluationOutcome,
): EvaluationOutcome | ParametricEvaluationOutcome {
  if (!("findForm" in outcome)) return outcome;
  const { findForm, ...found } = outcome;
  return { ...found, closedForm: findForm?.() ?? null };
}

function deferredEvaluation(
  expression: Input,
  options: ParametricEvaluateOptions,
): DeferredEvaluationOutcome | ParametricEvaluationOutcome {
  const digits = digitsOf(options);
  const reader = new Reader(options);
  const expr = reader.read(expression);
  if (!holdsKind(expr, "series")) requireValues([expr]);
  const parameters = parametersOf([expr]);
  const assumptions = readAssumptions(options, reader, parameters);
  const outcome =
    parameters.length > 0
      ? computeParametricSeries(expr, assumptions)
      : computeEvaluation(expr, digits);
  return { ...outcome, notes: [...reader.notes(), ...outcome.notes] };
}

export function publishedEvaluation(
  outcome: EvaluationOutcome | ParametricEvaluationOutcome,
): EvaluateResult | ParametricEvaluateResult {
  const [expression, notes] = [toForm(outcome.expression), publishedNotes(outcome.notes)];
  if ("value" in outcome) {
    const { value, closedForm } = outcome;
    return { expression, value, closedForm: closedForm && toForm(closedForm), ...notes };
  }
  const conditions = outcome.conditions.map(conditionForm);
  return { expression, value: null, closedForm: toForm(outcome.closedForm), conditions, ...notes };
}
