// Notation that the reader takes in its usual sense, and that some texts use in another.

import type { StatementDoubt } from "../../../results/reasons/statements";

const NUMERAL = String.raw`[-+]?\s*\d[\d.]*(?:\s*(?:\\[lc]?dots|\.\.\.))?`;

/** Each is sought in the whole formula. */
const LOOKALIKES: Readonly<Record<string, RegExp>> = {
  "a Legendre symbol":
    /(?<![\w}]\s*)(?:\\left|\\[bB]igg?l?)?\(\s*\\[dt]?frac\s*\{[-\w\s]+\}\s*\{\s*(?:\d*[13579]|[pq])\s*\}\s*(?:\\right|\\[bB]igg?r?)?\)\s*=\s*-?\s*[01]$/,
  "a class or a q-number": /(?<!\\sqrt\s*)\[\s*\w+\s*\]/,
  "a cycle": /^\(\d{2,}\)\s*\(\d{2,}\)\s*=\s*\(/,
  "an angle in degrees":
    /(?:sin|cos|tan|cot|sec|csc)(?:\^\{?2\}?)?\s*(?:\\left)?[({]?\s*(?:[1-9]\d+)(?:\.\d+)?\s*(?:\\right)?(?:[)}=+-]|$|\\(?:approx|cos|sin|cdot))/,
  "binary numerals":
    /^(?=.*\b[01]{2})(?=.*\d\s*(?:[-+*]|\\times|\\cdot))(?:[01\s+*=-]|\\times|\\cdot)+$|\b0[01]{2,}\b(?<![.,]\d+|\\,\d+|\d \d+)/,
  "a whole quotient": /^\d+\s*(?:\/|\\div)\s*\d+\s*=\s*\d+$/,
  "a mixed number":
    /(?<![\^_\d.]|frac)\d+\s*\\[dt]?frac\s*(?:\{\d+\}\s*\{\d+\}|\d\d)(?!\s*[\w\\(^])/,
  "an argument that goes on":
    /\\(?:sin|cos|tan|cot)h?\s*(?:\\left)?\([^()]*[-+][^()]*\)\s*(?:[a-ce-zA-Z]|\\(?:pi|theta|phi|varphi|alpha|omega|frac))|\\(?:log|ln)\s*\w+!/,
  "a root with two values": /^[^A-Za-z]*\\sqrt\s*\{\s*\(?-\s*\d+\)?\s*[}(]/,
  "the argument of a name in the prose": /^(?:\\left)?\([^()]*\)\s*(?:=|\\approx)/,
  "a power of ten": /\d\.\d+\s*(?:\\(?:mathrm|text\w*)\s*\{\s*[eE]\s*\}|[eE])\s*\{?\s*[-+]?\s*\d/,
  "a percentage": /\\?%/,
  "a sign that is left open": /\\(?:pm|mp)(?![a-z])\s*$/,
  "a name in letters": /(?<![\\A-Za-z{])(?!(?:arc)?(?:sin|cos|tan)|sqrt|exp|log)[A-Z]?[a-z]{4,}/,
};

const ONLY_NUMERALS = new RegExp(String.raw`^${NUMERAL}(?:\s*(?:[=<>]|\\[a-z]+)\s*${NUMERAL})+$`);

export function lookalikeDoubts(text: string): StatementDoubt[] {
  // Nobody claims 1 = 0, except to show that something before it is wrong.
  if (ONLY_NUMERALS.test(text) && !/\\(?:times|cdot|div)(?![a-z])/.test(text))
    return [{ code: "may-be-meant-false", word: text }];
  const found = Object.values(LOOKALIKES).map((pattern) => pattern.exec(text)?.[0]);
  return found.flatMap((written) => (written ? [{ code: "reading-unclear", written }] : []));
}
