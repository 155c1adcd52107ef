import { firstObstacle, type Obstacle } from "../../analysis/cover";
import { offTheCuts } from "../../analysis/ends/branches";
import { Chart } from "../../analysis/ends/chart";
import { exactPointNear, simpleFraction } from "../../analysis/ends/exact-point";
import { fractionOf, kinkNear, type Kink } from "../../analysis/ends/kink";
import { U, type Pace } from "../../analysis/ends/mapped-integrand";
import * as why from "../../analysis/hypothesis";
import { Integrand, type Enclosable } from "../../analysis/integrand";
import * as I from "../../analysis/interval";
import { logIntegral } from "../../analysis/line-bounds";
import { ENOUGH_FOR_AN_INTEGRAL } from "../../analysis/path";
import { Strip } from "../../analysis/strip";
import { DIRECTIONS, axisCore, findTail, mayHaveTail } from "../../analysis/tails";
import * as R from "../../ball/real";
import { withinWork } from "../../base/budget";
import { TrapexError, optional } from "../../base/error";
import { Rational } from "../../exact/rational";
import { number, type Expr } from "../../expression/tree";
import { ROUGH, halfWidthFor } from "../plan";
import type { Scheme } from "../scheme";
import { estimatedPiece } from "./estimate";
import { acrossKinks, cutFor, mapName, mappedPiece } from "./mapped-piece";
import { joined, withError, type Piece } from "./piece";
import {
  endAt,
  frameOf,
  isRegularAt,
  liesInside,
  middleOf,
  roomAt,
  type End,
  type Stretch,
} from "./stretch";

/** A stretch whose end `near` is regular, on the chart that starts from its other end. */
interface Charted extends Stretch {
  readonly far: End;
  readonly near: End;
  /** On the branches that hold in the middle. */
  readonly f: Integrand;
  readonly chart: Chart;
  readonly isRescaled: boolean;
}

/** Splitting is judged at about the default precision, and serves for any other. */
const JUDGING_BITS = 130;
/** With a strip this wide, splitting would add more nodes than it saves. */
const WIDE_ENOUGH = 0.2;
/** Trouble is split at if it is this much nearer to the axis than to either end. */
const STEEPNESS = 8;
/** A pace whose tail fails this close to the axis is given up. */
const NARROWEST = 1e-4;
/** Doubles cannot place a split at a feature that is narrower than this. */
const UNRESOLVED = 1e-11;
/** From s = 10⁻⁷ to the regular end. */
const SEARCHED_WITHOUT_TAILS = I.of(-3, 4);
const NEAR_THE_END = 0.01;
const MOST_PIECES = 2000;
const MOST_DEPTH = 200;
/** A few seconds. */
const MOST_WORK = 3_000_000;
/** The parts of a stretch, by s, that are left to an estimate if all the rest can be proved. */
const ESTIMATES = (
  [
    ["double", 24],
    ["double", 6],
    ["single", 6],
  ] as const
).map(([pace, halvings]) => [pace, number(Rational.of(2).pow(-halvings))] as const);
const SPARE_BITS = 16;

/** Cuts a path into pieces, on each of which a change of variable gives the paper's real-line case. */
export class Splitter {
  private count = 0;
  private depth = 0;

  constructor(
    private readonly variable: string,
    private readonly mayEstimate: boolean,
  ) {}

  /** @throws TrapexError that names the place where the integral fails, or cannot be proved. */
  whole(stretch: Stretch): Piece {
    this.count = 0;
    const piece = withinWork(MOST_WORK, () => this.piece(stretch));
    if (piece === null) throw this.tooIntricate(stretch);
    return piece;
  }

  private piece(stretch: Stretch, unit?: number): Piece {
    if (++this.count > MOST_PIECES || this.depth >= MOST_DEPTH) throw this.tooIntricate(stretch);
    this.depth++;
    try {
      const charted = this.charted(stretch, unit);
      return charted === null ? this.splitAt(stretch, middleOf(stretch)) : this.onChart(charted);
    } finally {
      this.depth--;
    }
  }

  private splitAt(stretch: Stretch, point: Expr): Piece {
    if (!liesInside(stretch, point)) throw this.tooIntricate(stretch);
    const end = endAt(point);
    return joined([this.piece({ ...stretch, to: end }), this.piece({ ...stretch, from: end })]);
  }

  /** Null if neither end is regular. */
  private charted(stretch: Stretch, unit?: number): Charted | null {
    const { from, to } = stretch;
    const expr = offTheCuts(stretch.expr, this.variable, endAt(middleOf(stretch)).x);
    const f = new Integrand(expr, this.variable);
    const regular = [from, to].filter((end) => isRegularAt(f, end, stretch));
    // Doubles resolve the axis best near 0, and a chart does near its end s = 0.
    const near = regular.toSorted((a, b) => Math.abs(b.x) - Math.abs(a.x))[0];
    if (near === undefined) return null;
    const far = near === from ? to : from;
    const chart = new Chart(expr, this.variable, frameOf(far, near, unit), regular.length === 2);
    return { expr: stretch.expr, from, to, far, near, f, chart, isRescaled: unit !== undefined };
  }

  private onChart(stretch: Charted): Piece {
    const { chart, far } = stretch;
    if (chart.diverges()) throw why.divergent(far.x, this.variable);
    let hasTails = false;
    for (const pace of ["double", "single"] as const) {
      const f = chart.mapped(pace);
      if (!DIRECTIONS.every((direction) => findTail(f, direction, I.ZERO))) continue;
      hasTails = true;
      const core = axisCore(f);
      const obstacle = obstacleFromMiddle(f, core);
      if (obstacle !== null) return this.atObstacle(stretch, pace, obstacle);
      if (!mayHaveTail(f, -1, I.symmetric(NARROWEST), -core.lo)) continue;
      const piece = this.inStrip(stretch, pace, f);
      if (piece !== null) return piece;
    }
    const truncated = chart.isRegular ? null : this.truncated(stretch);
    if (truncated !== null) return truncated;
    const obstacle = hasTails
      ? null
      : obstacleFromMiddle(chart.mapped("double"), SEARCHED_WITHOUT_TAILS);
    if (obstacle !== null) return this.atObstacle(stretch, "double", obstacle);
    if (chart.isRegular) throw this.tooIntricate(stretch);
    return this.withoutProof(stretch);
  }

  /** For an integrand that is analytic on the axis. Null if no strip about it is found. */
  private inStrip(stretch: Charted, pace: Pace, f: Enclosable): Piece | null {
    const strip = optional(() => new Strip(f, null, "strip", ENOUGH_FOR_AN_INTEGRAL));
    if (strip === null) return null;
    const width =
      strip.logSize(ROUGH) < Infinity && optional(() => halfWidthFor(strip, JUDGING_BITS));
    const a = width ? width.a : 0;
    const trouble = a < WIDE_ENOUGH ? strip.troubleBeyond(Math.max(a, UNRESOLVED)) : null;
    if (trouble !== null) {
      const { x, y } = stretch.chart.locate(pace, trouble.x, trouble.y);
      const exact = a < UNRESOLVED ? this.singularPointNear(stretch, x) : null;
      const improved =
        exact !== null ? this.splitAt(stretch, exact) : a > 0 && this.improved(stretch, x, y);
      if (improved) return improved;
    }
    return a > 0 ? mappedPiece(stretch.chart, pace, strip) : null;
  }

  /** The stretch split or rescaled, if that moves the trouble at x + iy further from the axis. */
  private improved(stretch: Charted, x: number, y: number): Piece | null {
    if (STEEPNESS * y < roomAt(stretch, x) && y > 0)
      return this.splitAt(stretch, number(simpleFraction(x, y / 20)));
    const distance = Math.hypot(x - stretch.near.x, y);
    const mayRescale = stretch.chart.frame.isInfinite && !stretch.isRescaled;
    return mayRescale && distance > 0 && distance < Infinity
      ? optional(() => this.piece(stretch, distance))
      : null;
  }

  private singularPointNear(stretch: Charted, x: number): Expr | null {
    const isSingular = (point: Expr): boolean =>
      liesInside(stretch, point) && !isRegularAt(stretch.f, endAt(point), stretch);
    const scale = Math.max(roomAt(stretch, x), 1e-4 * Math.abs(x));
    return exactPointNear(stretch.expr, this.variable, { x, scale }, isSingular);
  }

  private atObstacle(stretch: Charted, pace: Pace, obstacle: Obstacle): Piece {
    const { x, s } = stretch.chart.locate(pace, obstacle.x);
    const point = this.singularPointNear(stretch, x);
    if (point !== null) return this.splitAt(stretch, point);
    const room = roomAt(stretch, x);
    const kink =
      obstacle.defect === "kink" && room > 0
        ? kinkNear(stretch.expr, this.variable, x, room)
        : null;
    if (kink !== null) return this.acrossKink(stretch, kink);
    // Boxes also give out where terms cancel close to a singular end.
    if (s < NEAR_THE_END && !stretch.chart.isRegular) return this.withoutProof(stretch);
    throw why.onThePath({ ...obstacle, x }, this.variable);
  }

  private acrossKink(stretch: Stretch, { window, sides, locate }: Kink): Piece {
    const [from, to] = [window.lo, window.hi].map((x) =>
      endAt(number(fractionOf(R.fromNumber(x)))),
    );
    const halves = (bits: number): [Piece, number] => {
      const { point, logError } = locate(bits);
      const end = endAt(number(point));
      const parts = [
        { expr: sides[0], from, to: end },
        { expr: sides[1], from: end, to },
      ];
      return [joined(parts.map((part) => this.apart(part))), logError];
    };
    const scale = Math.max(0, Math.ceil(-Math.log2(I.width(window)))) + SPARE_BITS;
    const [{ logSize, isReal }] = halves(JUDGING_BITS + scale);
    const scheme = (bits: number, order: number | undefined): Scheme => {
      const [piece, logError] = halves(Math.max(bits, JUDGING_BITS) + scale);
      return withError(piece.scheme(bits, order), logError, isReal);
    };
    return joined([
      this.piece({ ...stretch, to: from }),
      { logSize, isReal, scheme },
      this.piece({ ...stretch, from: to }),
    ]);
  }

  /** For an end at which the integrand falls fast on the real axis, but in no strip about it. */
  private truncated(stretch: Charted): Piece | null {
    const { chart } = stretch;
    const f = acrossKinks(chart.mapped("single"));
    const core = optional(() => axisCore(f));
    const logSize = core === null ? Infinity : logIntegral(f, core, I.ZERO, ROUGH);
    const cutAt = (bits: number): ReturnType<typeof cutFor> => cutFor(f, logSize - bits * Math.LN2);
    if (!Number.isFinite(logSize)) return null;
    if (cutAt(JUDGING_BITS) === null) return null;
    const scheme = (bits: number, order: number | undefined): Scheme => {
      const cut = cutAt(bits);
      if (cut === null) throw why.unprovedEnd(stretch.far.x, this.variable, chart.oscillates());
      // A little nearer to the end than the cut, whatever the rounding.
      const { s } = chart.locate("single", cut.u);
      const end = endAt(chart.pointAt(number(simpleFraction(0.98 * s, 0.01 * s))));
      return withError(
        this.apart(without(stretch, end)).scheme(bits, order),
        cut.logError,
        f.isReal,
      );
    };
    return { logSize, isReal: f.isReal, scheme };
  }

  /** Estimates as little as it can, beside the end, and proves the rest. */
  private withoutProof(stretch: Charted): Piece {
    const { chart, far, near } = stretch;
    const failure = why.unprovedEnd(far.x, this.variable, chart.oscillates());
    if (!this.mayEstimate) throw failure;
    const prover = new Splitter(this.variable, false);
    for (const [pace, s] of ESTIMATES) {
      const end = endAt(chart.pointAt(s));
      const found = optional(() => {
        const expr = offTheCuts(stretch.expr, this.variable, end.x);
        const part = new Chart(
          expr,
          this.variable,
          frameOf(far, end, Math.abs(end.x - near.x)),
          false,
        );
        const { isReal } = part.mapped(pace);
        const map = mapName(part, pace);
        const estimate = estimatedPiece({
          expr: part.expression(pace),
          variable: U,
          map,
          isReal,
          failure,
        });
        const rest = withinWork(MOST_WORK / 8, () => prover.whole(without(stretch, end)));
        return rest && joined([estimate, rest]);
      });
      if (found !== null) return found;
    }
    throw failure;
  }

  /** With limits of its own, for a stretch that depends on the precision. */
  private apart(stretch: Stretch): Piece {
    return new Splitter(this.variable, this.mayEstimate).whole(stretch);
  }

  private tooIntricate({ from, to }: Stretch): TrapexError {
    const range = `${this.variable} = ${why.short(from.x)} and ${why.short(to.x)}`;
    return new TrapexError(
      "limit",
      `the integrand has too many peaks, oscillations or singularities between ${range}`,
    );
  }
}

/** The search starts in the middle, where the branches were chosen. */
function obstacleFromMiddle(f: Enclosable, range: I.Interval): Obstacle | null {
  return firstObstacle(f, 0, range.hi) ?? firstObstacle(f, 0, range.lo);
}

/** What is left once the part beyond `end` is taken off. */
function without({ expr, from, to, far }: Charted, end: End): Stretch {
  return far === from ? { expr, from: end, to } : { expr, from, to: end };
}
