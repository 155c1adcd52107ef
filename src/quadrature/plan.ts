import { bestHalfWidth, type HalfWidth } from "../analysis/half-width";
import type { Effort } from "../analysis/line-bounds";
import { quickHalfWidth } from "../analysis/quick-width";
import type { Strip } from "../analysis/strip";
import { remember } from "../base/group";
import { LIMITS } from "../base/limits";
import type { Expr } from "../expression/tree";
import { logAliasingSum } from "../rules/aliasing";
import { makeRule, type Rule } from "../rules/rule";
import { programOf } from "../series/evaluate";
import type { Program } from "../series/program";
import { nodeCost } from "./nodes/cost";
import { fixedNodeCost } from "./nodes/fixed-cost";

export interface Planned {
  /** What is evaluated at the nodes. */
  readonly expr: Expr;
  readonly variable: string;
  readonly strip: Strip;
}

/** A rule and a largest step whose bound should meet the precision. The bound is proved afterward. */
export interface Plan extends HalfWidth {
  readonly rule: Rule;
  readonly step: number;
  /** Bits to work with. */
  readonly bits: number;
  /** The logarithm of the error aimed at, in the units of M. */
  readonly logTolerance: number;
}

/** A factor of 10 in M costs only one digit, so rough bounds do. */
export const ROUGH: Effort = { tolerance: 2, boxes: 900 };
const ROUGHER: Effort = { ...ROUGH, tolerance: 5 };
/** Near its widest, a strip takes many boxes to prove. */
const EASY_PART = 0.8;
/** Below this, the nodes that a better half-width saves cost less than finding it. */
const WORTH_A_SEARCH_BITS = 1200;
/** Where boxes are dear, a search pays only at so many times the bits, and M may be this far off. */
const [DEAR_SEARCH_FACTOR, DEAR_TOLERANCE] = [8, 20];
/** At b bits, this over b is about the part of the nodes' time that trying one more half-width takes. */
const WORTH_A_STRIDE_BITS = 50;
/** Under a map, so much more gap costs about as much in nodes as trying three more half-widths. */
const GAP_WORTH_A_SEARCH = 130;
/** Of the part of the line that matters. It only weighs the nodes against the set-up. */
const TYPICAL_WIDTH = 8;
/** Up to here a coarse cover gives the half-width, if it can. */
const MOST_QUICK_BITS = 800;
/** At about this precision a node takes as long as a box, and so many times as long with a special function. */
const [BITS_OF_A_BOX, DEAR_NODE] = [130, 10];
/** Microseconds of nodes in fixed point, below which derivatives cannot repay their set-up in balls. */
const WORTH_DERIVATIVES = 1000;
const GUARD_BITS = 8;
const stripRules = new Map<number, Rule>();

/**
 * Plans an integral to within 2^−bits of the size of its integrand. Null if the integrand is zero.
 * With a period, sizes are those of |f|; on the line, of ∫|f|.
 */
export function planIntegral(
  { strip, expr, variable }: Planned,
  bits: number,
  chosenOrder: number | undefined,
): Plan | null {
  const logSize = strip.logSize(ROUGH);
  if (logSize === -Infinity) return null;
  if (logSize === Infinity) throw strip.failure();
  const program = programOf(expr, variable);
  const isDear = hasDearBounds(program);
  const nodeWorth = (isDear ? DEAR_NODE : 1) * (bits / BITS_OF_A_BOX) ** 1.3;
  const mayBeQuick = bits <= MOST_QUICK_BITS && strip.f.widest === undefined;
  const width =
    (mayBeQuick
      ? quickHalfWidth(strip, { logSize, accuracy: bits * Math.LN2, nodeWorth })
      : null) ?? halfWidthFor(strip, bits, strip.period !== null && isDear);
  const length = lengthOf(strip);
  const gap = gapOf(strip, width, bits);
  const stepFor = (decay: number): number => (2 * Math.PI * width.a) / decay;
  const nodesFor = (order: number): number =>
    1 + (length ?? TYPICAL_WIDTH) / stepFor(roughDecay(gap, order));
  const inFixedPoint = fixedNodeCost(program, bits + GUARD_BITS);
  const costOf = (order: number): number =>
    nodesFor(order) * ((order === 0 ? inFixedPoint : null) ?? nodeCost(program, order, bits));
  const order =
    chosenOrder ??
    (inFixedPoint !== null && costOf(0) < WORTH_DERIVATIVES ? 0 : cheapestOrder(costOf));
  const rule = remember(stripRules, order, () => makeRule({ order }));
  let decay = roughDecay(gap, order);
  for (let excess; (excess = logAliasingSum(rule, decay) + gap) > 0;)
    decay += (excess + 0.1) / (order / 2 + 1);
  const logTolerance = logSize - bits * Math.LN2;
  return {
    ...width,
    rule,
    step: stepFor(decay),
    bits: bits + GUARD_BITS + 2 * order,
    logTolerance,
  };
}

function lengthOf({ period }: Strip): number | null {
  return period === null ? null : period.hi - period.lo;
}

/** The logarithm of the factor by which the aliases must fall. */
export function gapOf(strip: Strip, { logM }: HalfWidth, bits: number): number {
  return Math.max(1, logM - strip.logSize(ROUGH)) + bits * Math.LN2;
}

/** For every D, the number of nodes is close to proportional to gap/a. */
export function halfWidthFor(strip: Strip, bits: number, isDear: boolean = false): HalfWidth {
  const isLong = bits > (isDear ? DEAR_SEARCH_FACTOR : 1) * WORTH_A_SEARCH_BITS;
  const widest = strip.f.widest && strip.f.widest * (isLong ? 1 : EASY_PART);
  const tolerableGap = 2.5 * bits * Math.LN2 + (widest ? GAP_WORTH_A_SEARCH : 0);
  return bestHalfWidth(strip, {
    cost: (width) => gapOf(strip, width, bits) / width.a,
    firstGuess: widest ?? (lengthOf(strip) ?? 4) / 4,
    widest,
    effort: isDear ? dearEffort(strip, bits) : ROUGHER,
    polish: isLong ? 3 : 0,
    leastGain: Math.min(0.04, WORTH_A_STRIDE_BITS / bits),
    remainingFactor: isDear && !isLong ? (width) => factorToBest(strip, width, bits) : undefined,
    isGoodEnough: isLong ? undefined : (width) => gapOf(strip, width, bits) < tolerableGap,
  });
}

/** By the maximum principle, M is at least the size on the axis. */
function dearEffort(strip: Strip, bits: number): Effort {
  const tolerance = Math.min(DEAR_TOLERANCE, bits / 16);
  return { ...ROUGHER, tolerance, floor: strip.logSize(ROUGH) };
}

/** A box of a special function needs its values as balls, which take a hundred times as long as doubles. */
function hasDearBounds({ instructions }: Program): boolean {
  return instructions.some(({ kind, varies }) => kind === "special" && varies);
}

/** Over a period log M tends to grow as exp(κa), and is then best at about a fifth of the gap. */
function factorToBest(strip: Strip, { logM }: HalfWidth, bits: number): number {
  const growth = Math.max(2, logM - strip.logSize(ROUGH));
  return Math.log((bits * Math.LN2) / 5) / Math.log(growth);
}

/** The cost falls and then rises with D. It may rise a little at first, as y′ costs as much as y. */
function cheapestOrder(cost: (order: number) => number): number {
  let [order, least] = [0, cost(0)];
  for (let next = 2; next <= LIMITS.order; next += 2 * Math.ceil((next + 1) / 10)) {
    const found = cost(next);
    if (found >= 1.3 * least) break;
    if (found < least) [order, least] = [next, found];
  }
  return order;
}

/** The 2πa/h at which the leading term of the bound, about 2^(D+1)·q^(D/2+1), is e^−gap. */
function roughDecay(gap: number, order: number): number {
  return (gap + (order + 1) * Math.LN2) / (order / 2 + 1);
}
