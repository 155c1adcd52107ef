import { isLiteralZero, call, constant, number, product, quotient } from "../expression/tree";
import { reciprocal } from "./formulas";
import type { DefinedFunction, Formula, Notation } from "./record";

const HALF_PI = quotient(constant("pi"), number(2));

function defined(name: string, definition: Formula, notation: Partial<Notation>): DefinedFunction {
  const reservedNames = [name, ...(notation.reservedNames ?? [])];
  return { ...notation, kind: "defined", name, reservedNames, definition };
}

const command = (text: string): Partial<Notation> => ({ latex: { style: "command", text } });
const operator = (text: string): Partial<Notation> => ({ latex: { style: "operator", text } });

/** The reciprocals of the circular and hyperbolic functions, and their inverses. */
export const RECIPROCALS: readonly DefinedFunction[] = [
  defined("sec", (z) => reciprocal(call("cos", z)), command("sec")),
  defined("csc", (z) => reciprocal(call("sin", z)), {
    ...command("csc"),
    reservedNames: ["cosec"],
  }),
  defined("cot", (z) => quotient(call("cos", z), call("sin", z)), {
    ...command("cot"),
    reservedNames: ["ctg"],
  }),
  defined("asec", (z) => call("acos", reciprocal(z)), operator("arcsec")),
  defined("acsc", (z) => call("asin", reciprocal(z)), operator("arccsc")),
  defined("acot", (z) => (isLiteralZero(z) ? HALF_PI : call("atan", reciprocal(z))), {
    ...operator("arccot"),
    spellings: ["arcctg"],
  }),
  defined("sech", (z) => reciprocal(call("cosh", z)), {}),
  defined("csch", (z) => reciprocal(call("sinh", z)), { spellings: ["cosech"] }),
  defined("coth", (z) => reciprocal(call("tanh", z)), command("coth")),
  defined("asech", (z) => call("acosh", reciprocal(z)), operator("arsech")),
  defined("acsch", (z) => call("asinh", reciprocal(z)), operator("arcsch")),
  defined(
    "acoth",
    (z) => (isLiteralZero(z) ? product([constant("i"), HALF_PI]) : call("atanh", reciprocal(z))),
    operator("arcoth"),
  ),
];
