// The tokens that are still to be read: those that macros gave, and then those of the open files.

import type { Source } from "./source";
import { PARAGRAPH, textOf, type Token } from "./token";

/** How many tokens an argument may have. This bounds the memory that an unclosed brace takes. */
const LONGEST_ARGUMENT = 200_000;
const LONGEST_OPTION = 2000;

interface OpenFile {
  readonly file: string;
  readonly source: Source;
  /** The next is last. */
  pending: Token[];
}

/** Looking ahead takes nothing away, and ends with the file: so a fault costs no text. */
export class Input {
  private readonly files: OpenFile[] = [];
  /** Openings whose end was sought in vain, so that it is not sought again. */
  private readonly unclosed = new WeakSet<Token>();

  private get top(): OpenFile {
    return this.files[this.files.length - 1];
  }

  get openFiles(): string[] {
    return this.files.map(({ file }) => file);
  }

  get isExpanding(): boolean {
    return this.top.pending.length > 0;
  }

  open(file: string, source: Source): void {
    this.files.push({ file, source, pending: [] });
  }

  /** Whether another file is still open. */
  closeFile(): boolean {
    this.files.pop();
    return this.files.length > 0;
  }

  peek(ahead: number = 0): Token | undefined {
    const { pending, source } = this.top;
    return ahead < pending.length
      ? pending[pending.length - 1 - ahead]
      : source.peek(ahead - pending.length);
  }

  next(): Token | undefined {
    const token = this.peek();
    if (token) this.drop(1);
    return token;
  }

  drop(count: number): void {
    const { pending, source } = this.top;
    const expanded = Math.min(count, pending.length);
    pending.length -= expanded;
    source.drop(count - expanded);
  }

  take(count: number): Token[] {
    const tokens = Array.from({ length: count }, (_, k) => this.peek(k) as Token);
    this.drop(count);
    return tokens;
  }

  unread(tokens: readonly Token[]): void {
    for (let k = tokens.length - 1; k >= 0; k--) this.top.pending.push(tokens[k]);
  }

  /** Drops these of the tokens that macros gave, but not a brace whose partner has been read. */
  abandon(isDropped: (token: Token) => boolean): void {
    let depth = 0;
    const kept = this.top.pending.reverse().filter((token) => {
      if (!isDropped(token)) return true;
      depth += braceNesting(token);
      const isUnmatched = depth < 0;
      depth = Math.max(depth, 0);
      return isUnmatched;
    });
    this.top.pending = kept.reverse();
  }

  /** Passes over code, in which not even `%` has a meaning. `rest` finds its end, or gives -1. */
  skipRaw(after: Token, rest: (text: string, from: number) => number): boolean {
    return !this.isExpanding && this.top.source.skipRaw(after, rest);
  }

  /** How many spaces come next. */
  spaces(): number {
    let count = 0;
    while (this.peek(count)?.text === " ") count++;
    return count;
  }

  /** The text of the next few tokens. */
  preview(): string {
    return Array.from({ length: 20 }, (_, k) => this.peek(k)?.text ?? "").join("");
  }

  comesNext(text: string): boolean {
    return this.peek(this.spaces())?.text === text;
  }

  accept(text: string): boolean {
    const isNext = this.comesNext(text);
    if (isNext) this.drop(this.spaces() + 1);
    return isNext;
  }

  /**
   * How far ahead the token stands that closes `opening`; -1 if none does. `nesting` is 1 for a
   * token that opens, -1 for one that closes, and null for one at which to give up.
   */
  distanceToEnd(
    opening: Token,
    from: number,
    nesting: (token: Token) => number | null,
    limit: number = LONGEST_ARGUMENT,
  ): number {
    if (this.unclosed.has(opening)) return -1;
    const open = [opening];
    for (let ahead = from, token; ahead < limit && (token = this.peek(ahead)); ahead++) {
      const step = nesting(token);
      if (step === null) break;
      if (step > 0) open.push(token);
      if (step < 0) open.pop();
      if (open.length === 0) return ahead;
    }
    for (const token of open) this.unclosed.add(token);
    return -1;
  }

  /** Where the brace is closed that stands so far ahead; -1 if it is not. */
  groupEnd(start: number, mayHoldParagraphs: boolean): number {
    return this.braceEnd(this.peek(start) as Token, start + 1, mayHoldParagraphs);
  }

  braceEnd(brace: Token, from: number, mayHoldParagraphs: boolean): number {
    return this.distanceToEnd(brace, from, (token) =>
      token.text === PARAGRAPH && !mayHoldParagraphs ? null : braceNesting(token),
    );
  }

  /** The next token, or the inside of the next group; null if there is neither. */
  argument(mayHoldParagraphs: boolean = true): Token[] | null {
    const start = this.spaces();
    const first = this.peek(start);
    if (!first || ["}", "$", PARAGRAPH].includes(first.text)) return null;
    if (first.text !== "{") return this.take(start + 1).slice(start);
    const end = this.groupEnd(start, mayHoldParagraphs);
    return end < 0 ? null : this.take(end + 1).slice(start + 1, end);
  }

  name(): string {
    return textOf(this.argument(false) ?? []).trim();
  }

  /** The inside of the square brackets that come next, if they do. */
  option(): Token[] | null {
    return this.comesNext("[") ? this.upTo(["]"], this.spaces() + 1) : null;
  }

  /** The tokens before a delimiter that stands outside braces, which is taken too. */
  upTo(delimiter: readonly string[], start: number = 0): Token[] | null {
    let depth = 0;
    for (let end = start, token; end < LONGEST_OPTION && (token = this.peek(end)); end++) {
      if (depth === 0 && delimiter.every((text, k) => this.peek(end + k)?.text === text)) {
        return unbraced(this.take(end + delimiter.length).slice(start, end));
      }
      depth += braceNesting(token);
      if (depth < 0 || token.text === PARAGRAPH) break;
    }
    return null;
  }

  /** Passes over arguments: `*` is a star, `[` an option, and `{` an argument that must be there. */
  skip(signature: string): void {
    for (const kind of signature) {
      if (kind === "*") this.accept("*");
      else if (kind === "[") this.option();
      else this.argument();
    }
  }
}

function braceNesting({ text }: Token): number {
  return text === "{" ? 1 : text === "}" ? -1 : 0;
}

/** TeX strips the braces from an argument that is one group. */
function unbraced(tokens: Token[]): Token[] {
  let depth = 0;
  const firstEnd = tokens.findIndex((token) => (depth += braceNesting(token)) === 0);
  return tokens[0]?.text === "{" && firstEnd === tokens.length - 1 ? tokens.slice(1, -1) : tokens;
}
