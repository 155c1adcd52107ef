import { withinWork } from "../../base/budget";
import * as I from "../../enclosure/interval";
import * as F from "../../enclosure/interval-functions";
import { heightsOn, lowestObstacle, type Side } from "../cover";
import type { HalfWidth } from "../half-width";
import { logIntegral, type Effort } from "../line-bounds";
import { logTotal, tailFrom, type Tail } from "../tails";
import type { EndMap } from "./end-map";
import type { MappedIntegrand } from "./mapped-integrand";

// Most mapped integrands are analytic in a wide strip. For them a few fixed guesses are verified, in
// place of a search. Whatever fails here is left to the search.

/** The conditions of the theorem on the line, proved for f. */
export interface ProvedStrip extends HalfWidth {
  readonly f: MappedIntegrand;
  /** The logarithm of a bound on ∫|f| along the real axis. */
  readonly logSize: number;
  /** To the right and to the left, throughout the strip. */
  readonly tails?: readonly Tail[];
}

/** Heights up to which the tails may decay. Each halves the last, so that their covers share boxes. */
const HEIGHTS = [1.25, 0.625, 0.3125];
const CORE = I.symmetric(8);
const NARROWEST = 0.25;
const RESOLUTION = 0.12;
/** The edge keeps this far inside what is proved, since |f| may be large there. */
const INSIDE = 15 / 16;
const NARROWING = 3 / 4;
const ON_AXIS: Effort = { tolerance: 3, boxes: 120 };
const ON_EDGE: Effort = { tolerance: 8, boxes: 120 };
/** The logarithm of the factor by which the aliases must fall at about 40 digits, if M is small. */
const USUAL_GAP = 100;
const MOST_WORK = 50_000;

/** Null unless a half-width is proved with which splitting would gain little. */
export function usualStrip(endMap: EndMap): ProvedStrip | null {
  if (endMap.oscillates() && !endMap.segment.isInfinite) return null;
  const [double, single] = [endMap.roughlyMapped("double"), endMap.roughlyMapped("single")];
  // The nodes of a special function are dear enough to repay a search.
  if (double.local.hasSpecials) return null;
  return withinWork(MOST_WORK, () => verified(double) ?? verified(single));
}

function verified(f: MappedIntegrand): ProvedStrip | null {
  const decaying = decayingUpTo(f);
  if (decaying === null) return null;
  const { top, tails } = decaying;
  const sides: Side[] = f.isReal ? [1] : [1, -1];
  const region = { x: CORE, height: I.of(0, top), sides };
  const obstacle = lowestObstacle(f, region, RESOLUTION, RESOLUTION * NARROWEST);
  const widest = obstacle === null ? top : INSIDE * obstacle.height;
  if (widest < NARROWEST) return null;

  const onCore = logIntegral(f, CORE, I.ZERO, ON_AXIS);
  const onTails = F.logSumUp(logTotal(tails[0]), logTotal(tails[1]));
  // Decay like a power is slow under the single map, and the search may yet prove the double one.
  const leastFall = f.decay === "single" ? USUAL_GAP : 0;
  if (!(Number.isFinite(onCore) && onTails < onCore - leastFall)) return null;
  const logSize = F.logSumUp(onCore, onTails);

  const cost = ({ a, logM }: HalfWidth): number => (USUAL_GAP + logM - logSize) / a;
  let best: HalfWidth = { a: 1, logM: Infinity };
  for (let a = widest; a >= NARROWEST && USUAL_GAP / a < cost(best); a *= NARROWING) {
    const edges = sides.map((side) => logIntegral(f, CORE, heightsOn(side, I.of(a)), ON_EDGE));
    const width = { a, logM: F.logSumUp(Math.max(...edges), onTails) };
    if (cost(width) < cost(best)) best = width;
  }
  return cost(best) < USUAL_GAP / NARROWEST ? { ...best, f, logSize, tails } : null;
}

/** The first of the heights up to which f decays on both sides of the core. */
function decayingUpTo(f: MappedIntegrand): { top: number; tails: Tail[] } | null {
  for (const top of HEIGHTS) {
    const y = f.isReal ? I.of(0, top) : I.symmetric(top);
    const left = tailFrom(f, -1, y, CORE.hi);
    const right = left && tailFrom(f, 1, y, CORE.hi);
    if (left !== null && right !== null) return { top, tails: [right, left] };
  }
  return null;
}
