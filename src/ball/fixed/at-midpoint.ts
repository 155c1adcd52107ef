import * as R from "../real";
import type { Ball } from "../real";
import * as E from "./elementary";
import * as F from "./real";
import type { Fixed, Format } from "./real";

// The functions of fixed point, in the service of balls. Each gives null where they gain nothing.

const MOST_BITS = 800;

/** Above the tables' 2⁻⁸, an odd function may lose this much of its relative accuracy. */
const ODD_LOSS = 8;

function atMidpoint<T>(x: Ball, bits: number, f: (x: Fixed, format: Format) => T | null): T | null {
  if (x.mantissa === 0n || bits > MOST_BITS || Math.abs(x.size.exponent) > MOST_BITS) return null;
  const format = F.formatFor(bits);
  return f(F.fromBall(R.midpoint(x), format), format);
}

function toBall(value: Fixed | null, format: Format, bits: number): Ball | null {
  return value && R.round(F.toBall(value, format), bits);
}

export function shortExp(x: Ball, bits: number): Ball | null {
  const work = bits + Math.max(0, x.size.exponent);
  // Far to the left, fixed point gives only a bound.
  if (x.size.exponent > 24) return null;
  return atMidpoint(x, work, (u, format) => toBall(E.exp(u, format), format, bits));
}

/** To `bits` after the point, for an x near 1. */
export function shortLog(x: Ball, bits: number): Ball | null {
  return atMidpoint(x, bits, (u, format) => toBall(E.log(u, format), format, format.width));
}

/** For |t| < 1. */
export function shortSinCos(t: Ball, bits: number): [sin: Ball, cos: Ball] | null {
  return atMidpoint(t, bits + ODD_LOSS, (u, format) => {
    const pair = E.sinCos(u, format);
    return pair && [F.toBall(pair[0], format), F.toBall(pair[1], format)];
  });
}

export function shortAtan(x: Ball, bits: number): Ball | null {
  return atMidpoint(x, bits + ODD_LOSS, (u, format) =>
    toBall(E.angle(u, E.one(format), format), format, bits),
  );
}
