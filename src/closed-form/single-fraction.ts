import { groupBy } from "../base/group";
import { Cyclotomic } from "../exact/cyclotomic";
import { Polynomial, coprimeFactors, type PolynomialPower } from "../exact/polynomial";
import { Rational } from "../exact/rational";
import { foldByHalves } from "../exact/repeated";
import { power } from "../symbolic/power";
import { Sum, monomialKey, type Factor, type Term } from "../symbolic/sum";
import { generatorOf, type Generator } from "../symbolic/generator";

interface Fraction {
  readonly numerator: Polynomial;
  /** Monic bases, by the keys of the atoms that they came from. */
  readonly denominator: ReadonlyMap<string, PolynomialPower>;
}

function isDenominator({ atom, power }: Factor): boolean {
  return atom.kind === "base" && power.isInteger() && power.sign < 0;
}

/**
 * If all denominators are polynomials in one quantity, such as a, e^b or π, puts the terms that are
 * rational functions of it over one denominator, in lowest terms.
 */
export function asSingleFraction(sum: Sum): Sum {
  const bases = sum.terms
    .flatMap((term) => term.factors.filter(isDenominator))
    .flatMap(({ atom }) => (atom.kind === "base" ? [atom.base] : []));
  const generator = generatorOf(bases);
  if (generator === null) return sum;
  const split = sum.terms.map((term) => splitTerm(term, generator));
  return Sum.total(
    groupBy(split, ({ rest }) => monomialKey(rest)).map((group) => {
      const lowest = group.reduce((least, { degree }) => Math.min(least, degree), 0);
      const fractions = groupBy(group, ({ fraction }) => [...fraction.denominator.keys()].join())
        .flat()
        .map(({ fraction, degree }) => ({
          ...fraction,
          numerator: fraction.numerator.mul(Polynomial.monomial(Cyclotomic.ONE, degree - lowest)),
        }));
      const value = fractionValue(foldByHalves(fractions, addFractions), generator);
      return value.mul(generator.power(lowest)).mul(Sum.ofFactors(group[0].rest));
    }),
  );
}

/** The term as fraction · t^degree · rest. */
function splitTerm(
  { coefficient, factors }: Term,
  generator: Generator,
): { fraction: Fraction; degree: number; rest: readonly Factor[] } {
  const split = generator.split(factors.filter((factor) => !isDenominator(factor)));
  let [scale, degree] = [coefficient, split.degree];
  const denominator = new Map<string, PolynomialPower>();
  for (const { atom, power } of factors.filter(isDenominator)) {
    if (atom.kind !== "base") continue;
    const { polynomial, shift } = generator.laurent(atom.base);
    scale = scale.mul(polynomial.leading.pow(power.numerator));
    degree += shift * power.toNumber();
    denominator.set(atom.key, { base: polynomial.monic(), power: -power.toNumber() });
  }
  return {
    fraction: { numerator: new Polynomial([scale]), denominator },
    degree,
    rest: split.rest,
  };
}

function addFractions(a: Fraction, b: Fraction): Fraction {
  const denominator = new Map(a.denominator);
  for (const [key, factor] of b.denominator) {
    if (factor.power > (denominator.get(key)?.power ?? 0)) denominator.set(key, factor);
  }
  const extended = (fraction: Fraction): Polynomial =>
    [...denominator].reduce(
      (product, [key, { base, power }]) =>
        product.mul(base.pow(power - (fraction.denominator.get(key)?.power ?? 0))),
      fraction.numerator,
    );
  return { numerator: extended(a).add(extended(b)), denominator };
}

function fractionValue(fraction: Fraction, generator: Generator): Sum {
  let { numerator } = fraction;
  if (numerator.degree < 0) return Sum.ZERO;
  const remaining: PolynomialPower[] = [];
  for (let { base, power } of coprimeFactors([...fraction.denominator.values()])) {
    for (; power > 0 && base.degree > 0; power--) {
      const shared = base.gcd(numerator.divide(base).remainder);
      remaining.push({ base: base.divide(shared).quotient, power });
      numerator = numerator.divide(shared).quotient;
      base = shared;
    }
  }
  // Conjugate factors have equal powers, so their products have rational coefficients.
  return groupBy(remaining, (factor) => factor.power).reduce((value, group) => {
    const base = group.reduce((product, factor) => product.mul(factor.base), Polynomial.ONE);
    return value.mul(power(generator.value(base), Rational.of(-group[0].power)));
  }, generator.value(numerator));
}
