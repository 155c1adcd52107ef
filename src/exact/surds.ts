import { remember } from "../base/group";
import { cosPi } from "./angles";
import { Cyclotomic } from "./cyclotomic";
import { abs, floorRoot } from "./integer";
import { Rational } from "./rational";

/** The primes whose square roots are kept as cyclotomic numbers, and the field that holds them. */
export const SURD_PRIMES: readonly number[] = [2, 3, 5];
const SURD_CONDUCTOR = 120;

/** For each prime, a unit mod 120 that negates its root and fixes the other two. */
const NEGATING_UNIT: Record<number, number> = { 2: 61, 3: 41, 5: 97 };

const surds = new Map<number, Cyclotomic>();

/** √p for one of `SURD_PRIMES`. */
export function surd(prime: number): Cyclotomic {
  return remember(surds, prime, () =>
    prime === 5
      ? cosPi(Rational.of(1, 5)).scale(Rational.of(4)).sub(Cyclotomic.ONE)
      : cosPi(Rational.of(1, 2 * prime)).scale(Rational.of(2)),
  );
}

/** [a, b] with x = a + b√p, where the automorphism that negates √p fixes a and b. */
function splitAt(x: Cyclotomic, prime: number): [Cyclotomic, Cyclotomic] {
  const image = x.galois(NEGATING_UNIT[prime]);
  if (image.equals(x)) return [x, Cyclotomic.ZERO];
  const a = x.add(image).scale(Rational.HALF);
  return [a, x.sub(a).mul(surd(prime)).scale(Rational.of(1, prime))];
}

export interface Surd {
  readonly multiple: Rational;
  readonly radicand: number;
}

/** x as Σ multiple·√radicand by rising radicand, or null if it is outside Q(√2, √3, √5). */
export function asSurds(x: Cyclotomic, primes: readonly number[] = SURD_PRIMES): Surd[] | null {
  const rational = x.toRational();
  if (rational !== null) return rational.isZero() ? [] : [{ multiple: rational, radicand: 1 }];
  if (primes.length === 0 || SURD_CONDUCTOR % x.conductor !== 0) return null;
  const [prime, ...rest] = primes;
  const [plain, rooted] = splitAt(x, prime).map((part) => asSurds(part, rest));
  if (plain === null || rooted === null) return null;
  return [...plain, ...rooted.map((part) => ({ ...part, radicand: part.radicand * prime }))].sort(
    (a, b) => a.radicand - b.radicand,
  );
}

/** A square root of x, of either sign, if x and the root are both in Q(√2, √3, √5). */
export function surdSquareRoot(x: Cyclotomic): Cyclotomic | null {
  return asSurds(x) === null ? null : squareRootIn(x, SURD_PRIMES);
}

function squareRootIn(x: Cyclotomic, primes: readonly number[]): Cyclotomic | null {
  if (primes.length === 0) {
    const { numerator, denominator } = x.toRational() as Rational;
    const root = Cyclotomic.of(
      Rational.of(floorRoot(abs(numerator), 2), floorRoot(denominator, 2)),
    );
    return root.mul(root).equals(x) ? root : null;
  }
  const [prime, ...rest] = primes;
  const [a, b] = splitAt(x, prime);
  if (b.isZero()) {
    const overPrime = a.scale(Rational.of(1, prime));
    return squareRootIn(a, rest) ?? squareRootIn(overPrime, rest)?.mul(surd(prime)) ?? null;
  }
  // (u + v√p)² = a + b√p gives u² = (a ± √(a² − p·b²))/2 and v = b/2u.
  const gap = squareRootIn(a.mul(a).sub(b.mul(b).scale(Rational.of(prime))), rest);
  if (gap === null) return null;
  const u =
    squareRootIn(a.add(gap).scale(Rational.HALF), rest) ??
    squareRootIn(a.sub(gap).scale(Rational.HALF), rest);
  return u && u.add(b.div(u).scale(Rational.HALF).mul(surd(prime)));
}
