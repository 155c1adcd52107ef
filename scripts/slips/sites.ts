/** The source text that follows one relation sign, as far as the end of that side or line. */
export interface Site {
  /** Of the sign. */
  readonly line: number;
  /** Which sign of that line it is, from 1. */
  readonly place: number;
  readonly start: number;
  readonly end: number;
}

export const SLIPS = ["sign", "factor", "digit"] as const;
export type Slip = (typeof SLIPS)[number];

const TOKEN = /\\[a-zA-Z]+|\\.|[^]/g;
const RELATION = /^(=|\\approx)$/;
const SIDE_END =
  /^([=<>$&%\n]|\\([\\\])]|approx|[lgn]eq?|not|sim|q?quad|text\w*|end|label|tag|implies))$/;
const BLANK = /^(\s|&|\\[,;! ])$/;

/** The right sides of `=` and `\approx`. The text is not parsed, so some lie outside formulas. */
export function sitesOf(text: string): Site[] {
  const tokens = [...text.matchAll(TOKEN)];
  const sites: Site[] = [];
  let [line, place, inSubscript] = [1, 0, 0];
  tokens.forEach(([token], k) => {
    if (token === "\n") [line, place, inSubscript] = [line + 1, 0, 0];
    else if (token === "{" && (inSubscript > 0 || tokens[k - 1]?.[0] === "_")) inSubscript++;
    else if (token === "}" && inSubscript > 0) inSubscript--;
    else if (RELATION.test(token) && inSubscript === 0) {
      place++;
      const [start, end] = sideAfter(tokens, k).map((at) => tokens[at]?.index ?? text.length);
      if (start < end) sites.push({ line, place, start, end });
    }
  });
  return sites;
}

function sideAfter(tokens: readonly RegExpExecArray[], sign: number): [number, number] {
  let first = sign + 1;
  while (first < tokens.length && BLANK.test(tokens[first][0])) first++;
  let [last, depth] = [first, 0];
  for (; last < tokens.length; last++) {
    const [token] = tokens[last];
    if (token === "\n" || (depth === 0 && (token === "}" || SIDE_END.test(token)))) break;
    if (token === "{") depth++;
    if (token === "}") depth--;
  }
  return [first, last];
}

/** The side with one slip in it, or null if it has no place for that kind. */
export function withSlip(side: string, slip: Slip, share: () => number): string | null {
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(share() * choices.length)];
  const replaced = (at: number, by: string): string => side.slice(0, at) + by + side.slice(at + 1);
  if (slip === "digit") {
    // A digit in a subscript is mostly part of a name.
    const digits = [...side.matchAll(/(?<!_\{?)\d/g)];
    if (digits.length === 0) return null;
    const { 0: digit, index } = pick(digits);
    return replaced(index, pick([..."123456789"].filter((other) => other !== digit)));
  }
  if (/^0(?![\d]|\.\d)/.test(side)) return null;
  if (slip === "factor") return doubled(side);
  // The sign of a constant of integration is free.
  const signs = [...side.matchAll(/[-+](?!\s*C\b)/g)];
  if (signs.length === 0) return `-${side}`;
  const { 0: sign, index } = pick(signs);
  return replaced(index, sign === "+" ? "-" : index === 0 ? "" : "+");
}

/** A number in front is doubled; any other first term gains a factor. */
function doubled(side: string): string {
  const [head, sign, whole, decimals = ""] =
    /^([-+]?)\s*(?:(\d+)(?:\.(\d+))?(?![\d.]*\s*[!^]))?/.exec(side)!;
  const rest = side.slice(head.length);
  if (whole === undefined) return `${sign}2 \\cdot ${rest}`;
  const digits = `${2n * BigInt(whole + decimals)}`.padStart(decimals.length + 1, "0");
  const point = digits.length - decimals.length;
  return `${sign}${digits.slice(0, point)}${decimals && "."}${digits.slice(point)}${rest}`;
}
