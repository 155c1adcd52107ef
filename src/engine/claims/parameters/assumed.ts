import { allAssumed, treesOf, type Assumed, type Condition } from "../../../expression/condition";
import { symbol, type Expr } from "../../../expression/tree";
import { parametersOf } from "../../../expression/walk";
import { conditionForm } from "../../../syntax/print/form";
import { claimSamples } from "../claim-samples";

/** Each condition once, and no "n integer" beside "n even". */
export function withoutRepeats(conditions: readonly Condition[]): Condition[] {
  const withParity = conditions.flatMap((one) =>
    one.relation === "integer" && one.among ? one.name : [],
  );
  const telling = conditions.filter(
    (one) => one.relation !== "integer" || one.among || !withParity.includes(one.name),
  );
  return [...new Map(telling.map((one) => [conditionForm(one).text, one])).values()];
}

/**
 * The conditions, in which each parameter that is set has that value as its only choice.
 * @throws Refusal if those values do not meet them.
 */
export function withSetValues(assumed: Assumed, withValues: (expr: Expr) => Expr): Assumed {
  const choices = parametersOf(treesOf(assumed)).flatMap((name) => {
    const value = withValues(symbol(name));
    return value.kind === "symbol" && value.name === name ? [] : [{ name, values: [value] }];
  });
  if (choices.length === 0) return assumed;
  const fixed = allAssumed([assumed, { choices }]);
  claimSamples([], fixed, { count: 1 });
  return fixed;
}
