import { TrapexError } from "../base/error";
import { LIMITS } from "../base/limits";
import { abs } from "../exact/integer";
import { Rational } from "../exact/rational";
import * as tree from "../expression/tree";
import type { Expr } from "../expression/tree";

/** The rule S = h Σⱼ Σₖ (h/2π)ᵏ Cₖ f⁽ᵏ⁾(xⱼ), given by its symbol P(ℓ) = Σₖ Cₖ (iℓ)ᵏ. */
export interface Rule {
  readonly name: RuleName;
  /** D, the highest order of derivative. */
  readonly order: number;
  /** The D + 1 coefficients of P, so that Cₖ = symbol[k]·(−i)ᵏ. */
  readonly symbol: readonly Rational[];
  /** Whether they are coefficients of (2πℓ)ᵏ rather than ℓᵏ, which multiplies Cₖ by (2π)ᵏ. */
  readonly piPowered: boolean;
}

const SYMBOLS = {
  strip(order: number): Rational[] {
    if (order % 2 !== 0) {
      throw new TrapexError(
        "invalid-input",
        `the order D must be even for the strip rule: use ${order - 1} or ${order + 1}`,
      );
    }
    return symbolWithZeros(wholeNumbers(order / 2).flatMap((m) => [m, -m]));
  },
  "half-plane": (order: number): Rational[] => symbolWithZeros(wholeNumbers(order)),
};

export type RuleName = keyof typeof SYMBOLS;

/**
 * The named rule with derivatives up to `order`. The default is the strip rule of order 0.
 * @throws TrapexError "invalid-input" or "limit".
 */
export function makeRule(options: { readonly rule?: string; readonly order?: number }): Rule {
  const { rule: name = "strip", order = 0 } = options;
  if (!isRuleName(name)) {
    const names = Object.keys(SYMBOLS).join(" or ");
    throw new TrapexError("invalid-input", `unknown rule "${name}": use ${names}`);
  }
  if (order > LIMITS.order) {
    throw new TrapexError("limit", `the order D is too large: the limit is ${LIMITS.order}`);
  }
  if (!Number.isInteger(order) || order < 0) {
    throw new TrapexError("invalid-input", `the order D must be a whole number, not ${order}`);
  }
  return { name, order, symbol: SYMBOLS[name](order), piPowered: false };
}

function isRuleName(name: string): name is RuleName {
  return Object.hasOwn(SYMBOLS, name);
}

function wholeNumbers(count: number): bigint[] {
  return Array.from({ length: count }, (_, index) => BigInt(index + 1));
}

/** The coefficients of Π (1 − ℓ/m), found in integers as Π (m − ℓ) over its constant term. */
function symbolWithZeros(zeros: readonly bigint[]): Rational[] {
  const coefficients = zeros.reduce(
    (before, m) => [...before, 0n].map((c, k) => m * c - (before[k - 1] ?? 0n)),
    [1n],
  );
  return coefficients.map((c) => Rational.of(c, coefficients[0]));
}

/** The weight Cₖ as it would be written: 49/36, 11*i/6, -i/6, 0. */
export function weightExpr(rule: Rule, k: number): Expr {
  const { numerator, denominator } = rule.symbol[k].mul(Rational.of(rule.piPowered ? 2 : 1).pow(k));
  if (numerator === 0n) return tree.number(0);
  const pi = tree.constant("pi");
  const factors = [
    ...(abs(numerator) === 1n ? [] : [tree.number(abs(numerator))]),
    ...(k % 2 === 0 ? [] : [tree.constant("i")]),
    ...(rule.piPowered && k > 0 ? [k === 1 ? pi : tree.power(pi, tree.number(k))] : []),
  ];
  const top = tree.product(factors);
  const size = denominator === 1n ? top : tree.quotient(top, tree.number(denominator));
  const powerOfMinusIIsNegative = k % 4 === 1 || k % 4 === 2;
  return numerator < 0n === powerOfMinusIIsNegative ? size : tree.negation(size);
}
