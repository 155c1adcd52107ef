// The signs of case distinctions. They are read only there, so that elsewhere a comparison stays an error.

import { anyOf, matchAt } from "../text/patterns";

export const CASES_OPENING = anyOf(
  "y",
  /\\begin\s*\{d?cases\*?\}/,
  /\\left\\(?:\{|lbrace)\s*\\begin\s*\{array\}\s*\{[lcr ]+\}/,
);
const CASES_CLOSING = anyOf("y", /\\end\s*\{d?cases\*?\}/, /\\end\s*\{array\}\s*\\right(?:\.|$)/);

/** Calls that take conditions, in SymPy, Mathematica, Maple, MATLAB, NumPy, Julia and PARI. */
export const CASE_CALL = /^(?:[Pp]iecewise|[Ii]f|ifelse|where|Boole)$/;

const inText = (words: string): RegExp =>
  new RegExp(
    String.raw`\\(?:text|textrm|mbox|mathrm)\s*\{[\s~]*(?:${words})[\s~,.]*\}|(?:${words})\b`,
  );
const command = (names: string): RegExp => new RegExp(String.raw`\\(?:${names})(?![A-Za-z])`);

type Signs = readonly (readonly [mark: string, pattern: RegExp])[];

const CONDITION_SIGNS: Signs = [
  ["le", anyOf("y", /<=|[≤⩽]/, command("leq?|leqslant"))],
  ["ge", anyOf("y", />=|[≥⩾]/, command("geq?|geqslant"))],
  ["ne", anyOf("y", /!=|<>|≠/, command("neq?"))],
  ["lt", anyOf("y", /</, command("lt"))],
  ["gt", anyOf("y", />/, command("gt"))],
  ["eq", /==/y],
  ["and", anyOf("y", /&&|∧/, command("land|wedge"), inText("and"))],
  ["or", anyOf("y", /\|\|(?=\s)|(?<=[\w)\]])\|\|(?=[\w(])|∨/, command("lor|vee"), inText("or"))],
  ["true", anyOf("y", inText("[Oo]therwise|else|elsewhere|[Tt]rue"))],
  ["neg", anyOf("y", /¬|not\b/, command("neg|lnot"))],
  ["false", /False\b/y],
];

/** Between `\begin{cases}` and its end. A sign without a mark is passed over. */
const ENVIRONMENT_SIGNS: Signs = [
  ...CONDITION_SIGNS,
  ["end", CASES_CLOSING],
  ["cell", /&/y],
  ["row", /\\\\(?:\[[\d.]+[a-z]{2}\])?/y],
  ["", /[,.;](?=\s*(?:&|\\\\|\\end\b))|\\q?quad(?![A-Za-z])/y],
  ["if", anyOf("y", inText("if|for|when"))],
  ["odd", anyOf("y", inText("(?:is )?odd"))],
  ["even", anyOf("y", inText("(?:is )?even"))],
  // The dollar signs of \text{if $x < 0$} are gone by now.
  ["{", /\\(?:text|mbox)\s*\{\s*(?:if|for|when)\b/y],
];

/** SymPy's and NumPy's & stands between brackets. Any other aligns a claim. */
const CALL_SIGNS: Signs = [...CONDITION_SIGNS, ["and", /&(?=\s*\()/y]];

/** The marks start with a backslash, which no name does. */
export function caseSignAt(
  text: string,
  offset: number,
  isInEnvironment: boolean,
): { mark: string; length: number } | null {
  for (const [name, pattern] of isInEnvironment ? ENVIRONMENT_SIGNS : CALL_SIGNS) {
    const { length } = matchAt(pattern, text, offset);
    if (length > 0) return { mark: /^\w/.test(name) ? `\\${name}` : name, length };
  }
  return null;
}

const ENVIRONMENT = /\\begin\s*\{(d?cases\*?|array)\}[^]*?(?:\\end\s*\{\1\}|$)/g;
const CALL_OPENING = /\b(?:[Pp]iecewise|[Ii]f|ifelse|where|Boole) ?[([]/g;

/** The text with its case distinctions blanked out, since their relations join no sides of a claim. */
export function withoutCases(written: string): string {
  const hide = (part: string): string => "x".repeat(part.length);
  const text = written.replace(ENVIRONMENT, hide);
  const parts: string[] = [];
  let copied = 0;
  for (const { 0: opening, index } of text.matchAll(CALL_OPENING)) {
    if (index < copied) continue;
    let end = index + opening.length;
    for (let depth = 1; depth > 0 && end < text.length; end++)
      depth += "([".includes(text[end]) ? 1 : ")]".includes(text[end]) ? -1 : 0;
    parts.push(text.slice(copied, index), hide(text.slice(index, end)));
    copied = end;
  }
  return parts.join("") + text.slice(copied);
}
