import * as B from "../../analysis/box";
import { BOXES } from "../../analysis/box-domain";
import type { Chart } from "../../analysis/ends/chart";
import { U, type Pace } from "../../analysis/ends/mapped-integrand";
import type { Enclosable } from "../../analysis/integrand";
import * as I from "../../analysis/interval";
import * as F from "../../analysis/interval-functions";
import { logIntegral } from "../../analysis/line-bounds";
import type { Strip } from "../../analysis/strip";
import { findTail, logTotal } from "../../analysis/tails";
import * as C from "../../ball/complex";
import { once } from "../../base/group";
import { ROUGH } from "../plan";
import { widened } from "../ranges";
import { NOTHING, plannedLineScheme, type MapName, type Scheme } from "../scheme";
import { NEGLIGIBLE_BITS, type Piece } from "./piece";

export function mapName({ frame }: Chart, pace: Pace): MapName {
  return `${frame.isInfinite ? "exp" : "tanh"}-${pace === "double" ? "sinh" : "exp"}`;
}

/** The paper's rule and bound on the line, after the change of variable. */
export function mappedPiece(chart: Chart, pace: Pace, strip: Strip): Piece {
  const logSize = strip.logSize(ROUGH);
  const { isReal } = strip.f;
  const map = mapName(chart, pace);
  const expr = once(() => chart.expression(pace));
  const scheme = (bits: number, order: number | undefined): Scheme => {
    if (bits > NEGLIGIBLE_BITS) {
      return plannedLineScheme({ map, expr: expr(), variable: U, strip, fold: null }, bits, order);
    }
    // The size is a proved bound on ∫|f|.
    const ball = widened(C.ZERO, B.toMagnitude(logSize), isReal);
    return { size: 0, run: () => ({ ...NOTHING, map, ball }) };
  };
  return { logSize, isReal, scheme };
}

const ANY_SIGN = B.real(I.symmetric(1));

/** For the real axis only: enclosures that show the function bounded, but not analytic. */
export function acrossKinks(f: Enclosable): Enclosable {
  const enclose: Enclosable["enclose"] = (domain, z) => {
    const { primitives, mul, constant } = domain;
    const abs: typeof primitives.abs = (u) => primitives.abs(u) ?? mul(constant(ANY_SIGN), u);
    return f.enclose({ ...domain, primitives: { ...primitives, abs } }, z);
  };
  const { variable, isReal, mirrorSign, lastDefect } = f;
  return { variable, isReal, mirrorSign, lastDefect, enclose, over: (z) => enclose(BOXES, z) };
}

const CUT_STRIDE = 1 / 8;
/** Beyond this u, where s is about 10⁻⁷, no cut is of use. */
const FURTHEST_CUT = 16;

/**
 * A point u ≤ 0 of the single-exponential map, and the logarithm of a bound on the integral of |f| to
 * its left, which is about `logTolerance` at most. Null if there is none within reach.
 */
export function cutFor(
  f: Enclosable,
  logTolerance: number,
): { u: number; logError: number } | null {
  const tail = findTail(f, -1, I.ZERO, logTolerance - 1);
  if (tail === null) return null;
  let cut = { u: -tail.start, logError: logTotal(tail) };
  while (cut.u < 0) {
    const u = Math.max(cut.u + CUT_STRIDE, -FURTHEST_CUT);
    const logError = F.logSumUp(
      cut.logError,
      logIntegral(f, I.of(cut.u, u), I.ZERO, { tolerance: 2, boxes: 20 }),
    );
    if (!(logError <= logTolerance)) break;
    cut = { u, logError };
  }
  return cut.u < -FURTHEST_CUT ? null : cut;
}
