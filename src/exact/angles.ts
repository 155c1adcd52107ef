import { Cyclotomic } from "./cyclotomic";
import { bitLength } from "./integer";
import { smallLcm } from "./modular";
import { Rational } from "./rational";

/** exp(iπq). */
export function expIPi(q: Rational): Cyclotomic {
  return Cyclotomic.rootOfUnity(q.mul(Rational.HALF));
}

export function cosPi(q: Rational): Cyclotomic {
  return expIPi(q).realPart();
}

export function sinPi(q: Rational): Cyclotomic {
  return cosPi(Rational.HALF.sub(q));
}

/** A floating-point value, for guesses that are then verified exactly. */
export function approximate(x: Cyclotomic): { re: number; im: number } {
  const excess = BigInt(Math.max(0, bitLength(x.denominator) - 500));
  let [re, im] = [0, 0];
  for (const [k, coefficient] of x.terms) {
    const size = Number(coefficient >> excess) / Number(x.denominator >> excess);
    re += size * Math.cos((2 * Math.PI * k) / x.conductor);
    im += size * Math.sin((2 * Math.PI * k) / x.conductor);
  }
  return { re, im };
}

/**
 * The real part to within a factor 1 ± 2⁻²⁴, or null if doubles cannot give that. Each of the m terms
 * cₖ·cos(2πk/n), with its angle and its addition, errs by under 2⁻⁴⁴·Σ|cₖ|. Equal real parts give one double.
 */
export function estimatedRealPart(x: Cyclotomic): number | null {
  const { terms, conductor, denominator } = x.realPart();
  let [sum, size] = [0, 0];
  for (const k of Array.from(terms.keys()).sort((j, k) => j - k)) {
    const coefficient = Number(terms.get(k));
    sum += coefficient * Math.cos((2 * Math.PI * k) / conductor);
    size += Math.abs(coefficient);
  }
  const value = sum / Number(denominator);
  return Math.abs(sum) > (terms.size * size) / 2 ** 19 && Math.abs(value) > 1e-300 ? value : null;
}

/**
 * The q for which πq is this angle, if it is one whose circular functions can lie in the field
 * of x. It is a guess, for the caller to verify.
 */
export function guessMultipleOfPi(angle: number, x: Cyclotomic): Rational | null {
  const denominator = smallLcm(2 * x.conductor, 12);
  const multiple = (angle / Math.PI) * denominator;
  const isWhole = Math.abs(multiple - Math.round(multiple)) < 1e-6;
  return isWhole ? Rational.of(Math.round(multiple), denominator) : null;
}

/** x as r·exp(iπq) with r real and −1/2 ≤ q ≤ 1/2, if its argument is such a multiple of π. */
export function asRotatedReal(x: Cyclotomic): { real: Cyclotomic; q: Rational } | null {
  if (x.isReal()) return { real: x, q: Rational.ZERO };
  const { re, im } = approximate(x.scale(x.content().inverse()));
  const q = guessMultipleOfPi(Math.atan(im / re), x);
  if (q === null) return null;
  const real = x.mul(expIPi(q.neg()));
  return real.isReal() ? { real, q } : null;
}
