import { refuseInput } from "../../results/input-checks";
import type { CheckOptions } from "../../results/public";
import type { DocumentFormat } from "../../syntax/manuscript/documents/block";

export const LANGUAGES: readonly DocumentFormat[] = ["latex", "markdown"];

const LATEX_EXTENSION = /\.(tex|ltx|latex)$/i;
const MARKDOWN_EXTENSION = /\.(md|markdown|mdown|mkd|mdx|qmd|rmd)$/i;
/** A heading or a fence. What a fence holds may look like LaTeX, so this is tried first. */
const MARKDOWN_LINE = /^(#{1,6} |```|~~~)/m;
/** A comment, or a command that Markdown would hardly have. */
const LATEX_SIGN =
  /(^|[^\d\s\\])[ \t]?%|\\([[(]|(begin|(sub)*section|chapter|input|include|usepackage|newcommand|def)\b)/m;

/** The language that is asked for, or that the extension gives, or that the text seems to be in. */
export function languageOf(text: string, { language, file = "" }: CheckOptions): DocumentFormat {
  if (language !== undefined) {
    if (LANGUAGES.includes(language)) return language;
    refuseInput({ code: "unknown-language", known: LANGUAGES });
  }
  if (LATEX_EXTENSION.test(file)) return "latex";
  if (MARKDOWN_EXTENSION.test(file)) return "markdown";
  const firstFence = text.search(MARKDOWN_LINE);
  if (firstFence < 0) return LATEX_SIGN.test(text) ? "latex" : "markdown";
  return text.slice(0, firstFence).includes("\\documentclass") ? "latex" : "markdown";
}
