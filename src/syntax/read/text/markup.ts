import { blank, withoutAsides, withoutComments } from "./asides";
import { anyOf } from "./patterns";

// What surrounds a formula on a page, and says nothing about its value.

/** A stretch of the user's text. */
export interface Passage {
  /** The whole text, into which errors point. */
  readonly source: string;
  /** The same with its wrapping blanked out, so that offsets agree. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Whether the text stands in `$…$` or the like. */
  readonly isDisplayed: boolean;
  /** Whether a line break may be the start of another equation. */
  readonly linesMayPart?: boolean;
  /** Names that the call uses as symbols, and that are therefore no letters of functions. */
  readonly symbols?: ReadonlySet<string>;
  /** Set if derivatives, antiderivatives and evaluation bars are read. It has the variables that earlier sides bind. */
  readonly calculus?: { readonly variables: readonly string[] };
}

const LATEX_SIGNS = /\\[A-Za-z,;!{(\\]|\\\[(?![A-Z][a-z]\w*\])|[\^_]\s*\{/;
const DISPLAY_OPENING = /^\s*(?:\$|\\\(|\\\[(?![A-Z][a-z]\w*\]))|\\begin\s*\{/;
const WRAPPING = anyOf(
  "gm",
  // A row break is matched only so that its second backslash starts nothing.
  /\\\\/,
  /\$|\\[()\]]|\\\[(?![A-Z][a-z]\w*\])/,
  /\\(?:begin|end)\s*\{(?:equation|align|aligned|gather|multline|split|eqnarray|displaymath)\*?\}/,
  /\\(?:begingroup|endgroup|allowdisplaybreaks|nonumber|notag)(?![A-Za-z])/,
  /\\(?:label|tag)\*?\{[^{}]*\}|\\text\{\((?:certified|estimated)\)\}/,
);
/** How Wikipedia's formulas arrive when they are copied. */
const COPIED_FORMULA = /^(\s*)\{(\\(?:display|text)style\b[^]*)\}(?=\s*$)/;

export function hasLatex(text: string): boolean {
  return LATEX_SIGNS.test(text);
}

/** Blanks a frame that holds the last side of a claim, or all of it. In another place its braces group. */
function unboxed(text: string): string {
  const found = /(?<=(?:^|[=≈$&]|\\approx|\\\[|\\begin\{\w{1,12}\*?\})\s{0,80})\\boxed\{/.exec(
    text,
  );
  if (!found) return text;
  const start = found.index + found[0].length;
  let [end, depth] = [start, 1];
  for (; end < text.length && depth > 0; end++) {
    if (text[end] === "\\") end++;
    else if (text[end] === "{") depth++;
    else if (text[end] === "}") depth--;
  }
  if (depth > 0 || !/^[\s.,;$]*(?:$|\\\]|\\end\b)/.test(text.slice(end))) return text;
  return `${text.slice(0, found.index)}${blank(found[0])}${text.slice(start, end - 1)} ${text.slice(end)}`;
}

/** The formula inside dollar signs, environments, labels and comments. */
export function unwrap(source: string): Passage {
  // A command in a comment does not make the text LaTeX.
  const plain = withoutComments(source, false);
  const isDisplayed = DISPLAY_OPENING.test(plain);
  const text = withoutAsides(
    isDisplayed || hasLatex(plain)
      ? unboxed(withoutComments(source, true))
          .replace(WRAPPING, (found) => (found === "\\\\" ? found : blank(found)))
          .replace(COPIED_FORMULA, "$1 $2 ")
      : plain,
  );
  return { source, text, start: 0, end: text.length, isDisplayed };
}

export function contentOf({ text, start, end }: Passage): string {
  return text.slice(start, end);
}

const TRAILING_SPACE = /(?:\\[,;:!\\]|\\q?quad|[&~])$/;
const LONGEST_SPACE = 6;

/** The passage without the full stop, comma or semicolon that closes its sentence. */
export function withoutPunctuation(passage: Passage): Passage {
  let rest = passage.text.slice(0, passage.end).trimEnd();
  for (let space; (space = TRAILING_SPACE.exec(rest.slice(-LONGEST_SPACE)));) {
    rest = rest.slice(0, -space[0].length).trimEnd();
  }
  // The last point of an ellipsis is no full stop.
  const isClosed = /(?:[,;]|(?<!\. ?)\.|\.{4})$/.test(rest.slice(-LONGEST_SPACE));
  return isClosed ? { ...passage, end: rest.length - 1 } : passage;
}
