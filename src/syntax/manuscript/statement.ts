// One formula with a relation sign: what it is, and what it adds to the context.

import type { Skip } from "../../results/manuscript-outcome";
import type { Reason } from "../../results/reason";
import type { Candidate } from "./candidate";
import { cautionsAbout, doubtsAbout } from "./doubts";
import { splitAt, textOf, trimmed, type Tex } from "./formulas/atoms";
import type { Chain } from "./formulas/chain";
import { freeNames, hasBinder, nameOf, soleUse, usesIn, type Use } from "./formulas/names";
import { isRelation, relationKind, type RelationKind } from "./formulas/relations";
import type { Context } from "./notation/context";
import { headOf } from "./notation/definitions";
import { obstacleIn } from "./notation/obstacles";
import { labelIn, readingsOf } from "./notation/readings";
import { NAMING, WEAK } from "./prose/cues";
import type { Formula } from "./prose/paragraphs";
import type { Stance } from "./prose/stance";

export interface Statement extends Chain<Tex> {
  readonly formula: Formula;
  readonly text: string;
  readonly line: number;
  /** The signs as they are written. In `relations`, every sign of equality is "=". */
  readonly signs: readonly string[];
  readonly kinds: readonly RelationKind[];
  readonly stance: Stance;
}

const EQUALITIES: readonly RelationKind[] = ["equal", "defines", "defined-by", "identical"];

/** In a formula that defines something case by case. */
const ONE_CASE = /\b(?:otherwise|else(?:where)?)\b/;

/** A side of so few atoms is a mere value. */
const SHORT = 4;

/** Null for a formula without a relation. */
export function statementOf(formula: Formula, stance: () => Stance): Statement | null {
  const { parts, marks } = splitAt(formula.tex, isRelation);
  if (marks.length === 0) return null;
  // A sign at the end of a row may be repeated on the next.
  const isRepeat = (k: number): boolean =>
    k > 0 &&
    k < marks.length &&
    trimmed(parts[k]).length === 0 &&
    marks[k].text === marks[k - 1].text;
  const signs = marks.filter((_, k) => !isRepeat(k)).map(({ text }) => text);
  const kinds = signs.map((sign) => relationKind(sign) ?? "other");
  return {
    formula,
    text: textOf(formula.tex),
    line: formula.block.lineAt(marks[0].at),
    sides: parts.filter((_, k) => !isRepeat(k)).map(trimmed),
    relations: signs.map((sign, k) =>
      EQUALITIES.includes(kinds[k]) ? "=" : kinds[k] === "approximate" ? "\\approx" : sign,
    ),
    signs,
    kinds,
    stance: stance(),
  };
}

/** Whether it only limits the range of symbols: `a > 0`, `n \in \mathbb{N}`, `n = 1, 2, \ldots`, `x \to 0`. */
export function isCondition({ kinds, sides, formula }: Statement): boolean {
  const { tex } = formula;
  if (hasBinder(tex) || usesIn(tex).every((use) => nameOf(use) === "pi")) return false;
  const isList =
    kinds.length === 1 &&
    kinds[0] === "equal" &&
    splitAt(sides[1], (text) => text === "," || text === "\\pm").parts.length > 1;
  if (isList) return soleUse(splitAt(sides[0], (text) => text === ",").parts[0]) !== null;
  if (!kinds.every((kind) => kind === "order" || kind === "member" || kind === "asymptotic"))
    return false;
  const isPlain = (side: Tex): boolean => side.length <= 3 * SHORT;
  return freeNames(tex).length > 0 && (kinds.includes("member") || sides.every(isPlain));
}

/** Whether it gives a letter a value, as the `h = 1/N` of "where h = 1/N" does. */
export function isAssignment({ sides, kinds, stance }: Statement): boolean {
  return (
    stance.hypothesis !== null &&
    sides.length === 2 &&
    EQUALITIES.includes(kinds[0]) &&
    labelIn(sides[0]) !== null
  );
}

/** @param falsehood a word of the paragraph that announces false statements */
export function classified(
  statement: Statement,
  context: Context,
  falsehood: string | null,
): Candidate | Skip {
  const { formula, text, line, sides, kinds, signs, stance } = statement;
  const place = { file: formula.block.file, line, text };
  const skip = (reason: Reason): Skip => ({ kind: "skip", ...place, reason });
  if (isCondition(statement))
    return skip({
      code: kinds.includes("asymptotic") ? "asymptotic-statement" : "condition-on-symbols",
    });
  if (/\\[pb]?mod|\bmod\b/.test(formula.block.text))
    return skip({ code: "other-arithmetic", word: "mod" });
  const unchecked = kinds.findIndex(
    (kind) => kind === "other" || kind === "member" || kind === "asymptotic",
  );
  const end = unchecked < 0 ? sides.length : unchecked + 1;
  if (end < 2)
    return skip(
      kinds[0] === "asymptotic"
        ? { code: "asymptotic-statement" }
        : { code: "relation-not-checked", relation: signs[0] },
    );

  const label =
    statement.relations[0] === "=" || kinds[0] === "approximate" ? labelIn(sides[0]) : null;
  const role = label ? roleOf(label, statement, context) : "none";
  const named = kinds[kinds.length - 1] === "defined-by" ? labelIn(sides[sides.length - 1]) : label;
  const isDefinition =
    named !== null && role !== "sure" && headOf(named, formula.tex.slice(named.end)) !== null;
  const { hypothesis } = stance;
  const otherwise: Reason | null = isDefinition
    ? { code: "definition", name: nameOf(named) }
    : hypothesis !== null && freeNames(formula.tex).length > 0 && !hasBinder(formula.tex)
      ? { code: "hypothesis", word: hypothesis }
      : null;

  const chain = { sides: sides.slice(0, end), relations: statement.relations.slice(0, end - 1) };
  const { readings, names, obstacle } = readingsOf(chain, context, role);
  if (readings.length === 0) {
    const unknown: Reason = label
      ? {
          code: label.args.length > 0 ? "undefined-function" : "undefined-symbol",
          name: nameOf(label),
        }
      : { code: "incomplete-formula" };
    return skip(otherwise ?? obstacle ?? unknown);
  }
  return {
    kind: "candidate",
    ...place,
    readings,
    conditions: context.conditionsOn(names),
    doubts: doubtsAbout(statement, context, falsehood),
    cautions: cautionsAbout(statement, context, names),
    confirmed: [...context.confirmed],
    otherwise,
  };
}

function isDeclared({ kinds, stance }: Statement): boolean {
  return kinds[0] === "defines" || kinds[0] === "identical" || NAMING.test(stance.hypothesis ?? "");
}

/** Whether `name = …` claims something of a name that is defined, or defines it afresh. */
function roleOf(
  label: Use,
  statement: Statement,
  context: Context,
): "sure" | "unsure" | "dropped" | "none" {
  const known = context.definitions.of(label);
  const [, value] = statement.sides;
  const { hypothesis } = statement.stance;
  // γ and G may be Euler's and Catalan's constants.
  if (!known)
    return /^(?:gamma|G)$/.test(nameOf(label)) &&
      !isDeclared(statement) &&
      /^0\.[59]\d/.test(textOf(value))
      ? "none"
      : "dropped";
  if (isDeclared(statement) || (hypothesis !== null && !WEAK.test(hypothesis))) return "dropped";
  const trust = context.isSure(known) ? "sure" : "unsure";
  const isRecursive = usesIn(value).some((use) => context.definitions.of(use) === known);
  const isInstance =
    headOf(label, value) === null ||
    (known.indexCount > 0 && label.indices.some((index) => freeNames(index).length === 0));
  if (isInstance || (isRecursive && !known.isValue)) return trust;
  if (hasBinder(known.body)) return hasBinder(value) ? "unsure" : trust;
  const isNear = context.clock.reaches(known.moment, 1);
  if (known.isValue && (known.body.length < SHORT / 2 + 1 || !isNear)) return "dropped";
  const isItsDecimal =
    known.isValue &&
    !known.isPartial &&
    statement.kinds[0] === "approximate" &&
    !/\d\.\d/.test(textOf(known.body));
  return isItsDecimal ? "sure" : "unsure";
}

/** Adds what a statement defines or constrains to the context. */
export function remember(statement: Statement, context: Context, isConditional: boolean): void {
  const { formula, kinds, line, stance } = statement;
  const isReversed = kinds[kinds.length - 1] === "defined-by";
  const [first, ...rest] = isReversed ? statement.sides.toReversed() : statement.sides;
  const isEquation = EQUALITIES.includes(kinds[0]);
  if (!isEquation && kinds[0] !== "approximate") return;
  const use = soleUse(first);
  if (use === null || use.primes > 0) {
    const isTie =
      stance.hypothesis !== null ||
      (rest.length === 1 && !hasBinder(formula.tex) && rest[0].length <= SHORT);
    if (isTie) context.constrain(freeNames(formula.tex), line);
    return;
  }
  const name = nameOf(use);
  const isConstant = /^(?:pi|e|i)$/.test(name) && use.args.length === 0;
  if (isConstant) {
    if (stance.hypothesis !== null || rest[0].length <= SHORT / 2) context.constrain([name], line);
    return;
  }
  const equal = rest.filter((_, k) =>
    statement.relations.slice(1, k + 1).every((sign) => sign === "="),
  );
  const isItself = (inner: Use): boolean =>
    inner.letter === use.letter &&
    (nameOf(inner) === name || inner.indices.some((index) => index.length > 1));
  const hasValue = (side: Tex): boolean =>
    !usesIn(side).some(isItself) &&
    obstacleIn(
      context.definitions.putIn(side, () => true, new Set()),
      context.functions,
    ) === null;
  const body = equal.find(hasValue);
  const head = headOf(use, body ?? rest[0]);
  if (head === null) return;
  const known = context.definitions.of(use);
  const isClaim =
    known !== undefined && labelIn(first) !== null && roleOf(use, statement, context) === "sure";
  if (isClaim || (known && !isEquation && context.clock.reaches(known.moment, 1))) return;
  if (use.args.length === 0) context.constrain([name], line);
  if (body === undefined) {
    if (isDeclared(statement) || !known?.indexCount) context.definitions.forget(use);
    return;
  }
  const ignoresArgument = use.args.some(
    (argument) => !freeNames(body).includes(freeNames(argument)[0]),
  );
  if (ignoresArgument && known && !isDeclared(statement)) return;
  const hasRival =
    known !== undefined && context.clock.reaches(known.moment, 0) && !hasBinder(body);
  const isValue = head.parameters.length === 0 && !hasBinder(body);
  const isSupposed = stance.denial !== null || stance.isToSolve;
  context.definitions.add({
    ...head,
    body,
    line,
    moment: context.clock.now,
    isValue,
    isDeclared: isDeclared(statement),
    isPartial:
      !isEquation ||
      hasRival ||
      ignoresArgument ||
      isSupposed ||
      formula.isUnclear ||
      ONE_CASE.test(formula.block.text) ||
      (isConditional && !hasBinder(body)),
  });
}
