import { hasCode } from "../../../base/error";
import { allAssumed, type Assumed, type Condition } from "../../../expression/condition";
import { constant, number, product, symbol } from "../../../expression/tree";
import type { Sample } from "../../agreement";
import { claimSamples } from "../claim-samples";
import { meetsAll } from "../meets-conditions";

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

export function isWholeIn(sample: Sample, name: string): boolean {
  return meetsAll([{ relation: "integer", name }], sample);
}

/** Simple values are small. These conditions put real parameters beyond the period of a sine. */
export function farOut(names: readonly string[]): Condition[] {
  const period = product([number(2), constant("pi")]);
  return names.map((name) => ({ relation: ">", left: symbol(name), right: period }));
}
