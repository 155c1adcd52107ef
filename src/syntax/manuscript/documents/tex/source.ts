// The tokens of a file. unified-latex parses it a piece at a time, which keeps the time linear and
// the memory constant. Its trees are laid flat again, since a macro may open what another closes.

import type { Node } from "@unified-latex/unified-latex-types";
import { parseLatex } from "../parsers";
import { names, PARAGRAPH, type Token } from "./token";

/** Short enough that no nesting within it can overflow the parser's stack. */
const LONGEST_PIECE = 600;
/** Where a piece may end, from the best: before a paragraph, a line, a word, a sign. */
const CUTS = [
  /^[^]*\n\s*\n\s*(?=\S)/,
  /^[^]*\n\s*(?=\S)/,
  /^[^]*[^\\]\s(?=\S)/,
  /^[^]*[^\\](?=[\\{}$])/,
];

/** What the parser knows to hold code. */
const CODE_ENVIRONMENTS = names("lstlisting minted");
const CODE_COMMANDS = names("lstinline mintinline mint");
/** The parser ends a command at an @, which packages use as a letter. */
const COMMAND = /\\(?:[A-Za-z@]+|[^])/y;
const SPACE = /\s*/y;

export class Source {
  private tokens: Token[] = [];
  private first = 0;
  /** The offset up to which the text has become tokens. */
  private read = 0;
  private counted = 0;
  private isAfterComment = false;

  /** Lines of `text` end in a line feed. */
  constructor(
    private readonly text: string,
    private readonly file: string,
    private line: number = 1,
  ) {}

  peek(ahead: number): Token | undefined {
    while (this.first + ahead >= this.tokens.length && this.read < this.text.length) {
      this.readPiece();
    }
    return this.tokens[this.first + ahead];
  }

  drop(count: number): void {
    this.first += count;
    if (this.first < LONGEST_PIECE || 2 * this.first < this.tokens.length) return;
    this.tokens = this.tokens.slice(this.first);
    this.first = 0;
  }

  /** Passes over the raw text from the end of a token to the end of what `rest` matches there. */
  skipRaw({ end, line }: Token, rest: (text: string, from: number) => number): boolean {
    const target = end === undefined ? -1 : rest(this.text, end);
    if (end === undefined || target < 0) return false;
    let last = this.first;
    while (last < this.tokens.length && (this.tokens[last].end ?? 0) < target) last++;
    if (this.tokens[last]?.end === target) {
      this.drop(last + 1 - this.first);
      return true;
    }
    [this.tokens, this.first, this.isAfterComment] = [[], 0, false];
    [this.read, this.counted, this.line] = [target, end, line];
    return true;
  }

  private readPiece(): void {
    this.addSpace(this.afterSpace(this.read));
    const start = this.read;
    let piece = this.text.slice(start, start + LONGEST_PIECE);
    if (start + piece.length < this.text.length) {
      const whole = piece;
      CUTS.some((cut) => (piece = cut.exec(whole)?.[0] ?? ""));
      piece ||= whole;
    }
    // The parser is slow on a long run of spaces, and the next piece passes over it.
    piece = piece.trimEnd();
    this.flatten(parseLatex(piece).content, start);
    this.addSpace(start + piece.length);
  }

  private afterSpace(start: number): number {
    SPACE.lastIndex = start;
    SPACE.test(this.text);
    return SPACE.lastIndex;
  }

  private flatten(nodes: readonly Node[], base: number): void {
    for (const node of nodes) {
      if (!node.position) continue;
      const start = base + node.position.start.offset;
      const end = base + node.position.end.offset;
      if (end > this.read) this.addNode(node, start, end, base);
    }
  }

  private addNode(node: Node, start: number, end: number, base: number): void {
    switch (node.type) {
      case "comment":
        return this.skipComment(this.text.indexOf("%", start));
      case "verb":
      case "verbatim":
        return this.skipCode(start, end);
      case "macro":
        if (CODE_COMMANDS.has(node.content) && end - start > node.content.length + 1) {
          return this.skipCode(start, end);
        }
        return this.addSigns(start, end);
      case "string":
        return this.addSigns(start, end);
      case "environment":
      case "mathenv":
      case "group":
      case "inlinemath":
      case "displaymath": {
        if (node.type === "environment" && CODE_ENVIRONMENTS.has(node.env)) {
          return this.skipCode(start, end);
        }
        const inside = node.content[0]?.position;
        if (inside) this.addSigns(start, base + inside.start.offset);
        if (inside) this.flatten(node.content, base);
        return this.addSigns(this.read, end);
      }
    }
  }

  /** A word, a command, or the delimiters of a node. */
  private addSigns(start: number, end: number): void {
    for (let at = Math.max(start, this.read); at < end; at = Math.max(at + 1, this.read)) {
      const sign = this.text[at];
      if (sign === "%") this.skipComment(at);
      if (sign === "%" || /\s/.test(sign)) continue;
      COMMAND.lastIndex = at;
      const text = (sign === "\\" && COMMAND.exec(this.text)?.[0]) || sign;
      this.addSpace(at);
      this.add(/^\\\s/.test(text) ? "\\ " : text, at, at + text.length);
    }
  }

  private skipComment(start: number): void {
    this.addSpace(start);
    const end = this.text.indexOf("\n", start);
    this.read = end < 0 ? this.text.length : end;
    this.isAfterComment = true;
  }

  private skipCode(start: number, end: number): void {
    this.addSpace(start);
    this.add(" ", start, end);
  }

  private addSpace(end: number): void {
    if (end <= this.read) return;
    if (/\n[^\n]*\n/.test(this.text.slice(this.read, end))) this.add(PARAGRAPH, this.read, end);
    else if (!this.isAfterComment) this.add(" ", this.read, end);
    this.read = end;
  }

  private add(text: string, start: number, end: number): void {
    for (; this.counted < start; this.counted++) if (this.text[this.counted] === "\n") this.line++;
    this.tokens.push({ text, file: this.file, line: this.line, end });
    this.read = end;
    this.isAfterComment = false;
  }
}

export function withLineFeeds(text: string): string {
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

export function tokensOf(text: string): Token[] {
  const source = new Source(text, "");
  const tokens: Token[] = [];
  for (let token; (token = source.peek(tokens.length));) tokens.push(token);
  return tokens;
}
