import fc from "fast-check";
import { Path } from "../../src/analysis/path";
import * as C from "../../src/ball/complex";
import { integrator } from "../../src/quadrature/integral";
import { parse } from "../../src/syntax/read/parse";

const whole = (min: number, max: number) => fc.integer({ min, max });

/** Poles and cuts close to the axis, peaks, waves, cancellation, and huge and tiny scales. */
const factor = fc
  .tuple(whole(-9, 29), whole(0, 5), whole(1, 60), whole(0, 11))
  .map(([tenths, closeness, k, kind]) => {
    const [u, d] = [`(x-(${tenths}/10))`, `1e-${closeness}`];
    return [
      `1/(${u}^2+${d}^2)`,
      `1/(${u}+i*${d})`,
      `sqrt(i*${u}+${d})`,
      `log(${u}^2+${d})`,
      `atan(${k}*${u})`,
      `exp(-${k}^3*${u}^2)`,
      `cos(${k}*x)`,
      `exp(i*${k}*x^2/9)`,
      `1/cosh(${k}*${u})`,
      `exp(${k}*(x-100*(${tenths})))`,
      `(cosh(x/${k})-1)`,
      `abs(x+${k})^(1/3)`,
    ][kind];
  });

/** At few bits the error of the rule, not the rounding, makes up the radius, so its bound is tested. */
export function comparePanelsWithMaps(numRuns: number): void {
  let panelled = 0;
  const ends = fc.constantFrom(["0", "1"], ["-1/3", "pi/2"], ["1", "e"], ["1/7", "inf"]);
  const property = fc.property(factor, factor, ends, whole(4, 60), (f, g, [a, b], few) => {
    const from = parse(a);
    const span = b === "inf" ? null : { from, to: parse(b) };
    const path = new Path(parse(`${f}*${g}${span ? "" : "*exp(-9*x^2)"}`), "x", span);
    const integral = integrator(path, span ?? { from, to: 1 }, false);
    const [rough, fine, mapped] = [integral(few), integral(120), integral(120, 0)];
    if (fine.rule === "gauss-legendre") panelled++;
    expect(mapped.rule).toBe("trapezoidal");
    expect(C.overlaps(rough.ball, mapped.ball) && C.overlaps(fine.ball, mapped.ball)).toBe(true);
    expect(C.radius(fine.ball).exponent).toBeLessThan(
      Math.max(C.radius(mapped.ball).exponent + 16, C.upperBound(mapped.ball).exponent - 110),
    );
  });
  fc.assert(property, { numRuns, seed: 17, endOnFailure: true });
  expect(panelled).toBeGreaterThan(0.8 * numRuns);
}
