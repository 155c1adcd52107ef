import { hasCode } from "../base/error";
import { remember } from "../base/group";
import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import * as R from "../ball/real";
import type { Ball } from "../ball/real";
import { estimatedRealPart } from "../exact/angles";
import type { Cyclotomic } from "../exact/cyclotomic";
import type { FunctionName } from "../expression/names";
import { behaviourOf, isPrimitive, mayVary, piecewiseRecord } from "../functions";
import type { Behaviour } from "../functions/record";
import { evaluateConstant } from "../series/evaluate";
import { present } from "./present";
import { Sum, monomialKey, operands, type Atom, type Factor } from "./canonical-sum";

// Every claim here is proved, for all real values of the symbols. False or null means "not known".

export const SIGN_PRECISIONS = [96, 768, 12_288];
const constantSigns = new WeakMap<Sum, number>();

/** ±1 for a constant that balls show to be real and of that sign, and otherwise 0. */
export function constantSign(sum: Sum): number {
  const rational = sum.toRational();
  if (rational !== null) return rational.sign;
  const number = sum.toNumber();
  if (number !== null && !number.isReal()) return 0;
  const evident = number === null ? 0 : Math.sign(estimatedRealPart(number) ?? 0);
  if (evident !== 0 || sum.symbols.length > 0) return evident;
  return remember(constantSigns, sum, () => measuredSign(sum, (z) => (C.isReal(z) ? z.re : null)));
}

/** The sign of a real measure of a constant, such as its imaginary part; 0 if balls do not show it. */
export function measuredSign(sum: Sum, measure: (z: Complex, bits: number) => Ball | null): number {
  const expr = present(sum);
  for (const bits of SIGN_PRECISIONS) {
    try {
      const value = measure(evaluateConstant(expr, bits), bits);
      if (value === null) return 0;
      if (!R.containsZero(value)) return R.isPositive(value) ? 1 : -1;
    } catch (error) {
      if (!hasCode(error, "singular", "undecided", "limit")) throw error;
    }
  }
  return 0;
}

export function realPartSign(sum: Sum): number {
  return sum.toRational()?.sign ?? measuredSign(sum, (z) => z.re);
}

export function numberSign(x: Cyclotomic): number {
  return constantSign(Sum.of(x));
}

export function isReal(sum: Sum): boolean {
  return sum.terms.every((term) => term.coefficient.isReal() && term.factors.every(isRealFactor));
}

export function isRealFactor({ atom, power }: Factor): boolean {
  return power.isInteger() ? isRealAtom(atom) : isNonNegativeAtom(atom);
}

export function behaviourOfCall({
  name,
  args,
}: {
  name: FunctionName;
  args: readonly Sum[];
}): Behaviour {
  if (piecewiseRecord(name) !== null) return {};
  return behaviourOf(
    name,
    args.slice(0, -1).map((parameter) => parameter.toRational()),
  );
}

function isRealAtom(atom: Atom): boolean {
  if (atom.kind !== "call") return operands(atom).every(isReal);
  if (atom.name === "abs" || piecewiseRecord(atom.name)?.isReal) return true;
  if (atom.name === "log") return isNonNegative(atom.args[0]);
  const { cut, isComplex } = behaviourOfCall(atom);
  const isRealOnReals = mayVary(atom.name) && cut?.axis !== "real" && !isComplex;
  if (isRealOnReals && isPrimitive(atom.name)) return isReal(atom.args[0]);
  if (isRealOnReals && atom.args.every(isReal)) return true;
  return constantSign(Sum.ofAtom(atom)) !== 0;
}

export function isNonNegativeAtom(atom: Atom): boolean {
  if (atom.kind === "base") return isNonNegative(atom.base);
  if (atom.kind === "call" && (atom.name === "abs" || behaviourOfCall(atom).realZeros === "none")) {
    return isRealAtom(atom);
  }
  return constantSign(Sum.ofAtom(atom)) > 0;
}

function isNonNegativeFactor({ atom, power }: Factor): boolean {
  const isSquare = power.isInteger() && power.numerator % 2n === 0n;
  return isSquare ? isRealAtom(atom) : isNonNegativeAtom(atom);
}

function isBoundedByOne({ atom, power }: Factor): boolean {
  const isWave = atom.kind === "call" && behaviourOfCall(atom).isBoundedByOne === true;
  return isWave && power.isInteger() && power.sign > 0 && isRealAtom(atom);
}

export function isNonNegative(sum: Sum): boolean {
  if (sum.symbols.length === 0) return sum.isZero() || constantSign(sum) > 0;
  // The sum is at least its constant part less the sizes of its bounded terms.
  const floor: Sum[] = [];
  for (const { coefficient, factors } of sum.terms) {
    const sign = numberSign(coefficient);
    if (factors.every(({ atom }) => atom.symbols.length === 0)) {
      floor.push(Sum.ofFactors(factors, coefficient));
    } else if (sign <= 0 || !factors.every(isNonNegativeFactor)) {
      if (sign === 0 || !factors.every(isBoundedByOne)) return false;
      floor.push(Sum.of(sign > 0 ? coefficient.neg() : coefficient));
    }
  }
  return isNonNegative(Sum.total(floor));
}

/** Picks one of u and −u as the negative one, so that odd and even functions have one spelling. */
export function looksNegative(sum: Sum): boolean {
  if (sum.isZero()) return false;
  const sign = constantSign(sum);
  if (sign !== 0) return sign < 0;
  const variable = sum.terms.filter((term) => term.factors.some((f) => f.atom.symbols.length > 0));
  const { coefficient } = (variable.length > 0 ? variable : sum.terms).reduce((a, b) =>
    monomialKey(a.factors) < monomialKey(b.factors) ? a : b,
  );
  return (numberSign(coefficient.realPart()) || numberSign(coefficient.imaginaryPart())) < 0;
}
