// Replaces the derivatives and the evaluation bars of a side by expressions that can be computed.

import { hasCode } from "../../../base/error";
import { limitAtEnd } from "../../../closed-form/integrals/end-limit";
import * as B from "../../../enclosure/box";
import { enclosure } from "../../../enclosure/constant";
import { Integrand } from "../../../enclosure/integrand";
import { difference, number, sum, symbol } from "../../../expression/tree";
import type { Expr, Limit, OperationExpr } from "../../../expression/tree";
import { children, dependsOn, freeSymbols, holdsKind, mapChildren } from "../../../expression/walk";
import { piecewiseRecord } from "../../../functions";
import type { Reason } from "../../../results/reason";
import { optional, Refusal } from "../../../results/refusal";
import { canonical } from "../../../symbolic/canonical";
import { present } from "../../../symbolic/present";
import { constantSign } from "../../../symbolic/sign";
import { isEvidentlyReal } from "../../../syntax/read/doubts/real-roots";
import { constantValue } from "../../constants/constant";
import { derivativeOf, isPlain, valueAt } from "./differentiate";

const MOST_ORDER = 100;
const ROUGH_DIGITS = 5;

export interface WorkedOut {
  readonly expr: Expr;
  /** Why it is only likely to equal the side, if a step was not proved. */
  readonly doubt: Reason | null;
}

/**
 * The side without operations. It may have parameters.
 * @throws Refusal if a derivative or a limit is not found, or an indefinite integral is left.
 */
export function workedOut(side: Expr): WorkedOut {
  if (!holdsKind(side, "operation")) return { expr: side, doubt: null };
  const unproved: Reason[] = [];
  const visit = (written: Expr): Expr => {
    const node = mapChildren(written, visit);
    if (node.kind !== "operation" || node.operator === "antiderivative") return node;
    return node.operator === "derivative" ? derivativeAt(node, unproved) : evaluated(node);
  };
  const expr = visit(side);
  if (holdsKind(expr, "operation"))
    throw new Refusal("unsupported", { code: "antiderivative-not-determined" });
  return { expr, doubt: unproved[0] ?? null };
}

function derivativeAt({ operand, variable, args }: OperationExpr, unproved: Reason[]): Expr {
  const [point, written] = args as Expr[];
  const order = canonical(written).toRational();
  const count = order?.isInteger() ? Number(order.numerator) : -1;
  if (count < 0 || count > MOST_ORDER)
    throw new Refusal("unsupported", { code: "derivative-order-not-whole", most: MOST_ORDER });
  // The canonical form takes its symbols for real, so a complex point is reached by a real step.
  if (!isEvidentlyReal(point) && freeSymbols(point).length === 0) {
    const moved = valueAt(operand, variable, sum([point, symbol(variable)]));
    return checkedAt(moved, variable, count, number(0), unproved);
  }
  return checkedAt(operand, variable, count, point, unproved);
}

function checkedAt(
  f: Expr,
  variable: string,
  order: number,
  point: Expr,
  unproved: Reason[],
): Expr {
  const slope = derivativeOf(f, variable, order, unproved);
  if (order > 0) for (const part of [f, slope]) requireNoBreak(part, variable, point);
  return valueAt(slope, variable, point);
}

/** The formula for the derivative of |x| or ⌊x⌋ has a value even where there is no derivative. */
function requireNoBreak(expr: Expr, variable: string, point: Expr): void {
  const mayBreak =
    expr.kind === "call" && (expr.name === "abs" || piecewiseRecord(expr.name) !== null);
  if (!mayBreak) {
    const parts =
      isPlain(expr) || !["integral", "series"].includes(expr.kind) ? children(expr) : [];
    return parts.forEach((part) => requireNoBreak(part, variable, point));
  }
  if (!dependsOn(expr, variable) || freeSymbols(valueAt(expr, variable, point)).length > 0) return;
  if (new Integrand(expr, variable).over(B.real(enclosure(point))) === null)
    throw new Refusal("singular", { code: "not-differentiable-here" });
}

function evaluated({ operand, variable, args }: OperationExpr): Expr {
  const [from, to] = args;
  if (to === undefined) return endValue(operand, variable, from, null);
  if (operand.kind === "operation" && operand.variable === variable)
    return { kind: "integral", integrand: operand.operand, variable, from, to };
  return difference(endValue(operand, variable, to, from), endValue(operand, variable, from, to));
}

/** The value at an end, or else the limit from the side of the other end. */
function endValue(F: Expr, variable: string, end: Limit, other: Limit | null): Expr {
  if (typeof end !== "number") {
    const value = valueAt(F, variable, end);
    if (other === null || !isSingular(value)) return value;
  }
  const limit = optional(() => {
    const inward = typeof end === "number" ? -end : directionTo(other ?? end, end);
    const isConcrete = freeSymbols(F).every((name) => name === variable);
    if (!isConcrete || inward === 0) return null;
    return limitAtEnd(canonical(F), variable, end, inward > 0 ? 1 : -1);
  });
  if (limit === null) throw new Refusal("unsupported", { code: "limit-not-found" });
  return present(limit.value);
}

function directionTo(target: Limit, start: Expr): number {
  return typeof target === "number" ? target : constantSign(canonical(difference(target, start)));
}

function isSingular(value: Expr): boolean {
  if (!isPlain(value) || freeSymbols(value).length > 0) return false;
  try {
    constantValue(value, ROUGH_DIGITS);
    return false;
  } catch (error) {
    if (hasCode(error, "singular", "undecided")) return true;
    throw error;
  }
}
