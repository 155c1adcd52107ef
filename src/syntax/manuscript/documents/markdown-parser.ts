// markdown-it, with two rules that keep it from reading Markdown inside a formula.

import { once } from "../../../base/group";
import { INNER_ENVIRONMENTS, MATH_ENVIRONMENTS } from "./tex/vocabulary";
import { newMarkdownParser, type MarkdownParser as Parser } from "./parsers";

type BlockState = InstanceType<Parser["block"]["State"]>;
type InlineState = InstanceType<Parser["inline"]["State"]>;

export interface FoundFormula {
  readonly text: string;
  readonly display: boolean;
  /** Then the text is its opening. */
  readonly isUnclosed?: boolean;
  /** Its offsets in its paragraph. */
  readonly start: number;
  readonly end: number;
}

const LONGEST_DISPLAY = 200;

/** Each pattern stops at the next opening, so that unclosed ones cost linear time. */
const FORMULAS: readonly (readonly [pattern: RegExp, display: boolean])[] = [
  [/\$\$((?:[^$\\]|\\[^]|\$(?!\$)){1,20000}?)\$\$/y, true],
  [/\$`([^`]+)`\$/y, false],
  // Pandoc's rule: no space inside either sign, and no digit after the second.
  [
    /\$(?![\s$])((?:\\text\{[^{}]*\}|[^$\\`]|\\(?!text\{[^{}]*\})[^]){1,20000})(?<!\s)\$(?!\d)/y,
    false,
  ],
  [/\\\(((?:[^\\]|\\[^()]){1,20000})\\\)/y, false],
  [/\\\[((?:[^\\]|\\[^[\]]){1,20000})\\\]/y, true],
];
/** Pandoc obeys a definition that stands on a line of its own. */
const DEFINITION = /(?<=^ *)\\(?:(?:re)?newcommand|def|DeclareMathOperator)\*?\{?\\.*\}(?= *$)/my;
const BEGIN = /\\begin\{([A-Za-z]+)\*?\}/y;
const DISPLAY_SIGNS = /`[^`]*`|<!--|-->|\$\$|\\(?:begin|end)\{[A-Za-z]+\*?\}|\\./g;

export const markdownParser = once((): Parser => {
  const parser = newMarkdownParser();
  parser.block.ruler.before("table", "display", displayLines, {
    alt: ["paragraph", "reference", "blockquote", "list"],
  });
  parser.inline.ruler.before("escape", "formula", inlineFormula);
  return parser;
});

function isMathEnvironment(name: string): boolean {
  return MATH_ENVIRONMENTS.has(name) || INNER_ENVIRONMENTS.has(name);
}

function inlineFormula(state: InlineState, isSilent: boolean): boolean {
  const { src, pos: start } = state;
  if (src[start] !== "$" && src[start] !== "\\") return false;
  const found = formulaAt(src, start);
  if (!found || found.end > state.posMax) return false;
  if (!isSilent) state.push("formula", "", 0).meta = { ...found };
  state.pos = found.end;
  return true;
}

function formulaAt(source: string, start: number): FoundFormula | null {
  for (const [pattern, display] of FORMULAS) {
    pattern.lastIndex = start;
    const text = pattern.exec(source)?.[1];
    if (text !== undefined) return { text, display, start, end: pattern.lastIndex };
  }
  const unclosed = (text: string): FoundFormula => {
    return { text, display: true, isUnclosed: true, start, end: start + text.length };
  };
  if (source.startsWith("$$", start)) return unclosed("$$");
  DEFINITION.lastIndex = start;
  const definition = DEFINITION.exec(source)?.[0];
  if (definition) return { text: definition, display: false, start, end: DEFINITION.lastIndex };
  BEGIN.lastIndex = start;
  const begin = BEGIN.exec(source);
  if (!begin || !isMathEnvironment(begin[1])) return null;
  const closing = begin[0].replace("begin", "end");
  const next = source.indexOf(begin[0], start + 1);
  const length = source.slice(start, next < 0 ? undefined : next).indexOf(closing);
  if (length < 0) return unclosed(begin[0]);
  const end = start + length + closing.length;
  return { text: source.slice(start, end), display: true, start, end };
}

/** Keeps the lines of a display together, though one may start like a list or a heading. */
function displayLines(state: BlockState, first: number, limit: number, isSilent: boolean): boolean {
  if (state.sCount[first] - state.blkIndent >= 4) return false;
  const textOf = (line: number): string =>
    state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
  if (/^(?:```|~~~|>|#|<|[-+*]\s|\d+[.)]\s)/.test(textOf(first))) return false;
  let awaited = awaitedAfter(textOf(first), null);
  if (awaited === null) return false;
  // Most blank lines end the search, or one unclosed display would turn all later ones inside out.
  const isSpacedOut = textOf(first).trim() === "$$" && state.isEmpty(first + 1);
  let end = first + 1;
  for (; awaited !== null; end++) {
    if (end >= limit || end > first + LONGEST_DISPLAY) return false;
    const next = state.isEmpty(end) ? textOf(end + 1).trim() : null;
    const isPadding = isSpacedOut && (end === first + 1 || next === "$$");
    if (next !== null && !isPadding && !/^(?:&|\\[A-Za-z])/.test(next)) return false;
    const line = textOf(end);
    const isOpenedAgain = closingOf(line.match(DISPLAY_SIGNS)?.[0] ?? "") === awaited;
    if (isOpenedAgain && awaited !== "$$") return false;
    awaited = awaitedAfter(line, awaited);
  }
  if (isSilent) return true;
  const node = state.push("inline", "", 0);
  node.content = state.getLines(first, end, state.blkIndent, false);
  node.map = [first, end];
  state.line = end;
  return true;
}

/** The closing of the display that is open at the end of a line, if one is. */
function awaitedAfter(line: string, before: string | null): string | null {
  let awaited = before;
  for (const [sign] of line.matchAll(DISPLAY_SIGNS)) {
    if (awaited === null) awaited = closingOf(sign);
    else if (sign === awaited) awaited = null;
  }
  return awaited;
}

/** A comment is held together too, so that no display is found inside it. */
function closingOf(sign: string): string | null {
  if (sign === "$$") return sign;
  if (sign === "\\[") return "\\]";
  if (sign === "<!--") return "-->";
  const name = /^\\begin\{(\w+)/.exec(sign)?.[1] ?? "";
  return isMathEnvironment(name) ? sign.replace("begin", "end") : null;
}
