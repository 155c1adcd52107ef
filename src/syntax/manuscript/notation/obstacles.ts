// What keeps a side from having a value, although the reader might give it one.

import type { Reason } from "../../../results/reason";
import { textOf, type Tex } from "../formulas/atoms";
import {
  boundLetters,
  isApplied,
  isStandardFunction,
  nameOf,
  namesIn,
  usesIn,
  type Use,
} from "../formulas/names";

const ORDER_TERM =
  /(?<![A-Za-z\\])(?:[Oo]|\\mathcal\s*\{?O\}?|\\Theta|\\Omega)\s*(?:\\!|\\left|\\[bB]igg?l?)*\s*\(/;
const LIMIT = /\\lim|^[-+]?\s*(?:\\infty|∞)$/;
const DOTS = /\\[lcvd]?dots|\.\.\.|[…⋯]/;
const OPEN_DECIMAL = /\d\.\d(?:[\d\s~]|\\[,; ])*(?:\\[lc]?dots|\.\.\.|…)/g;
const MARKED_NAME =
  /\\(?:hat|widehat|bar|tilde|widetilde|vec|d?dot|bf|bm|boldsymbol|mathbf|mathcal)(?![a-z])\s*\{?\s*(?![KE]\b)\\?\w+\}?|\\(?:dagger|top|nabla|Delta)(?![a-z])/;
const UPPER_INDEX = /(?<!psi|zeta|Psi|H_\S{1,8})\^\s*\{\s*\(\s*\w+\s*\)\s*\}/;

/** An O-term is not the same quantity twice, so no chain runs through it. */
export function hasOrderTerm(side: Tex): boolean {
  return ORDER_TERM.test(textOf(side));
}

/** @param functions the names that the text has used as functions */
export function obstacleIn(side: Tex, functions: ReadonlyMap<string, unknown>): Reason | null {
  if (side.length === 0) return { code: "incomplete-formula" };
  const text = textOf(side);
  if (ORDER_TERM.test(text) || LIMIT.test(text)) return { code: "asymptotic-statement" };
  if (DOTS.test(text.replace(OPEN_DECIMAL, ""))) return { code: "terms-left-out" };
  const bound = boundLetters(side);
  const isTermOfSequence = ({ letter, indices }: Use): boolean =>
    letter !== "H" &&
    (indices.length > 1 ||
      indices.some(
        (index) => /[-+]/.test(textOf(index)) || namesIn(index).some((name) => bound.has(name)),
      ));
  const uses = usesIn(side).filter((use) => !isStandardFunction(use));
  const unknown = uses.find(
    (use) =>
      isApplied(use) || use.primes > 0 || (use.args.length > 0 && functions.has(nameOf(use))),
  );
  if (unknown) return { code: "undefined-function", name: nameOf(unknown) };
  // The reader would take I and E for i and e, as some programs do.
  const symbol = uses.find((use) => isTermOfSequence(use) || /^[IE]$/.test(nameOf(use)));
  const name = symbol ? nameOf(symbol) : (MARKED_NAME.exec(text) ?? UPPER_INDEX.exec(text))?.[0];
  return name === undefined ? null : { code: "undefined-symbol", name };
}
