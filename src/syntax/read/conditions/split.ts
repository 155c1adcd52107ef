// Finds where a claim ends and its conditions begin.

import { NOTHING_ASSUMED, sidesOf, treesOf, type Assumed } from "../../../expression/condition";
import type { Expr } from "../../../expression/tree";
import { boundNames, parametersOf } from "../../../expression/walk";
import { Refusal } from "../../../results/refusal";
import { GREEK_NAMES } from "../../greek";
import { LONGEST_CONDITIONS, readConditions } from "../assumption";
import { contentOf, hasLatex, withoutPunctuation, type Passage } from "../text/markup";
import { anyOf, matchAt } from "../text/patterns";
import { shortened } from "../text/place";
import { KIND_WORDS, LEADING_WORDS, TEXT_OPENING, WIDE_GAP } from "./spelling";

const ORDER = anyOf("", /[<>≤≥⩽⩾≠]|!=/, /\\(?:[lgn]eq?|[lg]eqslant|[lg]t)(?![A-Za-z])/);
const RELATION = anyOf(
  "",
  ORDER,
  /[=≈≃≅≐]|\\(?:approx|approxeq|simeq|cong|doteq|equiv)(?![A-Za-z])/,
);
const SAYING = anyOf("", ORDER, /[=∈∉∀]|\\(?:in|notin|forall)(?![A-Za-z])|\sin\s/, KIND_WORDS);

/** What may stand between a claim and its conditions. */
const GAP = new RegExp(String.raw`(?:[\s,;&~]|\\[,;:! \\]|${WIDE_GAP})+`, "y");
const WIDE = new RegExp(WIDE_GAP);
const LEAD = new RegExp(
  String.raw`(?:(?:${TEXT_OPENING}|\\mathrm\s*\{|\{\\rm\b)(?:[\s~,(]|\\[ ,;])*|\(\s*|(?<![\p{L}\\_^]))${LEADING_WORDS}(?![\p{L}\d_(])|∀|\\forall(?![a-z])`,
  "uy",
);
const BRACKET = new RegExp(String.raw`^(?:\\left|\\[bB]igg?l?|${TEXT_OPENING})?\s*[([]`);
/** One step through the text. The two groups open and close a level. */
const STEP =
  /(\\begin\b|\\left[.|]|\\?\{|[([])|(\\end\b|\\right[.|]|\\?\}|[)\]])|\\[A-Za-z]+|\\[^]|[\d.]+(?:,\d+)*|[^]/y;
/** After these a claim cannot end. */
const UNFINISHED = anyOf(
  "",
  new RegExp(`(?:${RELATION.source})$`),
  /(?:[-+*/^_×·−±]|\\(?:cdot|times|pm|mp|left|[bB]igg?l?))$/,
);
/** With these the claim goes on. */
const CONTINUING = anyOf(
  "",
  new RegExp(`^(?:${RELATION.source})`),
  /^(?:[+*/^×·±]|\\(?:cdot|times|pm|mp)(?![a-z])|\{\}|(?:d|\\mathrm\{d\})\s*\\?[A-Za-z]+\s*(?:[=≈<>]|\\(?:approx|[lg]eq?)\b))/,
);
const ATOM = String.raw`(?:\\?\p{L}+(?:_\w)?|[\d.]+)`;
/** A start that is hardly the rest of a product: a > …, |r| < …, n ∈ …. */
const PLAIN_START = new RegExp(
  String.raw`^(?!\\pi\b)(?:\\Re\s*)?\|?${ATOM}\|?(?:,\s*${ATOM})*\s*(?:${ORDER.source}|∈|\\in\b|=\s*\d+\s*,)`,
  "u",
);
/** −1 < p < 1, as opposed to a term that is subtracted. */
const NEGATIVE_BOUND = new RegExp(
  `^[-−][^-+=<>]{1,24}?(?:${ORDER.source})[^=,]+(?:${ORDER.source})`,
);

/** An indicator or a probability, before its bracket. */
const STYLED_NAME =
  /(?:\\(?:math[a-z]+|operatorname|text[a-z]*)\s*\{[^{}]*\}|_\{[^{}]*\}|_\d|[A-Za-z]\d+)$/;
const LOOK_BACK = 40;

/** The = of \sum_{k=1} says nothing, and nor does the word in real(z). */
function saysSomething(text: string): boolean {
  return SAYING.test(text.replace(/[_^]\s*\{(?:[^{}]|\{[^{}]*\})*\}|\b[a-z]+(?=\()/g, " "));
}

/** Whether the bracket at the start says something at its own level. */
function isBracketedCondition(tail: string): boolean {
  const opening = BRACKET.exec(tail)?.[0];
  if (opening === undefined) return false;
  let [depth, level] = [1, ""];
  for (const character of tail.slice(opening.length)) {
    if (depth === 1) level += character;
    depth += Number("([".includes(character)) - Number(")]".includes(character));
    if (depth === 0) break;
  }
  return saysSomething(level);
}

/** Whether a bracket after this text holds the arguments of something: χ(x > 0), int (x, x = 0..1). */
function takesArguments(head: string, gap: string): boolean {
  if (gap === "") return !/[\d})]$/.test(head) || STYLED_NAME.test(head);
  const [word] = /(?<![\\\w])(?:[A-Za-z]{3,}|[Ii]f)$/.exec(head) ?? [];
  return gap === " " && word !== undefined && !GREEK_NAMES.has(word);
}

/** Whether conditions start after the gap. It is "unclear" if the tail may also go on with the claim. */
function startsConditions(head: string, gap: string, tail: string): boolean | "unclear" {
  if (UNFINISHED.test(head)) return false;
  if (matchAt(LEAD, tail, 0) !== "") return gap !== "" || !/^[\p{L}(]/u.test(tail);
  if (isBracketedCondition(tail)) return !takesArguments(head, gap);
  if (gap === "" || gap === " " || CONTINUING.test(tail) || !saysSomething(tail)) return false;
  const isNewRow = gap.includes("\\\\");
  if (/(?<!\\)[,;]/.test(gap)) return !(isNewRow && /^[^&]*&\s*=/.test(tail));
  if (WIDE.test(gap) && !isNewRow) {
    if (!/^[-−]/.test(tail) || NEGATIVE_BOUND.test(tail)) return true;
    return ORDER.test(RELATION.exec(tail)?.[0] ?? "") && "unclear";
  }
  if (!PLAIN_START.test(tail)) return false;
  if (isNewRow || /&|(?:(?:\\[,;: ]|~)\s*){2}/.test(gap)) return true;
  return /\\[; ]|~| {3}/.test(gap) && "unclear";
}

/** The end of the claim and the start of its conditions, after a relation and outside all brackets. */
function findCut(text: string): [end: number, start: number] | null {
  let [depth, hasRelation] = [0, false];
  for (let offset = 0; offset < text.length;) {
    const gap = matchAt(GAP, text, offset);
    const start = offset + gap.length;
    if (depth === 0 && hasRelation && text.length - start <= LONGEST_CONDITIONS) {
      const [head, tail] = [text.slice(Math.max(0, offset - LOOK_BACK), offset), text.slice(start)];
      const starts = startsConditions(head, gap, tail);
      if (starts === "unclear")
        throw new Refusal("syntax", {
          code: "condition-not-set-apart",
          written: shortened(tail.trim()),
        });
      if (starts) return [offset, start];
    }
    STEP.lastIndex = start;
    const [step, opens, closes] = STEP.exec(text) ?? [" "];
    if (opens) depth++;
    else if (closes) depth = Math.max(0, depth - 1);
    else if (depth === 0) hasRelation ||= RELATION.test(step);
    offset = start + step.length;
  }
  return null;
}

/**
 * The claim without the conditions written after it, and those conditions.
 * @throws Refusal "unreadable-condition" if there are some that cannot be read.
 */
export function splitConditions(passage: Passage): { claim: Passage; conditions: Assumed } {
  const text = contentOf(passage);
  const cut = findCut(text);
  if (cut === null) return { claim: passage, conditions: NOTHING_ASSUMED };
  const isLatex = passage.isDisplayed || hasLatex(text);
  return {
    claim: withoutPunctuation({ ...passage, end: passage.start + cut[0] }),
    conditions: readConditions(text.slice(cut[1]), isLatex),
  };
}

/**
 * Refuses what only looks like a condition on the parameters of these sides: "k odd" after a sum over k
 * changes the sum, and "y = 2" after a claim without y is another equation.
 */
export function requireOnParameters(conditions: Assumed, sides: readonly Expr[]): void {
  const closed = conditions.conditions.find((one) => parametersOf(sidesOf(one)).length === 0);
  if (closed)
    throw new Refusal("syntax", { code: "condition-without-parameter", condition: closed });
  const free = parametersOf(sides);
  const bound = sides.flatMap(boundNames).filter((name) => !free.includes(name));
  const name = parametersOf(treesOf(conditions)).find((one) => bound.includes(one));
  if (name !== undefined)
    throw new Refusal("syntax", { code: "condition-on-bound-variable", name });
  const values = conditions.choices.flatMap((choice) => choice.values);
  const used = [...free, ...parametersOf(values)];
  const idle = conditions.choices.find((choice) => !used.includes(choice.name));
  const compared = parametersOf(treesOf({ ...conditions, choices: [] }));
  // In k = b/a < 1 the value names a quantity that the conditions use.
  if (idle && !compared.includes(idle.name))
    throw new Refusal("syntax", { code: "value-of-absent-symbol", name: idle.name });
}
