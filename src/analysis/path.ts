import { remember } from "../base/group";
import { difference, number, quotient, type Expr } from "../expression/tree";
import { evaluateConstant } from "../series/evaluate";
import { refine } from "../series/refine";
import { canonical } from "../symbolic/canonical";
import { present } from "../symbolic/present";
import { printText } from "../syntax/text";
import { intervalOf } from "./box";
import * as why from "./hypothesis";
import { Integrand } from "./integrand";
import * as I from "./interval";
import type { Interval } from "./interval";
import { Strip, type Region } from "./strip";
import { Symmetries } from "./symmetry";

/** Finite limits. */
export interface Span {
  readonly from: Expr;
  readonly to: Expr;
}

/** A span as a whole number of periods. The period is negative if the span runs backward. */
export interface Periods {
  readonly count: bigint;
  readonly period: Expr;
  readonly length: Interval;
}

/** So far out, doubles would resolve a period poorly, and any other period serves as well. */
const MOST_PERIODS_FROM_ZERO = 1000;

/** The number of nodes depends only in proportion on the distance to a singularity. */
const ENOUGH_FOR_AN_INTEGRAL = 1 / 64;

export function enclosure(constant: Expr): Interval {
  return intervalOf(refine((bits) => evaluateConstant(constant, bits), 17).ball.re);
}

/**
 * An integrand on its path: a span of whole periods, or the real line if `span` is null. Each fact is
 * proved when it is first needed, and a TrapexError says which one cannot be.
 */
export class Path {
  readonly symmetries: Symmetries;
  private integrand?: Integrand;
  private knownPeriods?: Periods;
  private knownToCancel?: boolean;
  private readonly strips = new Map<Region, Strip>();

  /** `resolution` is the relative accuracy to which the nearest singularity is located. */
  constructor(
    readonly expr: Expr,
    readonly variable: string,
    readonly span: Span | null,
    private readonly resolution: number = ENOUGH_FOR_AN_INTEGRAL,
  ) {
    this.symmetries = new Symmetries(expr, variable);
  }

  get f(): Integrand {
    return (this.integrand ??= new Integrand(this.expr, this.variable));
  }

  isRational(): boolean {
    return this.f.program.instructions.every(
      (step) =>
        !step.varies ||
        (step.kind === "rational-power"
          ? step.exponent.isInteger()
          : !["pow", "primitive"].includes(step.kind)),
    );
  }

  /** Whether a symmetry makes the integral zero, if it exists. */
  cancels(): boolean {
    return (this.knownToCancel ??=
      this.symmetries.parity() < 0 ||
      (this.span !== null && this.symmetries.cancelsOver(this.periods(this.span).period)));
  }

  periods({ from, to }: Span): Periods {
    if (this.knownPeriods !== undefined) return this.knownPeriods;
    const whole = difference(to, from);
    const count = this.symmetries.periodsIn(whole);
    if (count === null) throw why.notPeriodic(printText(present(canonical(whole))));
    const period = quotient(whole, number(count));
    return (this.knownPeriods = { count, period, length: I.abs(enclosure(period)) });
  }

  strip(region: Region): Strip {
    return remember(this.strips, region, () => {
      const period = this.span && this.firstPeriod(this.span);
      return new Strip(this.f, period, region, this.resolution);
    });
  }

  private firstPeriod(span: Span): Interval {
    const { length } = this.periods(span);
    const start = Math.min(enclosure(span.from).lo, enclosure(span.to).lo);
    const origin = Math.abs(start) < MOST_PERIODS_FROM_ZERO * length.hi ? start : 0;
    return I.of(origin, I.sumUp(origin, length.hi));
  }
}
