import type { Renderers } from "../report/renderers";
import type { CommonFlags } from "./options";
import { print, toJson } from "./output";
import { TimeLimit } from "./time-limit";

/** Computes a result and prints it in the format asked for, all within the time limit. */
export function respond<Result>(
  flags: CommonFlags,
  renderers: Renderers<Result>,
  compute: () => Result,
  limit: TimeLimit = new TimeLimit(flags.timeout),
): void {
  const render = flags.format === "json" ? toJson : renderers[flags.format];
  print(limit.enforce(() => render(compute())) + "\n");
}
