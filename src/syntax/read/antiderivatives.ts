// Two antiderivatives may differ by a constant, so a claim about them is one about their derivatives.

import { derivative, isAtVariable, sum, type Expr } from "../../expression/tree";
import { children, dependsOn } from "../../expression/walk";
import { isInequality } from "../../results/claim-outcome";
import { Refusal } from "../../results/refusal";
import { afterMinus } from "../shape";
import type { Claim, Side } from "./claim";

/** The variables of the indefinite integrals whose constant no derivative or pair of limits removes. */
function openVariables(expr: Expr): string[] {
  const inner = children(expr).flatMap(openVariables);
  if (expr.kind !== "operation") return inner;
  if (expr.operator !== "antiderivative") return inner.filter((name) => name !== expr.variable);
  return isAtVariable(expr) ? [expr.variable, ...inner] : inner;
}

/** Whether the constants of a side's indefinite integrals only add a constant to it. */
function isLinear(expr: Expr, variable: string): boolean {
  const isFixed = (part: Expr): boolean => !dependsOn(part, variable);
  if (openVariables(expr).length === 0) return true;
  if (expr.kind === "operation") return openVariables(expr.operand).length === 0;
  if (expr.kind === "quotient" && !isFixed(expr.denominator)) return false;
  if (expr.kind === "product" && expr.factors.filter((f) => !isFixed(f)).length > 1) return false;
  const keepsLinear = expr.kind !== "call" && expr.kind !== "power";
  return keepsLinear && children(expr).every((part) => isLinear(part, variable));
}

/** The side without a term such as + C, whose value is then not asked for. */
function withoutConstant(side: Expr, variable: string): Expr {
  const isConstant = (term: Expr): boolean => {
    const magnitude = afterMinus(term) ?? term;
    return magnitude.kind === "symbol" && magnitude.name !== variable;
  };
  if (side.kind !== "sum" || !side.terms.some(isConstant)) return side;
  return sum(side.terms.filter((term) => !isConstant(term)));
}

/**
 * The claim with each side differentiated, if it holds an indefinite integral.
 * @throws Refusal "syntax" if it then says nothing that can be checked.
 */
export function byDerivatives(claim: Claim): Claim {
  const { sides, relations, notes } = claim;
  const variables = [
    ...new Set(sides.flatMap((side) => ("expr" in side ? openVariables(side.expr) : []))),
  ];
  if (variables.length === 0) return claim;
  if (variables.length > 1)
    throw new Refusal("syntax", { code: "antiderivatives-in-several-variables", variables });
  const [variable] = variables;
  const isDetermined = sides.every((side) => !("expr" in side) || isLinear(side.expr, variable));
  if (!isDetermined || relations.some(isInequality))
    throw new Refusal("syntax", { code: "antiderivative-not-determined" });
  const differentiated = (side: Side): Side => {
    // In ∫ exp(−x²) dx = √π the limits were left out, and in ∫ … dx = u²/2 a substitution.
    if (!("expr" in side) || !dependsOn(side.expr, variable))
      throw new Refusal("syntax", { code: "side-lacks-variable", variable });
    return { expr: derivative(withoutConstant(side.expr, variable), variable), written: side.expr };
  };
  return {
    ...claim,
    sides: sides.map(differentiated),
    notes: [...notes, { code: "compared-by-derivatives", variable }],
  };
}
