import { once, remember } from "../base/group";
import { difference, type Expr } from "../expression/tree";
import { canonical } from "../symbolic/canonical";
import { present } from "../symbolic/present";
import { enclosure } from "../enclosure/constant";
import { optional, Refusal } from "../results/refusal";
import { Integrand } from "../enclosure/integrand";
import * as I from "../enclosure/interval";
import type { Interval } from "../enclosure/interval";
import { Strip, type Region } from "./strip";
import { NO_SHIFT, Symmetries, part, shiftBy, type Shift } from "./symmetry";

/** Finite limits. */
export interface Span {
  readonly from: Expr;
  readonly to: Expr;
}

/** A span as a whole number of periods. The period is negative if the span runs backward. */
export interface Periods {
  readonly count: bigint;
  readonly period: Shift;
  readonly length: Interval;
}

/**
 * Terms at equal distances from the centre are equal, or conjugate, so that half the nodes give the
 * sum. The same holds for even derivatives.
 */
export interface Fold {
  readonly centre: Expr;
  readonly isConjugate: boolean;
}

/** So far out, doubles would resolve a period poorly, and any other period serves as well. */
const MOST_PERIODS_FROM_ZERO = 1000;

/** The number of nodes depends only in proportion on the distance to a singularity. */
export const ENOUGH_FOR_AN_INTEGRAL = 1 / 24;

/**
 * An integrand on its path: a span of whole periods, or the real line if `span` is null. Each fact is
 * proved when it is first needed, and a Refusal says which one cannot be.
 */
export class Path {
  /** Boxes only spare some algebra, and an integrand with breaks has none. */
  readonly symmetries = once(() => {
    const f = optional(() => this.f) ?? { variable: this.variable, over: () => null };
    return new Symmetries(this.expr, f);
  });
  private integrand?: Integrand;
  private readonly strips = new Map<Region, Strip>();

  /** `resolution` is the relative accuracy to which the nearest singularity is located. */
  constructor(
    readonly expr: Expr,
    readonly variable: string,
    readonly span: Span | null,
    readonly resolution: number = ENOUGH_FOR_AN_INTEGRAL,
  ) {}

  get f(): Integrand {
    return (this.integrand ??= new Integrand(this.expr, this.variable));
  }

  isRational(): boolean {
    return this.f.isRational();
  }

  /** Whether a symmetry makes the integral zero, if it exists. */
  readonly cancels = once((): boolean => {
    const symmetries = this.symmetries();
    if (this.f.isReal && this.f.mirrorSign < 0) return true;
    if (symmetries.holds(NO_SHIFT, -1, -1)) return true;
    const half = this.span && part(this.periods(this.span).period, 2n);
    return half !== null && (symmetries.holds(half, 1, -1) || symmetries.holds(half, -1, -1));
  });

  readonly fold = once((): Fold | null => {
    if (this.f.mirrorSign > 0) return { centre: NO_SHIFT.expr, isConjugate: !this.f.isReal };
    const half = this.span && part(this.periods(this.span).period, 2n);
    const shift = [NO_SHIFT, half].find((s) => s !== null && this.symmetries().holds(s, -1, 1));
    return shift ? { centre: part(shift, 2n).expr, isConjugate: false } : null;
  });

  /** Null on the line, and for a span that is not proved to be a period. */
  readonly knownPeriods = once((): Periods | null => {
    if (this.span === null) return null;
    const whole = shiftBy(difference(this.span.to, this.span.from));
    const count = this.symmetries().periodsIn(whole);
    if (count === null) return null;
    const period = part(whole, count);
    return { count, period, length: I.abs(period.range) };
  });

  periods({ from, to }: Span): Periods {
    const periods = this.knownPeriods();
    if (periods !== null) return periods;
    const period = present(canonical(difference(to, from)));
    throw new Refusal("unsupported", { code: "not-periodic", period });
  }

  strip(region: Region): Strip {
    return remember(this.strips, region, () => {
      const period = this.firstPeriod();
      return new Strip(this.f, period, region, this.resolution);
    });
  }

  /** Null on the line. */
  firstPeriod(): Interval | null {
    const { span } = this;
    if (span === null) return null;
    const { length } = this.periods(span);
    const start = Math.min(enclosure(span.from).lo, enclosure(span.to).lo);
    const origin = Math.abs(start) < MOST_PERIODS_FROM_ZERO * length.hi ? start : 0;
    return I.of(origin, I.sumUp(origin, length.hi));
  }
}
