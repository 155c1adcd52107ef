import type { Block, DocumentOptions } from "./block";

/** The blocks of a document, in reading order. They are read only as they are asked for. */
export function* blocksOf(text: string, { file }: DocumentOptions): Generator<Block, void> {
  let line = 1;
  for (const part of text.split(/(\$\$[^$]+\$\$|\$[^$]+\$)/)) {
    const first = line;
    const display = part.startsWith("$$");
    const inner = part.replace(/^\$+|\$+$/g, "");
    if (inner === part) yield { kind: "prose", file, line, text: part };
    else yield { kind: "math", file, display, environment: null, text: inner, lineAt: () => first };
    line += part.split("\n").length - 1;
  }
}
