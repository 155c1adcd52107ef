// What a macro is, how long its definition lasts, and what one use of it gives.

import type { Input } from "./input";
import type { Token } from "./token";

export interface Parameter {
  /** Makes it an option in square brackets. */
  readonly fallback?: readonly Token[];
  /** What ends it, as in `\def\pair(#1,#2)`. */
  readonly delimiter?: readonly string[];
}

export interface Template {
  readonly kind: "template";
  /** What must follow the name. */
  readonly prefix?: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly body: readonly Token[];
}

export type Macro =
  | Template
  /** One of several templates, by what follows the name. It may take a star or the like. */
  | { readonly kind: "choice"; choose(input: Input): Template }
  /** Another name for a command that is no macro. */
  | { readonly kind: "alias"; readonly original: string }
  /** Defined in a way that only TeX could follow. */
  | { readonly kind: "unknown" };

/** A definition ends with the group in which it was made, unless it is global. */
export class MacroTable {
  private readonly macros = new Map<string, Macro>();
  private readonly shadowed: { name: string; macro?: Macro; depth: number; time: number }[] = [];
  private readonly lastGlobal = new Map<string, number>();
  private depth = 0;
  private time = 0;

  get(name: string): Macro | undefined {
    return this.macros.get(name);
  }

  set(name: string, macro: Macro, isGlobal: boolean = false): void {
    const { depth } = this;
    const time = ++this.time;
    if (isGlobal) this.lastGlobal.set(name, time);
    else if (depth > 0) this.shadowed.push({ name, macro: this.macros.get(name), depth, time });
    this.macros.set(name, macro);
  }

  openGroup(): void {
    this.depth++;
  }

  closeGroup(): void {
    for (
      let last;
      (last = this.shadowed.at(-1)) && last.depth === this.depth;
      this.shadowed.pop()
    ) {
      if ((this.lastGlobal.get(last.name) ?? 0) > last.time) continue;
      if (last.macro) this.macros.set(last.name, last.macro);
      else this.macros.delete(last.name);
    }
    this.depth--;
  }
}

/** Null if one is missing. Only in text may an argument hold several paragraphs. */
export function readArguments(
  { prefix = [], parameters }: Template,
  input: Input,
  isText: boolean,
  placed: (token: Token) => Token,
): Token[][] | null {
  if (!prefix.every((text) => text === " " || input.accept(text))) return null;
  const found: Token[][] = [];
  for (const { fallback, delimiter } of parameters) {
    const tokens = fallback
      ? (input.option() ?? fallback.map(placed))
      : delimiter
        ? input.upTo(delimiter)
        : input.argument(isText);
    if (!tokens) return null;
    found.push(tokens);
  }
  return found;
}

/** The body with its arguments, or null once it is longer than `limit`. */
export function substituted(
  body: readonly Token[],
  values: readonly (readonly Token[])[],
  placed: (token: Token) => Token,
  limit: number,
): Token[] | null {
  const tokens: Token[] = [];
  for (let k = 0; k < body.length && tokens.length <= limit; k++) {
    const mark = body[k].text === "#" ? body[k + 1]?.text : undefined;
    const value = mark === undefined ? undefined : values[Number(mark) - 1];
    if (value) for (const token of value) tokens.push(token);
    else tokens.push(placed(body[k]));
    if (value || mark === "#") k++;
  }
  return tokens.length > limit ? null : tokens;
}
