import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { withinWork } from "../base/budget";
import { TrapexError, hasCode } from "../base/error";
import type { Expr } from "../expression/tree";
import { evaluateConstant } from "../series/evaluate";
import { refine, type Refined } from "../series/refine";
import { canonical } from "../symbolic/canonical";
import { present } from "../symbolic/present";
import type { Sum } from "../symbolic/sum";

const SIMPLIFICATION_WORK = 200_000;

/**
 * The canonical form of an expression, if it is quickly found.
 * @throws TrapexError "singular" if it is exactly singular.
 */
export function quickCanonical(expr: Expr, values?: ReadonlyMap<string, Sum>): Sum | null {
  try {
    return withinWork(SIMPLIFICATION_WORK, () => canonical(expr, values));
  } catch (error) {
    if (hasCode(error, "limit")) return null;
    throw error;
  }
}

/**
 * A constant to the digits asked. Balls cannot show that something is exactly zero or exactly on a
 * branch cut, so in those cases exact arithmetic gets a try.
 */
export function constantValue(expr: Expr, digits: number): Refined {
  let hasTriedExact = false;
  let current = expr;
  const simplified = (): boolean => {
    if (hasTriedExact) return false;
    hasTriedExact = true;
    const exact = quickCanonical(expr);
    if (exact !== null) current = present(exact);
    return exact !== null;
  };
  const compute = (bits: number): Complex => {
    try {
      const ball = evaluateConstant(current, bits);
      if (!C.containsZero(ball) || C.isZero(ball) || hasTriedExact) return ball;
      hasTriedExact = true;
      return quickCanonical(expr)?.isZero() ? C.ZERO : ball;
    } catch (error) {
      if (error instanceof TrapexError && error.code === "undecided" && simplified())
        return compute(bits);
      throw error;
    }
  };
  return refine(compute, digits);
}
