import { evaluate } from "../../src";
import type { Numeric } from "../../src";

/** Whether a printed ball holds the value of a constant expression. */
export function contains({ re, im, radius }: Numeric, truth: string): boolean {
  const gap = evaluate(`${radius} - abs(${re} + ${im}*i - (${truth}))`, { digits: 3 });
  return !gap.value.re.startsWith("-");
}
