import { productCost, spend } from "../base/budget";
import { abs, bitLength } from "./integer";

/** An integer polynomial, as its coefficients by exponent. */
export type Sparse = Map<number, bigint>;

const PAIRS_PER_SLOT_WORTH_PACKING = 12;

export function addAt(polynomial: Sparse, exponent: number, amount: bigint): void {
  const earlier = polynomial.get(exponent);
  polynomial.set(exponent, earlier === undefined ? amount : earlier + amount);
}

export function heightInBits(polynomial: Sparse): number {
  let height = 0n;
  polynomial.forEach((coefficient) => (height |= abs(coefficient)));
  return bitLength(height);
}

export function isWorthPacking(pairs: number, n: number): boolean {
  return pairs > PAIRS_PER_SLOT_WORTH_PACKING * n;
}

/** Adds a·b modulo xⁿ − 1 to a list of coefficients, which may have holes. */
export function addCyclicProduct(sums: bigint[], a: Sparse, b: Sparse, n: number): void {
  a.forEach((x, j) =>
    b.forEach((y, k) => {
      const slot = (j + k) % n;
      const earlier = sums[slot];
      sums[slot] = earlier === undefined ? x * y : earlier + x * y;
    }),
  );
}

export function asSparse(coefficients: readonly bigint[]): Sparse {
  const polynomial: Sparse = new Map();
  coefficients.forEach((coefficient, k) => polynomial.set(k, coefficient));
  return polynomial;
}

/** The product modulo xⁿ − 1. */
export function cyclicProduct(a: Sparse, b: Sparse, n: number): Sparse {
  const bits = heightInBits(a) + heightInBits(b);
  if (isWorthPacking(a.size * b.size, n)) return packedProduct(a, b, n, bits);
  spend(a.size * b.size * productCost(bits / 2));
  const product: Sparse = new Map();
  a.forEach((x, j) => b.forEach((y, k) => addAt(product, (j + k) % n, x * y)));
  return product;
}

/** Kronecker substitution: one long integer product does the whole convolution. */
function packedProduct(a: Sparse, b: Sparse, n: number, bits: number): Sparse {
  // Every coefficient c of the product has |c| < n·2^bits ≤ 2^(slot − 2).
  const slot = bits + bitLength(BigInt(n)) + 2;
  // Packing and unpacking take several times as long as the product.
  spend(8 * productCost(n * slot) + n);
  const pack = (polynomial: Sparse, from: number, to: number): bigint => {
    if (to - from === 1) return polynomial.get(from) ?? 0n;
    const middle = (from + to) >> 1;
    const high = pack(polynomial, middle, to) << BigInt(slot * (middle - from));
    return high + pack(polynomial, from, middle);
  };
  const product: Sparse = new Map();
  const unpack = (packed: bigint, from: number, to: number): void => {
    if (packed === 0n) return;
    if (to - from === 1) return addAt(product, from % n, packed);
    const middle = (from + to) >> 1;
    const width = slot * (middle - from);
    const low = BigInt.asIntN(width, packed);
    unpack(low, from, middle);
    unpack((packed - low) >> BigInt(width), middle, to);
  };
  unpack(pack(a, 0, n) * pack(b, 0, n), 0, 2 * n);
  return product;
}
