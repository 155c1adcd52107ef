// Primes and evaluation bars, which only a claim may have.

import type { Passage } from "../text/markup";
import { CLOSERS } from "./brackets";
import type { Token } from "./token";

/** The mark of a bar that evaluates what stands before it. */
export const EVALUATION_BAR = "\\at";

const CLOSING: ReadonlySet<string> = new Set(CLOSERS.values());
const UNSEEN_OPENER = /\\(?:left|[bB]igg?l?)\s*\./;

/** The index after the script whose mark stands at this index. */
function afterScript(tokens: readonly Token[], mark: number): number {
  let index = tokens[mark + 1]?.text === "-" ? mark + 2 : mark + 1;
  for (let depth = 0; index < tokens.length; index++) {
    if (CLOSERS.has(tokens[index].text)) depth++;
    if (CLOSING.has(tokens[index].text)) depth--;
    if (depth <= 0) break;
  }
  return index + 1;
}

/** Whether a subscript such as that of F|_{x=0} starts here. */
export function namesVariable(tokens: readonly Token[], index: number): boolean {
  if (tokens[index]?.text !== "_") return false;
  return tokens.slice(index + 2, afterScript(tokens, index)).some(({ text }) => text === "=");
}

/** Whether the scripts that start here are those of an evaluation: two limits, or `x = a`. */
export function areLimits(tokens: readonly Token[], index: number): boolean {
  const mark = tokens[index]?.text;
  if (mark !== "_" && mark !== "^") return false;
  const other = mark === "_" ? "^" : "_";
  return tokens[afterScript(tokens, index)]?.text === other || namesVariable(tokens, index);
}

/** The place after the last unused `\left.` of a level. */
interface Level {
  readonly opener: string;
  readonly unseen: number[];
  isInBars: boolean;
}

/** Marks each bar that has limits. What `\left.` and such a bar enclose is put in square brackets. */
export function withEvaluationBars(tokens: readonly Token[], passage: Passage): Token[] {
  const marked: Token[] = [];
  const levels: Level[] = [{ opener: "", unseen: [], isInBars: false }];
  tokens.forEach((token, index) => {
    const level = levels[levels.length - 1];
    const gap = passage.text.slice(tokens[index - 1]?.end ?? passage.start, token.start);
    if (UNSEEN_OPENER.test(gap)) level.unseen.push(marked.length);
    const { text } = token;
    const isSized = /\\[bB]igg?\s*$/.test(gap);
    const isSpare = text === "|)" ? level.opener !== "|(" : text === "|" && !level.isInBars;
    if ((isSpare || (text === "|" && isSized)) && areLimits(tokens, index + 1)) {
      const start = level.unseen.pop();
      if (start !== undefined)
        marked.splice(start, 0, { ...marked[start], kind: "mark", text: "[" });
      marked.push({ ...token, text: start === undefined ? EVALUATION_BAR : "]" });
      return;
    }
    if (text === "|") level.isInBars = !level.isInBars;
    if (CLOSERS.has(text)) levels.push({ opener: text, unseen: [], isInBars: false });
    if (CLOSING.has(text) && levels.length > 1) levels.pop();
    marked.push(token);
  });
  return marked;
}

/** Moves the primes of Γ′(x), J′₀(x) and J₀′(x) into the token of the name. */
export function withPrimedNames(tokens: readonly Token[]): Token[] {
  const marked = [...tokens];
  const moved = new Set<number>();
  tokens.forEach((token, index) => {
    if (token.kind !== "name" || tokens[index - 1]?.text === "_") return;
    const first = tokens[index + 1].text === "_" ? afterScript(tokens, index + 1) : index + 1;
    let primes = 0;
    while (tokens[first + primes]?.text === "'") moved.add(first + primes++);
    if (primes > 0) marked[index] = { ...token, primes };
  });
  return marked.filter((_, index) => !moved.has(index));
}
