// Gathers blocks into sentences, in which words and formulas alternate.

import type { BreakBlock, Block, FaultBlock, MathBlock } from "../documents/block";
import { textOf } from "../formulas/atoms";
import { clausesOf, type Clause } from "../formulas/clauses";
import { hasRelation } from "../formulas/relations";

export interface Formula extends Clause {
  readonly block: MathBlock;
}

/** A string is words. */
export type Sentence = readonly (Formula | string)[];

export interface Paragraph {
  readonly kind: "paragraph";
  readonly sentences: readonly Sentence[];
}

/** A longer paragraph is taken in parts, so that memory is bounded. */
const MOST_BLOCKS = 200;
/** A formula of more characters is no statement that a person checks. */
const LONGEST_FORMULA = 20_000;

const SENTENCE_END =
  /(?<=[.?!])(?<!\b(?:e\.g|i\.e|cf|[Ee]qs?|[Ff]ig|resp|vs)\.)\s+(?=[^a-z])|(?<=^\s*[.?!])/;
const GOES_ON = /^\s*(?:where|for|with|when|whenever|if|provided|valid|which|and|as|in|is|holds)\b/;

const CONTINUATION = /^(?:[\s&]|\{\}|\\q?quad)*(?:[-+=]|\\(?:approx|times|cdot)\b)/;

/** A display that is set off by blank lines, as in Markdown, stays with the sentence around it. */
export function* paragraphsOf(
  blocks: Iterable<Block>,
): Generator<Paragraph | BreakBlock | FaultBlock, void> {
  let held: Block[] = [];
  let isParted = false;
  function* release(): Generator<Paragraph | FaultBlock, void> {
    if (held.length > 0) yield { kind: "paragraph", sentences: sentencesOf(held) };
    [held, isParted] = [[], false];
  }
  for (const block of blocks) {
    if (block.kind === "break" && block.level === "paragraph") isParted = true;
    else if (block.kind === "break" || block.kind === "fault") {
      yield* release();
      yield block;
    } else if (block.kind === "math" && block.text.length > LONGEST_FORMULA) {
      yield* release();
      const reason = { code: "expression-too-long", limit: LONGEST_FORMULA } as const;
      yield { kind: "fault", file: block.file, line: block.lineAt(0), reason };
    } else if (block.kind === "math" || /\S/.test(block.text)) {
      if (held.length >= MOST_BLOCKS || (isParted && !goesOn(held[held.length - 1], block)))
        yield* release();
      held.push(block);
      isParted = false;
    }
  }
  yield* release();
}

function goesOn(last: Block | undefined, next: Block): boolean {
  if (next.kind === "math")
    return next.display && (last?.kind === "prose" || CONTINUATION.test(next.text));
  return last?.kind === "math" && last.display && next.kind === "prose" && GOES_ON.test(next.text);
}

/** A chain may go on in the next display. */
function continues(last: Formula, next: Formula): boolean {
  const start = textOf(next.tex.slice(0, 1));
  const isOwnEquation = start === "-" && hasRelation(next.tex);
  const fits = last.tex.length < LONGEST_FORMULA / 4;
  return (
    last.block !== next.block &&
    fits &&
    hasRelation(last.tex) &&
    CONTINUATION.test(start) &&
    !isOwnEquation
  );
}

function sentencesOf(blocks: readonly Block[]): Sentence[] {
  const sentences: (Formula | string)[][] = [[]];
  const add = (item: Formula | string): void => {
    const sentence = sentences[sentences.length - 1];
    const last = sentence[sentence.length - 1];
    if (typeof item === "string" && typeof last === "string")
      sentence[sentence.length - 1] = `${last} ${item}`;
    else if (typeof item !== "string" && typeof last === "object" && continues(last, item))
      sentence[sentence.length - 1] = { ...last, tex: [...last.tex, ...item.tex] };
    else sentence.push(item);
  };
  for (const block of blocks) {
    if (block.kind === "prose") {
      block.text.split(SENTENCE_END).forEach((words, k) => {
        if (k > 0) sentences.push([]);
        if (/\S/.test(words)) add(words.trim());
      });
      if (/[a-z)]{3}[.?!]\s*$/.test(block.text)) sentences.push([]);
    } else if (block.kind === "math") {
      const { text, environment } = block;
      const clauses = clausesOf(text, environment);
      for (const clause of clauses)
        add(typeof clause === "string" ? clause.trim() : { ...clause, block });
      if (/(?<!\.|\\right ?)\.(?:\s|\\[,;]|\\end\{\w+\})*$/.test(text.slice(-60)))
        sentences.push([]);
    }
  }
  return sentences.filter((sentence) => sentence.length > 0);
}

/** The words of a sentence, with $ for each formula. */
export function wordsOf(sentence: Sentence): string {
  return sentence.map((item) => (typeof item === "string" ? item : "$")).join(" ");
}
