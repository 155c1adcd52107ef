import { spend } from "../../base/budget";
import type { Assumed } from "../../expression/condition";
import type { Expr } from "../../expression/tree";
import type { ClaimRelation } from "../../results/public";
import type { Note } from "../../results/reason";
import { Refusal } from "../../results/refusal";
import { requireOnParameters, splitConditions } from "./conditions/split";
import type { Doubt } from "./doubts/second-readings";
import { readNumber, type WrittenNumber } from "./numbers/written-number";
import { readPassage } from "./parse";
import { withoutBindings } from "./text/asides";
import { contentOf, unwrap, withoutPunctuation, type Passage } from "./text/markup";
import { anyOf } from "./text/patterns";
import { faultAt } from "./text/place";
import { withoutCases } from "./tokens/case-signs";

export type Side = WrittenNumber | { readonly expr: Expr };

export interface Claim {
  readonly sides: Side[];
  /** Entry k joins sides k and k + 1. */
  readonly relations: ClaimRelation[];
  /** What is written after the claim about its parameters. */
  readonly conditions: Assumed;
  readonly notes: Note[];
  readonly doubts: Doubt[];
}

export const EQUALITY = /={1,3}|~=|[≈≃≅≐]|\\(?:approx|approxeq|simeq|cong|doteq)(?![A-Za-z])/;
const INEQUALITY = anyOf(
  "",
  // After a backslash, ">" is a space or starts a continued line of Mathematica's.
  /!=|[<≠≤≥≉≪≫⩽⩾]|>(?<!\\\s*>)/,
  /\\(?:neq?|not|[lg]eq?|[lg]eqslant|[lg]t|ll|gg|sim)(?![A-Za-z])/,
);
const RELATION = new RegExp(`(${INEQUALITY.source})|${EQUALITY.source}`, "g");
/** What our own LaTeX calls an integral or a sum. */
const LABEL = /^\s*I(?:_\{[\w,]+\}|_\{\\mathrm\{ref\}\})?(?:\^\{\[\d+\]\})?\s*&?\s*$/;

/**
 * Reads two or more sides joined by `=` or `≈`.
 * @throws Refusal "syntax", with the cause and the place in the claim, or "limit".
 */
export function readClaim(text: string, symbols?: ReadonlySet<string>): Claim {
  const { claim, conditions } = splitConditions(withoutPunctuation({ ...unwrap(text), symbols }));
  const { passages, relations } = splitAtRelations(claim);
  if (passages.length < 2) throw new Refusal("syntax", { code: "claim-without-sides" });
  const notes: Note[] = [];
  const doubts: Doubt[] = [];
  if (passages.length > 2 && LABEL.test(contentOf(passages[0]))) {
    passages.shift();
    relations.shift();
    notes.push({ code: "claim-label" });
  }
  const sides = passages.map((passage): Side => {
    spend(5);
    if (!/[^\s&]/.test(contentOf(passage))) {
      throw faultAt(text, passage.start, { code: "empty-side" });
    }
    const written = readNumber(contentOf(passage));
    if (written) return written;
    const side = readPassage(passage);
    notes.push(...side.notes);
    for (const doubt of side.doubts) doubts.push(doubt);
    return { expr: side.expr };
  });
  requireOnParameters(
    conditions,
    sides.flatMap((side) => ("expr" in side ? [side.expr] : [])),
  );
  return { sides, relations, conditions, notes, doubts };
}

function splitAtRelations(claim: Passage): { passages: Passage[]; relations: ClaimRelation[] } {
  const passages: Passage[] = [];
  const relations: ClaimRelation[] = [];
  let start = 0;
  const signs = withoutBindings(withoutCases(contentOf(claim))).matchAll(RELATION);
  for (const { 0: relation, 1: inequality, index } of signs) {
    spend(1);
    if (inequality) throw faultAt(claim.source, index, { code: "not-an-equality", relation });
    const passage = { ...claim, start, end: index, linesMayPart: start > 0 };
    if (start > 0) refuseSecondEquation(passage);
    passages.push(passage);
    relations.push(relation.startsWith("=") ? "=" : "≈");
    start = index + relation.length;
  }
  return { passages: [...passages, { ...claim, start }], relations };
}

/** In an alignment, a row with something before its `&=` is an equation of its own. */
function refuseSecondEquation(passage: Passage): void {
  const content = contentOf(passage);
  const rowStart = content.lastIndexOf("\\\\") + 2;
  if (rowStart < 2 || !/^[^\s&][^&]*&$/.test(content.slice(rowStart).trim())) return;
  const offset = passage.start + rowStart + content.slice(rowStart).search(/\S/);
  throw faultAt(passage.source, offset, { code: "second-equation" });
}
