import { LIMITS } from "../../base/limits";
import type { Expr, Limit } from "../../expression/tree";
import type { Note } from "../../results/reason";
import { Refusal } from "../../results/refusal";
import { doubtsIn } from "./doubts/find";
import type { Doubt } from "./doubts/second-readings";
import { functionAhead } from "./grammar/application";
import { Cursor } from "./grammar/cursor";
import { ExpressionReader } from "./grammar/expression";
import { readEnd, readPathEnd } from "./grammar/integral-sign";
import { readVariable } from "./grammar/names";
import { readPlain } from "./plain";
import { unwrap, withoutPunctuation, type Passage } from "./text/markup";
import { nestedTooDeep } from "./text/place";
import { isOpener } from "./tokens/token";

interface ReadTree {
  readonly expr: Expr;
  readonly notes: Note[];
  readonly doubts: Doubt[];
}

/**
 * Reads an expression, with exact literals and without simplifying. The notes tell where a
 * convention decided; the variable is the one that a leading `v(θ) =` names. `symbols` are names that the call has a use for.
 * @throws Refusal "syntax", with the cause and the place, or "limit".
 */
export function read(
  text: string,
  symbols?: ReadonlySet<string>,
): ReadTree & { variable: string | null } {
  const plain = readPlain(text, symbols);
  if (plain !== null) return { expr: plain, notes: [], doubts: [], variable: null };
  const cursor = open({ ...wholeOf(text), symbols });
  const variable = readDefinedVariable(cursor);
  const expr = readExpression(cursor);
  return { expr, notes: finish(cursor), doubts: doubtsIn(cursor, expr), variable };
}

/** The tree alone, as `read` gives it. */
export function parse(text: string): Expr {
  return read(text).expr;
}

const PLAIN_INFINITIES = new Map<string, Limit>([
  ["inf", 1],
  ["-inf", -1],
]);

/** Reads a limit of integration, which may be infinite. */
export function readLimit(
  text: string,
  symbols?: ReadonlySet<string>,
): { limit: Limit; notes: Note[] } {
  const plain = PLAIN_INFINITIES.get(text) ?? readPlain(text, symbols);
  if (plain !== null) return { limit: plain, notes: [] };
  const cursor = open({ ...wholeOf(text), symbols });
  const limit = readPathEnd(cursor, () => readExpression(cursor));
  return { limit, notes: finish(cursor) };
}

/** Reads a side of an inequality, which may be ±∞. */
export function readBound(text: string): Limit {
  const cursor = open(wholeOf(text));
  const bound = readEnd(cursor, () => readExpression(cursor));
  finish(cursor);
  return bound;
}

/** Reads a side of a claim. */
export function readPassage(passage: Passage): ReadTree {
  refuseLength(passage.end - passage.start);
  const cursor = open(passage);
  cursor.inClaim = true;
  const expr = readExpression(cursor);
  cursor.expectEnd();
  return { expr, notes: cursor.notes, doubts: doubtsIn(cursor, expr) };
}

function wholeOf(text: string): Passage {
  refuseLength(text.length);
  const passage = unwrap(text);
  return passage.isDisplayed ? withoutPunctuation(passage) : passage;
}

function open(passage: Passage): Cursor {
  refuseDeepNesting(passage);
  const cursor = new Cursor(passage);
  if (cursor.next.kind === "end") throw new Refusal("syntax", { code: "empty-expression" });
  return cursor;
}

function readExpression(cursor: Cursor): Expr {
  return new ExpressionReader(cursor).readLevel(0);
}

function finish(cursor: Cursor): Note[] {
  cursor.expectEnd();
  if (cursor.faultOutsideClaim) throw cursor.faultOutsideClaim;
  return cursor.notes;
}

/** The x of a leading `f(x) =` or `f[x_] :=`. */
function readDefinedVariable(cursor: Cursor): string | null {
  const opener = cursor.at(1).text === "_" ? cursor.skip(2) : 1;
  const equals = cursor.skip(opener);
  const isDefinition = isOpener(cursor.at(opener)) && cursor.at(equals).text === "=";
  if (cursor.next.kind !== "name" || !isDefinition) return null;
  // A definition may take a name that is not reserved, as W(x) = … does.
  const meaning = functionAhead(cursor);
  const isOfName = cursor.at(opener + 1).kind === "name" && cursor.at(1).text !== "_";
  if (meaning && !(meaning.needsBrackets && (isOfName || meaning.isSharedSign))) return null;
  cursor.position = opener;
  const variable = cursor.inBrackets(() => readVariable(cursor));
  cursor.take();
  return variable.replace(/_$/, "");
}

function refuseLength(length: number): void {
  if (length <= LIMITS.expressionLength) return;
  throw new Refusal("limit", { code: "expression-too-long", limit: LIMITS.expressionLength });
}

/** Counts brackets before any token is made, so that the refusal of a long text is quick. */
function refuseDeepNesting({ source, text, start, end }: Passage): void {
  let depth = 0;
  for (let offset = start; offset < end; offset++) {
    const character = text[offset];
    if (character === "(" || character === "{" || character === "[") depth++;
    if (character === ")" || character === "}" || character === "]") depth--;
    if (depth > LIMITS.nesting) throw nestedTooDeep(source, offset);
  }
}
