import type { Expr } from "../expression/tree";
import { latexLines } from "./latex-lines";
import { printText } from "./text";

/** An exact expression in both spellings. LaTeX too wide for a line is an `aligned` block. */
export function toForm(expr: Expr): { text: string; latex: string } {
  const lines = latexLines(expr);
  const block = `\\begin{aligned}\n&${lines.join(" \\\\\n&\\quad ")}\n\\end{aligned}`;
  return { text: printText(expr), latex: lines.length === 1 ? lines[0] : block };
}
