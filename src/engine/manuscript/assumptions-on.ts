import { allAssumed, treesOf, type Assumed } from "../../expression/condition";
import type { Expr } from "../../expression/tree";
import { parametersOf } from "../../expression/walk";

/** The assumptions that bear on the parameters of these sides, directly or through one another. */
export function assumptionsOn(sides: readonly Expr[], all: Assumed): Assumed {
  const parts = [
    ...all.conditions.map((condition) => ({ conditions: [condition] })),
    ...all.choices.map((choice) => ({ choices: [choice] })),
    ...all.realNames.map((name) => ({ realNames: [name] })),
    ...all.complexNames.map((name) => ({ complexNames: [name] })),
  ].map((part) => allAssumed([part]));
  const names = new Set(parametersOf(sides));
  const bearing = new Set<Assumed>();
  // A set's iterator also visits what is added meanwhile.
  for (const name of names) {
    for (const part of parts) {
      const tied = parametersOf(treesOf(part));
      if (!tied.includes(name)) continue;
      bearing.add(part);
      for (const other of tied) names.add(other);
    }
  }
  return allAssumed(parts.filter((part) => bearing.has(part)));
}
