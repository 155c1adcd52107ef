import { toNumeric } from "../ball/decimal";
import { constant, number, power, product, quotient } from "../expression/tree";
import { describeRule, makeRule, weightExpr } from "../rules/rule";
import { toForm } from "../syntax/form";
import { constantValue } from "./constant";
import { digitsOf, libraryCall } from "./options";
import type { WeightsOptions, WeightsResult } from "./types";

const TWO_PI = product([number(2), constant("pi")]);

/**
 * The exact coefficients of a rule, for every order from 0.
 * @example weights({ rule: "strip", order: 6 }).weights[2].text // "49/36"
 * @throws TrapexError
 */
export function weights(options: WeightsOptions = {}): WeightsResult {
  return libraryCall(options, ["rule", "order", "stencil", "orders", "digits"], () => {
    const digits = digitsOf(options);
    const rule = makeRule(options);
    const entries = rule.symbol.map((_, order) => {
      const weight = weightExpr(rule, order);
      const g = constantValue(quotient(weight, power(TWO_PI, number(order))), digits);
      return { order, ...toForm(weight), g: toNumeric(g.ball, digits) };
    });
    return { ...describeRule(rule), weights: entries };
  });
}
