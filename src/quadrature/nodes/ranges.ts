import type { Fold } from "../../analysis/path";
import type { IndexRange } from "../../analysis/significant-nodes";
import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import * as Mag from "../../ball/magnitude";
import type { Magnitude } from "../../ball/magnitude";
import * as R from "../../ball/real";
import { number } from "../../expression/tree";
import type { LineProblem } from "../../rules/grid";
import { fixedGridSum } from "./fixed-grid";
import { nodeSum } from "./node-sum";

/** Nodes j·step for j in a range, each counted `weight` times. */
export type WeightedRange = IndexRange & { readonly weight: number };

export function nodeCount(ranges: readonly IndexRange[]): number {
  return ranges.reduce((count, { first, last }) => count + Math.max(0, last - first + 1), 0);
}

/** With a `tolerance` for the rounding of the whole sum, the nodes must be proved regular. */
export function sumOverRanges(
  problem: LineProblem,
  ranges: readonly WeightedRange[],
  fold: Fold | null,
  bits: number,
  tolerance?: Magnitude,
): Complex {
  const origin = fold?.centre ?? number(0);
  const each = tolerance && Mag.div(tolerance, Mag.fromNumber(1 + nodeCount(ranges)));
  const quick = each && fixedGridSum({ ...problem, origin }, ranges, bits, each);
  if (quick) return fold?.isConjugate ? C.real(quick.re) : quick;
  let total = C.ZERO;
  for (const { first, last, weight } of ranges.filter((range) => range.first <= range.last)) {
    const grid = { origin, step: problem.step, first, last };
    total = C.add(
      total,
      C.mulInteger(nodeSum({ ...problem, grid }, bits, each), weight, bits),
      bits,
    );
  }
  return fold?.isConjugate ? C.real(total.re) : total;
}

/** An error that is known to be real leaves the imaginary part exact. */
export function widened(z: Complex, error: Magnitude, isReal: boolean): Complex {
  return C.of(R.widen(z.re, error), isReal ? z.im : R.widen(z.im, error));
}
