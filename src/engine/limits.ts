import type { Span } from "../analysis/path";
import * as C from "../ball/complex";
import * as R from "../ball/real";
import { plainInterval } from "../enclosure/constant";
import { difference, type Expr, type Limit } from "../expression/tree";
import { freeSymbols } from "../expression/walk";
import type { RealOption } from "../results/reasons/requests";
import { Refusal } from "../results/refusal";
import { roughly } from "../series/refine";
import { computableOf } from "./constants/constant";

export interface Limits {
  readonly from: Limit;
  readonly to: Limit;
}

export function finiteSpan({ from, to }: Limits): Span | null {
  return typeof from === "number" || typeof to === "number" ? null : { from, to };
}

/** The sign of to − from, or null if it depends on parameters. */
export function orientation({ from, to }: Limits): number | null {
  if (typeof from !== "number" && typeof to !== "number")
    return signOf(difference(to, from), "length");
  return Math.sign((typeof to === "number" ? to : 0) - (typeof from === "number" ? from : 0));
}

/** The sign of a real expression, or null if it has parameters. */
export function signOf(expr: Expr, of: RealOption | "length"): number | null {
  const plain = plainInterval(expr);
  if (plain !== null) return Math.sign(plain.lo);
  if (freeSymbols(expr).length > 0) return null;
  const ball = roughValue(expr);
  if (C.isZero(ball)) return 0;
  if (!C.containsZero(ball)) return R.isPositive(ball.re) ? 1 : -1;
  throw new Refusal("undecided", { code: "sign-undecided", of });
}

/** @throws Refusal unless the value of an option is free of the variable. */
export function checkConstant<T extends Limit>(expr: T, option: RealOption, variable: string): T {
  if (typeof expr === "number" || !freeSymbols(expr).includes(variable)) return expr;
  throw new Refusal("invalid-input", { code: "option-has-variable", option, variable });
}

/** @throws Refusal unless it is also real. */
export function checkReal(expr: Expr, option: RealOption, variable: string): Expr {
  checkConstant(expr, option, variable);
  if (freeSymbols(expr).length === 0 && !C.isReal(roughValue(expr))) {
    throw new Refusal("invalid-input", { code: "option-not-real", option });
  }
  return expr;
}

export function roughValue(expr: Expr): C.Complex {
  return roughly(computableOf(expr).at);
}
