import { logIntegral, type Effort } from "../../analysis/line-bounds";
import * as C from "../../ball/complex";
import { once } from "../../base/group";
import { LARGEST_SIZE, toMagnitude } from "../../enclosure/box";
import { enclosure } from "../../enclosure/constant";
import { Integrand } from "../../enclosure/integrand";
import * as I from "../../enclosure/interval";
import * as F from "../../enclosure/interval-functions";
import { difference, type Expr } from "../../expression/tree";
import { evaluateConstant } from "../../series/evaluate";
import { panelSum } from "../gauss/panel-sum";
import { isRegular, panelsFor, wholeSpan } from "../gauss/panels";
import { widened } from "../nodes/ranges";
import { NOTHING, type Quadrature, type Scheme } from "../scheme";
import type { Piece } from "./piece";
import type { Subinterval } from "./subinterval";

/** Beyond this, finding the nodes takes longer than a map takes in all. */
const MOST_BITS = 7200;
/** Doubles tell too little about a range that is shorter, or shorter than this part of its ends. */
const [SHORTEST, SHORTEST_PART] = [1e-280, 1e-12];
const GUARD_BITS = 8;
/** The size only steers the tolerance. */
const SIZING: Effort = { tolerance: 3, boxes: 400 };

/**
 * Gauss–Legendre rules on panels, for an integrand that is analytic on a closed finite range; otherwise
 * null. `mapped` serves a chosen D, and any precision at which the panels would be too dear.
 */
export function gaussPiece(
  { expr, from, to }: Subinterval,
  variable: string,
  mapped: () => Piece,
): Piece | null {
  if (typeof from.limit === "number" || typeof to.limit === "number") return null;
  const [start, length]: Expr[] = [from.limit, difference(to.limit, from.limit)];
  const f = new Integrand(expr, variable);
  const stretch = { f, start: enclosure(start), length: enclosure(length) };
  const span = wholeSpan(stretch);
  const reach = I.abs(span).hi;
  const isResolved = stretch.length.lo > Math.max(SHORTEST, SHORTEST_PART * reach);
  if (!isResolved || !isRegular(stretch)) return null;
  const logSize = logIntegral(f, span, I.ZERO, SIZING);
  if (!(Math.abs(logSize) < LARGEST_SIZE / 2)) return null;
  const fallback = once(mapped);

  const scheme = (bits: number, order: number | undefined): Scheme => {
    const applies = order === undefined && bits <= MOST_BITS;
    const panels = applies ? panelsFor(stretch, logSize - bits * Math.LN2, bits) : null;
    if (panels === null) return fallback().scheme(bits, order);
    const summed = panels.filter(({ degree }) => degree > 0);
    const nodes = summed.reduce((count, { degree }) => count + degree, 0);
    const error = toMagnitude(panels.map(({ logError }) => logError).reduce(F.logSumUp));
    // A node must be placed to within 2^−bits of the distance over which the integrand changes.
    const depth = panels.reduce((most, panel) => Math.max(most, panel.depth), 0);
    const placing = Math.log2((reach / stretch.length.lo) * (1 + nodes / panels.length)) + depth;
    const work = bits + GUARD_BITS + Math.ceil(placing);
    const run = (): Quadrature => {
      const [a, b] = [start, length].map((constant) => evaluateConstant(constant, work).re);
      const sum = panelSum(f.program, { start: a, length: b }, summed, work);
      const ball = widened(f.isReal ? C.real(sum.re) : sum, error, f.isReal);
      const step = I.middle(stretch.length) / Math.max(1, nodes);
      return { ...NOTHING, rule: "gauss-legendre", ball, nodes, step };
    };
    return { size: nodes, run };
  };
  return { logSize, isReal: f.isReal, scheme };
}
