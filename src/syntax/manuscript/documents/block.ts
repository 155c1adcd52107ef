// What a document is made of, for a reader who looks only for its formulas and the words near them.

import type { Reason } from "../../../results/reason";

export type DocumentFormat = "latex" | "markdown";

export interface MathBlock {
  readonly kind: "math";
  readonly file: string;
  readonly display: boolean;
  /** Its name without a star, such as `align`; null between `$`, `$$`, `\(` or `\[`. */
  readonly environment: string | null;
  /**
   * With the author's macros expanded, on one line, and without comments, labels and tags.
   * `&`, `\\` and inner environments such as `split` are kept. `\intertext` ends a block.
   */
  readonly text: string;
  /** The line of the file from which this offset of `text` comes. */
  lineAt(offset: number): number;
}

/** The plain words between formulas, with single spaces. */
export interface ProseBlock {
  readonly kind: "prose";
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

export type BreakBlock =
  /** A `row` and a `cell` are those of a table. */
  | { readonly kind: "break"; readonly level: "cell" | "row" | "item" | "paragraph" | "section" }
  /** An environment of text, such as `theorem` or `tabular`, by its name without a star. */
  | { readonly kind: "break"; readonly level: "begin" | "end"; readonly environment: string };

/** Something that could not be read, and may have held a formula or a definition. */
export interface FaultBlock {
  readonly kind: "fault";
  readonly file: string;
  readonly line: number;
  readonly reason: Reason;
}

export type Block = MathBlock | ProseBlock | BreakBlock | FaultBlock;

export interface SourceFile {
  /** As it is shown. One file must always have one name, so that a cycle can be seen. */
  readonly file: string;
  readonly text: string;
}

/**
 * Gives the file that the file `from` asks for, or the reason why not. The name has its extension:
 * `\input{a}` asks for `a.tex` and then for `a`, and `\usepackage{a}` for `a.sty`.
 */
export type Include = (name: string, from: string) => SourceFile | Reason;

export interface DocumentOptions {
  readonly format: DocumentFormat;
  readonly file: string;
  /** Without it, each `\input` is a fault. */
  readonly include?: Include;
}
