import * as F from "../../src/ball/fixed/real";
import * as Mag from "../../src/ball/magnitude";
import * as R from "../../src/ball/real";
import { checkFixedPoint } from "./fixed-properties";

checkFixedPoint(20);

it("lets the error of a long sum grow only with the number of its terms", () => {
  const [format, count] = [F.formatFor(120), 200_000];
  const term = F.fromInteger(1, format);
  let total = F.ZERO;
  for (let n = 0; n < count; n++) total = F.add(total, term, format);
  const sum = F.toBall(total, format);
  expect(R.overlaps(sum, R.fromInteger(count))).toBe(true);
  expect(Mag.log2(sum.radius) + format.width).toBeLessThan(2 * Math.log2(count));
});

it.each([120, 1000, 1500])("keeps the radius of a ball around zero at %i bits", (bits) => {
  const format = F.formatFor(bits);
  const ball = R.aroundZero(Mag.mul2exp(Mag.fromNumber(1.9), -bits));
  const { radius } = F.toBall(F.fromBall(ball, format), format);
  expect(Mag.compare(radius, ball.radius)).toBeGreaterThanOrEqual(0);
  expect(radius.exponent).toBeLessThan(3 - bits);
});
