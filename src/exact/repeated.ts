/** The n-fold product of x with itself for n ≥ 1, by repeated squaring. */
export function repeatedProduct<T>(x: T, n: bigint, multiply: (a: T, b: T) => T): T {
  let result = x;
  for (const bit of n.toString(2).slice(1)) {
    result = multiply(result, result);
    if (bit === "1") result = multiply(result, x);
  }
  return result;
}

/** Combines a non-empty list by halves, which keeps the operands of like size. */
export function foldByHalves<T>(items: readonly T[], combine: (a: T, b: T) => T): T {
  if (items.length === 1) return items[0];
  const middle = items.length >> 1;
  return combine(
    foldByHalves(items.slice(0, middle), combine),
    foldByHalves(items.slice(middle), combine),
  );
}
