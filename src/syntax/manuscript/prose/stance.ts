// How the words around a formula stand to it: whether they assert it, assume it or deny it.

import type { StatementDoubt } from "../../../results/reasons/statements";
import { cueIn, DENIAL, ESTIMATE, HYPOTHESIS, NEGATION, SOLVING } from "./cues";
import { wordsOf, type Sentence } from "./paragraphs";

export interface Stance {
  /** The word that makes it a hypothesis. */
  readonly hypothesis: string | null;
  readonly denial: StatementDoubt | null;
  readonly isToSolve: boolean;
  /** The word that shows its decimals to come from a method. */
  readonly estimate: string | null;
  /** Words after it that limit it, and are no condition that can be read. */
  readonly limitation: string | null;
}

/** In formulas and stretches of words, on either hand. */
const REACH = 16;
const LIMITATION =
  /\b(?:(?:sufficiently |very )?(?:small|large)|to (?:first|second|leading|lowest) order|up to|asymptotic\w*|in the limit|in the sense|almost|distinct|units?|approximately)\b/i;

export function stanceAt(sentences: readonly Sentence[], index: number, place: number): Stance {
  const sentence = sentences[index];
  const before = wordsOf(sentence.slice(Math.max(0, place - REACH), place)).slice(-400);
  const after = wordsOf(sentence.slice(place + 1, place + REACH)).slice(0, 400);
  const own = `${before} $ ${after}`;
  const previous = wordsOf(sentences[index - 1]?.slice(-REACH) ?? []).slice(-400);
  const next = wordsOf(sentences[index + 1]?.slice(0, REACH) ?? []).slice(0, 400);
  // A display often lacks its full stop.
  const clause = /^\s*[A-Z][a-z]/.test(after) ? before : own;
  const word = cueIn(DENIAL, `${previous} ${own} ${next}`) ?? cueIn(NEGATION, clause);
  return {
    hypothesis: cueIn(HYPOTHESIS, `${before} `),
    denial: word === null ? null : { code: "may-be-meant-false", word },
    isToSolve: SOLVING.test(own),
    estimate: cueIn(ESTIMATE, `${previous} ${own} ${next}`),
    limitation: cueIn(LIMITATION, own),
  };
}
