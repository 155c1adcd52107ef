// Readings that the notation alone does not settle, and that the claim itself can.

import { allAssumed, treesOf, type Assumed } from "../../expression/condition";
import type { ConstantName } from "../../expression/names";
import { constant, type Expr } from "../../expression/tree";
import { parametersOf, substitute } from "../../expression/walk";
import type { ClaimOutcome } from "../../results/claim-outcome";
import type { Note } from "../../results/reason";
import { Refusal } from "../../results/refusal";
import type { Claim } from "../../syntax/read/claim";

interface Request extends Pick<Claim, "sides" | "doubts"> {
  readonly conditions?: Assumed;
  readonly assumptions?: Assumed;
  readonly background?: Assumed;
  readonly withValues: (expr: Expr) => Expr;
  readonly notes: readonly Note[];
}

export const CONSTANT_LETTERS = [
  ["gamma", "euler"],
  ["G", "catalan"],
] as const satisfies readonly (readonly [string, ConstantName])[];

/**
 * Checks a claim, and takes the reader's guesses at unclear notation only if it then holds.
 * @throws Refusal "syntax", that of the first guess, if it does not.
 */
export function checkLikelierReading<R extends Request>(
  request: R,
  check: (request: R) => ClaimOutcome,
): ClaimOutcome {
  const fault = request.doubts.find((doubt) => doubt.fault)?.fault;
  if (fault === undefined) return checkWithConstants(request, check);
  const doubts = request.doubts.filter((doubt) => !doubt.fault);
  const outcome = outcomeOrRefusal(() => checkWithConstants({ ...request, doubts }, check));
  if (holds(outcome)) return outcome;
  throw fault;
}

/** γ and G are Euler's and Catalan's constants, unless they have a value or a condition, or the claim holds for others too. */
function checkWithConstants<R extends Request>(
  request: R,
  check: (request: R) => ClaimOutcome,
): ClaimOutcome {
  const { sides, conditions = {}, assumptions = {}, background = {}, withValues } = request;
  const used = parametersOf(sides.flatMap((side) => ("expr" in side ? withValues(side.expr) : [])));
  const restricted = parametersOf(treesOf(allAssumed([conditions, assumptions, background])));
  const letters = CONSTANT_LETTERS.filter(
    ([name]) => used.includes(name) && !restricted.includes(name),
  );
  if (letters.length === 0) return check(request);

  const isOfLetter = (note: Note): boolean =>
    note.code === "symbol-not-constant" && letters.some(([name]) => name === note.name);
  const values = new Map(letters.map(([name, value]) => [name, constant(value)]));
  const asParameters = outcomeOrRefusal(() => check(request));
  if (holds(asParameters)) return asParameters;
  return check({
    ...request,
    withValues: (expr: Expr) => substitute(withValues(expr), values),
    notes: [
      ...request.notes.filter((note) => !isOfLetter(note)),
      ...letters.map(([name]): Note => ({ code: "letter-read-as-constant", name })),
    ],
  });
}

/** It may hold only under a condition that it does not state. */
function holds(outcome: ClaimOutcome | Refusal): outcome is ClaimOutcome {
  if (outcome instanceof Refusal) return false;
  const missing = outcome.sampling?.missing;
  return outcome.decisive.verdict === "agrees" || (!!missing && missing.conditions.length > 0);
}

function outcomeOrRefusal(task: () => ClaimOutcome): ClaimOutcome | Refusal {
  try {
    return task();
  } catch (error) {
    if (error instanceof Refusal && error.code !== "timeout") return error;
    throw error;
  }
}
