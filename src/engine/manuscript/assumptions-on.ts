import { sidesOf, type Condition } from "../../expression/condition";
import type { Expr } from "../../expression/tree";
import { parametersOf } from "../../expression/walk";

/** The assumptions that bear on the parameters of these sides, directly or through one another. */
export function assumptionsOn(sides: readonly Expr[], all: readonly Condition[]): Condition[] {
  const names = new Set(parametersOf(sides));
  const bearing = new Set<Condition>();
  // A set's iterator also visits what is added meanwhile.
  for (const name of names) {
    for (const condition of all) {
      const tied = parametersOf(sidesOf(condition));
      if (!tied.includes(name)) continue;
      bearing.add(condition);
      for (const other of tied) names.add(other);
    }
  }
  return all.filter((condition) => bearing.has(condition));
}
