import { Rational } from "../exact/rational";
import { isSpecial, type PrimitiveName, type SpecialName } from "../expression/names";
import * as circular from "./circular";
import { even, odd } from "./circular";
import { complexParts, squaredModulus } from "./complex-parts";
import { exp, log } from "./exponential";
import { sqrt } from "./power";
import { isNonNegative, looksNegative } from "./sign";
import { Sum, callAtom } from "./sum";

const PRIMITIVES: Record<PrimitiveName, (u: Sum) => Sum> = {
  exp,
  log,
  sqrt,
  abs,
  sin: circular.sin,
  cos: circular.cos,
  tan: circular.tan,
  asin: circular.asin,
  acos: circular.acos,
  atan: circular.atan,
  sinh: circular.sinh,
  cosh: circular.cosh,
  tanh: circular.tanh,
  asinh: (u) => odd("asinh", u),
  acosh: circular.acosh,
  atanh: (u) => odd("atanh", u),
  erf: (u) => odd("erf", u),
  erfc,
};

/** A function of canonical sums, with its exact value where one is known. */
export function apply(name: PrimitiveName | SpecialName, args: readonly Sum[]): Sum {
  return isSpecial(name) ? Sum.ofAtom(callAtom(name, ...args)) : PRIMITIVES[name](args[0]);
}

function erfc(u: Sum): Sum {
  if (u.isZero()) return Sum.ONE;
  return looksNegative(u) ? Sum.of(Rational.of(2)).sub(even("erfc", u)) : even("erfc", u);
}

function abs(u: Sum): Sum {
  if (isNonNegative(u)) return u;
  if (isNonNegative(u.neg())) return u.neg();
  const parts = complexParts(u);
  return parts === null || parts.im.isZero() ? even("abs", u) : sqrt(squaredModulus(parts));
}
