import { hasCode } from "../../base/error";
import { allAssumed, sidesOf, type Assumed, type Condition } from "../../expression/condition";
import type { Expr } from "../../expression/tree";
import { parametersOf } from "../../expression/walk";
import type { Note } from "../../results/reason";
import { Refusal } from "../../results/refusal";
import type { ProseCondition } from "../../syntax/manuscript/candidate";
import { readConditions } from "../../syntax/read/assumption";
import { withoutRepeats } from "../claims/parameters/assumed";

export interface ClaimConditions {
  /** Written with the claim, or in its sentence. */
  readonly own: Assumed;
  readonly borrowed: Assumed;
  /** Where each borrowed condition stands. */
  readonly sources: readonly Note[];
  /** The first thing that the text says of the parameters and that cannot be read. */
  readonly unread: string | null;
}

/** The symbols that can give a side any value. */
function factorsOf(side: Expr): string[] {
  if (side.kind === "product") return side.factors.flatMap(factorsOf);
  return side.kind === "symbol" ? [side.name] : [];
}

/** Without those that a symbol from elsewhere can always meet, as k > n leaves the n of a claim free. */
function binding(conditions: readonly Condition[], parameters: readonly string[]): Condition[] {
  const isIdle = (condition: Condition): boolean => {
    const others = conditions.filter((one) => one !== condition);
    const ranges = others.filter(({ relation }) => relation !== "integer");
    const tied = [...parameters, ...parametersOf(ranges.flatMap(sidesOf))];
    const isChain = condition.relation !== "integer" && condition.lower !== undefined;
    return (
      !isChain &&
      sidesOf(condition)
        .flatMap(factorsOf)
        .some((name) => !tied.includes(name))
    );
  };
  const idle = conditions.find(isIdle);
  return idle
    ? binding(
        conditions.filter((one) => one !== idle),
        parameters,
      )
    : [...conditions];
}

/** What the text says of these parameters. */
export function conditionsOn(
  parameters: readonly string[],
  found: readonly ProseCondition[],
  written: Assumed,
): ClaimConditions {
  const read: (ProseCondition & Assumed)[] = [];
  let unread: string | null = null;
  for (const one of found) {
    if (!one.names.some((name) => parameters.includes(name))) continue;
    try {
      read.push({ ...one, ...readConditions(one.text, true) });
    } catch (error) {
      if (!(error instanceof Refusal) || hasCode(error, "timeout")) throw error;
      unread ??= one.text;
    }
  }
  const { conditions, choices } = allAssumed([written, ...read]);
  const given = choices.flatMap(({ name, values }) => [name, ...parametersOf(values)]);
  const kept = binding(conditions, [...parameters, ...given]);
  const parts = read.map((one) => ({
    ...one,
    conditions: one.conditions.filter((condition) => kept.includes(condition)),
  }));
  const borrowed = parts.filter(({ isOwn }) => !isOwn);
  const lines = new Set(borrowed.flatMap((one) => (one.conditions.length > 0 ? one.line : [])));
  return {
    own: allAssumed([written, ...parts.filter(({ isOwn }) => isOwn)]),
    borrowed: allAssumed(borrowed),
    sources: [...lines].map((atLine) => ({
      code: "condition-borrowed",
      conditions: withoutRepeats(
        borrowed.flatMap((one) => (one.line === atLine ? one.conditions : [])),
      ),
      atLine,
    })),
    unread,
  };
}
