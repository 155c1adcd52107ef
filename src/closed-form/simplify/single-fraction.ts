import { groupBy, remember } from "../../base/group";
import type { Cyclotomic } from "../../exact/cyclotomic";
import { Polynomial } from "../../exact/polynomial";
import { Rational } from "../../exact/rational";
import { RationalFunction } from "../../exact/rational-function";
import { CYCLOTOMICS } from "../../exact/ring";
import { Sum, monomialKey, operands, type Factor } from "../../symbolic/canonical-sum";
import { indeterminateOf, type Indeterminate } from "../../symbolic/indeterminate";
import { power } from "../../symbolic/power";

function isDenominator({ atom, power }: Factor): boolean {
  return atom.kind === "base" && power.isInteger() && power.sign < 0;
}

/**
 * If all denominators are polynomials in one quantity t, such as a, e^b or π, puts the terms that
 * are rational functions of t over one denominator, in lowest terms.
 */
export function asSingleFraction(sum: Sum): Sum {
  const divisors = sum.factors.filter(isDenominator);
  const t = indeterminateOf(divisors.flatMap(({ atom }) => operands(atom)));
  if (t === null) return sum;
  const brackets = new Map<string, Bracket>();
  // Each term is scale·t^degree·rest/denominator.
  const terms = sum.terms.map(({ coefficient, factors }) => {
    const split = t.split(factors.filter((factor) => !isDenominator(factor)));
    let [scale, degree, bracketKeys] = [coefficient, split.degree, ""];
    const denominator = factors.filter(isDenominator).map(({ atom, power }) => {
      const { leading, shift, base } = remember(brackets, atom.key, () =>
        bracketOf(operands(atom)[0], t),
      );
      scale = scale.mul(leading.pow(power.numerator));
      degree += shift * power.toNumber();
      bracketKeys += atom.key;
      return { base, power: -power.toNumber() };
    });
    const conductor = Math.max(
      1,
      ...denominator.flatMap(({ base }) => base.coefficients.map((c) => c.conductor)),
    );
    return { scale, degree, rest: split.rest, denominator, bracketKeys, conductor };
  });
  return Sum.total(
    groupBy(terms, ({ rest }) => monomialKey(rest)).map((group) => {
      const lowest = group.reduce((least, { degree }) => Math.min(least, degree), 0);
      // Conjugate brackets lie in one field, and their sum has rational coefficients.
      const parts = groupBy(group, ({ conductor }) => conductor).map((ofField) =>
        RationalFunction.total(
          groupBy(ofField, ({ bracketKeys }) => bracketKeys).map((alike) =>
            RationalFunction.total(
              alike.map(({ scale, degree, denominator }) => {
                const numerator = Polynomial.monomial(CYCLOTOMICS, degree - lowest, scale);
                return new RationalFunction(numerator, denominator);
              }),
            ),
          ),
        ),
      );
      const value = valueAt(RationalFunction.total(parts).inLowestTerms(), t);
      return value.mul(t.power(lowest)).mul(Sum.ofFactors(group[0].rest));
    }),
  );
}

/** leading·t^shift·base(t), with a monic base. */
interface Bracket {
  readonly leading: Cyclotomic;
  readonly shift: number;
  readonly base: Polynomial<Cyclotomic>;
}

function bracketOf(sum: Sum, t: Indeterminate): Bracket {
  const { polynomial, shift } = t.laurent(sum);
  return { leading: polynomial.leading, shift, base: polynomial.monic() };
}

function valueAt({ numerator, denominator }: RationalFunction<Cyclotomic>, t: Indeterminate): Sum {
  // Conjugate factors have equal powers, so their products have rational coefficients.
  return groupBy(denominator, (factor) => factor.power).reduce((value, group) => {
    const base = group.map((factor) => factor.base).reduce((a, b) => a.mul(b));
    return value.mul(power(t.value(base), Rational.of(-group[0].power)));
  }, t.value(numerator));
}
