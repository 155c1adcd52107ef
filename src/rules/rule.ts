import { LIMITS } from "../base/limits";
import { abs } from "../exact/integer";
import { Rational } from "../exact/rational";
import * as tree from "../expression/tree";
import type { Expr } from "../expression/tree";
import { hermiteSymbol } from "./hermite";
import { interiorSymbol, panelOf, type Panel } from "./interval-rules";
import { refuseInput, wholeNumber } from "../results/input-checks";
import { Refusal } from "../results/refusal";
import { RULE_NAMES, isIntervalRule, type RuleName } from "../results/rule-names";
import { evenSymbol, halfPlaneSymbol, taylorSymbol } from "./symbols";

/** The work of the Hermite solve grows as about the cube of the stencil times D + 1. */
const HERMITE_LIMITS = { stencil: 200, equations: 2500 };

/** The rule S = h Σⱼ Σₖ (h/2π)ᵏ Cₖ f⁽ᵏ⁾(xⱼ), given by its symbol P(ℓ) = Σₖ Cₖ (iℓ)ᵏ. */
export interface Rule {
  readonly name: RuleName;
  /** D, the highest order of derivative. */
  readonly order: number;
  /** For the Hermite rule, half the number of interpolated nodes. */
  readonly stencil: number | null;
  /** The even orders, rising from 0, if they were chosen. */
  readonly orders: readonly number[] | null;
  /** The coefficients of P, so that Cₖ = symbol[k]·(−i)ᵏ. With a panel, they may stop short of D. */
  readonly symbol: readonly Rational[];
  /** Whether they are coefficients of (2πℓ)ᵏ rather than ℓᵏ, which multiplies Cₖ by (2π)ᵏ. */
  readonly piPowered: boolean;
  /** For an ordinary interval: the rule on one panel, which adds terms at the two ends. */
  readonly panel: Panel | null;
}

interface RuleRequest {
  readonly rule?: string;
  readonly order?: number;
  readonly stencil?: number;
  readonly orders?: readonly number[];
}

type Settings = Omit<Rule, "symbol" | "piPowered" | "panel">;

/**
 * The named rule with derivatives up to `order`. The default is the strip rule of order 0.
 * @throws Refusal "invalid-input" or "limit".
 */
export function makeRule(request: RuleRequest): Rule {
  const { rule: asked = "strip" } = request;
  const name =
    RULE_NAMES.find((known) => known === asked) ??
    refuseInput({ code: "unknown-rule", given: String(asked) });
  const orders = request.orders === undefined ? null : chosenOrders(name, request.orders);
  const { order = orders?.at(-1) ?? 0 } = request;
  wholeNumber("order", order, 0, LIMITS.order);
  const largest = orders?.at(-1) ?? order;
  if (order !== largest) refuseInput({ code: "order-contradicts-orders", order, largest });
  const settings = { name, order, orders, stencil: stencilOf(name, order, request.stencil) };
  if (isIntervalRule(name)) {
    const panel = panelOf(name, order);
    return { ...settings, symbol: interiorSymbol(panel), piPowered: true, panel };
  }
  const piPowered = name === "taylor" || name === "hermite";
  return { ...settings, symbol: symbolOf(settings), piPowered, panel: null };
}

/** The fields by which a result names its rule. */
export function describeRule(rule: Rule): Omit<Settings, "name"> & { readonly rule: RuleName } {
  return { rule: rule.name, order: rule.order, stencil: rule.stencil, orders: rule.orders };
}

/** Where the rule's bound needs the integrand to be analytic: |Im x| < a, Im x > −a or Im x < a. */
export function regionOf({ name }: Rule): "strip" | "upper" | "lower" {
  return name === "half-plane" ? "upper" : name === "lower-half-plane" ? "lower" : "strip";
}

/** Whether it has no derivative of odd order. */
export function hasRealWeights({ symbol }: Rule): boolean {
  return symbol.every((coefficient, k) => k % 2 === 0 || coefficient.isZero());
}

function symbolOf({ name, order, stencil, orders }: Settings): Rational[] {
  if (stencil !== null) return hermiteSymbol(order, stencil);
  if (name === "half-plane") return halfPlaneSymbol(order, 1n);
  if (name === "lower-half-plane") return halfPlaneSymbol(order, -1n);
  if (name === "bailey-borwein" && order < 2) {
    refuseInput({ code: "order-too-low", rule: name, least: 2 });
  }
  if (order % 2 !== 0) refuseInput({ code: "odd-order", rule: name, order });
  if (name === "taylor") return taylorSymbol(order);
  if (name === "bailey-borwein") return evenSymbol([0, order]);
  return evenSymbol(orders ?? Array.from({ length: order / 2 + 1 }, (_, m) => 2 * m));
}

function chosenOrders(name: RuleName, orders: readonly number[]): number[] {
  if (name !== "strip") refuseInput({ code: "orders-need-strip-rule", rule: name });
  if (!Array.isArray(orders) || orders.length === 0) refuseInput({ code: "orders-not-a-list" });
  for (const order of orders) {
    wholeNumber("orders", order, 0, LIMITS.order);
    if (order % 2 !== 0) refuseInput({ code: "odd-chosen-order", order });
  }
  return [...new Set([0, ...orders])].sort((a, b) => a - b);
}

function stencilOf(name: RuleName, order: number, stencil: number | undefined): number | null {
  if (name !== "hermite") {
    return stencil === undefined
      ? null
      : refuseInput({ code: "stencil-needs-hermite-rule", rule: name });
  }
  if (stencil === undefined || stencil === 0) refuseInput({ code: "stencil-missing" });
  const limit = Math.min(
    HERMITE_LIMITS.stencil,
    Math.floor(HERMITE_LIMITS.equations / (order + 1)),
  );
  if (stencil > limit) throw new Refusal("limit", { code: "stencil-too-large", order, limit });
  return wholeNumber("stencil", stencil, 1, limit);
}

/** The weight Cₖ as it would be written: 49/36, 11*i/6, -i/6, 0. */
export function weightExpr(rule: Rule, k: number): Expr {
  return weightTimes(rule, k, 0);
}

/** Cₖ/Nᵏ, as in 5/(4*N^2). */
export function weightOverPoints(rule: Rule, k: number, points: Expr): Expr {
  return weightTimes(rule, k, 0, [], powerOf(points, k));
}

/** Cₖ·(h/2π)ᵏ, as in 5*h^2/(16*pi^2). */
export function weightTimesStep(rule: Rule, k: number, step: Expr): Expr {
  return weightTimes(rule, k, -k, powerOf(step, k));
}

/** As a list of factors, which is empty unless the exponent is positive. */
function powerOf(base: Expr, exponent: number): Expr[] {
  return exponent <= 0 ? [] : [exponent === 1 ? base : tree.power(base, tree.number(exponent))];
}

/** Cₖ·(2π)^extra as one fraction, with more factors above and below its bar. */
function weightTimes(
  rule: Rule,
  k: number,
  extra: number,
  above: Expr[] = [],
  below: Expr[] = [],
): Expr {
  const turns = (rule.piPowered ? k : 0) + extra;
  const coefficient = rule.symbol[k] ?? Rational.ZERO;
  const { numerator, denominator } = coefficient.mul(Rational.of(2).pow(turns));
  if (numerator === 0n) return tree.number(0);
  const pi = tree.constant("pi");
  const unlessOne = (n: bigint): Expr[] => (n === 1n ? [] : [tree.number(n)]);
  const imaginary = k % 2 === 0 ? [] : [tree.constant("i")];
  const top = tree.product([
    ...unlessOne(abs(numerator)),
    ...imaginary,
    ...powerOf(pi, turns),
    ...above,
  ]);
  const bottom = [...unlessOne(denominator), ...powerOf(pi, -turns), ...below];
  const size = bottom.length === 0 ? top : tree.quotient(top, tree.product(bottom));
  const powerOfMinusIIsNegative = k % 4 === 1 || k % 4 === 2;
  return numerator < 0n === powerOfMinusIIsNegative ? size : tree.negation(size);
}
