import { cellsOf, type Cell } from "../../analysis/breaks/cells";
import { firstObstacle } from "../../analysis/cover";
import { withinWork } from "../../base/budget";
import { Integrand } from "../../enclosure/integrand";
import type { Expr } from "../../expression/tree";
import { piecewiseCalls } from "../../functions/to-primitives";
import { hasReason, isRefusal, optional } from "../../results/refusal";
import { programOf } from "../../series/evaluate";
import { printText } from "../../syntax/print/text";
import { brokenPiece } from "./broken-piece";
import { endlessPiece } from "./endless-piece";
import type { Piece } from "./piece";
import { Splitter } from "./splitter";
import type { Subinterval } from "./subinterval";

interface Setting {
  /** The integrand as the user wrote it. */
  readonly original: Expr;
  readonly variable: string;
  readonly mayEstimate: boolean;
}

const KINK_WORK = 300_000;

/**
 * The integral over a subinterval. A piecewise function has its breaks found first. Those of cuts, and of
 * abs in a singular integrand, are used only if the maps fail, since these cope with a kink or a branch point at an exact place.
 * @throws Refusal that names the place where it fails, or cannot be proved.
 */
export function wholePiece(range: Subinterval, setting: Setting): Piece {
  const { expr, from, to } = range;
  const cells = (): Cell[] => cellsOf(expr, setting.variable, from.limit, to.limit);
  if (piecewiseCalls(expr).length > 0) return overCells(cells(), expr, setting);
  const betweenKinks = optional(() => regularCells(range, setting));
  if (betweenKinks !== null) return betweenKinks;
  try {
    return byMaps(range, setting);
  } catch (error) {
    if (!isRefusal(error) || hasReason(error, "divergent")) throw error;
    const found = optional(cells);
    if (found === null || found.every((cell) => printText(cell.expr) === printText(expr)))
      throw error;
    try {
      return overCells(found, expr, setting);
    } catch (second) {
      throw hasReason(second, "singular-at-break", "endless-breaks") ? error : second;
    }
  }
}

/** Between the kinks of abs its branches are analytic, and need no maps. Null if one is not. */
function regularCells({ expr, from, to }: Subinterval, setting: Setting): Piece | null {
  const { variable } = setting;
  const { instructions } = programOf(expr, variable);
  const hasAbs = instructions.some((step) => step.kind === "primitive" && step.name === "abs");
  if (!hasAbs || !Number.isFinite(to.x - from.x)) return null;
  if (firstObstacle(new Integrand(expr, variable), from.x, to.x)?.defect !== "kink") return null;
  const cells = withinWork(KINK_WORK, () => cellsOf(expr, variable, from.limit, to.limit));
  const isRegular = (cell: Cell): boolean =>
    cell.open.size === 0 &&
    firstObstacle(new Integrand(cell.expr, variable), cell.from.core.lo, cell.to.core.hi) === null;
  return cells?.every(isRegular) ? overCells(cells, expr, setting) : null;
}

function overCells(cells: readonly Cell[], expr: Expr, setting: Setting): Piece {
  const { variable } = setting;
  return brokenPiece(expr, variable, cells, (range, { open }) => {
    const onCell = { ...setting, original: range.expr };
    if (open.size === 0) return byMaps(range, onCell);
    return endlessPiece(range, variable, (rest) => wholePiece(rest, onCell));
  });
}

function byMaps(range: Subinterval, setting: Setting): Piece {
  const separately = (part: Subinterval, mayEstimate: boolean): Piece =>
    wholePiece(part, { ...setting, mayEstimate });
  const { original, variable, mayEstimate } = setting;
  const anew = (part: Subinterval): Piece =>
    wholePiece(part, { original: part.expr, variable, mayEstimate: false });
  return new Splitter(original, variable, mayEstimate, separately, anew).whole(range);
}
