// What a parameter is said to be or to lie in: words, sets of numbers, and intervals.

import { allAssumed, type Assumed, type Relation } from "../../../expression/condition";
import { call, constant, difference, negation, number, product } from "../../../expression/tree";
import type { Expr } from "../../../expression/tree";
import { canonical } from "../../../symbolic/canonical";
import { present } from "../../../symbolic/present";
import { noneOf, notInteger, notPole, oneOf } from "./lists";
import { compared, nameOf, notUnderstood, type SideReader } from "./sides";
import { partedAt } from "./spelling";

/** A sign is a relation to 0. */
export type Property = Relation | "real" | "complex" | "integer" | "even" | "odd" | "noninteger";

const each = (words: string, ...properties: Property[]): [string, Property[]][] =>
  words.split(" ").map((word) => [word, properties]);

/** N starts at 1, which is the narrower of the two customs. */
const PROPERTIES = new Map<string, readonly Property[]>([
  ...each(
    "a an is are be all both the number numbers constant constants value values fixed strictly",
  ),
  ...each("real reals rational R Q", "real"),
  ...each("complex C", "complex"),
  ...each("integer integers integral whole Z", "integer"),
  ...each("natural naturals N N+ N* Z+", "integer", ">"),
  ...each("N0 N∪0 Z+0 Z0+ Z+∪0", "integer", ">="),
  ...each("Z-", "integer", "<"),
  ...each("Z-0 Z0-", "integer", "<="),
  ...each("Z*", "integer", "!="),
  ...each("even 2Z", "even"),
  ...each("odd 2Z+1", "odd"),
  ...each("2N", "even", ">"),
  ...each("positive R+ R+* R*+ Q+", ">"),
  ...each("negative R-", "<"),
  ...each("nonnegative R+0 R0+", ">="),
  ...each("nonpositive", "<="),
  ...each("nonzero R*", "!="),
  ...each("C*", "complex", "!="),
  ...each("noninteger nonintegers nonintegral", "noninteger"),
]);

const INTERVAL = /^([([])(.+)([)\]])$/;
const LISTED = /^\\?\{(.*?)\\?\}$/;
/** Z_{>0}, R_{>= 1}. */
const BOUNDED = /^([NZQR])\s*[_^]\s*\{?\s*(<=|>=|!=|<|>)([^{}]*)\}?$/;

/** Null unless every word is known. */
export function propertiesIn(description: string): Property[] | null {
  const joined = /^\s*(?:2\s*)?[NZQRC](?![a-z])/.test(description)
    ? description.replace(/\\ast\b/, "*").replace(/[\s\\]/g, "")
    : description.trim();
  const words = joined
    .replace(/[⁺₊]/g, "+")
    .replace(/[⁻₋]/g, "-")
    .replace(/₀/g, "0")
    .replace(/[_^{}]|(?<=non)[- ]/g, "")
    .split(/\s+/);
  const known = words.map((word) => PROPERTIES.get(word) ?? PROPERTIES.get(word.toLowerCase()));
  return known.includes(undefined) ? null : known.flatMap((properties) => properties ?? []);
}

function having(subject: Expr, property: Property): Partial<Assumed> {
  switch (property) {
    case "real":
      return { realNames: [nameOf(subject)] };
    case "complex":
      return { complexNames: [nameOf(subject)] };
    case "noninteger":
      return { conditions: [notInteger(subject)] };
    case "integer":
      return { conditions: [{ relation: "integer", name: nameOf(subject) }] };
    case "even":
    case "odd": {
      const among = { modulus: 2, remainders: [Number(property === "odd")] };
      return { conditions: [{ relation: "integer", name: nameOf(subject), among }] };
    }
    default:
      return { conditions: compared(subject, property, number(0)) };
  }
}

export function described(subject: Expr, properties: readonly Property[]): Assumed {
  return allAssumed(properties.map((property) => having(subject, property)));
}

function intervalIn(set: string): { ends: string[]; isOpen: boolean[] } | null {
  const [, opener, inside, closer] = INTERVAL.exec(set) ?? [];
  if (inside === undefined) return null;
  const ends = partedAt(",", inside);
  if (ends.length !== 2) throw notUnderstood();
  return { ends, isOpen: [opener === "(", closer === ")"] };
}

export function inside(subject: Expr, set: string, sides: SideReader): Partial<Assumed> {
  const [whole, ...removed] = partedAt("∖", set.replace(/(?<=^[NZQRC]\s*)[-\\]\s*(?=\\?\{)/, "∖"));
  if (whole === undefined) throw notUnderstood();
  if (removed.length > 0) {
    const base = inside(subject, whole, sides);
    const isComplex = (base.complexNames ?? []).length > 0;
    return allAssumed([base, ...removed.map((part) => outside(subject, part, sides, isComplex))]);
  }
  const [interval, listed, bounded] = [intervalIn(set), LISTED.exec(set), BOUNDED.exec(set)];
  if (listed) return oneOf(subject, partedAt(",", listed[1]), sides);
  if (interval) {
    const [low, high] = interval.ends.map((end) => sides.bound(end));
    const [above, below] = interval.isOpen.map((isOpen) => (isOpen ? "<" : "<="));
    const conditions = [...compared(low, above, subject), ...compared(subject, below, high)];
    return { conditions, realNames: subject.kind === "symbol" ? [subject.name] : [] };
  }
  if (bounded) {
    const conditions = compared(subject, bounded[2] as Relation, sides.bound(bounded[3]));
    return allAssumed([inside(subject, bounded[1].replace("N", "Z"), sides), { conditions }]);
  }
  const properties = propertiesIn(set);
  if (properties === null) throw notUnderstood();
  return described(subject, properties);
}

export function outside(
  subject: Expr,
  set: string,
  sides: SideReader,
  isComplex: boolean = false,
): Partial<Assumed> {
  const [interval, listed] = [intervalIn(set), LISTED.exec(set)];
  if (listed) return { conditions: noneOf(subject, partedAt(",", listed[1]), sides) };
  if (interval) {
    // The ends are left out too, whatever the brackets say.
    const [low, high] = interval.ends.map((end) => sides.bound(end));
    const past = typeof high === "number" ? null : difference(subject, high);
    const before = typeof low === "number" ? null : difference(low, subject);
    const positive = past && before ? negation(product([past, before])) : (past ?? before);
    if (positive === null) throw notUnderstood();
    const plain = present(canonical(positive));
    if (!isComplex) return { conditions: compared(plain, ">", number(0)) };
    return { conditions: compared(call("abs", call("arg", plain)), "<", constant("pi")) };
  }
  const minus = negation(subject);
  switch (
    /^zero$/.test(set)
      ? "zero"
      : propertiesIn(set.replace(/^-\s*N[_{\s]*0\}?$|^Z[_{\s]*<=\s*0\}?$/, "Z-0"))
          ?.toSorted()
          .join()
  ) {
    case "zero":
      return { conditions: compared(subject, "!=", number(0)) };
    case "integer":
      return { conditions: [notInteger(subject)] };
    case "<=,integer":
      return { conditions: [notPole(subject)] };
    case "<,integer":
      return { conditions: [notPole(difference(subject, number(-1)))] };
    // Whether or not N holds 0, it is left out.
    case ">,integer":
    case ">=,integer":
      return { conditions: [notPole(minus)] };
    default:
      throw notUnderstood();
  }
}
