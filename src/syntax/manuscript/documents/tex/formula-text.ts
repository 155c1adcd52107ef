import type { Token } from "./token";

/** A formula's tokens as text that reads as they do, with the line of each stretch of it. */
export class FormulaText {
  private readonly parts: string[] = [];
  private length = 0;
  private readonly starts: { offset: number; line: number }[] = [];
  private last: Token | undefined;

  get isEmpty(): boolean {
    return this.length === 0;
  }

  add(token: Token): void {
    const { last, parts } = this;
    if (token.text === " " && (!last || last.text === " ")) return;
    if (last && wouldJoin(last, token)) this.append(" ");
    // A script takes one token: x^2 from a macro and then 3 is not x^23.
    const isScript = /^[\^_]$/.test(parts.at(-2) ?? "") && /^\d$/.test(last?.text ?? "");
    if (isScript && /^[\d.]$/.test(token.text) && (last?.expansion || token.expansion)) {
      parts[parts.length - 1] = `{${last?.text}}`;
      this.length += 2;
    }
    if (this.starts.at(-1)?.line !== token.line) {
      this.starts.push({ offset: this.length, line: token.line });
    }
    this.append(token.text);
    this.last = token;
  }

  finish(): { text: string; lineAt: (offset: number) => number } {
    const { starts } = this;
    const text = (this.last?.text === " " ? this.parts.slice(0, -1) : this.parts).join("");
    return { text, lineAt: (offset) => lineAt(starts, offset) };
  }

  private append(text: string): void {
    this.parts.push(text);
    this.length += text.length;
  }
}

/** Letters join a command before them, and letters from elsewhere. */
function wouldJoin(first: Token, second: Token): boolean {
  if (!/^[A-Za-z]/.test(second.text) || !/[A-Za-z]$/.test(first.text)) return false;
  return first.text.length > 1 || first.expansion !== second.expansion;
}

function lineAt(starts: readonly { offset: number; line: number }[], offset: number): number {
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle].offset <= offset) low = middle;
    else high = middle;
  }
  return starts[low].line;
}
