// At few digits a node costs about as much as a box, so a search for the best half-width cannot pay.
// Here one coarse cover by boxes proves a strip, and the sizes of the same boxes give M.

import { Heap } from "../base/heap";
import * as B from "../enclosure/box";
import type { Box } from "../enclosure/box";
import * as I from "../enclosure/interval";
import type { Interval } from "../enclosure/interval";
import * as F from "../enclosure/interval-functions";
import { heightsOn, type Side } from "./cover";
import type { HalfWidth } from "./half-width";
import type { Strip } from "./strip";
import { DIRECTIONS, logTotal, tailFrom, type Tail } from "./tails";

export interface Goal {
  /** Of the integrand on the axis, in the units of M. */
  readonly logSize: number;
  /** The logarithm of the accuracy that is wanted, relative to that size. */
  readonly accuracy: number;
  /** The time of a node, as a multiple of that of a box. */
  readonly nodeWorth: number;
}

const MOST_BOXES = 300;
const GROWTH = 1.4;
const MOST_STEPS = 16;
/** About the boxes that it takes to locate an obstacle twice as closely. */
const BOXES_PER_HALVING = 16;
const RESOLUTIONS = { finest: 1 / 24, coarsest: 1 / 2 };
/** In the first strip, a box where f grows by more than this part of the accuracy is an obstacle. */
const FIRST_GROWTH = 1 / 3;
/** Where the tails may start: places at which `findTail` looks too. */
const STARTS = [4, 8, 24, 96];
/** Three digits of a half-width, rounded to nearest, stay below the height that was proved. */
const JUST_BELOW = 0.99;

/** A proved pair that is good enough, or null where that takes `bestHalfWidth`. */
export function quickHalfWidth(strip: Strip, goal: Goal): HalfWidth | null {
  const { f, period, sides } = strip;
  const over = f.quickOver;
  if (over === undefined) return null;
  if (period !== null) {
    const x = strip.withoutMirrorImage(period);
    return widened(new Cover(over, x, sides), I.width(period) / 4, goal);
  }
  const isNegligible = (x: number): boolean =>
    (over(B.real(I.of(x)))?.size.hi ?? Infinity) < goal.logSize - goal.accuracy;
  const start = STARTS.find((x) => isNegligible(x) && (f.mirrorSign !== 0 || isNegligible(-x)));
  if (start === undefined) return null;
  const cover = new Cover(over, strip.withoutMirrorImage(I.symmetric(start)), sides);
  // On each line ∫|f| is at most 2·start·max|f| between the tails, and their totals beyond.
  const logLength = F.logUp(2 * start);
  const best = widened(cover, 1, { ...goal, logSize: goal.logSize - logLength });
  if (best === null) return null;
  const y = I.of(sides.includes(-1) ? -I.up(best.a) : 0, I.up(best.a));
  const tails = DIRECTIONS.map((direction) => tailFrom(f, direction, y, start));
  if (tails.includes(null)) return null;
  const core = I.sumUp(best.logM, logLength);
  const logM = (tails as Tail[]).reduce((total, tail) => F.logSumUp(total, logTotal(tail)), core);
  return logM - core < FIRST_GROWTH * goal.accuracy ? { a: best.a, logM } : null;
}

/** Widens a strip while that saves more in nodes than it costs. Its M bounds |f| all over it. */
function widened(
  cover: Cover,
  first: number,
  { logSize, accuracy, nodeWorth }: Goal,
): HalfWidth | null {
  /** In boxes: the step is 2πa over the logarithm of the factor by which the aliases must fall. */
  const cost = (a: number, growth: number): number =>
    (nodeWorth * I.width(cover.x) * (accuracy + growth)) / (2 * Math.PI * a);
  const resolution = (height: number): number =>
    Math.max(
      RESOLUTIONS.finest,
      Math.min(RESOLUTIONS.coarsest, BOXES_PER_HALVING / cost(height, 0)),
    );
  let best: HalfWidth | null = null;
  let least = Infinity;
  for (let step = 0, wanted = first; step < MOST_STEPS; step++, wanted *= GROWTH) {
    const boxesBefore = cover.boxes;
    const ceiling = step === 0 ? logSize + FIRST_GROWTH * accuracy : Infinity;
    if (!cover.extendTo(wanted, ceiling, resolution) || !Number.isFinite(cover.logSize)) break;
    const a = Number((JUST_BELOW * cover.height).toPrecision(3));
    const growth = Math.max(1, cover.logSize - logSize);
    if (cost(a, growth) >= least) break;
    best = { a, logM: cover.logSize };
    least = cost(a, growth);
    const mostGain = least * (1 - 1 / GROWTH);
    if (cover.height < wanted || mostGain < cover.boxes - boxesBefore) break;
  }
  return best;
}

interface Cell {
  readonly x: Interval;
  readonly height: Interval;
  readonly side: Side;
}

function extent({ x, height }: Cell): number {
  return Math.max(x.hi - x.lo, height.hi - height.lo);
}

/** Over x and up to `height` from the axis, f is analytic and log|f| is at most `logSize`. */
class Cover {
  height = 0;
  logSize = -Infinity;
  boxes = 0;

  constructor(
    private readonly over: (z: Box) => Box | null,
    readonly x: Interval,
    private readonly sides: readonly Side[],
  ) {}

  /**
   * Stops short where f may be singular or log|f| may reach the ceiling, and locates that place to
   * `resolution` times its height. False if it runs out of boxes.
   */
  extendTo(wanted: number, ceiling: number, resolution: (height: number) => number): boolean {
    const failed = new Heap<Cell>(
      (a, b) => (a.height.lo - b.height.lo || extent(a) - extent(b)) < 0,
    );
    const passed: { from: number; logSize: number }[] = [];
    const examine = (x: Interval, height: Interval, side: Side): void => {
      this.boxes++;
      const logSize = this.over(B.of(x, heightsOn(side, height)))?.size.hi ?? Infinity;
      if (logSize < ceiling) passed.push({ from: height.lo, logSize });
      else failed.push({ x, height, side });
    };
    for (const side of this.sides) examine(this.x, I.of(this.height, wanted), side);
    let cell = failed.pop();
    for (; cell !== undefined; cell = failed.pop()) {
      const { x, height, side } = cell;
      if (extent(cell) <= resolution(height.lo) * height.lo) break;
      if (this.boxes > MOST_BOXES) return false;
      if (x.hi - x.lo === extent(cell)) for (const half of I.halves(x)) examine(half, height, side);
      else for (const half of I.halves(height)) examine(x, half, side);
    }
    // No cell that failed starts lower than this one, so those that passed cover all below it.
    this.height = cell?.height.lo ?? wanted;
    for (const { from, logSize } of passed) {
      if (from < this.height) this.logSize = Math.max(this.logSize, logSize);
    }
    return true;
  }
}
