import type { Complex } from "../ball/complex";
import { TrapexError } from "../base/error";
import { LIMITS } from "../base/limits";
import { correctedSum } from "../closed-form/corrected-sum";
import { difference, number, quotient, symbol } from "../expression/tree";
import type { RuleProblem } from "../rules/grid";
import { makeRule } from "../rules/rule";
import { refine } from "../series/refine";
import { toForm } from "../syntax/form";
import { CHECK_DIGITS, CHECK_EFFORT, atSamples, type Sample } from "./agreement";
import { checkedForm, deriveClosedForm } from "./closed-form";
import { NO_COMPARISON, compareSum, type ComputedSum } from "./compare-sum";
import { Reader, parametersOf } from "./input";
import { readPeriod } from "./limits";
import { atSample, effortFor, nodeSumAt } from "./node-values";
import { EXACT_ZERO, numericOf } from "./numeric";
import { digitsOf, libraryCall, wholeNumber } from "./options";
import { readReference } from "./reference";
import type { Form, Input, Numeric, SumOptions, SumResult } from "./types";

const OPTIONS = [
  "points",
  "from",
  "to",
  "rule",
  "order",
  "against",
  "digits",
  "variable",
  "set",
] as const;

/**
 * The derivative-corrected trapezoidal sum over one period: its closed form, and its value.
 * @example sum("exp(cos(x))", { points: 4, order: 4 }).closedForm?.text
 * @throws TrapexError
 */
export function sum(expression: Input, options: SumOptions = {}): SumResult {
  return libraryCall(options, OPTIONS, () => {
    const digits = digitsOf(options);
    if (options.points === undefined) {
      throw new TrapexError("invalid-input", 'give the number of points with -N (option "points")');
    }
    const points = wholeNumber("the number of points N", options.points, 1, LIMITS.points);
    const rule = makeRule(options);
    const reader = new Reader(options);
    const integrand = reader.read(expression);
    const variable = reader.variableOf(integrand, options.variable);
    const { from, to } = readPeriod(options, reader, variable);
    const reference = options.against === undefined ? null : readReference(options.against, reader);
    const step = quotient(difference(to, from), number(points));
    const problem = {
      integrand,
      variable,
      rule,
      grid: { origin: from, step, first: 1, last: points },
    };

    const notes = reader.unusedNotes();
    const parameters = parametersOf([integrand, from, to], variable);
    const { closedForm, value, computed } =
      parameters.length > 0
        ? symbolicSum(problem, parameters, notes)
        : numericSum(problem, digits, notes);
    return {
      integrand: toForm(integrand),
      variable: toForm(symbol(variable)),
      from: toForm(from),
      to: toForm(to),
      rule: rule.name,
      order: rule.order,
      points,
      closedForm,
      value,
      integral: null,
      ...(reference === null ? NO_COMPARISON : compareSum(computed, reference, digits, notes)),
      bound: null,
      notes,
    };
  });
}

interface Summed {
  readonly closedForm: Form | null;
  readonly value: Numeric | null;
  readonly computed: ComputedSum | null;
}

function numericSum(problem: RuleProblem, digits: number, notes: string[]): Summed {
  const [at, effort] = [nodeSumAt(problem), effortFor(problem)];
  const candidate = deriveClosedForm(() => correctedSum(problem), notes);
  const isZero = candidate?.exact.isZero() === true;
  const workingDigits = Math.max(digits, CHECK_DIGITS);
  const refined = refine(
    at,
    isZero ? CHECK_DIGITS : workingDigits,
    isZero ? { extraDigits: 0 } : effort,
  );
  const closedForm = checkedForm(candidate, [], () => refined.ball, notes);
  const exact = closedForm && (candidate?.exact ?? null);
  const value = numericOf(exact?.isZero() ? EXACT_ZERO : refined, digits, "value", notes);
  return { closedForm, value, computed: { at, effort, exact } };
}

function symbolicSum(problem: RuleProblem, parameters: readonly string[], notes: string[]): Summed {
  const candidate = deriveClosedForm(() => correctedSum(problem), notes);
  let failure: unknown = null;
  const atValues = (sample: Sample): Complex => {
    try {
      return refine(nodeSumAt(atSample(problem, sample)), CHECK_DIGITS, CHECK_EFFORT).ball;
    } catch (error) {
      failure = error;
      throw error;
    }
  };
  const closedForm = checkedForm(candidate, parameters, atValues, notes);
  // A node that is singular at every sample is singular whatever the parameters are.
  if (
    closedForm === null &&
    atSamples(parameters, (sample) => atValues(sample) !== null) !== "agree"
  ) {
    throw failure;
  }
  notes.push(
    `There are no digits, as ${parameters.join(", ")} ${parameters.length > 1 ? "have" : "has"} no value: use --set.`,
  );
  return { closedForm, value: null, computed: null };
}
