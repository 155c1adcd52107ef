import { antiderivative, INFINITY, type Expr, type Limit } from "../../../expression/tree";
import { freeSymbols } from "../../../expression/walk";
import { GAP, isSign, type Token } from "../tokens/token";
import type { Cursor } from "./cursor";
import type { Grammar, OpenIntegral } from "./grammar";

/** Reads ±∞ if that is next, or else what `readFinite` reads. */
export function readEnd(cursor: Cursor, readFinite: () => Expr): Limit {
  let ahead = cursor.next.text === "{" || cursor.next.text === "(" ? 1 : 0;
  const isBracketed = ahead > 0;
  let sign: 1 | -1 = 1;
  for (; isSign(cursor.peek(ahead)); ahead++) {
    if (cursor.peek(ahead).text === "-") sign = sign === 1 ? -1 : 1;
  }
  const after = cursor.position + ahead + (isBracketed ? 2 : 1);
  if (cursor.peek(ahead).text !== "∞" || (isBracketed && cursor.skip(cursor.position) !== after)) {
    return readFinite();
  }
  cursor.position = after;
  return sign;
}

/** The same for an integral, whose end may also lie at infinity off the real axis. */
export function readPathEnd(cursor: Cursor, readExpression: () => Expr): Limit {
  const { position, inLimit } = cursor;
  const end = readEnd(cursor, () => INFINITY);
  const isBare =
    cursor.previous?.text === "∞" && !["_", "^"].includes(cursor.at(position - 1)?.text);
  const goesOn = isBare && (cursor.startsOperand() || /^[-+*/]$/.test(cursor.next.text));
  if (typeof end === "number" && !goesOn) return end;
  [cursor.position, cursor.inLimit] = [position, true];
  const limit = readExpression();
  cursor.inLimit = inLimit;
  return limit;
}

/** ∫ with its limits in either order, its integrand and its differential. */
export function readIntegralSign(grammar: Grammar, depth: number): Expr {
  const { cursor } = grammar;
  const token = cursor.take();
  const kind = cursor.accept("⨍") && { principalValue: true };
  const isRealLine = cursor.accept("_", "ℝ") || cursor.accept("_", "{", "ℝ", "}");
  const ends = new Map<string, Limit>();
  if (isRealLine) ends.set("_", -1).set("^", 1);
  while (["_", "^"].includes(cursor.next.text) && !ends.has(cursor.next.text)) {
    const mark = cursor.take().text;
    ends.set(
      mark,
      readPathEnd(cursor, () => grammar.readArgument(depth + 1)),
    );
  }
  const [from, to] = [ends.get("_"), ends.get("^")];
  const isIndefinite = ends.size === 0 && !kind && cursor.passage.calculus !== undefined;
  if (ends.size < 2 && !isIndefinite) {
    throw cursor.fault(token, { code: "integral-without-limits", call: null });
  }
  refuseLooseLimit(cursor);
  const integral: OpenIntegral = { variable: null };
  const integrand = grammar.readLevel(depth + 1, integral, "integrand");
  integral.variable ??= guessVariable(cursor, token, integrand);
  if (cursor.next.text === "^" || cursor.next.text === "!") {
    throw cursor.unexpected({ bracketsAround: "integral" });
  }
  if (from === undefined || to === undefined) return antiderivative(integrand, integral.variable);
  return { kind: "integral", integrand, variable: integral.variable, from, to, ...kind };
}

const USUAL_VARIABLES = ["x", "t", "theta"];

/** The variable of an integral whose differential was left out. */
function guessVariable(cursor: Cursor, sign: Token, integrand: Expr): string {
  const fault = cursor.fault(sign, { code: "integral-without-differential" });
  const symbols = freeSymbols(integrand);
  const variable = USUAL_VARIABLES.find((name) => symbols.includes(name));
  if (variable === undefined) throw fault;
  cursor.guess(fault, { code: "differential-supplied", variable });
  return variable;
}

/** In ∫_0^2π the π is more likely part of the limit than of the integrand. */
export function refuseLooseLimit(cursor: Cursor): void {
  const { previous, next } = cursor;
  if (previous.kind === "mark" || next.gap !== GAP.none) return;
  if (next.text !== "pi" && next.text !== "/") return;
  const rest = cursor.quote(next) + (next.text === "/" ? "..." : "");
  throw cursor.fault(next, { code: "ambiguous-limit", limit: cursor.quote(previous), rest });
}
