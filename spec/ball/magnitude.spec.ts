import fc from "fast-check";
import * as Mag from "../../src/ball/magnitude";
import { sizeOf, sqrtWithRemainder } from "../../src/ball/mantissa";
import { bitLength, floorRoot } from "../../src/exact/integer";
import { Rational } from "../../src/exact/rational";
import { dyadic, SEEDED, valueOf } from "./random-balls";

const magnitude = fc
  .tuple(fc.double({ min: 1e-320, max: 1e300, noNaN: true }), fc.integer({ min: -60, max: 60 }))
  .map(([x, exponent]) => Mag.mul2exp(Mag.fromNumber(x), exponent));

const longInteger = fc
  .integer({ min: 1, max: 6000 })
  .chain((length) => fc.bigInt(1n << BigInt(length - 1), 1n << BigInt(length)));

function expectJustAbove(bound: Rational, truth: Rational, bits = 44) {
  expect(bound.compare(truth)).toBeGreaterThanOrEqual(0);
  expect(bound.sub(truth).compare(truth.mul(dyadic(1n, -bits)))).toBeLessThanOrEqual(0);
}

test("operations round up, and only slightly", () => {
  fc.assert(
    fc.property(magnitude, magnitude, (a, b) => {
      const [x, y] = [valueOf(a), valueOf(b)];
      expectJustAbove(valueOf(Mag.add(a, b)), x.add(y));
      expectJustAbove(valueOf(Mag.mul(a, b)), x.mul(y));
      expectJustAbove(valueOf(Mag.div(a, b)), x.div(y));
      expectJustAbove(valueOf(Mag.pow(a, 7)), x.pow(7));
      expectJustAbove(valueOf(Mag.sqrt(a)).pow(2), x);
      expectJustAbove(valueOf(Mag.hypot(a, b)).pow(2), x.pow(2).add(y.pow(2)));
      expect(Mag.compare(a, b)).toBe(x.compare(y));
      if (x.compare(y) > 0) expectJustAbove(x.sub(y), valueOf(Mag.subDown(a, b)));
    }),
    SEEDED,
  );
});

test("an integer is measured well however bad the guess of its length", () => {
  fc.assert(
    fc.property(longInteger, fc.nat(18_000), fc.constantFrom(1n, -1n), (n, guess, sign) => {
      expectJustAbove(valueOf(sizeOf(sign * n, -5, guess / 2)), dyadic(n, -5), 49);
    }),
    SEEDED,
  );
});

test("integer square roots agree with Newton's iteration, also beside a square", () => {
  fc.assert(
    fc.property(longInteger, (k) => {
      for (const n of [k, k * k - 1n, k * k]) {
        const root = floorRoot(n, 2);
        expect(sqrtWithRemainder(n, bitLength(n))).toEqual([root, n - root * root]);
      }
    }),
    SEEDED,
  );
});
