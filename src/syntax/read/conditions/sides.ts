import { hasCode } from "../../../base/error";
import type { Comparison, Relation } from "../../../expression/condition";
import type { Expr, Limit } from "../../../expression/tree";
import { Refusal } from "../../../results/refusal";
import { GREEK_NAMES } from "../../greek";
import { readBound } from "../parse";

export function notUnderstood(): Refusal {
  return new Refusal("syntax", { code: "not-an-assumption" });
}

/** A word beside an operand, or a short one that only a sentence has. */
const LOOSE_WORD =
  /(?<=[\w)}|]\s+)[a-z]{3,}\b|(?<![\\\w])(?:[a-z]{3,}(?=\s+[\w\\])|(?:is|on|to|of|so|no)\b)/g;

/** Whether a word would be taken for a factor, as in "a > 1 large". */
function holdsProse(side: string): boolean {
  return [...side.matchAll(LOOSE_WORD)].some(([word]) => {
    if (GREEK_NAMES.has(word)) return false;
    try {
      const read = readBound(word);
      return typeof read !== "number" && read.kind === "symbol";
    } catch (error) {
      if (!hasCode(error, "syntax")) throw error;
      return false;
    }
  });
}

/** Reads the expressions in a condition as those of the text around it are read. */
export class SideReader {
  /** In LaTeX, `ab` is a product. */
  constructor(private readonly isLatex: boolean) {}

  bound(text: string): Limit {
    const called = text.replace(
      /(?<![\\\p{L}])(Re|Im|arg)\s+(\\?\p{L}+(?:_\w|_\{\w+\})?)(?=\s*(?:$|[-+|)]))/gu,
      this.isLatex ? "\\$1($2)" : "$1($2)",
    );
    if (holdsProse(called)) throw notUnderstood();
    return readBound(this.isLatex ? `$${called}$` : called);
  }

  finite(text: string): Expr {
    const side = this.bound(text);
    if (typeof side === "number") throw notUnderstood();
    return side;
  }
}

/** That a parameter is short of ±∞ goes without saying. */
export function compared(left: Limit, relation: Relation, right: Limit): Comparison[] {
  if (typeof left !== "number" && typeof right !== "number") return [{ relation, left, right }];
  const gap = (typeof left === "number" ? left : 0) - (typeof right === "number" ? right : 0);
  if (relation.startsWith(gap < 0 ? "<" : ">") && gap !== 0) return [];
  throw notUnderstood();
}

export function nameOf(expr: Expr): string {
  if (expr.kind !== "symbol") throw notUnderstood();
  return expr.name;
}
