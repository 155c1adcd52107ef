import { spend } from "../base/budget";
import { addAt, type Sparse } from "./convolution";
import { inverseMod, primePowers, type PrimePower } from "./modular";

// Q(ζₙ) is the tensor product of the fields Q(ζ_q) over the prime powers q of n, so a root ζₙᵏ has
// one component j mod q for each. The p roots that differ only in the leading base-p digit of j add
// up to zero, and the basis leaves out one of them. Unlike the powers of ζₙ modulo Φₙ, this basis
// contains the basis of every smaller cyclotomic field, so a number has one spelling in all of them.

interface Component extends PrimePower {
  /** The component of ζₙᵏ is k·multiplier mod value. */
  readonly multiplier: number;
}

const CACHED_FIELDS = 256;
const componentCache = new Map<number, Component[]>();

export function components(n: number): readonly Component[] {
  let known = componentCache.get(n);
  if (known === undefined) {
    known = primePowers(n).map((part) => ({
      ...part,
      multiplier: inverseMod(n / part.value, part.value),
    }));
    if (componentCache.size >= CACHED_FIELDS) componentCache.clear();
    componentCache.set(n, known);
  }
  return known;
}

/** Rewrites Σ cₖ ζₙᵏ in the basis, in place, without zero terms. */
export function reduceToBasis(terms: Sparse, n: number): void {
  for (const { prime, value, multiplier } of components(n)) {
    const omittedDigit = Math.ceil(prime / 2);
    terms.forEach((coefficient, k) => {
      const digit = Math.floor((((k * multiplier) % value) * prime) / value);
      if (digit !== omittedDigit) return;
      spend(prime / 8);
      terms.delete(k);
      for (let t = 1; t < prime; t++) addAt(terms, (k + (t * n) / prime) % n, -coefficient);
    });
  }
  terms.forEach((coefficient, k) => coefficient === 0n && terms.delete(k));
}

/** The same number with as few roots as a greedy use of the vanishing sums finds. */
export function fewestRoots(terms: Sparse, n: number): Sparse {
  const result = new Map(terms);
  const oddPrimes = components(n)
    .map(({ prime }) => prime)
    .filter((prime) => prime > 2)
    .reverse();
  for (let before = Infinity; result.size < before;) {
    before = result.size;
    for (const prime of oddPrimes) subtractRepeatedValues(result, n, prime);
  }
  return result;
}

function subtractRepeatedValues(terms: Sparse, n: number, prime: number): void {
  const stride = n / prime;
  for (const start of new Set([...terms.keys()].map((k) => k % stride))) {
    spend(prime / 4);
    const coset = Array.from({ length: prime }, (_, t) => start + t * stride);
    const counts = new Map<bigint, number>([[0n, 0]]);
    for (const k of coset) {
      const coefficient = terms.get(k) ?? 0n;
      counts.set(coefficient, (counts.get(coefficient) ?? 0) + 1);
    }
    const [commonest] = [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
    if (commonest === 0n) continue;
    for (const k of coset) {
      addAt(terms, k, -commonest);
      if (terms.get(k) === 0n) terms.delete(k);
    }
  }
}
