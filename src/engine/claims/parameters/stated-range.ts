// A claim that states no range may take one for granted. One that states a range answers for all of it.

import { sidesOf, type Assumed, type Condition } from "../../../expression/condition";
import { number, type Expr } from "../../../expression/tree";
import { children, parametersOf } from "../../../expression/walk";
import { comparisonsIn, meetsAll } from "../meets-conditions";
import type { Trial } from "./trials";

const FAR_BELOW = number(-1_000_000);

/** Only a lower bound counts: x < 1 and a > b are often said of values that are taken to be positive. */
export function hasStatedRange(name: string, { conditions }: Assumed): boolean {
  return conditions.flatMap(comparisonsIn).some((comparison) => {
    const names = parametersOf(sidesOf(comparison));
    const isOwn = names.length === 1 && names[0] === name && comparison.relation !== "!=";
    return isOwn && !meetsAll([comparison], new Map([[name, FAR_BELOW]]));
  });
}

function holdsInverseAngle(expr: Expr): boolean {
  const isOne = expr.kind === "call" && /^a(?:sin|cos|tan|cot|sec|csc|tan2|rg)$/.test(expr.name);
  return isOne || children(expr).some(holdsInverseAngle);
}

/** Whether another branch of a root, a logarithm or an inverse angle may mend the difference. */
function mayBeOtherBranch({ outcome }: Trial): boolean {
  const { left, right } = outcome!.decisive;
  if (Number(left.im) !== 0 || Number(right.im) !== 0) return true;
  const turns = (Number(left.re) - Number(right.re)) / Math.PI;
  const isWhole = Math.abs(turns - Math.round(turns)) < 1e-3;
  return isWhole && outcome!.sides.some(({ expr }) => holdsInverseAngle(expr));
}

/** Whether a claim that holds under `needed` fails at this sample because its stated range is too wide. */
export function isStatedTooWide(
  found: Trial,
  needed: readonly Condition[],
  stated: Assumed,
): boolean {
  const isOfRange = (condition: Condition): boolean => {
    const [name, ...others] = parametersOf(sidesOf(condition));
    return condition.relation !== "integer" && others.length === 0 && hasStatedRange(name, stated);
  };
  const unmet = needed.filter((condition) => !meetsAll([condition], found.sample));
  return unmet.length > 0 && unmet.every(isOfRange) && !mayBeOtherBranch(found);
}
