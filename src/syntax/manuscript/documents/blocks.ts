import type { Block, DocumentOptions } from "./block";
import { latexBlocks } from "./latex";
import { markdownBlocks } from "./markdown";
import { withLineFeeds } from "./tex/source";

/** The blocks of a document, in reading order. They are read only as they are asked for. */
export function blocksOf(text: string, options: DocumentOptions): Generator<Block, void> {
  const read = options.format === "markdown" ? markdownBlocks : latexBlocks;
  return read(withLineFeeds(text), options);
}
