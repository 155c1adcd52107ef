// What the text shows against calling a statement wrong, before anything is computed.

import type { StatementDoubt } from "../../results/reasons/statements";
import { textOf } from "./formulas/atoms";
import {
  freeNames,
  hasBinder,
  isStandardFunction,
  nameOf,
  soleLetter,
  soleUse,
  usesIn,
} from "./formulas/names";
import type { Context } from "./notation/context";
import { lookalikeDoubts } from "./notation/lookalikes";
import { WEAK } from "./prose/cues";
import type { Statement } from "./statement";

/** What belongs to analysis, and so to no finite arithmetic. */
const ANALYTIC = /\\(?:int|infty|pi|sin|cos|tan|ln|log|exp|sqrt|approx|zeta|Gamma)(?![a-z])|\d\.\d/;
const EXERCISE = /^(?:choices|checkboxes|oneparchoices|multiplechoice|selectall)/i;

type Rule = (statement: Statement, context: Context) => StatementDoubt | false | null | undefined;

const hasNames = ({ formula }: Statement): boolean => freeNames(formula.tex).length > 0;
const hasDecimal = ({ text }: Statement): boolean => /\d\.\d/.test(text);

const DOUBTS: readonly Rule[] = [
  ({ stance }) => stance.denial,
  (_, { clock }) => {
    const word = clock.environments.find((name) => EXERCISE.test(name));
    return word !== undefined && { code: "may-be-meant-false", word };
  },
  (statement) => {
    const { hypothesis: word } = statement.stance;
    const isFact =
      WEAK.test(word ?? "") && (!hasNames(statement) || hasBinder(statement.formula.tex));
    return word !== null && !isFact && { code: "hypothesis", word };
  },
  (statement) =>
    statement.stance.isToSolve &&
    hasNames(statement) &&
    !hasBinder(statement.formula.tex) && { code: "equation-to-solve" },
  ({ formula }) => formula.isUnclear && { code: "layout-unclear" },
  ({ text, kinds }) =>
    kinds.includes("identical") && !ANALYTIC.test(text) && { code: "other-arithmetic", word: "≡" },
  ({ kinds, signs }) =>
    kinds.includes("defines") &&
    kinds.length === 1 && { code: "reading-unclear", written: signs[0] },
  ({ text }, context) => {
    const word = context.setting("integers");
    return word !== null && !ANALYTIC.test(text) && { code: "other-arithmetic", word };
  },
  ({ formula }, context) => {
    const word = context.setting("products");
    const isMatrix = (name: string): boolean => /^(?:[A-Z]|sigma|gamma_)/.test(name);
    return (
      word !== null &&
      !hasBinder(formula.tex) &&
      freeNames(formula.tex).some(isMatrix) && { code: "other-arithmetic", word }
    );
  },
  (statement, context) => {
    const word = context.setting("rounding");
    return (
      word !== null &&
      (hasDecimal(statement) || /10\^|2\^/.test(statement.text)) && {
        code: "other-arithmetic",
        word,
      }
    );
  },
  ({ stance: { estimate: word }, sides, kinds }) => {
    const isResult = (k: number): boolean =>
      kinds[k] === "approximate" &&
      [k, k + 1].some((side) => /^-?\s*\d+\.\d/.test(textOf(sides[side])));
    return (
      word !== null && kinds.some((_, k) => isResult(k)) && { code: "estimate-of-a-method", word }
    );
  },
  (statement) => {
    const { limitation: text } = statement.stance;
    return text !== null && hasNames(statement) && { code: "condition-in-prose", text };
  },
  // f(-x) = f(x) is a property that a function may have or lack.
  ({ sides }, { definitions }) => {
    const usesFunction = sides.map((side) =>
      usesIn(side).some(
        (use) =>
          use.args.length > 0 &&
          freeNames(use.args.flat()).length > 0 &&
          !hasBinder(definitions.of(use)?.body ?? []) &&
          definitions.of(use) !== undefined,
      ),
    );
    return usesFunction.every(Boolean) && { code: "equation-to-solve" };
  },
  // In e = 3 or i = 2, the letter is the author's own.
  ({ sides }) => {
    const name = sides.map(soleLetter).find((letter) => /^(?:e|i|pi)$/.test(letter ?? ""));
    const isValue = (text: string): boolean =>
      (name === "pi" ? /^3\.\d|\\(?!pi)/ : /^2\.\d\d|\\(?:sum|prod)/).test(text);
    return !!name && !sides.map(textOf).some(isValue) && { code: "own-notation", name };
  },
];

export function doubtsAbout(
  statement: Statement,
  context: Context,
  falsehood: string | null,
): StatementDoubt[] {
  const announced: StatementDoubt[] =
    falsehood === null ? [] : [{ code: "may-be-meant-false", word: falsehood }];
  return [
    ...announced,
    ...DOUBTS.flatMap((rule) => rule(statement, context) || []),
    ...lookalikeDoubts(statement.text),
  ];
}

/** @param names the symbols that are free in some reading */
export function cautionsAbout(
  statement: Statement,
  context: Context,
  names: readonly string[],
): StatementDoubt[] {
  const { tex } = statement.formula;
  const uses = usesIn(tex);
  const isOwnConstant = (name: string): boolean => {
    const places = uses.filter((use) => nameOf(use) === name);
    if (places.length === 0 || hasBinder(tex)) return false;
    if (context.cautionsOn([name]).length > 0) return true;
    if (name === "e" && places.every(({ end }) => tex[end]?.text === "^")) return false;
    return (
      name !== "pi" &&
      !ANALYTIC.test(statement.text) &&
      statement.sides.some((side) => side.length <= 2)
    );
  };
  const head = soleUse(statement.sides[0]);
  const isIntroduced =
    head !== null &&
    isStandardFunction(head) &&
    head.args.every((argument) => soleLetter(argument) !== null) &&
    !/^(?:Gamma|zeta)$/.test(head.letter);
  const own = [...["e", "i", "pi"].filter(isOwnConstant), ...(isIntroduced ? [nameOf(head)] : [])];
  const toSolve: StatementDoubt[] =
    statement.stance.isToSolve && hasNames(statement) ? [{ code: "equation-to-solve" }] : [];
  const isLeftAsSymbol = (name: string): boolean =>
    names.includes(name) && !/^(?:gamma|G|C)$/.test(name);
  // x ≈ 1.5 may be the next x. It is this one if its first digits are right.
  const value = head && context.definitions.of(head);
  const reused: StatementDoubt[] =
    value?.isValue && statement.kinds[0] === "approximate"
      ? [{ code: "definition-may-not-apply", name: value.name, atLine: value.line }]
      : [];
  return [
    ...reused,
    ...own.map((name): StatementDoubt => ({ code: "own-notation", name })),
    ...toSolve,
    ...context.cautionsOn(names.filter(isLeftAsSymbol)),
  ];
}
