import { Cyclotomic } from "../exact/cyclotomic";
import { Rational } from "../exact/rational";
import { divide, polarForm, power, sqrt } from "../symbolic/power";
import type { Parts } from "../symbolic/complex-parts";
import { constantSign, isReal, looksNegative } from "../symbolic/sign";
import { Sum, mergeFactors, raiseFactors, type Factor, type Term } from "../symbolic/sum";

/** The sum as re + i·im by its coefficients alone, so the parts are real only if the atoms are. */
export function writtenParts(sum: Sum): Parts {
  const part = (take: (c: Cyclotomic) => Cyclotomic): Sum =>
    Sum.collect(sum.terms.map((term) => ({ ...term, coefficient: take(term.coefficient) })));
  return { re: part((c) => c.realPart()), im: part((c) => c.imaginaryPart()) };
}

/** Every solution of xⁿ = value. As no branch is singled out, the square roots of a² are ±a. */
export function allRoots(value: Sum, n: number): Sum[] {
  const root = someRoot(value, n);
  return Array.from({ length: n }, (_, k) => root.scale(Cyclotomic.rootOfUnity(Rational.of(k, n))));
}

function someRoot(value: Sum, n: number): Sum {
  if (value.isZero()) return value;
  const exponent = Rational.of(1, n);
  const common = commonMonomial(value);
  const rest = divide(value, Sum.ofFactors(common));
  const root =
    (n === 2 ? (exactSquareRoot(rest) ?? complexSquareRoot(rest)) : null) ??
    (rest.terms.length > 1 && looksNegative(rest)
      ? power(rest.neg(), exponent).mul(power(Sum.of(-1), exponent))
      : power(rest, exponent));
  return root.mul(Sum.ofFactors(raiseFactors(common, exponent)));
}

/** The factors that every term has, each to its least power. */
function commonMonomial({ terms }: Sum): Factor[] {
  return terms[0].factors.flatMap(({ atom }) => {
    const powers = terms.flatMap(({ factors }) => factors.filter((f) => f.atom.key === atom.key));
    if (powers.length < terms.length) return [];
    return [powers.reduce((a, b) => (a.power.compare(b.power) <= 0 ? a : b))];
  });
}

/** The first term in the lexicographic order of the powers of its atoms. */
function leadingTerm({ terms }: Sum): Term {
  return terms.reduce((a, b) => {
    const [first] = mergeFactors(a.factors, raiseFactors(b.factors, Rational.of(-1)));
    return first.power.sign > 0 ? a : b;
  });
}

/** a + 1 from a² + 2a + 1, term by term as in long division; null if a remainder is left. */
function exactSquareRoot(value: Sum): Sum | null {
  if (value.terms.length < 3) return null;
  const first = someRoot(Sum.collect([leadingTerm(value)]), 2);
  let root = first;
  for (let step = 0; step < value.terms.length; step++) {
    const remainder = value.sub(root.mul(root));
    if (remainder.isZero()) return root;
    root = root.add(divide(Sum.collect([leadingTerm(remainder)]), first).scale(Rational.HALF));
  }
  return null;
}

/** √(p + iq) = √((r + p)/2) ± i·√((r − p)/2), with r = |p + iq| and the sign of q. */
function complexSquareRoot(value: Sum): Sum | null {
  const number = value.toNumber();
  if (number !== null && polarForm(number) !== null) return null;
  const { re, im } = writtenParts(value);
  const side = constantSign(im);
  if (side === 0 || re.symbols.length > 0 || !isReal(re)) return null;
  const size = sqrt(re.mul(re).add(im.mul(im)));
  const [real, imaginary] = [size.add(re), size.sub(re)].map((u) => sqrt(u.scale(Rational.HALF)));
  return real.add(imaginary.scale(Cyclotomic.I.scale(Rational.of(side))));
}
