// Derivatives, and values between limits, as a claim may write them.

import { derivative, evaluation, number, sum, symbol } from "../../../expression/tree";
import type { Expr, Limit } from "../../../expression/tree";
import { dependsOn, freeSymbols, holdsKind, unusedName } from "../../../expression/walk";
import type { Meaning } from "../../functions";
import { GREEK_NAMES } from "../../greek";
import { areLimits, namesVariable } from "../tokens/calculus-marks";
import { GAP, type Token } from "../tokens/token";
import { functionAhead, readApplication } from "./application";
import type { Cursor } from "./cursor";
import type { Grammar } from "./grammar";
import { readEnd } from "./integral-sign";
import { readVariable } from "./names";

const USUAL_VARIABLES: readonly string[] = ["x", "y", "z", "t", "u", "theta"];
const ONE = number(1);

function isDifferentialSign({ text }: Token): boolean {
  return text === "d" || text === "∂";
}

/** A derivative or a substitution, if one is next. */
export function readOperation(grammar: Grammar, depth: number): Expr | null {
  const { cursor } = grammar;
  if (!cursor.passage.calculus) return null;
  const { next } = cursor;
  if (next.primes) return readPrimedFunction(grammar, depth);
  if (isLeibnizFraction(cursor)) return readLeibnizFraction(grammar, depth);
  if (cursor.accept("∂", "_")) {
    const variable = readScriptVariable(cursor);
    const order = cursor.accept("^") ? grammar.readArgument(depth + 1) : ONE;
    return readGoverned(grammar, next, [{ variable, order }], depth);
  }
  const slashed = readSlashedSign(cursor);
  if (slashed) return readGoverned(grammar, next, [{ variable: slashed, order: ONE }], depth);
  const isCall = cursor.peek(1).text === "(" && /^(?:diff|Derivative|subs)$/.test(next.text);
  return isCall || (next.text === "D" && cursor.isWolframCall(cursor.position))
    ? readCall(grammar, depth)
    : null;
}

interface Step {
  readonly variable: string;
  readonly order: Expr;
}

function readScriptVariable(cursor: Cursor): string {
  if (cursor.next.text !== "{") return readVariable(cursor);
  return cursor.inBrackets(() => readVariable(cursor));
}

/** The x of d/dx, if that is next. */
function readSlashedSign(cursor: Cursor): string | null {
  const [d, slash, below] = [0, 1, 2].map((k) => cursor.peek(k));
  if (!isDifferentialSign(d) || slash.text !== "/" || cursor.passage.symbols?.has("d")) return null;
  if (isDifferentialSign(below) && cursor.peek(3).kind === "name") {
    cursor.position += 3;
    return readVariable(cursor);
  }
  const name = below.text.slice(1);
  if (below.text[0] !== "d" || !(/^[a-z]$/.test(name) || GREEK_NAMES.has(name))) return null;
  cursor.position += 3;
  return name;
}

export function isLeibnizFraction(cursor: Cursor): boolean {
  if (!cursor.isAt("\\frac", "{") || !isDifferentialSign(cursor.peek(2))) return false;
  const [brace, d, name] = [0, 1, 2].map((k) => cursor.at(cursor.skip(cursor.position + 1) + k));
  return brace.text === "{" && d.text === cursor.peek(2).text && name.kind === "name";
}

/** `\frac{d^n}{dx^n} f`, `\frac{d f}{dx}` or `\frac{\partial^2}{\partial x \partial y} f`. */
function readLeibnizFraction(grammar: Grammar, depth: number): Expr {
  const { cursor } = grammar;
  const head = cursor.take();
  const readOrder = (): Expr => (cursor.accept("^") ? grammar.readArgument(depth + 1) : ONE);
  const [total, operand] = cursor.inBrackets(() => {
    cursor.take();
    return [readOrder(), cursor.next.text === "}" ? null : grammar.readLevel(depth + 1)] as const;
  });
  const steps = cursor.inBrackets(() => {
    const found: Step[] = [];
    while (isDifferentialSign(cursor.next) && cursor.take())
      found.push({ variable: readVariable(cursor), order: readOrder() });
    return found;
  });
  const orders = steps.map(({ order }) => order);
  if (!isTotalOf(total, orders)) throw cursor.fault(head, { code: "orders-differ" });
  return operand
    ? differentiated(cursor, head, operand, steps)
    : readGoverned(grammar, head, steps, depth);
}

/** Whether the order above the bar is the sum of those below, as far as the spelling shows. */
function isTotalOf(total: Expr, orders: readonly Expr[]): boolean {
  const spelled = (expr: Expr): string =>
    JSON.stringify(expr, (_, part: unknown) => (typeof part === "bigint" ? `${part}` : part));
  const values = orders.flatMap((order) => (order.kind === "number" ? [order.value] : []));
  const written =
    values.length === orders.length ? number(values.reduce((a, b) => a.add(b))) : sum(orders);
  return spelled(written) === spelled(total);
}

/** Like Σ, the sign of a derivative governs the factors after it, up to the next + or −. */
function readGoverned(grammar: Grammar, head: Token, steps: readonly Step[], depth: number): Expr {
  const { cursor } = grammar;
  const after = cursor.skip(cursor.position);
  // Square brackets that hold the whole operand are no integer part.
  const isBracketed =
    cursor.next.text === "[" &&
    after > cursor.position + 3 &&
    /^[-+)\]}]?$/.test(cursor.at(after).text);
  if (isBracketed) {
    const content = cursor.inBrackets(() => grammar.readLevel(depth + 1));
    return differentiated(cursor, head, content, steps);
  }
  const operand = grammar.readLevel(depth + 1, undefined, "term");
  // In d/dx [f]_{x=0} the value is put in last.
  if (operand.kind === "operation" && operand.operator === "evaluation") {
    const { variable, args } = operand;
    if (args.length === 1 && steps.some((step) => step.variable === variable))
      return evaluation(differentiated(cursor, head, operand.operand, steps), variable, args);
  }
  const result = differentiated(cursor, head, operand, steps);
  if (operand.kind === "product" && steps.length === 1)
    cursor.doubt("derivative-of-first-factor", result, cursor.quote(head));
  return result;
}

/** In dy/dx the y is a function that the claim does not give, and no constant. */
function differentiated(cursor: Cursor, head: Token, operand: Expr, steps: readonly Step[]): Expr {
  return steps.reduceRight((inner, { variable, order }) => {
    if (dependsOn(operand, variable) || freeSymbols(operand).length === 0)
      return derivative(inner, variable, order);
    throw cursor.fault(head, { code: "derivative-of-unknown", variable });
  }, operand);
}

/** `diff(f, x)`, `diff(f, x, n)`, `diff(f, x, y)`, `D[f, {x, n}]` or `subs(f, x, a)`. */
function readCall(grammar: Grammar, depth: number): Expr {
  const { cursor } = grammar;
  const head = cursor.take();
  const readPart = (): Expr => grammar.readLevel(depth + 1);
  return cursor.inBrackets(() => {
    const operand = readPart();
    const steps: Step[] = [];
    const readPair = (): Step => {
      const variable = readVariable(cursor);
      cursor.expect(",");
      return { variable, order: readPart() };
    };
    cursor.expect(",");
    if (head.text === "subs") {
      const { variable, order: point } = readPair();
      return evaluation(operand, variable, [point]);
    }
    do {
      if (cursor.next.text === "{" || cursor.next.text === "(") {
        steps.push(cursor.inBrackets(readPair));
        continue;
      }
      const isVariable = freeSymbols(operand).includes(cursor.peek(2).text);
      const hasOrder = cursor.peek(1).text === "," && !isVariable;
      steps.push(hasOrder ? readPair() : { variable: readVariable(cursor), order: ONE });
    } while (cursor.accept(","));
    return differentiated(cursor, head, operand, steps);
  });
}

/** Γ′(1) or J₀″(x): the derivative with respect to the function's last argument. */
function readPrimedFunction(grammar: Grammar, depth: number): Expr {
  const { cursor } = grammar;
  const head = cursor.next;
  const hasIndex = cursor.peek(1).text === "_";
  const meaning = functionAhead(cursor);
  const unknown = (): Error =>
    cursor.fault(head, { code: "prime-not-read", name: cursor.quote(head) });
  // K′ and E′ are the complementary integrals.
  if (!meaning || (head.text.length === 1 && !hasIndex)) throw unknown();
  let isBuilt = false;
  const build: Meaning["build"] = (args, usage) => {
    if (args.length > (hasIndex ? 2 : 1)) throw unknown();
    const parameters = args.slice(0, -1);
    const variable = unusedName("t", args.flatMap(freeSymbols));
    const operand = meaning.build([...parameters, symbol(variable)], usage);
    isBuilt = true;
    return derivative(operand, variable, number(head.primes ?? 1), args[args.length - 1]);
  };
  const value = readApplication(grammar, { ...meaning, build }, depth);
  if (!isBuilt) throw unknown();
  return value;
}

/** Brackets with the primes or the limits that follow them; null if neither does. */
export function readAfterBrackets(
  grammar: Grammar,
  opener: Token,
  content: Expr,
  depth: number,
): Expr | null {
  const { cursor } = grammar;
  if (
    !cursor.passage.calculus ||
    (opener.text === "{" && cursor.next.text === "'" && !/[)\]]/.test(cursor.behind(2)))
  )
    return null;
  const { next, tokens, position } = cursor;
  let primes = 0;
  while (cursor.accept("'")) primes++;
  if (primes > 0)
    return derivative(content, impliedVariable(cursor, next, content), number(primes));
  // (a)_n^2 is the square of a rising factorial.
  const hasLimits = (opener.text === "[" ? areLimits : namesVariable)(tokens, position);
  if (!hasLimits) return null;
  const { variable, ends } = readLimits(grammar, depth);
  return evaluation(content, variable ?? impliedVariable(cursor, next, content), ends);
}

/** A bar has no opening bracket: it governs the terms before it, from the first that has its variable. */
export function readEvaluationBar(grammar: Grammar, before: Expr, depth: number): Expr {
  const { cursor } = grammar;
  const bar = cursor.take();
  const limits = readLimits(grammar, depth);
  const variable = limits.variable ?? impliedVariable(cursor, bar, before);
  const terms = before.kind === "sum" ? before.terms : [before];
  const first = terms.findIndex((term) => dependsOn(term, variable));
  if (first < 0) throw cursor.fault(bar, { code: "derivative-of-unknown", variable });
  const [outside, inside] = [terms.slice(0, first), terms.slice(first)];
  // Between two limits a constant term would cancel, so its place matters.
  const isValue = (term: Expr): boolean =>
    holdsKind(term, "operation") || holdsKind(term, "integral");
  if (
    limits.ends.length > 1 &&
    !(outside.every(isValue) && inside.every((term) => dependsOn(term, variable)))
  )
    throw cursor.fault(bar, { code: "bar-extent-unclear" });
  return sum([...outside, evaluation(sum(inside), variable, limits.ends)]);
}

/** `_a^b`, `_{x=a}^{x=b}` or `_{x=a}`, with the lower limit first in the result. */
function readLimits(grammar: Grammar, depth: number): { variable: string | null; ends: Limit[] } {
  const { cursor } = grammar;
  let variable: string | null = null;
  const ends = new Map<string, Limit>();
  while (["_", "^"].includes(cursor.next.text) && !ends.has(cursor.next.text)) {
    const mark = cursor.take().text;
    const inner = cursor.tokens.slice(cursor.position, cursor.skip(cursor.position));
    const readNamed = (): Limit => {
      const [token, named] = [cursor.next, readVariable(cursor)];
      if (named !== (variable ??= named)) throw cursor.fault(token, { code: "variable-unclear" });
      cursor.expect("=");
      return readEnd(cursor, () => grammar.readLevel(depth + 1));
    };
    ends.set(
      mark,
      inner.some(({ text }) => text === "=")
        ? cursor.inBrackets(readNamed)
        : readEnd(cursor, () => grammar.readArgument(depth + 1)),
    );
  }
  if (
    cursor.previous.kind === "number" &&
    cursor.next.text === "pi" &&
    cursor.next.gap === GAP.none
  )
    throw cursor.fault(cursor.next, {
      code: "ambiguous-limit",
      limit: cursor.quote(cursor.previous),
      rest: cursor.quote(cursor.next),
    });
  return { variable, ends: ["_", "^"].flatMap((mark) => ends.get(mark) ?? []) };
}

/** The variable of a prime or a bar: that of the claim's integrals, the only symbol, or the only usual one. */
function impliedVariable(cursor: Cursor, mark: Token, operand: Expr): string {
  const symbols = freeSymbols(operand);
  const integrated = cursor.tokens.flatMap(({ kind }, k) =>
    kind === "differential" ? [cursor.at(k + 1).text] : [],
  );
  const bound = [...(cursor.passage.calculus?.variables ?? []), ...integrated];
  const choices = [bound, symbols, USUAL_VARIABLES].map((names) =>
    symbols.filter((name) => names.includes(name)),
  );
  const variable = choices.find(({ length }) => length === 1)?.[0];
  // A letter under a prime, as in (u)′ or (uv)′, may be a function.
  const isUnsure = mark.text === "'" && !["x", "z", "t", "theta"].includes(variable ?? "");
  if (variable === undefined || isUnsure) throw cursor.fault(mark, { code: "variable-unclear" });
  return variable;
}
