import { spend } from "../../../base/budget";
import { negation, power, product, quotient, type Expr } from "../../../expression/tree";
import type { Refusal } from "../../../results/refusal";
import { GAP, isOpener, type Token } from "../tokens/token";
import type { Cursor } from "./cursor";
import type { Grammar } from "./grammar";
import { refuseLongScript } from "./names";

/**
 * The argument of a function without brackets, as in cos x or sin 2πx. It is a run of numbers and
 * letters with their powers, and ends at an operator or the next function.
 */
export function readBareArgument(
  grammar: Grammar,
  head: Token,
  depth: number,
  isFunctionNext: () => boolean,
): Expr {
  const { cursor } = grammar;
  const first = cursor.next;
  const factors = [readFactor(grammar, depth)];
  // The text from the function on, as written, and with its argument in brackets.
  const written = (): string => `${cursor.quote(head)} ${cursor.quote(first, cursor.previous)}`;
  const bracketed = (more: string = ""): string =>
    `${cursor.quote(head)}(${cursor.quote(first, cursor.previous)}${more})`;
  const noteReading = (tail: string = "", readTail: string = tail): void =>
    cursor.noteReading("bare-argument", written() + tail, bracketed() + readTail);
  const ambiguous = (tail: string): Refusal =>
    cursor.ambiguous(
      cursor.next,
      "argument",
      [bracketed(tail), bracketed() + tail],
      cursor.quote(head),
    );

  while (cursor.startsOperand() && !isFunctionNext() && !endsArgument(cursor)) {
    spend(0.5);
    const last = factors[factors.length - 1];
    const isExponential = cursor.next.text === "e" && cursor.peek(1).text === "^";
    if (isExponential && last.kind === "symbol") {
      noteReading(" e^...", "*e^...");
      return product(factors);
    }
    if (isExponential || head.text === "sqrt" || !continuesArgument(cursor, last))
      throw ambiguous(`*${cursor.quoteNext()}`);
    factors.push(readFactor(grammar, depth));
  }

  const operator = cursor.next;
  if (operator.text === "/" || operator.text === "*") {
    const isLetter = factors.length === 1 && factors[0].kind === "symbol";
    const isOneToken = cursor.previous === first;
    cursor.position++;
    const [following, rest, isClear] = [cursor.next, cursor.quoteNext(), isFunctionNext()];
    cursor.position--;
    const isSpaced = operator.gap !== GAP.none && following.gap !== GAP.none;
    // Nobody means sin(x/x) or log(x/(1 + x)) without writing the brackets.
    const isLikely =
      operator.text === "*"
        ? isSpaced || cursor.isLatex
        : (isOneToken && following.text === first.text) || (isLetter && isOpener(following));
    if (!isClear && !isLikely) {
      const tail = operator.text + rest;
      if (operator.text === "*") throw ambiguous(tail);
      cursor.guessReading(ambiguous(tail), written() + tail, bracketed(tail));
      cursor.take();
      return quotient(product(factors), readFactor(grammar, depth));
    }
    if (!isClear) noteReading(operator.text + rest);
  }
  if (factors.length > 1) noteReading();
  return product(factors);
}

function endsArgument(cursor: Cursor): boolean {
  const isBracedDifferential = cursor.next.text === "{" && cursor.peek(1).kind === "differential";
  return ["∫", "∑", "∏"].includes(cursor.next.text) || isBracedDifferential;
}

/** Whether everyone would take the next operand for one more factor of the argument. */
function continuesArgument(cursor: Cursor, last: Expr): boolean {
  const { kind, text, gap } = cursor.next;
  if (gap > GAP.blank) return false;
  if (kind !== "name") return last.kind === "number" && ["\\sqrt", "√", "|", "|("].includes(text);
  if (last.kind === "number" || last.kind === "constant") return true;
  return (
    (last.kind === "symbol" || last.kind === "quotient") && (cursor.isLatex || gap === GAP.none)
  );
}

function readFactor(grammar: Grammar, depth: number): Expr {
  const { cursor } = grammar;
  const base = grammar.readOperand(depth);
  if (!cursor.accept("^")) return base;
  refuseLongScript(cursor);
  const isNegative = cursor.accept("-");
  const exponent = grammar.readOperand(depth + 1);
  if (cursor.next.text === "^") throw cursor.unexpected({ bracketsAround: "argument" });
  return power(base, isNegative ? negation(exponent) : exponent);
}
