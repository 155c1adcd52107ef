import { spend } from "../base/budget";
import { groupBy, remember } from "../base/group";
import { hasCode } from "../base/error";
import * as R from "../ball/real";
import { estimatedRealPart } from "../exact/angles";
import { Rational } from "../exact/rational";
import type { FunctionName } from "../expression/names";
import { isSpecial } from "../functions";
import * as tree from "../expression/tree";
import type { Expr } from "../expression/tree";
import { substitute } from "../expression/walk";
import { evaluateConstant } from "../series/evaluate";
import { factorOut, layOut, splitTerms, type Layout } from "./layout";
import { IMAGINARY_UNIT, type WrittenTerm } from "./present-number";
import { Sum, argumentOf, callAtom, operands, type Atom, type Factor } from "./canonical-sum";

/** A canonical sum as a mathematician would write it: see `layout.ts` for the arrangement. */
export function present(sum: Sum): Expr {
  if (sum.isZero()) return tree.number(0);
  return layoutExpr(factorOut(writtenTerms(withPowersJoined(sum)), roughArgument), true);
}

/** A lone term b·bᵃ, which the canonical form keeps apart, is written bᵃ⁺¹. */
function withPowersJoined(sum: Sum): Sum {
  const [{ coefficient, factors }] = sum.terms;
  const exponential = factors.find(({ atom }) => argumentOf(atom, "exp") !== null);
  if (sum.terms.length > 1 || exponential === undefined) return sum;
  const [exponent] = operands(exponential.atom);
  const logarithmOf = ({ atom }: Factor): Atom | undefined =>
    exponent.factors.find(
      (f) => atom.kind === "symbol" && argumentOf(f.atom, "log")?.key === Sum.ofAtom(atom).key,
    )?.atom;
  const joined = factors.filter((factor) => logarithmOf(factor) !== undefined);
  if (joined.length === 0) return sum;
  const added = joined.map((factor) => Sum.ofAtom(logarithmOf(factor)!).scale(factor.power));
  const rest = factors.filter((factor) => factor !== exponential && !joined.includes(factor));
  const whole = Sum.ofAtom(callAtom("exp", Sum.total([exponent, ...added])));
  return Sum.ofFactors(rest, coefficient).mul(whole);
}

const nestedExprs = new WeakMap<Sum, Expr>();

/** An argument or a base. Only a pure number is put over a common denominator here. */
function presentNested(sum: Sum): Expr {
  return remember(nestedExprs, sum, () => {
    if (sum.isZero()) return tree.number(0);
    const terms = writtenTerms(sum);
    if (sum.toNumber() === null) return bracketExpr(positiveFirst(layOut(terms, roughArgument)));
    const layout = factorOut(terms, roughArgument);
    return layoutExpr({ ...layout, bracket: positiveFirst(layout.bracket) }, false);
  });
}

/** log((a + b)/2), where the terms share a denominator. */
function presentInLogarithm(sum: Sum): Expr {
  const { denominator } = sum.content();
  const isShared = sum.terms.every((t) => t.coefficient.content().denominator === denominator);
  if (denominator === 1n || !isShared || sum.terms.length < 2) return presentNested(sum);
  return tree.quotient(
    presentNested(sum.scale(Rational.of(denominator))),
    tree.number(denominator),
  );
}

const RECIPROCAL_NAMES: Partial<Record<FunctionName, FunctionName>> = {
  sin: "csc",
  cos: "sec",
  tan: "cot",
  sinh: "csch",
  cosh: "sech",
  tanh: "coth",
};

function writtenTerms(sum: Sum): WrittenTerm[] {
  return splitTerms(sum).map(({ multiple, factors }) => ({
    multiple,
    factors: factors.map((factor) => withReciprocalName(factor, factors)),
  }));
}

/** 1/tanh(u) becomes an atom coth(u), and so on, except in a quotient such as cos(u)/sin(u). */
function withReciprocalName(factor: Factor, product: readonly Factor[]): Factor {
  const { atom, power } = factor;
  const written = atom.kind === "call" ? RECIPROCAL_NAMES[atom.name] : undefined;
  if (written === undefined || power.sign > 0 || !power.isInteger()) return factor;
  const isAbove = (other: Factor): boolean =>
    other.power.sign > 0 &&
    other.atom.kind === "call" &&
    other.atom.name in RECIPROCAL_NAMES &&
    other.atom.name !== "tanh" &&
    other.atom.args[0].key === operands(atom)[0].key;
  if (product.some(isAbove)) return factor;
  const renamed = { ...atom, key: `1/${atom.key}`, written };
  return { atom: renamed, power: power.neg() };
}

function writtenName(atom: Atom & { kind: "call" }): FunctionName {
  return "written" in atom ? (atom.written as FunctionName) : atom.name;
}

/** x − 1 rather than −1 + x. */
function positiveFirst(terms: readonly Layout[]): readonly Layout[] {
  const isReversed = terms.length === 2 && terms[0].multiple.sign < terms[1].multiple.sign;
  return isReversed ? [terms[1], terms[0]] : terms;
}

function bracketExpr(terms: readonly Layout[]): Expr {
  return tree.sum(terms.map((term) => layoutExpr(term, false)));
}

function layoutExpr(layout: Layout, isOutermost: boolean): Expr {
  spend(3);
  const { multiple, before, bracket, after } = layout;
  const { numerator, denominator } = multiple.abs();
  const front = numerator === 1n ? [] : [tree.number(numerator)];
  const rest: Expr[] = [];
  const below = denominator === 1n ? [] : [tree.number(denominator)];
  const integers = { above: front.length, below: below.length };
  pushFactors(before.filter(isPlain), front, below);
  pushFactors(
    before.filter((factor) => !isPlain(factor)),
    rest,
    below,
  );
  if (bracket.length > 0) rest.push(bracketExpr(bracket));
  pushFactors(after, rest, below);
  const over = (above: Expr[]): Expr =>
    below.length === 0
      ? tree.product(above)
      : tree.quotient(tree.product(above), tree.product(below));
  // π/4·(…) and 1/2·(1 + 1/e), but (1 + e)/2.
  const frontStandsApart =
    isOutermost &&
    bracket.length > 0 &&
    denominator > 1n &&
    below.length === integers.below &&
    (front.length > integers.above || bracket.some(hasDivisor));
  const size = frontStandsApart ? tree.product([over(front), ...rest]) : over(front.concat(rest));
  return multiple.sign < 0 ? tree.negation(size) : size;
}

/** A number, a constant or a symbol, rather than a function or a bracket. */
function isPlain({ atom }: Factor): boolean {
  return placeInProduct(atom) <= PLACE_OF_SYMBOLS;
}

function hasDivisor({ before, bracket, after }: Layout): boolean {
  return before.some(isDivisor) || after.some(isDivisor) || bracket.some(hasDivisor);
}

function isDivisor({ atom, power }: Factor): boolean {
  return (argumentOf(atom, "exp")?.toRational() ?? power).sign < 0;
}

/** Appends the factors, in the order of writing, to the numerator and denominator of a fraction. */
function pushFactors(factors: readonly Factor[], above: Expr[], below: Expr[]): void {
  if (factors.length === 0) return;
  for (const group of factors.length === 1 ? [factors] : underCommonRoots(factors)) {
    const exprs = group.length > 1 ? [commonRootExpr(group)] : factorExprs(group[0]);
    (isDivisor(group[0]) ? below : above).push(...exprs);
  }
}

/** The factors in the order of writing, each alone unless it shares a root with others. */
function underCommonRoots(factors: readonly Factor[]): Factor[][] {
  const ordered = factors.toSorted((a, b) => placeInProduct(a.atom) - placeInProduct(b.atom));
  return groupBy(ordered, (factor) =>
    integerBase(factor.atom) !== null || isRootOfPi(factor) ? factor.power.toString() : factor,
  );
}

function commonRootExpr(group: readonly Factor[]): Expr {
  const radicand = group.reduce((n, factor) => n * (integerBase(factor.atom) ?? 1n), 1n);
  const pi = group.filter(isRootOfPi).map((factor) => atomExpr(factor.atom));
  return powerExpr(tree.product([tree.number(radicand), ...pi]), group[0].power.abs());
}

const writtenPowers = new WeakMap<Atom, Map<string, Expr[]>>();

/**
 * A factor, inverted if it is a divisor. Equal powers of an atom share one tree, which is then
 * printed and evaluated only once.
 */
function factorExprs(factor: Factor): Expr[] {
  const { atom, power } = factor;
  const byPower = remember(writtenPowers, atom, () => new Map<string, Expr[]>());
  return remember(byPower, power.toString(), () => {
    const exponent = argumentOf(atom, "exp");
    if (exponent === null) return [powerExpr(atomExpr(atom), power.abs())];
    return exponentialExprs(isDivisor(factor) ? exponent.neg() : exponent);
  });
}

/** It shares its root with the integers: √(2π). */
function isRootOfPi({ atom, power }: Factor): boolean {
  return atom.kind === "constant" && atom.name === "pi" && power.equals(Rational.HALF);
}

function integerBase(atom: Atom): bigint | null {
  return atom.kind === "base" ? (atom.base.toRational()?.numerator ?? null) : null;
}

const PLACE_OF_SYMBOLS = 3;

/** π·√2·i·a·sin(x)·log(x)·exp(x)·(1 + x)² shows the order. */
function placeInProduct(atom: Atom): number {
  if (atom === IMAGINARY_UNIT) return 2;
  if (atom.kind === "constant") return 0;
  if (atom.kind === "symbol") return PLACE_OF_SYMBOLS;
  if (atom.kind === "base") return atom.base.toNumber() === null ? 8 : 1;
  if (isSpecial(atom.name)) return 7.5;
  if (atom.name.startsWith("sin")) return 4;
  if (atom.name.startsWith("cos")) return 5;
  return atom.name === "exp" ? 7 : 6;
}

function powerExpr(base: Expr, power: Rational): Expr {
  if (power.isOne()) return base;
  return power.equals(Rational.HALF)
    ? tree.call("sqrt", base)
    : tree.power(base, tree.number(power));
}

function atomExpr(atom: Atom): Expr {
  switch (atom.kind) {
    case "symbol":
      return atom === IMAGINARY_UNIT ? tree.constant("i") : tree.symbol(atom.name);
    case "constant":
      return tree.constant(atom.name);
    case "call":
      return tree.call(
        writtenName(atom),
        ...atom.args.map(atom.name === "log" ? presentInLogarithm : presentNested),
      );
    case "base":
      return presentNested(atom.base);
  }
}

/** exp(w + v·log u) is written exp(w)·u^v. */
function exponentialExprs(exponent: Sum): Expr[] {
  const rational = exponent.toRational();
  if (rational !== null && (rational.isInteger() || rational.equals(Rational.HALF))) {
    return [powerExpr(tree.constant("e"), rational)];
  }
  const logarithmIn = (factors: readonly Factor[]): Factor | undefined =>
    factors.find(({ atom, power }) => argumentOf(atom, "log") !== null && power.isOne());
  return groupBy(exponent.terms, (term) => logarithmIn(term.factors)?.atom.key).map((terms) => {
    const logarithm = logarithmIn(terms[0].factors)?.atom;
    const whole = terms.length === exponent.terms.length ? exponent : Sum.collect(terms);
    if (logarithm === undefined) return tree.call("exp", presentNested(whole));
    const cofactor = whole.mul(Sum.ofAtom(logarithm, Rational.of(-1)));
    return tree.power(presentNested(operands(logarithm)[0]), presentNested(cofactor));
  });
}

const ORDERING_BITS = 128;
const ORDERING_SYMBOL_VALUE = tree.number(Rational.of(9, 7));
const roughArguments = new WeakMap<Atom, number>();

/** About the real part of an atom's argument. It decides only the order in which terms stand. */
function roughArgument(atom: Atom): number {
  return remember(roughArguments, atom, () => {
    const argument = operands(atom).at(-1) ?? Sum.ZERO;
    const rational = argument.toRational();
    if (rational !== null) return rational.toNumber();
    const number = argument.toNumber();
    const estimate = number && estimatedRealPart(number);
    if (estimate !== null) return estimate;
    const values = new Map(atom.symbols.map((name) => [name, ORDERING_SYMBOL_VALUE]));
    try {
      const value = evaluateConstant(substitute(presentNested(argument), values), ORDERING_BITS);
      return R.toNumber(value.re);
    } catch (error) {
      if (hasCode(error, "singular", "undecided", "unsupported", "limit")) return 0;
      throw error;
    }
  });
}
