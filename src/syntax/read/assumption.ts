// The one reader of conditions: those of --assume, those after a claim, and those in prose.

import { allAssumed, sidesOf, type Assumed, type Relation } from "../../expression/condition";
import { difference, type Expr } from "../../expression/tree";
import { children, parametersOf } from "../../expression/walk";
import { Refusal } from "../../results/refusal";
import { canonical } from "../../symbolic/canonical";
import { constantSign } from "../../symbolic/sign";
import { noneOf, oneOf } from "./conditions/lists";
import { described, inside, outside, propertiesIn, type Property } from "./conditions/sets";
import { SideReader, compared, notUnderstood } from "./conditions/sides";
import { ELLIPSIS, clausesOf, isStatement, partedAt } from "./conditions/spelling";
import { hasLatex } from "./text/markup";
import { printable } from "./text/place";

export const LONGEST_CONDITIONS = 1000;
const LONGEST_QUOTE = 120;

const RELATION = /(<=|>=|!=|<|>|=)/;
const MEMBERSHIP = /^(.+?)\s+(?:(?:is|are)\s+)?(not)?in\b\s*(.+)$/;
const ALTERNATIVE = /\bor\b|\|\||\\lor\b|\\vee\b|∨/;
const COMPLEX_PARTS = ["re", "im", "arg"];

const NAME = String.raw`\\?\p{L}[\p{L}\d_{}]*`;
const IS_NAME = new RegExp(String.raw`^\s*${NAME}\s*$`, "u");
/** What may stand in a list before one relation, as in Re a, Re b > 0. */
const IS_SUBJECT = new RegExp(
  String.raw`^\s*(?:(?:\\?(?:Re|Im)[\s({]*|\|\s*)${NAME}[\s)|]*|${NAME}\s*)$`,
  "u",
);

const isName = (text: string): boolean => IS_NAME.test(text);
const isSubject = (text: string): boolean => IS_SUBJECT.test(text);
const isNumeral = (text: string): boolean => /^[-+\d\s./]+$/.test(text);

/** A clause without the words around it: "integer n > 1", "n > 1 an odd number". */
interface Clause {
  readonly core: string;
  readonly before: readonly Property[] | null;
  readonly after: readonly Property[] | null;
}

function withoutWords(clause: string): Clause {
  const words = clause.split(/\s+/);
  // A single letter is a name, and no article or set, unless a word follows it.
  const say = (some: readonly string[]): Property[] | null =>
    /[a-z]{2}/.test(some.at(-1) ?? "") ? propertiesIn(some.join(" ")) : null;
  const start = words.findLastIndex(
    (word, k) => k > 0 && words[0] !== "a" && !/^(?:not)?in$/.test(word) && say(words.slice(0, k)),
  );
  const rest = words.slice(Math.max(start, 0));
  const before = start > 0 ? say(words.slice(0, start)) : null;
  const end = rest.findIndex(
    (_, k) => k > 0 && !/[<>=]$|^(?:not)?in$/.test(rest[k - 1]) && say(rest.slice(k)),
  );
  if (end < 0 || rest.includes("notin")) return { core: rest.join(" "), before, after: null };
  return { core: rest.slice(0, end).join(" "), before, after: say(rest.slice(end)) };
}

class ConditionReader {
  private readonly parts: Partial<Assumed>[] = [];
  /** Subjects that wait for what is said of them. */
  private waiting: string[] = [];
  /** The words that stood before the first of them, as in "for positive a, b". */
  private heading: readonly Property[] | null = null;
  /** The pieces of a clause such as 0 < a, which the next may continue. */
  private opening: string[] = [];

  constructor(
    private readonly clauses: string[],
    private readonly sides: SideReader,
  ) {}

  read(): Assumed {
    for (let clause; (clause = this.clauses.shift()) !== undefined;) this.readClause(clause);
    const { waiting, opening, heading } = this;
    if (waiting.length > 0 && opening.length > 0) this.chain([[opening[0]], waiting], [opening[1]]);
    else if (waiting.length > 0 && heading === null) throw notUnderstood();
    return allAssumed(this.parts);
  }

  private readClause(clause: string): void {
    const { core, before, after } = withoutWords(clause);
    this.heading = before ?? this.heading;
    if (isSubject(core) && after === null) {
      this.describe([core], this.heading);
      this.waiting.push(core);
      return;
    }
    const membership = MEMBERSHIP.exec(core);
    const pieces = membership ? [membership[1]] : core.split(RELATION);
    const names = pieces.filter(isName);
    if (this.waiting.length > 0 && !isSubject(pieces[0])) {
      if (this.heading === null) throw notUnderstood();
      [this.waiting, this.heading] = [[], before];
    }
    const subjects = [...this.waiting, pieces[0]];
    if (after)
      this.describe(
        [...this.waiting, ...(pieces.length > 1 ? this.only(names) : [pieces[0]])],
        after,
      );
    if (this.heading?.length)
      this.describe(isName(pieces[0]) ? [pieces[0]] : this.only(names), this.heading);
    if (membership) this.readMembership(subjects, membership[3], membership[2] !== undefined);
    else if (pieces.length === 3 && /^!?=$/.test(pieces[1])) this.readList(subjects, pieces);
    else if (pieces.length > 1) this.readChain(pieces);
    else if (after === null) throw notUnderstood();
    const opens = pieces.length === 3 && isNumeral(pieces[0]) && pieces[1][0] === "<";
    this.opening = opens && isSubject(pieces[2]) ? pieces : [];
    [this.waiting, this.heading] = [[], null];
  }

  /** Words beside a chain are about all its names, of which there must be one. */
  private only(names: string[]): string[] {
    if (names.length === 0) throw notUnderstood();
    return names;
  }

  private describe(subjects: readonly string[], properties: readonly Property[] | null): void {
    if (properties === null) return;
    this.parts.push(...subjects.map((text) => described(this.sides.finite(text), properties)));
  }

  private readMembership(subjects: string[], set: string, isDenied: boolean): void {
    // (a, b) in R^2 says the same of each.
    const tuple = /^\((.+,.+)\)$/.exec(subjects[0]);
    const factor = tuple && /^(.+?)\s*\^\s*\{?\d\}?$/.exec(set);
    if (tuple && (!factor || isDenied)) throw notUnderstood();
    // In 0 < a in R the comparison is a condition of its own.
    for (const text of tuple ? partedAt(",", tuple[1]) : subjects) {
      const pieces = text.split(RELATION);
      if (pieces.length > 1) this.clauses.unshift(text);
      for (const subject of pieces.length > 1 ? this.only(pieces.filter(isName)) : pieces) {
        const place = isDenied ? outside : inside;
        this.parts.push(place(this.sides.finite(subject), factor?.[1] ?? set, this.sides));
      }
    }
  }

  /** The items run on until the next statement, or the subjects that wait for it. */
  private readList(subjects: string[], [, relation, first]: string[]): void {
    const items = first.trim() === "" ? [] : [first.trim()];
    const next = this.clauses.findIndex(isStatement);
    let count = next < 0 ? this.clauses.length : next;
    const isEnd = (k: number): boolean => this.clauses[k - 1] === ELLIPSIS;
    while (next >= 0 && count > 0 && isSubject(this.clauses[count - 1]) && !isEnd(count - 1))
      count--;
    items.push(...this.clauses.splice(0, count));
    if (items.length === 0) throw notUnderstood();
    for (const subject of subjects.map((text) => this.sides.finite(text))) {
      if (relation === "=") this.parts.push(oneOf(subject, items, this.sides));
      else this.parts.push({ conditions: noneOf(subject, items, this.sides) });
    }
  }

  private readChain(pieces: string[]): void {
    const sides = pieces.filter((_, k) => k % 2 === 0).map((side) => [side]);
    const relations = pieces.filter((_, k) => k % 2 === 1);
    // In a > 0 b > 0 a comma is missing.
    if (
      !isNumeral(pieces[0]) &&
      sides
        .slice(1, -1)
        .some(([side]) => /^\s*-?[\d.]+\s+\S/.test(side) && isSubject(side.replace(/^\s*\S+/, "")))
    )
      throw notUnderstood();
    const { opening } = this;
    sides[0].unshift(...this.waiting);
    const continues = opening.length > 0 && isSubject(pieces[0]) && pieces[1][0] === "<";
    if (continues && pieces.length === 3 && this.isConstantAbove(pieces[2], opening[0])) {
      sides[0].unshift(opening[2]);
      sides.unshift([opening[0]]);
      relations.unshift(opening[1]);
    }
    this.chain(sides, relations);
  }

  /** Each side is a list, as in 0 < a, b < 1. In k = a/b < 1 the first link gives a value. */
  private chain(sides: readonly string[][], relations: readonly string[]): void {
    relations.forEach((relation, k) => {
      for (const left of sides[k]) {
        for (const right of sides[k + 1]) {
          if (relation === "=") {
            this.parts.push(oneOf(this.sides.finite(left), [right.trim()], this.sides));
            continue;
          }
          const [low, high] = [left, right].map((side) => this.sides.bound(side));
          this.parts.push({ conditions: compared(low, relation as Relation, high) });
        }
      }
    });
  }

  /** 0 < a, b < 1 is one chain, but 0 < a, b < a and 1 < a, b < 0 are two assumptions each. */
  private isConstantAbove(upper: string, lower: string): boolean {
    const limit = this.sides.bound(upper);
    if (typeof limit === "number") return limit > 0;
    return constantSign(canonical(difference(limit, this.sides.finite(lower)))) > 0;
  }
}

function readClauses(text: string, isLatex: boolean): Assumed {
  if (text.length > LONGEST_CONDITIONS)
    throw new Refusal("limit", { code: "expression-too-long", limit: LONGEST_CONDITIONS });
  const clauses = clausesOf(text);
  if (clauses.length === 0 || ALTERNATIVE.test(clauses.join())) throw notUnderstood();
  return new ConditionReader(clauses, new SideReader(isLatex)).read();
}

/** The parameters of which a real part, an imaginary part or an argument is taken. */
function namesInParts(expr: Expr): string[] {
  const isPart = expr.kind === "call" && COMPLEX_PARTS.includes(expr.name);
  return isPart ? parametersOf([expr]) : children(expr).flatMap(namesInParts);
}

/**
 * Reads the conditions of a claim: `a>b>0`, `(n = 1, 2, \ldots)`, `\text{for } \Re s > 1`, `n odd`, `a = 2`.
 * @param isLatex Whether they come from LaTeX, where `ab` is a product.
 * @throws Refusal "unreadable-condition" unless all of the text is understood.
 */
export function readConditions(
  text: string,
  isLatex: boolean = hasLatex(text) || text.includes("$"),
): Assumed {
  try {
    const assumed = readClauses(text, isLatex);
    const sides = assumed.conditions.map(sidesOf);
    // In e > 0 the letter is a parameter, which the claim would take for the constant.
    if (sides.some((some) => parametersOf(some).length === 0 && some.some(isLetterConstant)))
      throw new Refusal("syntax", { code: "condition-on-constant" });
    sides.flat().forEach((side) => canonical(side));
    return allAssumed([assumed, { complexNames: sides.flat().flatMap(namesInParts) }]);
  } catch (error) {
    if (!(error instanceof Refusal) || error.code === "timeout") throw error;
    const why = error.reason.code === "not-an-assumption" ? null : error.reason;
    const written = printable(text.trim().replace(/\s+/g, " ").slice(0, LONGEST_QUOTE));
    throw new Refusal("syntax", { code: "unreadable-condition", written, why });
  }
}

function isLetterConstant(side: Expr): boolean {
  return side.kind === "constant" && side.name !== "pi";
}

/** Reads what a derivation may assume: conditions on real parameters, without values or parity. */
export function readAssumption(text: string): Assumed {
  const assumed = readClauses(text, false);
  if (assumed.choices.length > 0 || assumed.complexNames.length > 0) throw notUnderstood();
  for (const condition of assumed.conditions) {
    if (condition.relation !== "integer" || !condition.among) continue;
    const { modulus, remainders } = condition.among;
    if (modulus !== 2) throw notUnderstood();
    throw new Refusal("syntax", { code: "parity-not-assumable", isOdd: remainders[0] === 1 });
  }
  return assumed;
}
