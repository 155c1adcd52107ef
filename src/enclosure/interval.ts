/** The real numbers from lo to hi. An infinite end means no bound; the members are all finite. */
export interface Interval {
  readonly lo: number;
  readonly hi: number;
}

export const ZERO: Interval = { lo: 0, hi: 0 };
export const ONE: Interval = { lo: 1, hi: 1 };
export const ALL: Interval = { lo: -Infinity, hi: Infinity };
export const PI: Interval = around(Math.PI);

export function of(lo: number, hi: number = lo): Interval {
  return { lo, hi };
}

/** At most any number that rounds to x. */
export function down(x: number): number {
  return x === Infinity ? Number.MAX_VALUE : x - (Math.abs(x) * Number.EPSILON + Number.MIN_VALUE);
}

export function up(x: number): number {
  return -down(-x);
}

export function around(x: number): Interval {
  return { lo: down(x), hi: up(x) };
}

// Sums and products that are exact stay exact, so that eˣ·e⁻ˣ is known to be bounded.

export function sumDown(a: number, b: number): number {
  const sum = a + b;
  return sum - a === b && sum - b === a ? sum : down(sum);
}

export function sumUp(a: number, b: number): number {
  return -sumDown(-a, -b);
}

/** Two numbers of 24 bits have an exact product. */
function isShort(x: number): boolean {
  return Math.fround(x) === x && Number.isFinite(x);
}

export function productDown(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  const product = a * b;
  if ((isShort(a) && isShort(b)) || (Number.isFinite(product) && Math.abs(a) === 1)) return product;
  return a > 0 === b > 0 ? Math.max(0, down(product)) : down(product);
}

export function productUp(a: number, b: number): number {
  return -productDown(-a, b);
}

export function neg(a: Interval): Interval {
  return { lo: -a.hi, hi: -a.lo };
}

export function add(a: Interval, b: Interval): Interval {
  return { lo: sumDown(a.lo, b.lo), hi: sumUp(a.hi, b.hi) };
}

export function sub(a: Interval, b: Interval): Interval {
  return { lo: sumDown(a.lo, -b.hi), hi: sumUp(a.hi, -b.lo) };
}

export function mul(a: Interval, b: Interval): Interval {
  if (a.lo >= 0) {
    return {
      lo: productDown(b.lo >= 0 ? a.lo : a.hi, b.lo),
      hi: productUp(b.hi >= 0 ? a.hi : a.lo, b.hi),
    };
  }
  if (a.hi <= 0) return neg(mul(neg(a), b));
  return {
    lo: Math.min(productDown(a.lo, b.hi), productDown(a.hi, b.lo)),
    hi: Math.max(productUp(a.lo, b.lo), productUp(a.hi, b.hi)),
  };
}

export function times(factor: number, a: Interval): Interval {
  return mul(of(factor), a);
}

export function abs(a: Interval): Interval {
  return a.lo >= 0 ? a : a.hi <= 0 ? neg(a) : { lo: 0, hi: Math.max(-a.lo, a.hi) };
}

export function square(a: Interval): Interval {
  const size = abs(a);
  return mul(size, size);
}

/** For an interval of positive numbers, whose lower end may be 0. */
export function inverse(a: Interval): Interval {
  const rounded = (x: number, round: (x: number) => number): number =>
    isShort(x) && isShort(1 / x) && x * (1 / x) === 1 ? 1 / x : round(1 / Math.abs(x));
  return { lo: Math.max(0, rounded(a.hi, down)), hi: rounded(a.lo, up) };
}

export function hull(a: Interval, b: Interval): Interval {
  return { lo: Math.min(a.lo, b.lo), hi: Math.max(a.hi, b.hi) };
}

/** Of two enclosures of one number. */
export function intersect(a: Interval, b: Interval): Interval {
  return { lo: Math.max(a.lo, b.lo), hi: Math.min(a.hi, b.hi) };
}

export function symmetric(radius: number): Interval {
  return { lo: -radius, hi: radius };
}

export function isZero(a: Interval): boolean {
  return a.lo === 0 && a.hi === 0;
}

export function isSame(a: Interval, b: Interval): boolean {
  return a.lo === b.lo && a.hi === b.hi;
}

export function containsZero(a: Interval): boolean {
  return a.lo <= 0 && a.hi >= 0;
}

export function width(a: Interval): number {
  return up(a.hi - a.lo);
}

export function middle(a: Interval): number {
  return a.lo / 2 + a.hi / 2;
}

export function halves(a: Interval): [Interval, Interval] {
  return [of(a.lo, middle(a)), of(middle(a), a.hi)];
}
