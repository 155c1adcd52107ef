import Big from "big.js";
import { TrapexError } from "../base/error";
import { LIMITS } from "../base/limits";
import { constant, number, power, product, sum, type Expr } from "../expression/tree";
import { readDecimal, type PrintedDecimal, type PrintedNumber } from "../syntax/decimal";
import { inputText, type Reader } from "./input";
import type { Input, Numeric } from "./types";

export interface Reference {
  /** For a decimal, its exact rational value. */
  readonly expr: Expr;
  readonly decimal: PrintedNumber | null;
}

/** Lets through 100,000 places after a long whole part. */
const MOST_FIGURES = LIMITS.digits + 100;

/** A whole number is exact. Anything with a point or an exponent is only as good as its digits. */
export function readReference(input: Input, reader: Reader): Reference {
  const role = "the reference";
  const decimal = readDecimal(inputText(input, role));
  return decimal === null ? { expr: reader.read(input, role), decimal } : decimalReference(decimal);
}

export function decimalReference(decimal: PrintedNumber): Reference {
  if (placesSpanned(decimal) > MOST_FIGURES) {
    throw new TrapexError("limit", `a decimal has too many digits: the limit is ${LIMITS.digits}`);
  }
  const { re, im } = decimal;
  return {
    expr: sum([partExpr(re), ...(im ? [product([partExpr(im), constant("i")])] : [])]),
    decimal,
  };
}

export function partExpr({ negative, figures, unit }: PrintedDecimal): Expr {
  return product([
    number(BigInt(figures) * (negative ? -1n : 1n)),
    power(number(10), number(unit)),
  ]);
}

function partsOf({ re, im }: PrintedNumber): PrintedDecimal[] {
  return im === null ? [re] : [re, im];
}

function leadingPlace(decimal: PrintedNumber): number {
  return Math.max(...partsOf(decimal).map(({ figures, unit }) => unit + figures.length));
}

/** From the first digit of the larger part to the last place of the finer one. */
export function placesSpanned(decimal: PrintedNumber): number {
  return leadingPlace(decimal) - Math.min(...partsOf(decimal).map(({ unit }) => unit));
}

function coarsestUnit(decimal: PrintedNumber): number {
  return Math.max(...partsOf(decimal).map(({ unit }) => unit));
}

/** The digits to which the number as a whole is given. */
export function significantDigits(decimal: PrintedNumber): number {
  return Math.max(1, leadingPlace(decimal) - coarsestUnit(decimal));
}

/** The digits as printed, with one unit of the last place in each part for a radius. */
export function decimalNumeric(decimal: PrintedNumber): Numeric {
  const text = (part: PrintedDecimal | null): string =>
    part === null || part.figures === "0"
      ? "0"
      : new Big(`${part.negative ? "-" : ""}${part.figures}e${part.unit}`)
          .toPrecision(part.figures.length)
          .replace("e+", "e");
  return {
    re: text(decimal.re),
    im: text(decimal.im),
    radius: `${decimal.im ? 1.5 : 1}e${coarsestUnit(decimal)}`,
  };
}
