import type { FunctionName } from "../expression/names";
import { call, type Expr } from "../expression/tree";
import type { Note } from "../results/reason";
import type { FunctionRecord, Notation } from "./record";

/** The most primes that a function of the user's may have. */
export const MOST_PRIMES = 40;

/** An equation and its initial values as they were read. It is plain data, so a thread can be sent it. */
export interface InitialValueProblem {
  /** The unknown function, which stands in the trees as calls of y, y', y'', … */
  readonly name: FunctionName;
  readonly variable: string;
  readonly left: Expr;
  readonly right: Expr;
  readonly conditions: readonly InitialCondition[];
  /** The symbols whose values were put in. */
  readonly parameters: readonly string[];
  readonly notes: readonly Note[];
}

export interface InitialCondition {
  readonly derivative: number;
  readonly point: Expr;
  readonly value: Expr;
}

/** A function that one call of the library defines for itself. */
export interface UserFunction {
  readonly name: FunctionName;
  /** Null while its own equation is read, in which its name needs no argument. */
  readonly problem: InitialValueProblem | null;
  record(derivative: number): FunctionRecord;
}

// Scoped by the stack, like the time limit. Whatever is remembered about a function hangs on its
// record or on a tree, and each call makes those anew.
let inScope: readonly UserFunction[] = [];

/** Runs a task that knows these functions of the user's, and no others. */
export function withUserFunctions<T>(functions: readonly UserFunction[], task: () => T): T {
  const outer = inScope;
  inScope = functions;
  try {
    return task();
  } finally {
    inScope = outer;
  }
}

export function userFunctionsInScope(): readonly UserFunction[] {
  return inScope;
}

export function userProblems(): InitialValueProblem[] {
  return inScope.flatMap(({ problem }) => problem ?? []);
}

export function primed(name: FunctionName, derivative: number): FunctionName {
  return name + "'".repeat(derivative);
}

/** The two sides of the equation, and then those of each initial value. */
export function equationsOf({ name, left, right, conditions }: InitialValueProblem): Expr[][] {
  return [
    [left, right],
    ...conditions.map(({ derivative, point, value }) => [
      call(primed(name, derivative), point),
      value,
    ]),
  ];
}

export function notationOfDerivative(name: FunctionName, derivative: number): Notation {
  return { name: primed(name, derivative), latex: { style: "symbol", text: name } };
}

/** What a name such as y'' stands for, if the running call defines it. */
export function userFunctionNamed(
  written: string,
): { readonly owner: UserFunction; readonly derivative: number } | undefined {
  if (inScope.length === 0) return undefined;
  const stem = written.replace(/'+$/, "");
  const owner = inScope.find(({ name }) => name === stem);
  return owner && { owner, derivative: written.length - stem.length };
}
