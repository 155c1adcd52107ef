import * as E from "./elementary";
import * as F from "./real";
import { SLACK, type Fixed, type Format } from "./real";
import { turned } from "./tables";

/** The arguments first + j·increment. */
export interface Progression {
  readonly first: Fixed;
  readonly increment: Fixed;
}

/** Errors add up along a run, so after this many steps a value is found afresh. */
const LONGEST_RUN = 64;

/** f along a progression, for one product at each j that follows the last. */
function stepped<T>(
  { first, increment }: Progression,
  format: Format,
  f: (x: Fixed, format: Format) => T | null,
  times: (a: T, b: T) => T,
): (j: number) => T | null {
  const ratio = f(increment, format);
  let [last, run] = [0, 0];
  let value: T | null = null;
  return (j) => {
    run = j === last + 1 && run < LONGEST_RUN ? run + 1 : 0;
    value =
      run > 0 && value !== null && ratio !== null
        ? times(value, ratio)
        : f(F.add(first, F.mul(F.fromInteger(j, format), increment, format), format), format);
    last = j;
    return value;
  };
}

export function expAlong(x: Progression, format: Format): (j: number) => Fixed | null {
  return stepped(x, format, E.exp, (a, b) => F.mul(a, b, format));
}

/** A turn keeps lengths, so the errors of two only add, where those of rectangles would multiply. */
export function sinCosAlong(x: Progression, format: Format): (j: number) => E.Pair | null {
  const turnAt = stepped(x, format, E.turnBy, (a, b) => {
    const { cos, sin } = turned(a, b, format.point);
    const error = (a.error + b.error + a.error * b.error * format.unit) * SLACK + 2;
    return { cos, sin, error };
  });
  return (j) => {
    const turn = turnAt(j);
    return turn && [F.of(turn.sin, 0, turn.error, format), F.of(turn.cos, 0, turn.error, format)];
  };
}

export function sinhCoshAlong(x: Progression, format: Format): (j: number) => E.Pair | null {
  const rising = expAlong(x, format);
  const falling = expAlong({ first: F.neg(x.first), increment: F.neg(x.increment) }, format);
  return (j) => {
    const [up, down] = [rising(j), falling(j)];
    return up && down && E.halfDifferenceAndSum(up, down, format);
  };
}
