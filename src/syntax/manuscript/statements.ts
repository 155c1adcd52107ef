import type { Skip } from "../../results/manuscript-outcome";
import type { Candidate, ProseCondition } from "./candidate";
import type { Block } from "./documents/block";
import { textOf } from "./formulas/atoms";
import { freeNames, nameOf } from "./formulas/names";
import { Context } from "./notation/context";
import { cueIn, FALSEHOOD } from "./prose/cues";
import { descriptionsAt } from "./prose/descriptions";
import { paragraphsOf, wordsOf, type Sentence } from "./prose/paragraphs";
import { stanceAt } from "./prose/stance";
import { classified, isAssignment, isCondition, remember, statementOf } from "./statement";

/** How many formulas and stretches of words after a statement may qualify it. */
const LOOKAHEAD = 24;

/** The formulas of a document that have a relation sign, and its faults, in reading order. */
export function* statementsOf(blocks: Iterable<Block>): Generator<Candidate | Skip, void> {
  const context = new Context();
  const { clock } = context;
  /** A word that announces false statements holds for the next paragraph, or for a whole list. */
  let announced: { word: string; depth: number; paragraphsLeft: number } | null = null;
  for (const part of paragraphsOf(blocks)) {
    if (part.kind === "fault") yield { ...part, kind: "skip", text: "" };
    else if (part.kind === "break") clock.pass(part);
    else {
      clock.nextParagraph();
      const { sentences } = part;
      const words = sentences.map(wordsOf).join(" ");
      const formulas = sentences
        .flat()
        .flatMap((item) => (typeof item === "string" ? [] : textOf(item.tex)));
      context.hear(`${words} ${formulas.join(" ")}`);
      const [word, depth] = [cueIn(FALSEHOOD, words), clock.environments.length];
      if (word !== null) announced = { word, depth, paragraphsLeft: 2 };
      else if (announced && depth <= announced.depth && announced.paragraphsLeft-- === 0)
        announced = null;
      for (const index of sentences.keys())
        yield* readSentence(sentences, index, context, announced?.word ?? null);
    }
  }
}

function* readSentence(
  sentences: readonly Sentence[],
  index: number,
  context: Context,
  falsehood: string | null,
): Generator<Candidate | Skip, void> {
  const sentence = sentences[index];
  const statements = sentence.map((item, place) =>
    typeof item === "string" ? null : statementOf(item, () => stanceAt(sentences, index, place)),
  );
  const isLimit = statements.map((one) => one !== null && isCondition(one));
  const isAside = statements.map(
    (one, place) => one === null || isLimit[place] || isAssignment(one),
  );
  const heard = new Set<number>();
  const restrict = (place: number): boolean => {
    const conditions = conditionsAt(sentence, place, isLimit[place]);
    for (const condition of conditions) context.restrict(condition);
    return conditions.length > 0;
  };
  /** Takes in a formula that qualifies the claim before it. Tells whether it is a condition. */
  const hearAhead = (place: number): boolean => {
    for (const description of descriptionsAt(sentence, place))
      context.describe({ ...description, isNew: false });
    const aside = statements[place];
    if (aside && !isLimit[place] && !heard.has(place)) remember(aside, context, true);
    heard.add(place);
    return restrict(place);
  };

  const claimed = new Set(
    statements.flatMap((one, place) => (one && !isAside[place] ? freeNames(one.formula.tex) : [])),
  );
  /** Whether it is a condition of a claim in this sentence, and so no finding of its own. */
  const isOfClaim = (place: number): boolean => {
    const { formula, kinds } = statements[place]!;
    const isRange = isLimit[place] && !kinds.includes("asymptotic");
    return isRange && freeNames(formula.tex).every((name) => claimed.has(name));
  };

  context.startSource();
  for (const [place, item] of sentence.entries()) {
    if (typeof item === "string") continue;
    context.noteFunctions(item.tex);
    if (!heard.has(place)) {
      for (const description of descriptionsAt(sentence, place)) context.describe(description);
      restrict(place);
    }
    const statement = statements[place];
    if (statement === null) continue;
    const { own, shared } = isAside[place]
      ? { own: [], shared: [] }
      : qualifiersAfter(place, isAside);
    const isConditional = own.map(hearAhead).includes(true) || isLimit[place + 2] === true;
    if (!isConditional && !context.hasOwnConditions && shared.map(hearAhead).includes(true))
      context.startSource();
    if (!isOfClaim(place)) yield classified(statement, context, falsehood);
    if (!isLimit[place] && !heard.has(place)) remember(statement, context, isConditional);
    if (!isAside[place]) context.startSource();
  }
}

/** The conditions and values right after a claim, and the next ones, which may be for a whole list of claims. */
function qualifiersAfter(
  place: number,
  isAside: readonly boolean[],
): { own: number[]; shared: number[] } {
  const later = isAside.slice(place + 1, place + LOOKAHEAD).map((_, k) => place + 1 + k);
  const nextClaim = later.find((k) => !isAside[k]) ?? Infinity;
  // Conditions between two later claims are those of the first, so only the last ones can be shared.
  const lastClaim = later.findLast((k) => !isAside[k]) ?? Infinity;
  const shared = later.filter((k) => k > lastClaim);
  return { own: later.filter((k) => k < nextClaim), shared };
}

function conditionsAt(sentence: Sentence, place: number, isLimit: boolean): ProseCondition[] {
  const formula = sentence[place];
  if (typeof formula === "string") return [];
  const line = formula.block.lineAt(formula.tex[0]?.at ?? 0);
  const described = descriptionsAt(sentence, place).flatMap(({ use, conditions }) =>
    conditions.map((text) => ({ text, names: [nameOf(use)], line })),
  );
  return isLimit
    ? [{ text: textOf(formula.tex), names: freeNames(formula.tex), line }, ...described]
    : described;
}
