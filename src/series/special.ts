import { besselI, besselJ } from "../ball/bessel";
import type { Complex } from "../ball/complex";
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
};
