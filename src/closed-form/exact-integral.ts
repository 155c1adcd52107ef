import type { Expr, Limit } from "../expression/tree";
import type { Sum } from "../symbolic/sum";

/** The exact integral over whole periods or the real line, or null if no known family applies. */
export function exactIntegral(_problem: {
  readonly integrand: Expr;
  readonly variable: string;
  readonly from: Limit;
  readonly to: Limit;
}): Sum | null {
  return null;
}
