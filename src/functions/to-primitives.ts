import { call, type CallExpr, type Expr } from "../expression/tree";
import { children, dependsOn, mapChildren, sharing } from "../expression/walk";
import { Refusal } from "../results/refusal";
import { recordOf } from "./index";

/**
 * The same expression with only primitive and special functions, and with e^u as exp(u). Given a
 * variable, a function such as binomial gives way to its formula where it depends on that.
 */
export function toPrimitives(expr: Expr, variable: string | null = null): Expr {
  const rewrite: (node: Expr) => Expr = sharing((node) => {
    const plain = asPrimitive(mapChildren(node, rewrite));
    if (plain.kind !== "call" || variable === null) return plain;
    const formula = whereVarying(plain);
    return formula !== null && dependsOn(plain, variable) ? formula : plain;
  });
  return rewrite(expr);
}

function asPrimitive(node: Expr): Expr {
  if (node.kind === "call") {
    const record = recordOf(node.name);
    return record.kind === "defined" ? record.definition(node.args[0]) : node;
  }
  const isExponential =
    node.kind === "power" && node.base.kind === "constant" && node.base.name === "e";
  return isExponential ? call("exp", node.exponent) : node;
}

/** What stands for a call in which an operand varies, if its record has such a formula. */
export function whereVarying({ name, args }: CallExpr): Expr | null {
  const record = recordOf(name);
  const formula = record.kind === "special" ? record.whereVarying : undefined;
  return formula?.(args[args.length - 1], ...args.slice(0, -1)) ?? null;
}

export function misplacedIntegral(): Refusal {
  return new Refusal("unsupported", { code: "misplaced-integral" });
}

export function misplacedOperation(): Refusal {
  return new Refusal("unsupported", { code: "misplaced-operation" });
}

export function misplacedSeries(): Refusal {
  return new Refusal("unsupported", { code: "misplaced-series" });
}

/** The calls of piecewise functions in an expression that no other such call holds. */
export function piecewiseCalls(expr: Expr): Expr[] {
  const found = new Set<Expr>();
  const visit: (node: Expr) => null = sharing((node) => {
    if (node.kind === "call" && recordOf(node.name).kind === "piecewise") found.add(node);
    else children(node).forEach(visit);
    return null;
  });
  visit(expr);
  return [...found];
}

export function hasBreaks(expr: Expr, variable: string): boolean {
  return piecewiseCalls(expr).some((call) => dependsOn(call, variable));
}
