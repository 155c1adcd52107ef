// A Markdown document as blocks. markdown-it finds the structure, and is taught where formulas are.

import type MarkdownIt from "markdown-it";
import type { Block, BreakBlock, DocumentOptions } from "./block";
import { markdownParser, type FoundFormula } from "./markdown-parser";
import { Expander } from "./tex/expander";
import { faultBlock, readFormula } from "./tex/formula";
import { Source } from "./tex/source";

type Node = ReturnType<InstanceType<typeof MarkdownIt>["parse"]>[number];

/** So many characters are parsed at a time, unless one list or table is longer. */
const WINDOW = 32_000;
const FRONT_MATTER =
  /^(?:---[ \t]*\n(?=[\w"'#-])[^]*?\n(?:---|\.\.\.)|\+\+\+\n[^]*?\n\+\+\+)[ \t]*(?:\n|$)/;
const HTML_CODE = /^<(?:pre|code|script|style|samp|kbd|tt)[\s>]/i;
const HTML_CODE_END = /^<\/(?:pre|code|script|style|samp|kbd|tt)>/i;

const BREAKS: Readonly<Record<string, BreakBlock>> = {
  heading_open: { kind: "break", level: "section" },
  hr: { kind: "break", level: "section" },
  list_item_open: { kind: "break", level: "item" },
  table_open: { kind: "break", level: "begin", environment: "tabular" },
  table_close: { kind: "break", level: "end", environment: "tabular" },
  th_close: { kind: "break", level: "cell" },
  td_close: { kind: "break", level: "cell" },
  tr_close: { kind: "break", level: "row" },
};

export function* markdownBlocks(text: string, { file }: DocumentOptions): Generator<Block, void> {
  const reader = new MarkdownReader(file);
  let start = FRONT_MATTER.exec(text)?.[0].length ?? 0;
  let firstLine = 1 + lineFeedsIn(text.slice(0, start));
  for (let size = WINDOW; start < text.length;) {
    const window = text.slice(start, start + size);
    const nodes = structureOf(window);
    const isLast = start + size >= text.length;
    // The last block may go on past the window, and is parsed again with the next.
    const kept = isLast ? nodes.length : lastBlockAfterBlankLine(nodes, window);
    if (!isLast && kept <= 0) {
      size *= 2;
      continue;
    }
    yield* reader.blocks(nodes.slice(0, kept), firstLine);
    if (isLast) return;
    const lines = nodes[kept].map?.[0] ?? 0;
    start += window.split("\n", lines).join("\n").length + 1;
    [firstLine, size] = [firstLine + lines, WINDOW];
  }
}

function structureOf(text: string): Node[] {
  const parser = markdownParser();
  const nodes: Node[] = [];
  parser.block.parse(text, parser, {}, nodes);
  return nodes;
}

function lastBlockAfterBlankLine(nodes: readonly Node[], text: string): number {
  const lines = text.split("\n");
  return nodes.findLastIndex(
    ({ level, map }) => level === 0 && lines[(map?.[0] ?? 0) - 1]?.trim() === "",
  );
}

function lineFeedsIn(text: string): number {
  return text.split("\n").length - 1;
}

class MarkdownReader {
  private readonly expander = new Expander(true);
  /** The line after the last paragraph, if nothing has come since. */
  private paragraphEnd: number | null = null;

  constructor(private readonly file: string) {}

  *blocks(nodes: readonly Node[], firstLine: number): Generator<Block, void> {
    let line = firstLine;
    for (const { type, map, content, info } of nodes) {
      if (type === "paragraph_open" || type === "paragraph_close") continue;
      if (map) line = firstLine + map[0];
      const isMath = type === "fence" && /^\{?math\b/.test(info.trim());
      const isText = type === "inline" || type === "html_block";
      // A formula that stands right below a line of text is part of its paragraph.
      const goesOn = (isText || isMath) && line === this.paragraphEnd;
      if (this.paragraphEnd !== null && !goesOn) yield { kind: "break", level: "paragraph" };
      this.paragraphEnd = map && (isText || isMath) ? firstLine + map[1] : null;
      if (isMath) yield* this.formula({ text: content, display: true }, line + 1);
      else if (isText) yield* this.inline(content, line);
      else if (Object.hasOwn(BREAKS, type)) yield BREAKS[type];
    }
  }

  private *inline(text: string, firstLine: number): Generator<Block, void> {
    const parser = markdownParser();
    const nodes: Node[] = [];
    parser.inline.parse(text, parser, {}, nodes);
    let [line, offset] = [firstLine, 0];
    let prose = { line, text: "" };
    let [isCode, isStruckOut] = [false, false];
    const lineOf = (place: number): number => {
      line += lineFeedsIn(text.slice(offset, place));
      offset = place;
      return line;
    };
    for (const { type, content, meta } of nodes) {
      if (type === "html_inline")
        isCode = isCode ? !HTML_CODE_END.test(content) : HTML_CODE.test(content);
      if (type === "s_open" || type === "s_close") isStruckOut = type === "s_open";
      if (isCode || isStruckOut) continue;
      if (type === "text" || type === "text_special") prose.text += content;
      if (type === "softbreak" || type === "hardbreak") {
        if (prose.text.trim() === "") prose.line++;
        prose.text += " ";
      }
      if (type !== "formula") continue;
      const found = meta as unknown as FoundFormula;
      yield* this.prose(prose);
      yield* this.formula(found, lineOf(found.start));
      prose = { line: lineOf(found.end), text: "" };
    }
    yield* this.prose(prose);
  }

  private prose({ line, text }: { line: number; text: string }): Block[] {
    const words = text.replace(/\s+/g, " ").trim();
    return words ? [{ kind: "prose", file: this.file, line, text: words }] : [];
  }

  private formula(
    { text, display, isUnclosed }: Omit<FoundFormula, "start" | "end">,
    line: number,
  ): Block[] {
    const { expander, file } = this;
    const token = { text, file, line };
    if (isUnclosed) return [faultBlock(token, { code: "opening-not-closed", opening: text })];
    expander.input.open(file, new Source(text, file, line));
    const block = readFormula(expander, { token, closing: null, display, environment: null });
    expander.input.closeFile();
    return block ? [block] : [];
  }
}
