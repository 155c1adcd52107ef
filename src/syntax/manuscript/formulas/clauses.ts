// Parts a formula into its statements, and the words between them.

import {
  atomsOf,
  groupEnd,
  nesting,
  outermost,
  SPACE,
  splitAt,
  textOf,
  trimmed,
  type Atom,
  type Tex,
} from "./atoms";
import { hasRelation, isRelation, relationKind } from "./relations";

/** A chain of sides, a condition, or a mere expression. */
export interface Clause {
  readonly tex: Tex;
  /** Whether its rows might belong together in another way. */
  readonly isUnclear: boolean;
}

const LAYOUT =
  /^\\(?:begin|end)\s*\{(?:split|aligned(?:at)?|gathered|multlined|(?:align|gather|equation|eqnarray|multline)\*?)\}/;
const ONE_FORMULA = /\\begin\s*\{(?:split|multlined?)/;
const WIDE_SPACE = /^\\(?:q?quad|hspace|hfill)/;
const IMPLICATION =
  /^(?:[⇒⟹⇔⟺∴]|==?>|<=>|\\(?:implies|iff|therefore|(?:Long)?(?:[Ll]eft)?[Rr]ightarrow))$/;
const OPERATOR = /^(?:[-+−×·*/]|\\(?:times|cdot|pm|mp|div))$/;
const TEXT = /^\\(?:text[a-z]*|[mh]box)\s*\{([^]*)\}$/;
const CONNECTIVE =
  /^[\s,;(]*(?:and|or|for|if|iff|where|when|whenever|with|since|by|so|as|at|then|thus|hence|but|provided|is|are|odd|even|integer|real|otherwise|because|using|which)\b/i;
const QUANTIFIERS: Readonly<Record<string, string>> = {
  "\\forall": "for all",
  "∀": "for all",
  "\\exists": "for some",
};

type Parting = "row" | "column" | "space" | "words";

interface Piece {
  readonly after: Parting;
  readonly words: string;
  /** Whether it starts at the alignment mark, with nothing before that in its row. */
  isIndented: boolean;
  readonly column: number;
  readonly atoms: Atom[];
}

/** In reading order; a string is words. */
export function clausesOf(text: string, environment: string | null): (Clause | string)[] {
  const isOneFormula = environment === "multline" || ONE_FORMULA.test(text);
  const hasColumns = !/eqnarray|\\begin\s*\{array/.test(`${environment} ${text}`);
  const pieces = piecesOf(withoutLayout(atomsOf(text)), hasColumns);
  return joined(pieces, isOneFormula).flatMap((part): (Clause | string)[] =>
    typeof part === "string"
      ? [part]
      : betweenCommas(trimmed(part.atoms))
          .flatMap(apartFromCondition)
          .map((tex) => ({ tex: trimmed(tex), isUnclear: part.isUnclear }))
          .filter(({ tex }) => tex.length > 0),
  );
}

/** Without frames and environments that only arrange rows. */
function withoutLayout(atoms: Tex): Tex {
  let tex = trimmed(atoms.filter(({ text }) => !LAYOUT.test(text)));
  if (/^(?:\{|\\begin\s*\{array)/.test(tex[0]?.text ?? "") && groupEnd(tex, 0) === tex.length)
    tex = tex.slice(1, -1);
  const dropped = new Set<number>();
  tex.forEach(({ text }, k) => {
    const isFrame = text === "\\boxed" || text === "\\lefteqn";
    const isWhole = k === 0 || text === "\\lefteqn" || !/^[\w)}]/.test(tex[k - 1].text);
    if (isFrame && isWhole && !OPERATOR.test(tex[k - 1]?.text ?? ""))
      dropped
        .add(k)
        .add(k + 1)
        .add(groupEnd(tex, k + 1) - 1);
    // {} only makes the next sign binary, unless it carries a script.
    if (text === "{" && tex[k + 1]?.text === "}" && !/^[_^]/.test(tex[k + 2]?.text ?? ""))
      dropped.add(k).add(k + 1);
  });
  return tex.filter((_, k) => !dropped.has(k));
}

function piecesOf(tex: Tex, hasColumns: boolean): Piece[] {
  const pieces: Piece[] = [];
  let marks = 0;
  const start = (after: Parting, words: string = ""): void => {
    const column = hasColumns ? Math.floor(marks / 2) : 0;
    pieces.push({ after, words, isIndented: false, column, atoms: [] });
  };
  start("row");
  for (const k of outermost(tex)) {
    const { text } = tex[k];
    const piece = pieces[pieces.length - 1];
    const isEmpty = trimmed(piece.atoms).length === 0;
    const words = TEXT.exec(text)?.[1].replace(/\$|\\[,; ]|~/g, " ");
    if (text.startsWith("\\\\")) {
      marks = 0;
      start("row");
    } else if (text === "&") {
      piece.isIndented ||= isEmpty;
      if (++marks % (hasColumns ? 2 : 3) === 0) start("column");
    } else if (WIDE_SPACE.test(text) || isDoubleSpace(tex, k)) {
      if (!isEmpty) start("space");
      else piece.isIndented = true;
    } else if (IMPLICATION.test(text) && text !== "\\rightarrow") start("words", "implies");
    else if (Object.hasOwn(QUANTIFIERS, text)) start("words", QUANTIFIERS[text]);
    else if (
      words !== undefined &&
      (CONNECTIVE.test(words) || (isEmpty && isRemark(tex, k, words)))
    )
      start("words", words);
    else for (const atom of tex.slice(k, groupEnd(tex, k))) piece.atoms.push(atom);
  }
  return pieces;
}

/** Words that stand alone, or end in a colon, are no side of a relation. */
function isRemark(tex: Tex, k: number, words: string): boolean {
  return /:\s*$/.test(words) || /^(?:[.,;]|\\\\.*|\\q?quad|)$/.test(tex[k + 1]?.text ?? "");
}

function isDoubleSpace(tex: Tex, k: number): boolean {
  return [k, k + 1].every((place) => /^(?:\\[; ]|~)$/.test(tex[place]?.text ?? ""));
}

interface Joined {
  readonly atoms: Atom[];
  isUnclear: boolean;
}

/** Joins each piece that continues an earlier one to it. */
function joined(pieces: readonly Piece[], isOneFormula: boolean): (Joined | string)[] {
  const parts: (Joined | string)[] = [];
  /** The statement that the next row may continue, in each column. */
  const open = new Map<number, Joined>();
  let last: Joined | undefined;
  let startsRow = false;
  for (const piece of pieces) {
    startsRow ||= piece.after === "row";
    if (piece.words) parts.push(piece.words);
    if (trimmed(piece.atoms).length === 0) continue;
    const isBelow = startsRow || (piece.after === "column" && piece.isIndented);
    const before = isBelow ? (open.get(piece.column) ?? open.get(0)) : last;
    if (before && !piece.words && continues(before.atoms, piece, startsRow && isOneFormula)) {
      // Some repeat a minus sign on the next row, and mean one.
      before.isUnclear ||= lastSign(before.atoms) === "-" && firstSign(piece.atoms) === "-";
      for (const atom of piece.atoms) before.atoms.push(atom);
      last = before;
    } else {
      const isLoose =
        !piece.words && before !== undefined && mayBeFactor(before.atoms, piece.atoms);
      if (before && isLoose) before.isUnclear = true;
      const lacksStart = before !== undefined && startsRow && !hasRelation(before.atoms);
      last = {
        atoms: piece.atoms,
        isUnclear: lacksStart || (startsRow && isSigned(piece, before)),
      };
      parts.push(last);
      if (startsRow || piece.after === "column" || piece.words === "implies")
        open.set(piece.column, last);
    }
    startsRow = false;
  }
  return parts;
}

const firstSign = (tex: Tex): string => tex.find(({ text }) => !SPACE.test(text))?.text ?? "";
const lastSign = (tex: Tex): string =>
  tex
    .slice(-4)
    .reverse()
    .find(({ text }) => !SPACE.test(text))?.text ?? "";
const isClosed = (tex: Tex): boolean => /^[.,;]$/.test(lastSign(tex));

function continues(
  before: Tex,
  { atoms, isIndented, after }: Piece,
  isOneFormula: boolean,
): boolean {
  const [end, start] = [lastSign(before), firstSign(atoms)];
  if (isRelation(start) || isRelation(end) || OPERATOR.test(end)) return true;
  if (isClosed(before)) return false;
  const areBothWhole = hasRelation(atoms) && hasRelation(before);
  if (OPERATOR.test(start))
    return !areBothWhole || start !== "-" || (isIndented && after === "row");
  // A differential may stand off from its integrand.
  return (
    (isOneFormula && !areBothWhole) || (/^(?:d|\\mathrm\{d\})$/.test(start) && !hasRelation(atoms))
  );
}

/** Whether what stands after a statement, with no sign between them, may be part of its last side. */
function mayBeFactor(before: Tex, next: Tex): boolean {
  if (isClosed(before) || hasRelation(next) || hasRelation(next.slice(1, -1))) return false;
  return (
    trimmed(next).length > 1 &&
    !/^\(\s*(?:\\text|[\d.]+\w?\s*\)|\\ast|\*)|^\\(?:square|qed)/.test(textOf(next))
  );
}

/** A row such as `- b = c` may be an equation, or the rest of the row above. */
function isSigned({ atoms }: Piece, before: Joined | undefined): boolean {
  if (!before || isClosed(before.atoms) || firstSign(atoms) !== "-") return false;
  before.isUnclear = true;
  return true;
}

/** A comma parts statements, but not `a, b > 0`, `n = 1, 2, \ldots` or `1,000`. */
function betweenCommas(tex: Tex): Tex[] {
  const { parts, marks } = splitAt(tex, (text) => text === "," || text === ";");
  const clauses: Atom[][] = [[...parts[0]]];
  let isWhole = hasRelation(parts[0]);
  parts.slice(1).forEach((part, k) => {
    const isInNumber =
      /^\d/.test(part[0]?.text ?? "") && !part[0].isAfterSpace && /^\d/.test(lastSign(parts[k]));
    const isListed = !hasRelation(part) && !parts.slice(k + 2, k + 6).some(hasRelation);
    const isValue =
      !hasRelation(part) && /^(?:[-\d]|\\pm|\\[lc]?dots|\.\.\.|…)/.test(firstSign(part));
    const isParted = isWhole && !isInNumber && !isValue && !(isListed && parts[k].length < 8);
    if (isParted) clauses.push([...part]);
    else for (const atom of [marks[k], ...part]) clauses[clauses.length - 1].push(atom);
    isWhole = (isWhole && !isParted) || hasRelation(part);
  });
  return clauses;
}

/** Parts `A = B (a > 0)` and `A = B \; a > 0`, and takes the brackets from a condition. */
function apartFromCondition(whole: Tex): Tex[] {
  const tex = trimmed(whole);
  const outer = outermost(tex);
  const last = outer[outer.length - 1];
  const inside = tex.slice(last + 1, -1);
  const isAside = nesting(tex[last]) > 0 && /[([]$/.test(tex[last].text) && hasRelation(inside);
  if (isAside && (last === 0 || SPACE.test(tex[last - 1].text) || tex[last].isAfterSpace))
    return [tex.slice(0, last), ...betweenCommas(inside)];
  const signs = outer.filter((k) => isRelation(tex[k].text));
  const bound = signs.findIndex((k) => /order|member/.test(relationKind(tex[k].text) ?? ""));
  if (bound < 1) return [tex];
  const gaps = outer.filter(
    (k) => k > signs[bound - 1] + 1 && k < signs[bound] - 1 && /^(?:\\[; ]|~)$/.test(tex[k].text),
  );
  const gap = gaps[gaps.length - 1];
  return gap === undefined ? [tex] : [tex.slice(0, gap), tex.slice(gap + 1)];
}
