// Rough bounds on special functions in doubles. Where only the size matters, they spare values in balls.

import { Rational } from "../exact/rational";
import type { Operand } from "../functions/record";
import type { Box } from "./box";
import * as I from "./interval";
import * as F from "./interval-functions";

/** At least log|f| over a box on which f is analytic; +∞ where no bound is known. */
export type Majorant = (z: Box) => number;

const LARGEST_ORDER = 1000;

function sizeOfOrder(order: Operand): number | null {
  const size = order instanceof Rational ? Math.abs(order.toNumber()) : Infinity;
  return size <= LARGEST_ORDER ? size : null;
}

/** |Jₙ(z)| ≤ min(1, |z/2|ⁿ/n!)·exp|Im z| for a whole n, where n! ≥ (n/e)ⁿ; and Iₙ(z) = i⁻ⁿ·Jₙ(iz). */
function firstKind(order: Operand, part: "re" | "im"): Majorant | null {
  const n = order instanceof Rational && order.isInteger() ? sizeOfOrder(order) : null;
  if (n === null) return null;
  return (z) => {
    const logRatio = I.sumUp(z.size.hi, I.sumUp(1, -F.logDown(2 * n)));
    const factor = n > 0 && logRatio < 0 && logRatio > -Infinity ? I.productUp(n, logRatio) : 0;
    return I.sumUp(I.abs(z[part]).hi, factor);
  };
}

/** For x = Re z > 0, |K_ν(z)| ≤ ∫ exp(−x − x·t²/2)·cosh νt dt = √(π/2x)·exp(ν²/2x − x). */
function secondKind(order: Operand): Majorant | null {
  const nu = sizeOfOrder(order);
  if (nu === null) return null;
  // The order was rounded three times at most, and log √(π/2) < 1/4.
  const square = nu * nu * (1 + 2 ** -40);
  return ({ re: { lo: x } }) =>
    x > 0 ? [1 / 4, -F.logDown(x) / 2, I.up(square / x) / 2, -x].reduce(I.sumUp) : Infinity;
}

/**
 * The series of Bi and Bi′ at r = |z| dominate those of all four functions. By comparison in y″ = ry,
 * Bi ≤ w = (1 + r)·exp(⅔·r^(3/2)) and Bi′ ≤ w′; both are at most 2(1 + r)·w.
 */
const airy: Majorant = ({ size }) => {
  if (size.hi === -Infinity) return 0;
  const exponent = I.productUp(0.667, F.expUp(I.productUp(1.5, size.hi)));
  return [0.7, 2 * F.logSumUp(0, size.hi), exponent].reduce(I.sumUp);
};

/** By the name of a record, and for its parameters. */
export const MAJORANTS: Readonly<
  Partial<Record<string, (parameters: readonly Operand[]) => Majorant | null>>
> = {
  besselj: ([order]) => firstKind(order, "im"),
  besseli: ([order]) => firstKind(order, "re"),
  besselk: ([order]) => secondKind(order),
  airyai: () => airy,
  airyaiprime: () => airy,
  airybi: () => airy,
  airybiprime: () => airy,
};
