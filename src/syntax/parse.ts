import { TrapexError } from "../base/error";
import { LIMITS } from "../base/limits";
import type { Expr, Limit } from "../expression/tree";
import type { Passage } from "./markup";
import { Reader } from "./reader";
import { nestedTooDeep } from "./source";
import { tokenize } from "./tokens";

/**
 * Reads an expression, with exact literals and without simplifying.
 * @throws TrapexError "syntax", with the cause and the place, or "limit".
 */
export function parse(text: string): Expr {
  if (text.length > LIMITS.expressionLength) {
    throw new TrapexError(
      "limit",
      `the expression is too long: the limit is ${LIMITS.expressionLength} characters`,
    );
  }
  refuseDeepNesting(text);
  return new Reader(text, tokenize(text)).readAll();
}

/** Counts parentheses before any token is made, so that the refusal of a long text is quick. */
function refuseDeepNesting(text: string): void {
  let depth = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === "(" && ++depth > LIMITS.nesting) throw nestedTooDeep(text, offset);
    if (character === ")") depth--;
  }
}

export function read(text: string): { expr: Expr; notes: string[]; variable: string | null } {
  return { expr: parse(text), notes: [], variable: null };
}

export function readLimit(text: string): { limit: Limit; notes: string[] } {
  const [, sign] = /^\s*([+-]?)\s*(?:inf|infinity|oo|∞)\s*$/i.exec(text) ?? [];
  return { limit: sign === undefined ? parse(text) : sign === "-" ? -1 : 1, notes: [] };
}

export function readPassage({ text, start, end }: Passage): { expr: Expr; notes: string[] } {
  return read(" ".repeat(start) + text.slice(start, end));
}
