// What a sentence says of a symbol that it names: "where n is a positive integer", "let A be the area".

import { splitAt, textOf, trimmed, type Tex } from "../formulas/atoms";
import { soleUse, type Use } from "../formulas/names";
import { wordsOf, type Sentence } from "./paragraphs";

export interface Description {
  readonly use: Use;
  /** What is said of its range, as conditions that can be read. */
  readonly conditions: readonly string[];
  /** Whether the words give it a meaning beyond that. */
  readonly hasMeaning: boolean;
  /** Whether the symbol is taken afresh, so that what was known of it ends. */
  readonly isNew: boolean;
}

const PROPERTY =
  /\b(?:non-? ?(?:negative|positive|zero)|positive|negative|integer|natural|whole|odd|even)/gi;
const PLAIN_WORD =
  /^(?:an?|any|some|all|every|each|both|two|arbitrary|fixed|given|real|complex|constants?|parameters?|numbers?|variables?|values?|non-?(?:negative|positive|zero)?|positive|negative|integers?|natural|whole|odd|even|strictly|reals)$/i;
const PREDICATE =
  /^(?:(?:, )?(?:and )?\$ )*(?:(?:is|are|be|denotes?|represents?|stands? for|being) |(?=odd|even|integer|real|positive|an? (?:positive|integer)))(.*?)(?= (?:and|with|such|then|so|we|that)\b| ?[,.;:$)]|$)/;
const ATTRIBUTE = /((?:[A-Za-z-]+ ){1,4})(?:\$ (?:, )?(?:and )?)*$/;
const NOUN =
  /\b(?:function|sequence|polynomial|matrix|vector|operator|prime|root|angle|eigenvalue|solution|map|set|group|element|point|unity|ratio)s? $/i;
const INTRODUCTION =
  /\b(?:let|suppose|assume|given|consider|if|any|every|each|some|all|an?)\b[^.;]{0,40}$/i;
/** Words further from a symbol say nothing of it. */
const REACH = 12;

/** The names in `a`, `a, b` or `a, b > 0`. */
function subjectsOf(tex: Tex): Use[] {
  const [subject] = splitAt(tex, (text) => /^(?:[<>:]|\\[gl]eq?|\\in|\\colon)$/.test(text)).parts;
  const uses = splitAt(subject, (text) => text === ",").parts.map((part) => soleUse(trimmed(part)));
  return uses.every((use) => use !== null) ? uses : [];
}

export function descriptionsAt(sentence: Sentence, place: number): Description[] {
  const formula = sentence[place];
  if (typeof formula === "string") return [];
  const subjects = subjectsOf(formula.tex);
  if (subjects.length === 0) return [];
  const before = `${wordsOf(sentence.slice(Math.max(0, place - REACH), place)).slice(-120)} `;
  const after = wordsOf(sentence.slice(place + 1, place + REACH)).slice(0, 200);
  const predicate = PREDICATE.exec(after)?.[1] ?? "";
  const attribute = ATTRIBUTE.exec(before)?.[1] ?? "";
  const words = attribute.trim().split(" ");
  const lastOther = words.map((word) => PLAIN_WORD.test(word)).lastIndexOf(false);
  // In "is not odd" and "may be odd", the first words are not plain.
  const told = predicate.split(" ");
  const firstOther = told.findIndex((word) => !PLAIN_WORD.test(word));
  const said = [
    ...words.slice(lastOther + 1),
    ...(firstOther < 0 ? told : told.slice(0, firstOther)),
  ].join(" ");
  const properties = said.match(PROPERTY) ?? [];
  const hasMeaning = NOUN.test(attribute) || (predicate !== "" && firstOther >= 0);
  const isMap = /^[^=]*(?::|\\colon)/.test(textOf(formula.tex));
  const isNew = isMap || (INTRODUCTION.test(before) && (predicate !== "" || NOUN.test(attribute)));
  return subjects.map((use) => {
    const name = use.letter.length > 1 ? `\\${use.letter}` : use.letter;
    const conditions =
      use.indices.length > 0
        ? []
        : properties.map((word) => `${name} \\text{ ${word.toLowerCase()}}`);
    return { use, conditions, hasMeaning, isNew };
  });
}
