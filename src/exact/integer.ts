import { productCost, spend } from "../base/budget";
import { LIMITS } from "../base/limits";
import { Refusal } from "../results/refusal";

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The number of bits in |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  const size = abs(n);
  if (size <= 0xffffffffn) return 32 - Math.clz32(Number(size));
  if (size <= 0xffffffffffffffffn) return 64 - Math.clz32(Number(size >> 32n));
  const hex = size.toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** The quotient rounded toward −∞, for a positive divisor. */
export function floorDivide(n: bigint, divisor: bigint): bigint {
  const quotient = n / divisor;
  return quotient * divisor > n ? quotient - 1n : quotient;
}

const LEHMER_THRESHOLD = 1n << 192n;
const LEHMER_BITS = 50;
const SMALL_LIMIT = 1n << 53n;

export function gcd(x: bigint, y: bigint): bigint {
  if (x === 1n || y === 1n) return 1n;
  let a = abs(x);
  let b = abs(y);
  if (a < b) return gcd(b, a);
  let bits = b > LEHMER_THRESHOLD ? bitLength(a) : 0;
  while (b > LEHMER_THRESHOLD) {
    spend(1 + bits / 4000);
    bits -= LEHMER_BITS - bitLength(a >> BigInt(bits - LEHMER_BITS));
    if (a >> BigInt(bits - 1) === 0n) bits = bitLength(a);
    [a, b] = lehmerStep(a, b, BigInt(bits - LEHMER_BITS));
  }
  while (b > SMALL_LIMIT) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  if (b === 0n) return a;
  // The last steps are exact in doubles, where they allocate nothing.
  let u = Number(b);
  for (let v = Number(a % b); v !== 0;) {
    const remainder = u % v;
    u = v;
    v = remainder;
  }
  return u === 1 ? 1n : BigInt(u);
}

/** Many Euclidean steps at once, taken on the leading bits while they decide each quotient. */
function lehmerStep(a: bigint, b: bigint, shift: bigint): [bigint, bigint] {
  let [u, v] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (v + r !== 0 && v + s !== 0) {
    const quotient = Math.floor((u + p) / (v + r));
    if (quotient !== Math.floor((u + q) / (v + s))) break;
    [p, q, r, s, u, v] = [r, s, p - quotient * r, q - quotient * s, v, u - quotient * v];
  }
  if (q === 0) return [b, a % b];
  return [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === b ? a : (a / gcd(a, b)) * b;
}

export function commonDenominator(fractions: readonly { denominator: bigint }[]): bigint {
  return fractions.reduce((common, { denominator }) => lcm(common, denominator), 1n);
}

/** @throws Refusal "limit" if an exact integer of this size is not to be built. */
export function requireExactSize(bits: number): void {
  if (bits > LIMITS.exactBits) {
    throw new Refusal("limit", { code: "exact-number-too-large", mostBits: LIMITS.exactBits });
  }
}

export function power(base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  if (abs(base) <= 1n) return exponent % 2n === 0n ? abs(base) : base;
  const bits = bitLength(base) * Number(exponent);
  requireExactSize(bits);
  spend(productCost(bits));
  return base ** exponent;
}

export function factorial(n: number): bigint {
  const productOver = (from: number, to: number): bigint => {
    if (to - from < 2) return to > from ? BigInt(to) : 1n;
    const middle = Math.floor((from + to) / 2);
    return productOver(from, middle) * productOver(middle, to);
  };
  return productOver(0, n);
}

export function binomial(n: number, k: number): bigint {
  let result = 1n;
  for (let j = 1; j <= k; j++) result = (result * BigInt(n - j + 1)) / BigInt(j);
  return result;
}

/** ⌊n^(1/degree)⌋ for n ≥ 0, by Newton's iteration from above. */
export function floorRoot(n: bigint, degree: number): bigint {
  if (n < 2n) return n;
  const bits = bitLength(n);
  if (degree >= bits) return 1n;
  const k = BigInt(degree);
  const dropped = BigInt(Math.floor(bits / (2 * degree)));
  // Both starts exceed the root: n < 4ᵏ in the first case, and n < (⌊n/2ᵈᵏ⌋ + 1)·2ᵈᵏ in the second.
  let root = dropped === 0n ? 4n : (floorRoot(n >> (dropped * k), degree) + 1n) << dropped;
  for (;;) {
    spend(3 * productCost(bits));
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

const TRIAL_DIVISION_LIMIT = 20_000n;

/** Coprime factors of n ≥ 1 with their powers. All but the last are prime; below 4·10⁸ it is too. */
export function factorize(n: bigint): [factor: bigint, power: number][] {
  const factors: [bigint, number][] = [];
  const divisionCost = 0.05 + bitLength(n) / 10_000;
  let rest = n;
  for (let p = 2n; p < TRIAL_DIVISION_LIMIT && p * p <= rest; p += p === 2n ? 1n : 2n) {
    let count = 0;
    for (; rest % p === 0n; rest /= p, count++) spend(divisionCost);
    if (count > 0) factors.push([p, count]);
    spend(divisionCost);
  }
  if (rest > 1n) factors.push(asPerfectPower(rest));
  return factors;
}

function asPerfectPower(n: bigint): [bigint, number] {
  for (const degree of [2, 3, 5, 7]) {
    const root = floorRoot(n, degree);
    if (root ** BigInt(degree) !== n) continue;
    const [base, exponent] = asPerfectPower(root);
    return [base, exponent * degree];
  }
  return [n, 1];
}

/** 1…count. */
export function wholeNumbers(count: number): bigint[] {
  return Array.from({ length: count }, (_, index) => BigInt(index + 1));
}
