import type { Reason } from "../../../../results/reason";

export interface Token {
  /** A character, a command with its backslash, or a whole `\begin{name}` or `\end{name}`. */
  readonly text: string;
  readonly file: string;
  /** For a token from a macro's body, the line on which the macro is used. */
  readonly line: number;
  /** Where it ends in its file, if it comes straight from there. */
  readonly end?: number;
  /** The use of a macro that gave it. */
  readonly expansion?: Expansion;
  /** A command that keeps its original meaning, whatever its name has come to mean. */
  readonly isOriginal?: boolean;
  /** Set on a mark that stands for something that could not be read. */
  readonly fault?: Reason;
}

export interface Expansion {
  /** The macro in the author's text with which it all began. */
  readonly root: string;
  readonly depth: number;
}

export const PARAGRAPH = "\\par";

export function isCommand({ text }: Token): boolean {
  return text.length > 1 && text[0] === "\\";
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join("");
}

/** A token that stands in the place of another. */
export function inPlaceOf({ file, line, expansion }: Token, text: string): Token {
  return { text, file, line, expansion };
}

export function faultIn(place: Token, fault: Reason): Token {
  return { ...inPlaceOf(place, ""), fault };
}

/** The name in `\begin{name}` or `\end{name}`, without a star; null for any other token. */
export function environmentOf({ text }: Token, side: "begin" | "end"): string | null {
  if (!text.startsWith(side === "begin" ? "\\begin{" : "\\end{")) return null;
  return text.slice(side.length + 2, text.endsWith("*}") ? -2 : -1);
}

export function names(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}
