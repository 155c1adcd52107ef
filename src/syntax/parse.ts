import { TrapexError } from "../base/error";
import { LIMITS } from "../base/limits";
import type { Expr } from "../expression/tree";
import { Reader } from "./reader";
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
  return new Reader(text, tokenize(text)).readAll();
}
