import * as C from "../ball/complex";
import { bitsForDigits } from "../ball/decimal";
import * as R from "../ball/real";
import { TrapexError } from "../base/error";
import { LIMITS } from "../base/limits";
import { factorial } from "../exact/integer";
import { number, symbol, type Expr } from "../expression/tree";
import { substitute } from "../expression/walk";
import { evaluateConstant, evaluatePoint } from "../series/evaluate";
import { prepareExpansion } from "../series/expand";
import { compile } from "../series/program";
import { canonical } from "../symbolic/canonical";
import { assumedReal, derivatives } from "../symbolic/derivative";
import { present } from "../symbolic/present";
import { toForm } from "../syntax/form";
import { printText } from "../syntax/text";
import { CHECK_DIGITS, atSamples, checkValue, mismatch, type Sample } from "./agreement";
import { Reader, parametersOf } from "./input";
import { libraryCall, wholeNumber } from "./options";
import type { DifferentiateOptions, DifferentiateResult, Form, Input } from "./types";

/**
 * The derivatives of orders 0 to `order`, each checked against a Taylor series in balls.
 * @example differentiate("exp(cos(x))", { order: 2 }).derivatives[2].text
 * @throws TrapexError
 */
export function differentiate(
  expression: Input,
  options: DifferentiateOptions = {},
): DifferentiateResult {
  return libraryCall(options, ["order", "variable", "set"], () => {
    const order = wholeNumber("the order D", options.order ?? 0, 0, LIMITS.order);
    const reader = new Reader(options);
    const expr = reader.read(expression);
    const variable = reader.variableOf(expr, options.variable);
    const notes = reader.unusedNotes();
    const exprs = order === 0 ? [expr] : checkedDerivatives(expr, variable, order, notes);
    return {
      variable: toForm(symbol(variable)),
      derivatives: exprs.map((derivative, k) => ({ order: k, ...readableForm(derivative, k) })),
      notes,
    };
  });
}

function readableForm(derivative: Expr, order: number): Form {
  const form = toForm(derivative);
  if (order === 0 || form.text.length <= LIMITS.expressionLength) return form;
  throw new TrapexError(
    "limit",
    `derivative ${order} is past the limit of ${LIMITS.expressionLength} characters`,
  );
}

function checkedDerivatives(expr: Expr, variable: string, order: number, notes: string[]): Expr[] {
  const f = canonical(expr);
  const exprs = [expr, ...derivatives(f, variable, order).slice(1).map(present)];
  const mustBeReal = assumedReal(f, variable).map(present);
  for (const argument of new Set(mustBeReal.map(printText))) {
    notes.push(`The derivatives hold where ${argument}, an argument of abs, is real.`);
  }
  const agreement = atSamples(parametersOf([expr, symbol(variable)]), (sample) =>
    mustBeReal.every((argument) => C.isReal(checkValue(argument, sample)))
      ? matchesSeries(exprs, variable, sample)
      : null,
  );
  if (agreement === "differ") throw mismatch("a derivative");
  if (agreement === "undecided") {
    notes.push("The derivatives are not checked numerically: no sample point could be evaluated.");
  }
  return exprs;
}

/** High derivatives cancel heavily, by up to about this many bits for each order. */
const BITS_LOST_PER_ORDER = 12;

function matchesSeries(exprs: readonly Expr[], variable: string, sample: Sample): boolean {
  const order = exprs.length - 1;
  const bits = bitsForDigits(CHECK_DIGITS) + BITS_LOST_PER_ORDER * order;
  const parameters = new Map([...sample].filter(([name]) => name !== variable));
  const expand = prepareExpansion(compile(substitute(exprs[0], parameters), variable), order, bits);
  const series = expand(evaluatePoint(sample.get(variable) ?? number(0), bits));
  return exprs.every((derivative, k) => {
    const expected = C.mulReal(series[k] ?? C.ZERO, R.fromInteger(factorial(k)), bits);
    return C.overlaps(expected, evaluateConstant(substitute(derivative, sample), bits));
  });
}
