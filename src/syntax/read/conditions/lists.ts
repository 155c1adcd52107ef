// Lists of values: n = 1, 2, …; k = 0, …, n; a = ±1; s ≠ 0, −1, −2, ….

import type { Rational } from "../../../exact/rational";
import type { Assumed, Comparison, Condition } from "../../../expression/condition";
import { call, constant, negation, number, product, quotient } from "../../../expression/tree";
import type { Expr } from "../../../expression/tree";
import { canonical } from "../../../symbolic/canonical";
import type { Sum } from "../../../symbolic/canonical-sum";
import { present } from "../../../symbolic/present";
import { compared, nameOf, notUnderstood, type SideReader } from "./sides";
import { ELLIPSIS } from "./spelling";

const LONGEST_STEP = 1000;

/** first, first + step, …, as far as `last` if there is one. */
interface Progression {
  readonly first: Sum;
  readonly step: Sum;
  readonly last: Expr | null;
  /** Whether it runs both ways, as …, −1, 0, 1, … does. */
  readonly isTwoSided: boolean;
  /** Whether the negative of each term belongs to it, as in ±1, ±2, …. */
  readonly isMirrored: boolean;
}

function valuesOf(items: readonly string[], sides: SideReader): Expr[] {
  return items.flatMap((item) => {
    const value = sides.finite(item.replace(/^±/, ""));
    if (item.startsWith("±") && value.kind === "sum") throw notUnderstood();
    return item.startsWith("±") ? [value, negation(value)] : [value];
  });
}

function progressionOf(written: readonly string[], sides: SideReader): Progression {
  const isTwoSided = written[0] === ELLIPSIS;
  const items = written.slice(Number(isTwoSided));
  const gap = items.indexOf(ELLIPSIS);
  if (gap < 1 || items.lastIndexOf(ELLIPSIS) !== gap) throw notUnderstood();
  const unsigned = (item: string): string => item.replace(/^±/, "");
  const terms = items.slice(0, gap).map((item) => canonical(sides.finite(unsigned(item))));
  const end = gap + 1 < items.length ? sides.bound(unsigned(items[items.length - 1])) : 1;
  const last = typeof end === "number" ? null : end;
  if (terms.length === 1 && gap + 1 === items.length) throw notUnderstood();
  const step = terms.length > 1 ? terms[1].sub(terms[0]) : canonical(number(1));
  const isEven = terms.slice(1).every((term, k) => term.sub(terms[k]).sub(step).isZero());
  const isMirrored = items.some((item) => item.startsWith("±"));
  const signsAgree = terms.every(
    (term, k) => term.isZero() || items[k].startsWith("±") === isMirrored,
  );
  if (!isEven || !signsAgree || step.isZero() || (isTwoSided && last)) throw notUnderstood();
  return { first: terms[0], step, last, isTwoSided, isMirrored };
}

/** The subject is one of the items. A list with an ellipsis must be of integers. */
export function oneOf(
  subject: Expr,
  items: readonly string[],
  sides: SideReader,
): Partial<Assumed> {
  const name = nameOf(subject);
  if (!items.includes(ELLIPSIS)) return { choices: [{ name, values: valuesOf(items, sides) }] };
  const { first, step, last, isTwoSided, isMirrored } = progressionOf(items, sides);
  const [start, stride] = [first.toRational(), step.toRational()];
  if (!stride?.isInteger() || start?.isInteger() === false) throw notUnderstood();
  const modulus = Math.abs(stride.toNumber());
  if (modulus > LONGEST_STEP || (modulus > 1 && start === null)) throw notUnderstood();
  const remainderOf = (value: Rational): number =>
    value.div(stride.abs()).fractionalPart().mul(stride.abs()).toNumber();
  const starts = start === null ? [] : isMirrored ? [start, start.neg()] : [start];
  if (new Set(starts.map(remainderOf)).size > 1) throw notUnderstood();
  const among = { modulus, remainders: starts.slice(0, 1).map(remainderOf) };
  const size = isMirrored ? call("abs", subject) : subject;
  const [from, to] = stride.sign > 0 ? ([">=", "<="] as const) : (["<=", ">="] as const);
  const isUnbounded = isTwoSided || (isMirrored && first.isZero());
  const conditions: Condition[] = [
    modulus > 1 ? { relation: "integer", name, among } : { relation: "integer", name },
    // In k = m, m + 1, … the start is an integer too.
    ...first.symbols.map((other): Condition => ({ relation: "integer", name: other })),
    ...(isUnbounded ? [] : compared(size, from, present(first))),
    ...(last ? compared(size, to, last) : []),
  ];
  const counts = last ? canonical(last).symbols : [];
  return {
    conditions: [
      ...conditions,
      ...counts.map((name): Condition => ({ relation: "integer", name })),
    ],
  };
}

/** u is no integer just where sin(πu) ≠ 0. */
export function notInteger(u: Expr): Comparison {
  const angle = present(canonical(product([constant("pi"), u])));
  return { relation: "!=", left: call("sin", angle), right: number(0) };
}

/** u is none of 0, −1, −2, … just where 1/Γ(u) ≠ 0. */
export function notPole(u: Expr): Comparison {
  const left = quotient(number(1), call("gamma", present(canonical(u))));
  return { relation: "!=", left, right: number(0) };
}

/** The subject is none of the items. */
export function noneOf(subject: Expr, items: readonly string[], sides: SideReader): Comparison[] {
  if (!items.includes(ELLIPSIS))
    return valuesOf(items, sides).flatMap((value) => compared(subject, "!=", value));
  const { first, step, last, isTwoSided, isMirrored } = progressionOf(items, sides);
  const stepsBack = (u: Expr): Expr => quotient(present(first.sub(canonical(u))), present(step));
  if (isTwoSided || (isMirrored && first.isZero() && !last))
    return [notInteger(negation(stepsBack(subject)))];
  // An end is passed over, which only leaves out more.
  return (isMirrored ? [subject, negation(subject)] : [subject]).map((u) => notPole(stepsBack(u)));
}
