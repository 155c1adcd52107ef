import type { Block, DocumentFormat } from "../../src/syntax/manuscript/documents/block";
import { blocksOf } from "../../src/syntax/manuscript/documents/blocks";

/** The blocks of main.tex or main.md, which may include these files. */
export function blocksIn(text: string, format: DocumentFormat, files: Record<string, string> = {}) {
  const file = format === "latex" ? "main.tex" : "main.md";
  const all = new Map(Object.entries({ ...files, [file]: text }));
  const include = (name: string) =>
    all.has(name)
      ? { file: name, text: all.get(name)! }
      : ({ code: "input-not-available", name } as const);
  return [...blocksOf(text, { format, file, include })];
}

/** Each formula and fault as "line: text", with the file before the line if it is another. */
export function located(blocks: Block[]) {
  return blocks.flatMap((block) => {
    if (block.kind !== "math" && block.kind !== "fault") return [];
    const file = block.file.startsWith("main.") ? "" : `${block.file}:`;
    return block.kind === "math"
      ? `${file}${block.lineAt(0)}: ${block.text}`
      : `${file}${block.line}: ${Object.values(block.reason).join(" ")}`;
  });
}

export function formulasOf(blocks: Block[]) {
  return located(blocks).map((line) => line.replace(/^\d+: /, ""));
}

/** All blocks in one line: `<break>`, `[formula]` and words. */
export function outline(blocks: Block[]) {
  const parts = blocks.map((block) => {
    if (block.kind === "math") return `[${block.text}]`;
    if (block.kind === "prose") return block.text;
    if (block.kind === "fault") return `!${block.reason.code}`;
    return "environment" in block ? `<${block.level} ${block.environment}>` : `<${block.level}>`;
  });
  return parts.join(" ");
}
