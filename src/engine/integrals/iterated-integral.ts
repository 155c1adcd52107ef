// Quadrature takes one variable. So an integral or a finite series inside an integrand gives way to its exact form.

import { rationalValue } from "../../analysis/series/index-fraction";
import type { Comparison, Condition } from "../../expression/condition";
import * as tree from "../../expression/tree";
import type { Expr, IntegralExpr, SeriesExpr } from "../../expression/tree";
import { freeSymbols, holdsKind, mapChildren, substitute } from "../../expression/walk";
import { hasReason, optional, Refusal } from "../../results/refusal";
import { canonical } from "../../symbolic/canonical";
import { Region } from "../../symbolic/region/region";
import { computeParametricIntegral } from "./parametric-integral";

const MOST_TERMS = 50;

/** The variables of the integrals around a node, and the open ranges that they run over. */
interface Domain {
  readonly variables: readonly string[];
  readonly conditions: readonly Comparison[];
}

const NO_DOMAIN: Domain = { variables: [], conditions: [] };

/**
 * The same constant, with no integral inside another.
 * @throws Refusal if an inner integral has no form that is proved on the whole outer range.
 */
export function withSingleIntegrals(expr: Expr): Expr {
  if (!holdsKind(expr, "integral")) return expr;
  if (expr.kind !== "integral") return mapChildren(expr, withSingleIntegrals);
  return withPlainIntegrand(expr, NO_DOMAIN);
}

function withPlainIntegrand(integral: IntegralExpr, outer: Domain): IntegralExpr {
  const visit = (node: Expr): Expr => {
    if (node.kind === "series") {
      const terms = writtenOut(node);
      return terms ? visit(terms) : node;
    }
    if (node.kind !== "integral") return mapChildren(node, visit);
    const domain = optional(() => domainInside(integral, outer));
    const form = domain && formOn(domain, withPlainIntegrand(node, domain));
    if (form) return form;
    throw new Refusal("unsupported", {
      code: "inner-integral-without-form",
      variable: node.variable,
    });
  };
  const { integrand } = integral;
  const isPlain = !holdsKind(integrand, "integral") && !holdsKind(integrand, "series");
  return isPlain ? integral : { ...integral, integrand: visit(integrand) };
}

function writtenOut({ operator, term, index, from, to }: SeriesExpr): Expr | null {
  const [first, last] = [from, to].map((end) =>
    typeof end === "number" || freeSymbols(end).length > 0 ? null : rationalValue(end),
  );
  if (!first?.isInteger() || !last?.isInteger()) return null;
  const length = last.sub(first).toNumber() + 1;
  if (length < 0 || length > MOST_TERMS) return null;
  const terms = Array.from({ length }, (_, k) =>
    substitute(term, new Map([[index, tree.number(first.numerator + BigInt(k))]])),
  );
  return operator === "sum" ? tree.sum(terms) : tree.product(terms);
}

/** Null unless the range is real and rising all over the outer domain, so that the conditions leave out no point but its ends. */
function domainInside({ variable, from, to }: IntegralExpr, outer: Domain): Domain | null {
  if (outer.variables.includes(variable) || from === 1 || to === -1) return null;
  const region = Region.of(outer.variables, outer.conditions);
  const ends = [from, to].filter((end) => typeof end !== "number");
  const isOfDomain = ends.flatMap(freeSymbols).every((name) => outer.variables.includes(name));
  if (!isOfDomain || !ends.every((end) => region.isReal(canonical(end)))) return null;
  if (ends.length === 2 && !isProved({ left: ends[0], relation: "<", right: ends[1] }, region))
    return null;
  const [left, conditions] = [tree.symbol(variable), [...outer.conditions]];
  if (from !== -1) conditions.push({ left, relation: ">", right: from });
  if (to !== 1) conditions.push({ left, relation: "<", right: to });
  return { variables: [...outer.variables, variable], conditions };
}

function formOn({ variables, conditions }: Domain, inner: IntegralExpr): Expr | null {
  if (!freeSymbols(inner).every((name) => variables.includes(name))) return null;
  const request = { ...inner, parameters: variables, assumptions: conditions };
  return optional(() => {
    try {
      const found = computeParametricIntegral({ ...request, digits: 1, notes: [] });
      const region = Region.of(variables, conditions);
      return found.conditions.every((one) => isProved(one, region)) ? found.closedForm : null;
    } catch (error) {
      if (hasReason(error, "no-form-with-parameters")) return null;
      throw error;
    }
  });
}

function isProved(condition: Condition, region: Region): boolean {
  if (condition.relation === "integer") return false;
  const { lower, left, relation, right } = condition;
  if (lower && !isProved({ left: lower.bound, relation: lower.relation, right: left }, region))
    return false;
  const excess = canonical(
    relation[0] === "<" ? tree.difference(right, left) : tree.difference(left, right),
  );
  if (relation === "!=") return Boolean(region.provedSign(excess));
  return relation.endsWith("=") ? region.isNonNegative(excess) : region.provedSign(excess) === 1;
}
