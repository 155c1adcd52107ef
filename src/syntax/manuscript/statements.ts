import type { Skip } from "../../results/manuscript-outcome";
import type { Candidate, ProseCondition } from "./candidate";
import type { Block } from "./documents/block";
import { textOf } from "./formulas/atoms";
import { freeNames, isApplied, isStandardFunction, nameOf, usesIn } from "./formulas/names";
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
  /** Takes in what the formula at a place says of its symbols, once. Tells whether that is a condition. */
  const hear = (place: number, source: object): boolean => {
    const conditions = conditionsAt(sentence, place, isLimit[place]);
    for (const condition of conditions) context.restrict(condition, source);
    return conditions.length > 0;
  };

  let source: object = {};
  for (const [place, item] of sentence.entries()) {
    if (typeof item === "string") continue;
    for (const use of usesIn(item.tex))
      if (isApplied(use) && !isStandardFunction(use) && !/^(?:pi|e|i|d)$/.test(use.letter))
        context.functions.set(nameOf(use), true);
    const statement = statements[place];
    if (!heard.has(place)) {
      for (const description of descriptionsAt(sentence, place)) context.describe(description);
      hear(place, source);
    }
    if (statement === null) continue;
    let isConditional = false;
    if (!isAside[place]) {
      for (const later of qualifiersAfter(place, isAside, isLimit)) {
        for (const description of descriptionsAt(sentence, later))
          context.describe({ ...description, isNew: false });
        isConditional = hear(later, source) || isConditional;
        const aside = statements[later];
        if (aside && !isLimit[later] && !heard.has(later)) remember(aside, context, true);
        heard.add(later);
      }
      source = {};
    }
    yield classified(statement, context, falsehood);
    if (!isLimit[place] && !heard.has(place))
      remember(statement, context, isConditional || isLimit[place + 2] === true);
  }
}

/** The conditions and values that follow a statement. Those after a list of statements are for all of it. */
function qualifiersAfter(
  place: number,
  isAside: readonly boolean[],
  isLimit: readonly boolean[],
): number[] {
  const places: number[] = [];
  for (let later = place + 1; later < Math.min(isAside.length, place + LOOKAHEAD); later++) {
    if (isAside[later]) places.push(later);
    else if (places.some((k) => isLimit[k])) break;
  }
  return places;
}

function conditionsAt(sentence: Sentence, place: number, isLimit: boolean): ProseCondition[] {
  const formula = sentence[place];
  if (typeof formula === "string") return [];
  const described = descriptionsAt(sentence, place).flatMap(({ use, conditions }) =>
    conditions.map((text) => ({ text, names: [nameOf(use)] })),
  );
  return isLimit
    ? [{ text: textOf(formula.tex), names: freeNames(formula.tex) }, ...described]
    : described;
}
