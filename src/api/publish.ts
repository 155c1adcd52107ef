// The parts that several public results share, made from the engine's outcomes.

import { symbol, type Expr } from "../expression/tree";
import { publishedNotes, reasonText } from "../report/words";
import { citationOf } from "../report/words/sums";
import type { BoundOutcome, Remainder } from "../results/bound-outcome";
import type {
  DeferredIntegralOutcome,
  IntegralOutcome,
  IntegralProblem,
  ParametricIntegralOutcome,
} from "../results/integral-outcome";
import type {
  Bound,
  Form,
  IntegrateResult,
  ParametricIntegrateResult,
  RemainderTerm,
  Status,
  SumResult,
} from "../results/public";
import type { Reason } from "../results/reason";
import type { ReferenceOutcome } from "../results/sum-outcome";
import { conditionForm, limitForm, toForm } from "../syntax/print/form";
import { printText } from "../syntax/print/text";
import { withDeferred } from "./deferred";
import { laterInThisCall } from "./read/options";

export function publishedStatus(doubt: Reason | null): Status {
  if (doubt === null) return { status: "certified", reason: null, reasonCode: null };
  return { status: "estimated", reason: reasonText(doubt), reasonCode: doubt.code };
}

export function publishedProblem(
  problem: IntegralProblem,
): Pick<IntegrateResult, keyof IntegralProblem> {
  return {
    integrand: toForm(problem.integrand),
    variable: toForm(symbol(problem.variable)),
    from: limitForm(problem.from),
    to: limitForm(problem.to),
    ...(problem.principalValue && { principalValue: true }),
  };
}

export function publishedIntegral(outcome: IntegralOutcome): IntegrateResult {
  const { value, doubt, closedForm, method, notes } = outcome;
  return {
    ...publishedProblem(outcome),
    value,
    ...publishedStatus(doubt),
    closedForm: closedForm && toForm(closedForm),
    conditions: [],
    method,
    ...publishedNotes(notes),
  };
}

export function publishedDeferredIntegral(outcome: DeferredIntegralOutcome): IntegrateResult {
  return withDeferredForm(publishedIntegral({ ...outcome, closedForm: null }), outcome.findForm);
}

/** The closed form is sought when it is first read, in the scope of the call that is running now. */
export function withDeferredForm<Result extends { readonly closedForm: Form | null }>(
  result: Result,
  findForm: () => Expr | null,
): Result {
  const form = laterInThisCall(() => {
    const found = findForm();
    return found && toForm(found);
  });
  return withDeferred(result, "closedForm", form);
}

export function publishedParametricIntegral(
  outcome: ParametricIntegralOutcome,
): ParametricIntegrateResult {
  return {
    ...publishedProblem(outcome),
    value: null,
    ...publishedStatus(null),
    closedForm: toForm(outcome.closedForm),
    conditions: outcome.conditions.map(conditionForm),
    method: null,
    ...publishedNotes(outcome.notes),
  };
}

export function publishedReference({ form, value }: ReferenceOutcome): SumResult["reference"] {
  return { form: form && toForm(form), value };
}

export function publishedBound(bound: BoundOutcome): Bound {
  const { value, a, M, theorem, asymptotic, kress, truncation, status, formulas } = bound;
  return {
    value,
    a: typeof a === "string" ? a : printText(a),
    M: typeof M === "string" ? M : printText(M),
    theorem: citationOf(theorem, "place"),
    citation: citationOf(theorem),
    ...{ asymptotic, kress, truncation, status },
    ...(bound.remainder && { remainder: publishedRemainder(bound.remainder) }),
    formulas: formulas && {
      value: toForm(formulas.value),
      asymptotic: toForm(formulas.asymptotic),
      kress: formulas.kress && toForm(formulas.kress),
    },
  };
}

export function publishedRemainder({ order, constant }: Remainder): RemainderTerm {
  return { order, constant: toForm(constant) };
}
