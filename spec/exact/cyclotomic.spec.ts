import fc from "fast-check";
import { approximate, cosPi, estimatedRealPart, sinPi } from "../../src/exact/angles";
import { Cyclotomic } from "../../src/exact/cyclotomic";
import { smallGcd, smallLcm } from "../../src/exact/modular";
import { Rational } from "../../src/exact/rational";
import { asSurds, surd, surdSquareRoot } from "../../src/exact/surds";
import { runs } from "../support/runs";

const SEEDED = runs(30);
const { ONE, ZERO } = Cyclotomic;
const root = (k, n) => Cyclotomic.rootOfUnity(Rational.of(k, n));
const total = (numbers) => numbers.reduce((a, b) => a.add(b), ZERO);
const small = fc.integer({ min: -9, max: 9 });
const element = fc
  .tuple(
    fc.constantFrom(1, 3, 4, 5, 7, 8, 9, 12, 15, 20),
    fc.array(small, { maxLength: 20 }),
    fc.integer({ min: 1, max: 6 }),
  )
  .map(([n, cs, d]) => total(cs.map((c, k) => root(k, n).scale(Rational.of(c, d)))));

test("the field laws hold across fields", () => {
  fc.assert(
    fc.property(element, element, element, (a, b, c) => {
      expect(a.add(b).key).toBe(b.add(a).key);
      expect(a.mul(b).key).toBe(b.mul(a).key);
      expect(a.add(b).add(c).key).toBe(a.add(b.add(c)).key);
      expect(a.mul(b).mul(c).key).toBe(a.mul(b.mul(c)).key);
      expect(a.mul(b.add(c)).key).toBe(a.mul(b).add(a.mul(c)).key);
      expect(a.add(b).sub(b).key).toBe(a.key);
      if (!b.isZero()) expect(a.mul(b).div(b).key).toBe(a.key);
    }),
    SEEDED,
  );
});

test("products agree with floating point, also where they are packed into one integer", () => {
  const dense = (n) =>
    fc
      .array(small, { minLength: n, maxLength: n })
      .map((cs) => total(cs.map((c, k) => root(k, n).scale(Rational.of(c)))));
  fc.assert(
    fc.property(fc.oneof(element, dense(31)), dense(31), (a, b) => {
      const [x, y, z] = [a, b, a.mul(b)].map(approximate);
      expect(z.re).toBeCloseTo(x.re * y.re - x.im * y.im, 7);
      expect(z.im).toBeCloseTo(x.re * y.im + x.im * y.re, 7);
    }),
    runs(7),
  );
});

test("meanOver is the mean of the conjugates that fix the smaller field", () => {
  fc.assert(
    fc.property(element, element, fc.constantFrom(4, 8, 12, 20), (a, b, m) => {
      const x = a.add(b);
      const n = smallLcm(x.conductor, m);
      const units = [...Array(n).keys()].filter((k) => k % m === 1 && smallGcd(k, n) === 1);
      const mean = total(units.map((k) => x.galois(k))).scale(Rational.of(1, units.length));
      expect(x.meanOver(m).key).toBe(mean.key);
    }),
    SEEDED,
  );
});

test("classical identities are exact", () => {
  const cos = (k, n) => cosPi(Rational.of(k, n));
  expect(cos(1, 7).sub(cos(2, 7)).add(cos(3, 7)).toRational()?.toString()).toBe("1/2");
  expect(cos(1, 9).mul(cos(2, 9)).mul(cos(4, 9)).toRational()?.toString()).toBe("1/8");
  const sines = [...Array(16).keys()].map((k) => sinPi(Rational.of(k + 1, 17)));
  expect(
    sines
      .reduce((a, b) => a.mul(b))
      .toRational()
      ?.toString(),
  ).toBe("17/65536");
});

test("square roots are recognised and denested", () => {
  const written = (x) => asSurds(x)?.map(({ multiple, radicand }) => `${multiple}√${radicand}`);
  expect(written(cosPi(Rational.of(1, 12)))).toEqual(["1/4√2", "1/4√6"]);
  expect(written(cosPi(Rational.of(1, 8)))).toBeUndefined();
  const x = ONE.add(surd(2).mul(surd(5))).sub(surd(3));
  expect([x.key, x.neg().key]).toContain(surdSquareRoot(x.mul(x))?.key);
  expect(surdSquareRoot(ONE.add(surd(2)))).toBeNull();
});

describe("the quick ways with many numbers", () => {
  const whole = fc
    .array(fc.tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(1, 2, 3, 8, 10), fc.nat(9)))
    .map((terms) =>
      terms.reduce(
        (sum, [c, n, k]) =>
          sum.add(Cyclotomic.rootOfUnity(Rational.of(k, n)).scale(Rational.of(c))),
        Cyclotomic.ZERO,
      ),
    );
  const list = fc.array(whole, { minLength: 1, maxLength: 4 });
  const RUNS = { seed: 3, numRuns: 25 };

  test("a total is the sum in turn", () => {
    fc.assert(
      fc.property(list, (numbers) => {
        const parts = numbers.map((x, k) => x.scale(Rational.of(1, k + 2)));
        expect(Cyclotomic.total(parts).key).toBe(parts.reduce((a, b) => a.add(b)).key);
      }),
      RUNS,
    );
  });

  test("a convolution is the sum of the products", () => {
    fc.assert(
      fc.property(list, list, (a, b) => {
        const plain = Array(a.length + b.length - 1).fill(Cyclotomic.ZERO);
        a.forEach((x, j) => b.forEach((y, k) => (plain[j + k] = plain[j + k].add(x.mul(y)))));
        const quick = Cyclotomic.convolution(a, b, plain.length);
        expect(quick.map((x) => x.key)).toEqual(plain.map((x) => x.key));
      }),
      RUNS,
    );
  });

  test("doubles give no real part where its terms cancel or overflow", () => {
    const root = cosPi(Rational.of(1, 4)).scale(Rational.of(2));
    const unit = root.sub(Cyclotomic.ONE);
    expect(estimatedRealPart(unit.add(Cyclotomic.I))).toBeCloseTo(Math.SQRT2 - 1, 12);
    expect(estimatedRealPart(unit.pow(30n))).toBeNull();
    expect(estimatedRealPart(unit.pow(-2000n))).toBeNull();
  });
});
