import * as B from "../../enclosure/box";
import type { EndMap } from "../../analysis/ends/end-map";
import { U, type Decay, type MappedIntegrand } from "../../analysis/ends/mapped-integrand";
import { usualStrip, type ProvedStrip } from "../../analysis/ends/usual-strip";
import { ENOUGH_FOR_AN_INTEGRAL } from "../../analysis/path";
import { Strip } from "../../analysis/strip";
import * as C from "../../ball/complex";
import { MOST_FIXED_BITS } from "../../ball/fixed/real";
import { once } from "../../base/group";
import { ROUGH, halfWidthFor } from "../plan";
import { widened } from "../nodes/ranges";
import { NOTHING, plannedLineScheme, type MapName, type Scheme } from "../scheme";
import { KeptRule } from "./kept-rule";
import { NEGLIGIBLE_BITS, type Piece } from "./piece";

export function mapName({ segment }: EndMap, decay: Decay): MapName {
  return `${segment.isInfinite ? "exp" : "tanh"}-${decay === "double" ? "sinh" : "exp"}`;
}

/** The paper's rule and bound on the line, after the change of variable. */
export function mappedPiece(endMap: EndMap, f: MappedIntegrand, strip: Strip): Piece {
  const logSize = strip.logSize(ROUGH);
  const provedFor = (bits: number): ProvedStrip => ({ ...halfWidthFor(strip, bits), f, logSize });
  return pieceOf(endMap, { f, logSize }, provedFor, () => strip);
}

/**
 * The same if a usual half-width is proved, and otherwise null. A better one is sought only for high
 * precisions and for derivatives.
 */
export function usualPiece(endMap: EndMap): Piece | null {
  const proved = usualStrip(endMap);
  if (proved === null) return null;
  const strip = once(
    () => new Strip(endMap.mapped(proved.f.decay), null, "strip", ENOUGH_FOR_AN_INTEGRAL),
  );
  return pieceOf(endMap, proved, () => proved, strip);
}

function pieceOf(
  endMap: EndMap,
  { f: { decay, isReal, local }, logSize }: Pick<ProvedStrip, "f" | "logSize">,
  provedFor: (bits: number) => ProvedStrip,
  strip: () => Strip,
): Piece {
  const map = mapName(endMap, decay);
  const expr = once(() => endMap.expression(decay));
  const kept = once(() => new KeptRule(endMap, decay, map));
  const scheme = (bits: number, order: number | undefined): Scheme => {
    if (bits <= NEGLIGIBLE_BITS || logSize === -Infinity) {
      // The size is a proved bound on ∫|f|.
      const ball = widened(C.ZERO, B.toMagnitude(logSize), isReal);
      return { size: 0, run: () => ({ ...NOTHING, map, ball }) };
    }
    // A special function may have cheap derivatives, which the plan weighs.
    const isPlain = order === 0 || (order === undefined && !local.hasSpecials);
    if (isPlain && bits <= MOST_FIXED_BITS) return kept().scheme(provedFor(bits), bits);
    const problem = { map, expr: expr(), variable: U, strip: strip(), fold: null };
    return plannedLineScheme(problem, bits, order);
  };
  return { logSize, isReal, scheme };
}
