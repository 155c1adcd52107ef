// The codes for what cannot be read in a LaTeX or Markdown document, with the facts that each carries.

import type { NoFacts } from "../reason";

export type DocumentReasons = {
  "macro-without-end": { macro: string };
  "macro-lacks-argument": { macro: string };
  "macro-not-understood": { macro: string };
  "brace-not-closed": NoFacts;
  "brace-not-opened": NoFacts;
  /** `opening` is `$`, `\[`, `\begin{align}`, `\iffalse` or the like. */
  "opening-not-closed": { opening: string };
  "closing-not-opened": { closing: string };
  "input-cycle": { name: string };
  "input-too-often": { name: string };
  "input-not-available": { name: string };
};
