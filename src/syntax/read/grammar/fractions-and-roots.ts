import { call, number, quotient, type Expr } from "../../../expression/tree";
import { root } from "../../functions";
import { GAP, isOpener } from "../tokens/token";
import { functionAhead } from "./application";
import type { Cursor } from "./cursor";
import type { Grammar, OpenIntegral } from "./grammar";
import { isLeibnizFraction } from "./operations";

const ROOT_DEGREES: Readonly<Record<string, number>> = { "∛": 3, "∜": 4 };

/** `\frac` with its two parts. The numerator may hold the differential of an integral. */
export function readFraction(grammar: Grammar, depth: number, integral?: OpenIntegral): Expr {
  const { cursor } = grammar;
  // As a fraction of symbols, the d of a derivative would cancel.
  if (isLeibnizFraction(cursor))
    throw cursor.fault(cursor.next, { code: "derivative-not-read", notation: "fraction" });
  cursor.take();
  // Without braces TeX takes one digit for each part, as in \frac12.
  const isTwoDigits = /^\d\d$/.test(cursor.next.text);
  const numerator = isTwoDigits ? takeDigit(cursor) : grammar.readArgument(depth + 1, integral);
  return quotient(numerator, grammar.readArgument(depth + 1));
}

function takeDigit({ tokens, position, next }: Cursor): Expr {
  tokens[position] = { ...next, text: next.text.slice(1) };
  return number(BigInt(next.text[0]));
}

/** `\sqrt` with any degree in square brackets, or one of √ ∛ ∜. */
export function readRoot(grammar: Grammar, depth: number): Expr {
  const { cursor } = grammar;
  const sign = cursor.take();
  const isCommand = sign.text === "\\sqrt";
  const written = isCommand && cursor.next.text === "[" ? grammar.readPrimary(depth) : null;
  const degree = sign.text in ROOT_DEGREES ? number(ROOT_DEGREES[sign.text]) : written;
  const first = cursor.next;
  const radicand = grammar.readArgument(depth + 1);
  const { next } = cursor;
  // A lone √ has no bar to show where it ends.
  const isRunOn = next.gap === GAP.none && (next.kind === "name" || /^[!^]$/.test(next.text));
  if (!isCommand && !isOpener(first) && isRunOn && !functionAhead(cursor)) {
    const [inside, rest] = [cursor.quote(first, cursor.previous), cursor.quote(next)];
    const spellings = [`${sign.text}(${inside}${rest})`, `(${sign.text}${inside})${rest}`];
    throw cursor.ambiguous(next, "root-extent", spellings);
  }
  return degree ? root(radicand, degree, cursor.usage(sign)) : call("sqrt", radicand);
}
