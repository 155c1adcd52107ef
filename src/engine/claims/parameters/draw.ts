import { allAssumed, type Assumed, type Condition } from "../../../expression/condition";
import { hasCode } from "../../../base/error";
import type { Sample } from "../../agreement";
import { claimSamples } from "../claim-samples";

export function narrowed(assumed: Assumed, conditions: readonly Condition[]): Assumed {
  return allAssumed([assumed, { conditions }]);
}

/** Up to `count` samples, and none if no values are found that meet the conditions. */
export function drawSamples(
  parameters: readonly string[],
  assumed: Assumed,
  count: number,
): Sample[] {
  try {
    return claimSamples(parameters, assumed, { count });
  } catch (error) {
    if (hasCode(error, "invalid-input")) return [];
    throw error;
  }
}

export function isWhole({ conditions }: Assumed, name: string): boolean {
  return conditions.some((one) => one.relation === "integer" && one.name === name);
}
