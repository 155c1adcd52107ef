import { spend } from "../base/budget";
import { Cyclotomic } from "../exact/cyclotomic";
import { Rational } from "../exact/rational";
import { SURD_PRIMES, surd } from "../exact/surds";
import type { ConstantName, PrimitiveName, SpecialName } from "../expression/names";

export type AtomFunction = Exclude<PrimitiveName, "sqrt"> | SpecialName;

/** What a monomial is made of. A `base` is a sum that is raised to a power as a whole. */
export type Atom = { readonly key: string; readonly symbols: readonly string[] } & (
  | { readonly kind: "symbol"; readonly name: string }
  | { readonly kind: "constant"; readonly name: Exclude<ConstantName, "e" | "i"> }
  | { readonly kind: "call"; readonly name: AtomFunction; readonly args: readonly Sum[] }
  | { readonly kind: "base"; readonly base: Sum }
);

/** The principal power of an atom. */
export interface Factor {
  readonly atom: Atom;
  readonly power: Rational;
}

export interface Term {
  readonly coefficient: Cyclotomic;
  /** Sorted by the keys of their atoms. */
  readonly factors: readonly Factor[];
}

/**
 * The canonical form: a sum of distinct monomials with cyclotomic coefficients. A monomial has at
 * most one exponential, with power 1, and its roots of numbers have powers between 0 and 1.
 */
export class Sum {
  static readonly ZERO: Sum = new Sum([]);
  static readonly ONE: Sum = Sum.of(1);
  static readonly I: Sum = Sum.of(Cyclotomic.I);
  static readonly PI: Sum = Sum.ofAtom({ kind: "constant", name: "pi", key: "#pi", symbols: [] });

  private cachedKey?: string;

  private constructor(readonly terms: readonly Term[]) {}

  static of(value: Cyclotomic | Rational | bigint | number): Sum {
    const coefficient = value instanceof Cyclotomic ? value : Cyclotomic.of(value);
    return new Sum(coefficient.isZero() ? [] : [{ coefficient, factors: [] }]);
  }

  static symbol(name: string): Sum {
    return Sum.ofAtom({ kind: "symbol", name, key: `$${name}`, symbols: [name] });
  }

  static ofAtom(atom: Atom, power: Rational = Rational.ONE): Sum {
    return Sum.ofFactors([{ atom, power }]);
  }

  static ofFactors(factors: readonly Factor[], coefficient: Cyclotomic = Cyclotomic.ONE): Sum {
    return Sum.collect(settle({ coefficient, factors }));
  }

  /** Adds terms that are each in canonical form. */
  static collect(terms: readonly Term[]): Sum {
    spend(terms.length);
    const byMonomial = new Map<string, Term>();
    for (const term of terms) {
      const key = monomialKey(term.factors);
      const earlier = byMonomial.get(key)?.coefficient;
      byMonomial.set(key, earlier ? { ...term, coefficient: earlier.add(term.coefficient) } : term);
    }
    return new Sum([...byMonomial.values()].filter((term) => !term.coefficient.isZero()));
  }

  static total(sums: readonly Sum[]): Sum {
    return sums.length === 1 ? sums[0] : Sum.collect(sums.flatMap((sum) => sum.terms));
  }

  /** Sums with equal keys are equal. */
  get key(): string {
    this.cachedKey ??= this.terms
      .map(({ coefficient, factors }) => `${monomialKey(factors)}[${coefficient.key}]`)
      .sort()
      .join("+");
    return this.cachedKey;
  }

  get symbols(): string[] {
    const atoms = this.terms.flatMap((term) => term.factors.map((factor) => factor.atom));
    return [...new Set(atoms.flatMap((atom) => atom.symbols))];
  }

  isZero(): boolean {
    return this.terms.length === 0;
  }

  toNumber(): Cyclotomic | null {
    if (this.isZero()) return Cyclotomic.ZERO;
    const [{ coefficient, factors }] = this.terms;
    return this.terms.length === 1 && factors.length === 0 ? coefficient : null;
  }

  toRational(): Rational | null {
    return this.toNumber()?.toRational() ?? null;
  }

  neg(): Sum {
    return new Sum(this.terms.map((term) => ({ ...term, coefficient: term.coefficient.neg() })));
  }

  add(other: Sum): Sum {
    return Sum.total([this, other]);
  }

  sub(other: Sum): Sum {
    return this.add(other.neg());
  }

  scale(factor: Cyclotomic | Rational): Sum {
    if (factor.isZero()) return Sum.ZERO;
    const times = (c: Cyclotomic): Cyclotomic =>
      factor instanceof Rational ? c.scale(factor) : c.mul(factor);
    return new Sum(this.terms.map((term) => ({ ...term, coefficient: times(term.coefficient) })));
  }

  mul(other: Sum): Sum {
    const [left, right] = [this.toNumber(), other.toNumber()];
    if (left !== null) return other.scale(left);
    if (right !== null) return this.scale(right);
    return Sum.collect(this.terms.flatMap((a) => other.terms.flatMap((b) => multiplyTerms(a, b))));
  }
}

/** The sum with a value in place of each factor. */
export function mapFactors(sum: Sum, valueOf: (factor: Factor) => Sum): Sum {
  return Sum.total(
    sum.terms.map(({ coefficient, factors }) =>
      factors.reduce((product, factor) => product.mul(valueOf(factor)), Sum.of(coefficient)),
    ),
  );
}

export function callAtom(name: AtomFunction, ...args: Sum[]): Atom {
  const key = `${name}(${args.map((argument) => argument.key).join(";")})`;
  spend(key.length / 100);
  return { kind: "call", name, args, key, symbols: [...new Set(args.flatMap((a) => a.symbols))] };
}

export function baseAtom(base: Sum): Atom {
  return { kind: "base", base, key: `(${base.key})`, symbols: base.symbols };
}

/** The argument of an atom that is a call of this function, and otherwise null. */
export function argumentOf(atom: Atom, name: AtomFunction): Sum | null {
  return atom.kind === "call" && atom.name === name ? atom.args[0] : null;
}

/** The sums directly inside an atom. */
export function operands(atom: Atom): readonly Sum[] {
  return atom.kind === "call" ? atom.args : atom.kind === "base" ? [atom.base] : [];
}

export function monomialKey(factors: readonly Factor[]): string {
  let key = "";
  for (const { atom, power } of factors) key += `${atom.key}^${power.toString()}*`;
  return key;
}

/** The product of two monomials, before it is settled into canonical form. */
export function mergeFactors(a: readonly Factor[], b: readonly Factor[]): Factor[] {
  const merged: Factor[] = [];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    if (a[i].atom.key === b[j].atom.key) {
      const power = a[i].power.add(b[j++].power);
      if (!power.isZero()) merged.push({ atom: a[i].atom, power });
      i++;
    } else {
      merged.push(a[i].atom.key < b[j].atom.key ? a[i++] : b[j++]);
    }
  }
  return merged.concat(a.slice(i), b.slice(j));
}

export function multiplyTerms(a: Term, b: Term): readonly Term[] {
  spend(1 + (a.factors.length + b.factors.length) / 4);
  const coefficient = a.coefficient.mul(b.coefficient);
  return settle({ coefficient, factors: mergeFactors(a.factors, b.factors) });
}

/** Brings a term with sorted factors into canonical form. */
function settle(term: Term): readonly Term[] {
  const { coefficient, factors } = term;
  const replace = (removed: readonly Factor[], value: Sum): Term[] => {
    const rest = { coefficient, factors: factors.filter((factor) => !removed.includes(factor)) };
    return value.terms.flatMap((part) => multiplyTerms(rest, part));
  };
  const exponentials = factors.filter(({ atom }) => argumentOf(atom, "exp") !== null);
  if (exponentials.length > 1 || exponentials.some(({ power }) => !power.isOne())) {
    const exponent = Sum.total(
      exponentials.map(({ atom, power }) => operands(atom)[0].scale(power)),
    );
    const merged = exponent.isZero() ? Sum.ONE : Sum.ofAtom(callAtom("exp", exponent));
    return replace(exponentials, merged);
  }
  for (const factor of factors) {
    const simpler = simplerPower(factor);
    if (simpler !== null) return replace([factor], simpler);
  }
  return [term];
}

function simplerPower({ atom, power }: Factor): Sum | null {
  if (power.isZero()) return Sum.ONE;
  if (atom.kind !== "base") return null;
  if (power.isOne()) return atom.base;
  const number = atom.base.toNumber();
  if (number === null) {
    const isWholePowerOfTerm = power.isInteger() && atom.base.terms.length === 1;
    return isWholePowerOfTerm ? termPower(atom.base.terms[0], power.numerator) : null;
  }
  const whole = power.floor();
  if (whole !== 0n) return Sum.ofAtom(atom, power.fractionalPart()).scale(number.pow(whole));
  if (!power.equals(Rational.HALF)) return null;
  const prime = SURD_PRIMES.find((p) => number.equals(Cyclotomic.of(p)));
  return prime === undefined ? null : Sum.of(surd(prime));
}

export function raiseFactors(factors: readonly Factor[], exponent: Rational): Factor[] {
  return factors.map(({ atom, power }) => ({ atom, power: power.mul(exponent) }));
}

export function termPower({ coefficient, factors }: Term, exponent: bigint): Sum {
  return Sum.ofFactors(raiseFactors(factors, Rational.of(exponent)), coefficient.pow(exponent));
}
