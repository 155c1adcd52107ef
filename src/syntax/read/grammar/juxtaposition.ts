import type { Refusal } from "../../../results/refusal";
import { GAP, isSign, type Token } from "../tokens/token";
import { functionAhead } from "./application";
import type { Cursor } from "./cursor";

/** The places of the "/" and the "^" whose right sides have just been read, or else 0. */
interface Pending {
  readonly slash: number;
  readonly caret: number;
}

/**
 * Two operands side by side are a product, unless a reader could take them for another thing.
 * Gives the operator between them, which is "/" if the second is one more factor of a divisor.
 */
export function impliedOperator(cursor: Cursor, { slash, caret }: Pending): "*" | "/" {
  const { next, previous } = cursor;
  const isTypeset = cursor.isLatex || cursor.isWolfram;
  const touchesName =
    previous.kind === "name" && next.gap === GAP.none && previous.end === previous.start + 1;
  if (next.kind === "number" && (!isTypeset || previous.kind === "number" || touchesName)) {
    throw cursor.fault(next, { code: "missing-operator", before: cursor.quote(next) });
  }
  if (next.gap === GAP.wide) throw cursor.fault(next, { code: "missing-operator", before: null });
  if (!caret && isMixedNumber(cursor)) {
    const whole = cursor.quote(previous);
    const part = cursor.quote(next, cursor.at(fractionEnd(cursor)));
    throw cursor.ambiguous(next, "mixed-number", [`${whole} + ${part}`, `${whole}*${part}`]);
  }
  if (slash) return operatorAfterSlash(cursor, slash);
  if (caret && mayExtendExponent(cursor, caret)) throw ambiguous(cursor, caret);
  return "*";
}

function operatorAfterSlash(cursor: Cursor, slash: number): "*" | "/" {
  const isAfterNumber = cursor.position === slash + 2 && cursor.previous.kind === "number";
  const isCoefficient = isAfterNumber && (cursor.next.text === "(" || cursor.next.text === "[");
  const [above, below, factor] = operandsAround(cursor, slash);
  const written = `${above}/${below}${isCoefficient ? "" : " "}${factor}`;
  if (!isCoefficient && !cursor.isWolfram) {
    cursor.guessReading(ambiguous(cursor, slash), written, `${above}/(${below}*${factor})`);
    return "/";
  }
  cursor.noteReading("product-after-slash", written, `(${above}/${below})*${factor}`);
  return "*";
}

function mayExtendExponent(cursor: Cursor, caret: number): boolean {
  const { next, previous } = cursor;
  if (next.gap !== GAP.none || previous.kind === "mark") return false;
  if (!cursor.isLatex) return true;
  // TeX raises one token, which is what x^2y means, but hardly what e^ix does.
  const isSuspect = cursor.at(caret - 1).text === "e" || isSign(cursor.at(caret + 1));
  return isSuspect && next.kind !== "mark" && next.text !== "e" && !functionAhead(cursor);
}

/** The operand before an operator, the one after it, and the one that follows without an operator. */
function operandsAround(cursor: Cursor, operator: number): string[] {
  const before = cursor.at(operator - 1);
  const isCompound = before.kind === "mark" || cursor.tokens[operator - 2]?.text === "^";
  return [
    isCompound ? "(...)" : cursor.quote(before),
    cursor.quote(cursor.at(operator + 1), cursor.previous),
    cursor.quoteNext(),
  ];
}

function ambiguous(cursor: Cursor, operator: number): Refusal {
  const [before, left, right] = operandsAround(cursor, operator);
  const { text } = cursor.at(operator);
  const start = before + text;
  const spellings = [`${start}(${left}*${right})`, `${start}${left}*${right}`];
  return cursor.ambiguous(cursor.next, "product", spellings, text);
}

/** The place of the last token of the `\frac` that is next. */
function fractionEnd(cursor: Cursor): number {
  const { kind, text } = cursor.peek(1);
  const second = cursor.skip(cursor.position + 1);
  return (kind === "number" && text.length > 1 ? second : cursor.skip(second)) - 1;
}

function isMixedNumber(cursor: Cursor): boolean {
  const isInteger = ({ text }: Token): boolean => /^\d+$/.test(text);
  if (cursor.next.text !== "\\frac" || !isInteger(cursor.previous)) return false;
  // The 2 of \frac12 is no whole number.
  if ([2, 3].some((back) => cursor.behind(back) === "\\frac")) return false;
  const parts = cursor.tokens.slice(cursor.position + 1, fractionEnd(cursor) + 1);
  return parts.every((token) => isInteger(token) || token.text === "{" || token.text === "}");
}
