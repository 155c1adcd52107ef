import type { Complex } from "../ball/complex";
import * as R from "../ball/real";
import { hasCode } from "../base/error";
import { correctedSum, termOnLine } from "../closed-form/corrected-sum";
import { residueSum } from "../closed-form/residue-sum";
import { product, symbol } from "../expression/tree";
import { evaluateConstant } from "../series/evaluate";
import { keepingBest } from "../series/kept";
import { refine } from "../series/refine";
import { CHECK_DIGITS, CHECK_EFFORT, atSamples, checkValue, type Sample } from "./agreement";
import { checkedForm, deriveClosedForm, type Candidate } from "./closed-form";
import type { Computable } from "./constant";
import { atSample, limitNotes, nodeSumAt, type OnLimit } from "./node-values";
import { PATIENT, numericOf } from "./numeric";
import type { SumRequest } from "./sum-request";
import type { Form, Numeric, SumResult } from "./types";

export interface SumValue {
  readonly closedForm: Form | null;
  readonly value: Numeric | null;
  /** Null if there are parameters. */
  readonly computable: Computable | null;
}

/** The closed form and the digits of a sum, each checked against the other. */
export function sumValue(request: SumRequest, onLimit?: OnLimit): SumValue {
  const { grid, notes } = request;
  const candidate = deriveClosedForm(
    () => (grid === null ? residueSum(request) : correctedSum({ ...request, grid })),
    notes,
  );
  const limits = new Set<number>();
  const valueOf = request.parameters.length > 0 ? symbolicValue : numericValue;
  const value = valueOf(request, candidate, (j) => {
    limits.add(j);
    onLimit?.(j);
  });
  notes.push(...limitNotes(request, limits));
  return value;
}

function numericValue(
  request: SumRequest,
  candidate: Candidate | null,
  onLimit: OnLimit,
): SumValue {
  const { digits, grid, notes } = request;
  const overNodes = nodeSumAt(request, onLimit);
  const isZero = candidate?.exact.isZero() === true;
  // An infinite sum is slow at high precision, so there the checked closed form gives the digits.
  const formGivesDigits = candidate !== null && (isZero || grid === null);
  const workingDigits = Math.max(digits, CHECK_DIGITS);
  const summed = formGivesDigits
    ? refine(overNodes, CHECK_DIGITS, isZero ? { extraDigits: 0 } : PATIENT)
    : refine(overNodes, workingDigits, PATIENT);
  const closedForm = checkedForm(candidate, [], () => summed.ball, notes);
  const checked = closedForm && candidate;
  // The error may need thousands of digits, which the form gives far sooner than the nodes.
  const at = checked ? keepingBest((bits) => evaluateConstant(checked.expr, bits)) : overNodes;
  const refined = formGivesDigits ? refine(at, workingDigits, PATIENT) : summed;
  return {
    closedForm,
    value: numericOf(refined, digits, "value", notes),
    computable: { at, exact: () => checked?.exact ?? null, effort: PATIENT },
  };
}

function symbolicValue(
  request: SumRequest,
  candidate: Candidate | null,
  onLimit: OnLimit,
): SumValue {
  const { parameters, notes } = request;
  let failure: unknown = null;
  const atValues = (sample: Sample): Complex | null => {
    const problem = atSample(request, sample);
    if (request.period === null && !R.isPositive(checkValue(problem.step).re)) return null;
    try {
      return refine(nodeSumAt(problem, onLimit), CHECK_DIGITS, CHECK_EFFORT).ball;
    } catch (error) {
      failure = error;
      // The sum may converge for some values of the parameters only.
      if (hasCode(error, "unsupported")) return null;
      throw error;
    }
  };
  const closedForm = checkedForm(candidate, parameters, atValues, notes);
  // What fails at every sample is taken to fail whatever the parameters are.
  const exists =
    closedForm !== null || atSamples(parameters, (sample) => atValues(sample) && true) === "agree";
  if (!exists && failure !== null) throw failure;
  const verb = parameters.length > 1 ? "have" : "has";
  notes.push(`There are no digits, as ${parameters.join(", ")} ${verb} no value: use --set.`);
  return { closedForm, value: null, computable: null };
}

const INDEX_NAMES = ["j", "n", "m", "k", "l"];

/** The term of an infinite sum, checked against the numeric route at one node. */
export function summandOf(request: SumRequest): SumResult["summand"] {
  const { parameters, step } = request;
  const index =
    INDEX_NAMES.find((name) => !parameters.includes(name)) ?? `j_${parameters.join("")}`;
  const atOneNode = (sample: Sample): Complex => {
    const grid = { origin: product([symbol(index), step]), step, first: 0, last: 0 };
    return refine(nodeSumAt(atSample({ ...request, grid }, sample)), CHECK_DIGITS, CHECK_EFFORT)
      .ball;
  };
  const candidate = deriveClosedForm(() => termOnLine(request, index), []);
  const form = checkedForm(candidate, [index, ...parameters], atOneNode, []);
  return form && { ...form, index };
}
