import type { Expr } from "../../../expression/tree";
import { children, holdsKind } from "../../../expression/walk";
import type { OtherMeaning } from "../../../results/reasons/reading";
import { meaningOf } from "../../functions";
import { isAtom } from "../../shape";
import type { Cursor } from "../grammar/cursor";
import type { Token } from "../tokens/token";
import { isEvidentlyNonnegative, oddRootIn } from "./real-roots";
import type { Doubt } from "./second-readings";

// Where the reader finds that notation has a second usual reading.

const ON_POWERS: readonly OtherMeaning[] = ["power-of-argument", "tower-from-left", "real-root"];

/** Brackets that group nothing may mean an integer part, and braces a fractional part. */
export function doubtBrackets(
  cursor: Cursor,
  opener: Token,
  before: Token | undefined,
  node: Expr,
): void {
  const { source } = cursor.passage;
  const closer = cursor.previous;
  // One sign, such as 1//2 or %phi, was spelled out with brackets.
  if (opener.start === closer.start) {
    if (!cursor.quote(opener).includes("//")) return;
    cursor.note({ code: "double-slash-fraction" });
    return cursor.doubt("whole-quotient", node, cursor.quote(opener));
  }
  const isBrace =
    opener.text === "{"
      ? !cursor.isLatex && source[opener.start] === "{" && !isArgumentOf(before)
      : /^\\(?:\{|lbrace)/.test(source.slice(opener.start, opener.end));
  if (!isBrace && (opener.text !== "[" || before?.text === "\\sqrt")) return;
  if (node.kind === "number" && node.value.isInteger() && !isBrace) return;
  const written = cursor.quote(opener, closer);
  if (isBrace) {
    // Braces are the usual outer brackets of a sum that has others inside.
    if (node.kind === "sum" && /[([]/.test(source.slice(opener.end, closer.start))) return;
    cursor.note({ code: "plain-brackets", bracket: "{" });
    return cursor.doubt("fractional-part", node, written);
  }
  if (holdsKind(node, "integral")) return;
  const isRaised = cursor.next.text === "^" || cursor.next.text === "!";
  if (node.kind === "sum" || node.kind === "negation" || (isRaised && !isAtom(node))) return;
  cursor.note({ code: "plain-brackets", bracket: "[" });
  cursor.doubt("integer-part", node, written);
}

function isArgumentOf(before: Token | undefined): boolean {
  return (
    before !== undefined && ("^√∛∜".includes(before.text) || meaningOf(before.text) !== undefined)
  );
}

/** All the doubts of a finished tree. One on a power was recorded at an operand, and moves to the power. */
export function doubtsIn(cursor: Cursor, tree: Expr): Doubt[] {
  const marked = (meaning: OtherMeaning): Map<Expr, Doubt> =>
    new Map(cursor.doubts.filter((d) => d.meaning === meaning).map((d) => [d.node, d]));
  const [raised, towers, radicals] = ON_POWERS.map(marked);
  const doubts = cursor.doubts.filter(({ meaning }) => !ON_POWERS.includes(meaning));
  const visit = (node: Expr): void => {
    children(node).forEach(visit);
    if (node.kind !== "power") return;
    const tower = node.exponent.kind === "power" && towers.get(node.exponent.base);
    if (tower) doubts.push({ ...tower, node });
    const onBase = raised.get(node.base);
    if (onBase) doubts.push({ ...onBase, node });
    else if (oddRootIn(node.exponent) && !isEvidentlyNonnegative(node.base)) {
      const isSettled = !cursor.isLatex && !radicals.has(node);
      doubts.push({ meaning: "real-root", node, written: "", isSettled });
    }
  };
  visit(tree);
  return doubts;
}
