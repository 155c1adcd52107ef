import { TrapexError } from "../../base/error";
import type { Expr } from "../../expression/tree";
import { children } from "../../expression/walk";

/** An expression in which nerdamer can misread nothing: all bracketed, with ratios of integers. */
export function nerdamerText(expr: Expr): string {
  const parts = children(expr).map((child) => `(${nerdamerText(child)})`);
  switch (expr.kind) {
    case "number":
      return expr.value.toString();
    case "constant":
    case "symbol":
      return expr.name;
    case "negation":
      return `(-1)*${parts[0]}`;
    case "sum":
      return parts.join("+");
    case "product":
      return parts.join("*");
    case "quotient":
      return parts.join("/");
    case "power":
      return parts.join("^");
    case "call":
      return `${expr.name}(${parts.join(",")})`;
    case "integral":
      throw new TrapexError("unsupported", "--cross-check cannot be used on an integral");
    case "series":
      throw new TrapexError("unsupported", "--cross-check cannot be used on a series");
    case "operation":
      throw new TrapexError("unsupported", "--cross-check cannot be used on a derivative");
  }
}
