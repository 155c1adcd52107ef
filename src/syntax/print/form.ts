import { smallGcd } from "../../exact/modular";
import type { Condition, Relation, Residues } from "../../expression/condition";
import { symbol, type Expr, type Limit } from "../../expression/tree";
import { equationsOf, type InitialValueProblem } from "../../functions/user-functions";
import { printLatex } from "./latex";
import { latexLines } from "./latex-lines";
import { printText } from "./text";

/** An exact expression in both spellings. LaTeX too wide for a line is an `aligned` block. */
export function toForm(expr: Expr): { text: string; latex: string } {
  return { text: printText(expr), latex: linesLatex(latexLines(expr)) };
}

/** As the option `ode` takes it. */
export function problemText(problem: InitialValueProblem): string {
  return equationsOf(problem)
    .map((sides) => sides.map(printText).join(" = "))
    .join(", ");
}

export function linesLatex(lines: readonly string[]): string {
  if (lines.length === 1) return lines[0];
  return `\\begin{aligned}\n&${lines.join(" \\\\\n&\\quad ")}\n\\end{aligned}`;
}

export function limitForm(limit: Limit): { text: string; latex: string } {
  if (typeof limit !== "number") return toForm(limit);
  return limit > 0 ? { text: "inf", latex: "\\infty" } : { text: "-inf", latex: "-\\infty" };
}

export const RELATION_SIGNS: Record<Relation, string> = {
  "!=": "\\ne",
  "<": "<",
  "<=": "\\le",
  ">": ">",
  ">=": "\\ge",
};

/** N odd, gcd(N, 6) = 2, or N mod 3 = 1. */
function residuesForm(n: Expr, { modulus, remainders }: Residues): { text: string; latex: string } {
  const [text, latex] = [printText(n), printLatex(n)];
  if (modulus === 2 && remainders.length === 1) {
    const parity = remainders[0] === 0 ? "even" : "odd";
    return { text: `${text} ${parity}`, latex: `${latex} \\text{ ${parity}}` };
  }
  const divisor = smallGcd(remainders[0], modulus);
  const alike = [...Array(modulus).keys()].filter((r) => smallGcd(r, modulus) === divisor);
  if (remainders.length > 1 && alike.join() === remainders.join()) {
    return {
      text: `gcd(${text}, ${modulus}) = ${divisor}`,
      latex: `\\gcd(${latex}, ${modulus}) = ${divisor}`,
    };
  }
  return {
    text: `${text} mod ${modulus} = ${remainders.join(" or ")}`,
    latex: `${latex} \\equiv ${remainders.join(", ")} \\pmod{${modulus}}`,
  };
}

export function conditionForm(condition: Condition): { text: string; latex: string } {
  if (condition.relation === "integer") {
    const name = symbol(condition.name);
    if (condition.among) return residuesForm(name, condition.among);
    return { text: `${printText(name)} integer`, latex: `${printLatex(name)} \\text{ an integer}` };
  }
  const { lower, left, relation, right } = condition;
  const spelled = (print: (side: Expr) => string, sign: (relation: Relation) => string): string =>
    (lower ? `${print(lower.bound)} ${sign(lower.relation)} ` : "") +
    `${print(left)} ${sign(relation)} ${print(right)}`;
  return {
    text: spelled(printText, (sign) => sign),
    latex: spelled(printLatex, (sign) => RELATION_SIGNS[sign]),
  };
}
