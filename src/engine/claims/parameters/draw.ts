import type { Condition } from "../../../expression/condition";
import type { Point } from "../../../symbolic/region/points";
import { pointsIn } from "../../samples";
import { meeting } from "./trials";

/** Up to `count` generic points that are proved to meet the conditions. */
export function drawPoints(
  parameters: readonly string[],
  conditions: readonly Condition[],
  count: number,
): Point[] {
  return pointsIn(parameters, conditions, count).filter(meeting(conditions));
}
