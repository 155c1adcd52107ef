// These packages are large, and do work when they are loaded. So the build makes this file a bundle of
// its own, which is loaded when one of its functions is first called. It may export only functions.

import type { Root } from "@unified-latex/unified-latex-types";
import { LatexPegParser } from "@unified-latex/unified-latex-util-pegjs";
import MarkdownIt from "markdown-it";

export type MarkdownParser = InstanceType<typeof MarkdownIt>;

export function parseLatex(text: string): Root {
  return LatexPegParser.parse(text) as Root;
}

export function newMarkdownParser(): MarkdownParser {
  return new MarkdownIt({ html: true });
}
