import { PRIMITIVE_NAMES } from "../expression/names";
import * as B from "./box";
import type { Box } from "./box";
import { BOXES, SLOPES, powerSlope } from "./box-domain";
import { binary, unary, type Domain, type Unary } from "./domain";
import * as I from "./interval";

/**
 * A function over a box: its range, its value at the box's centre, and the range of its derivative.
 * Plain boxes overestimate x² − 2x + 1 in proportion to their width, and these to its square.
 */
export interface Centred {
  readonly range: Box;
  readonly centre: Box;
  readonly slope: Box;
}

/** The domain for one box, and the variable in it. */
export function centredOn(z: Box): { domain: Domain<Centred>; variable: Centred } {
  const [x, y] = [I.of(I.middle(z.re)), I.of(I.middle(z.im))];
  const offset = B.of(I.sub(z.re, x), I.sub(z.im, y));
  // f(z) = f(c) + (z − c)·(a mean of f′)
  const narrowed = (range: Box | null, centre: Box | null, slope: Box | null): Centred | null =>
    range &&
    centre &&
    slope && {
      range: B.intersect(range, B.add(centre, B.mul(B.convexHull(slope), offset))),
      centre,
      slope,
    };
  const chain = (f: Unary<Box>, slope: Unary<Box>): Unary<Centred> =>
    unary((u) => {
      const range = f(u.range);
      return range && narrowed(range, f(u.centre), BOXES.mul(slope(u.range), u.slope));
    });
  const entries = PRIMITIVE_NAMES.map((name) => [
    name,
    chain(BOXES.primitives[name], SLOPES[name]),
  ]);
  const primitives = Object.fromEntries(entries) as Domain<Centred>["primitives"];
  const domain: Domain<Centred> = {
    constant: (value) => ({ range: value, centre: value, slope: B.ZERO }),
    add: binary((a, b) =>
      narrowed(B.add(a.range, b.range), B.add(a.centre, b.centre), B.add(a.slope, b.slope)),
    ),
    mul: binary((a, b) =>
      narrowed(
        B.mul(a.range, b.range),
        B.mul(a.centre, b.centre),
        B.add(B.mul(a.slope, b.range), B.mul(a.range, b.slope)),
      ),
    ),
    exp: primitives.exp,
    log: primitives.log,
    power: (u, exponent) => chain((w) => BOXES.power(w, exponent), powerSlope(exponent))(u),
    side: ({ range }) => BOXES.side(range),
    primitives,
  };
  return { domain, variable: { range: z, centre: B.of(x, y), slope: B.ONE } };
}
