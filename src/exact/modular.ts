import { factorize } from "./integer";

// Arithmetic on small integers. Moduli stay below 2²⁶, so that every product is exact in a double.

export function mod(a: number, modulus: number): number {
  return ((a % modulus) + modulus) % modulus;
}

export function smallGcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : smallGcd(b, a % b);
}

export function smallLcm(a: number, b: number): number {
  return (a / smallGcd(a, b)) * b;
}

export function powerMod(base: number, exponent: number, modulus: number): number {
  if (exponent === 0) return 1 % modulus;
  const half = powerMod(base, Math.floor(exponent / 2), modulus);
  const square = (half * half) % modulus;
  return exponent % 2 === 0 ? square : mod(square * base, modulus);
}

/** The inverse of a unit, by the extended Euclidean algorithm. */
export function inverseMod(unit: number, modulus: number): number {
  let [a, b, x, y] = [mod(unit, modulus), modulus, 1, 0];
  while (b !== 0) [a, b, x, y] = [b, a % b, y, x - Math.floor(a / b) * y];
  return mod(x, modulus);
}

export interface PrimePower {
  readonly prime: number;
  readonly value: number;
}

export function primePowers(n: number): PrimePower[] {
  return factorize(BigInt(n)).map(([prime, power]) => ({
    prime: Number(prime),
    value: Number(prime ** BigInt(power)),
  }));
}

export function totient(n: number): number {
  return primePowers(n).reduce((count, { prime }) => (count / prime) * (prime - 1), n);
}
