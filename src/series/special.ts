import { besselI, besselJ } from "../ball/bessel";
import { besselK } from "../ball/bessel-k";
import type { Complex } from "../ball/complex";
import { ellipticE, ellipticK } from "../ball/elliptic";
import { factorial, gamma } from "../ball/gamma";
import { zeta } from "../ball/zeta";
import type { Rational } from "../exact/rational";
import type { SpecialName } from "../expression/names";
import * as X from "./exact-number";
import type { Point } from "./point";

/** A rational parameter allows binary splitting, and shows whether it is an integer. */
function parameter({ exact, ball }: Point): Rational | Complex {
  return (exact && X.asRational(exact)) ?? ball;
}

/** The functions that occur only in constants. */
export const SPECIAL_FUNCTIONS: Record<
  SpecialName,
  (args: readonly Point[], bits: number) => Complex
> = {
  besseli: ([order, z], bits) => besselI(parameter(order), z.ball, bits),
  besselj: ([order, z], bits) => besselJ(parameter(order), z.ball, bits),
  besselk: ([order, z], bits) => besselK(parameter(order), parameter(z), bits),
  gamma: ([z], bits) => gamma(parameter(z), bits),
  factorial: ([n], bits) => factorial(parameter(n), bits),
  zeta: ([s], bits) => zeta(parameter(s), bits),
  ellipk: ([m], bits) => ellipticK(parameter(m), bits),
  ellipe: ([m], bits) => ellipticE(parameter(m), bits),
};
