// Why a formula of a manuscript gets no verdict, with the facts that each code carries.

import type { Condition } from "../../expression/condition";
import type { NoFacts, Reason } from "../reason";

/** What keeps a formula from being called wrong. Each is plain data. */
export type StatementDoubts = {
  /** `word` is the word of the prose that shows it. */
  hypothesis: { word: string };
  "equation-to-solve": NoFacts;
  "may-be-meant-false": { word: string };
  "other-arithmetic": { word: string };
  "symbol-explained-in-prose": { name: string };
  "symbol-constrained": { name: string; atLine: number };
  "symbol-may-vary": { name: string };
  "own-notation": { name: string };
  "definition-may-not-apply": { name: string; atLine: number };
  "condition-in-prose": { text: string };
  "estimate-of-a-method": { word: string };
  "other-unit": NoFacts;
  "rounded-values": NoFacts;
  "approximation-without-digits": NoFacts;
  "layout-unclear": NoFacts;
  "reading-unclear": { written: string };
};

export type StatementDoubt = Reason<keyof StatementDoubts>;

export type StatementReasons = StatementDoubts & {
  definition: { name: string };
  "condition-on-symbols": NoFacts;
  "undefined-function": { name: string };
  "undefined-symbol": { name: string };
  "asymptotic-statement": NoFacts;
  "terms-left-out": NoFacts;
  "relation-not-checked": { relation: string };
  "incomplete-formula": NoFacts;
  "other-branch": NoFacts;
  "may-hold-in-a-region": NoFacts;
  "holds-with-definition": { name: string; atLine: number };
  "formula-not-read": { why: Reason };
  "differs-if-read-literally": { why: Reason };
};

export type StatementNotes = {
  "part-of-chain": NoFacts;
  "condition-borrowed": { conditions: readonly Condition[]; atLine: number };
  "definition-used": { name: string; atLine: number };
};
