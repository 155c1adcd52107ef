import { hasCode } from "../../base/error";
import { Refusal } from "../../results/refusal";
import type { ProseCondition } from "../../syntax/manuscript/candidate";
import { readConditions } from "../../syntax/read/assumption";
import { allAssumed, type Assumed } from "../../expression/condition";

/** What the text says of these parameters, and the first thing that it says and that cannot be read. */
export function conditionsOn(
  parameters: readonly string[],
  found: readonly ProseCondition[],
  written: Assumed,
): { conditions: Assumed; unread: string | null } {
  const read = [written];
  let unread: string | null = null;
  for (const { text, names } of found) {
    if (!names.some((name) => parameters.includes(name))) continue;
    try {
      read.push(readConditions(text, true));
    } catch (error) {
      if (!(error instanceof Refusal) || hasCode(error, "timeout")) throw error;
      unread ??= text;
    }
  }
  return { conditions: allAssumed(read), unread };
}
