import { groupBy, remember } from "../base/group";
import { requireExactSize } from "../exact/integer";
import { exp, generalPower } from "./exponential";
import { apply } from "./functions";
import { divide, expandedPower } from "./power";
import { Rational } from "../exact/rational";
import { Sum, argumentOf, monomialKey, type Atom, type Factor, type Term } from "./canonical-sum";

/** Horner's scheme: terms that start with the same factor share the product with it. */
type Scheme = readonly { readonly factors: readonly Factor[]; readonly inner: Sum | Scheme }[];

// One sum is evaluated at many nodes.
const schemes = new WeakMap<Sum, Scheme>();

function schemeOf(terms: readonly Term[], depth: number): Scheme {
  const groups = groupBy(terms, ({ factors }) => monomialKey(factors.slice(depth, depth + 1)));
  return groups.map((group) => {
    const [{ coefficient, factors }] = group;
    return group.length > 1
      ? { factors: [factors[depth]], inner: schemeOf(group, depth + 1) }
      : { factors: factors.slice(depth), inner: Sum.of(coefficient) };
  });
}

/**
 * The map that puts a value in place of a symbol. It remembers the atoms that it has met, and
 * multiplies out positive powers so that equal terms can merge.
 */
export function substitution(symbol: string, value: Sum): (sum: Sum) => Sum {
  const atomValues = new Map<string, Sum>();
  const factorValues = new Map<string, Map<string, Sum>>();

  const atomValue = (atom: Atom): Sum =>
    remember(atomValues, atom.key, () => {
      const exponent = argumentOf(atom, "exp");
      if (exponent !== null) return exponentialValue(exponent);
      if (atom.kind === "call") return apply(atom.name, atom.args.map(sumValue));
      if (atom.kind === "base") return sumValue(atom.base);
      return atom.symbols.includes(symbol) ? value : Sum.ofAtom(atom);
    });

  // uᵛ is kept as exp(v·log u), but has a value at u = 0 although the logarithm has none.
  const exponentialValue = (exponent: Sum): Sum => {
    const logarithm = exponent.terms
      .flatMap(({ factors }) => factors)
      .find(({ atom, power }) => {
        const base = power.isOne() ? argumentOf(atom, "log") : null;
        return base !== null && sumValue(base).isZero();
      });
    if (logarithm === undefined) return exp(sumValue(exponent));
    const part = Sum.collect(
      exponent.terms.filter(({ factors }) =>
        factors.some((f) => f.atom.key === logarithm.atom.key),
      ),
    );
    const cofactor = sumValue(divide(part, Sum.ofAtom(logarithm.atom)));
    return generalPower(Sum.ZERO, cofactor).mul(exponentialValue(exponent.sub(part)));
  };

  const powersOf = ({ key }: Atom): Map<string, Sum> =>
    remember(factorValues, key, () => new Map());

  const factorValue = ({ atom, power: exponent }: Factor): Sum =>
    remember(powersOf(atom), exponent.toString(), () => {
      const base = atomValue(atom);
      const isNumberPower = exponent.isInteger() && base.toNumber() !== null;
      if (!isNumberPower || exponent.abs().isOne()) return expandedPower(base, exponent);
      // From two lower powers, so that each costs one product, and all share one inverse.
      const half = Rational.of(exponent.numerator / 2n);
      const value = factorValue({ atom, power: half });
      requireExactSize(2 * (value.toNumber()?.sizeInBits() ?? 0));
      return value.mul(factorValue({ atom, power: exponent.sub(half) }));
    });

  const schemeValue = (scheme: Scheme): Sum =>
    Sum.total(
      scheme.map(({ factors, inner }) =>
        inner instanceof Sum
          ? factors.reduce((p, f) => p.mul(factorValue(f)), inner)
          : factorValue(factors[0]).mul(schemeValue(inner)),
      ),
    );

  const sumValue = (sum: Sum): Sum =>
    schemeValue(remember(schemes, sum, () => schemeOf(sum.terms, 0)));
  return sumValue;
}

/** The sum with every positive whole power multiplied out. */
export function multipliedOut(sum: Sum): Sum {
  return substitution("", Sum.ZERO)(sum);
}
