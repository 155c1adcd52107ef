import Big from "big.js";
import { TrapexError } from "../base/error";
import { LIMITS } from "../base/limits";
import type { Expr } from "../expression/tree";
import { parse } from "../syntax/parse";
import { inputText, type Reader } from "./input";
import type { Input, Numeric } from "./types";

/** A printed decimal, which stands for any number that rounds or truncates to it. */
export interface PrintedDecimal {
  readonly significantDigits: number;
  /** Its radius is one unit of the last place. */
  readonly numeric: Numeric;
}

export interface Reference {
  /** For a decimal, its exact rational value. */
  readonly expr: Expr;
  readonly decimal: PrintedDecimal | null;
}

const DECIMAL = /^([+-]?)(\d*)(?:\.([\d\s]*))?(?:\.\.\.|…)?(?:e([+-]?\d+))?$/i;

/** A whole number is exact. Anything with a point or an exponent is only as good as its digits. */
export function readReference(input: Input, reader: Reader): Reference {
  const role = "the reference";
  const match = DECIMAL.exec(inputText(input, role).trim());
  const [, sign, whole, spacedFraction, exponent] = match ?? [];
  const fraction = spacedFraction?.replace(/\s/g, "") ?? "";
  const isDecimal = match !== null && (spacedFraction !== undefined || exponent !== undefined);
  if (!isDecimal || whole + fraction === "")
    return { expr: reader.read(input, role), decimal: null };

  const significantDigits = (whole + fraction).replace(/^0+/, "").length;
  if (significantDigits > LIMITS.expressionLength) {
    throw new TrapexError(
      "limit",
      `${role} is past the limit of ${LIMITS.expressionLength} characters`,
    );
  }
  const text = `${sign === "-" ? "-" : ""}${whole || "0"}.${fraction || "0"}e${exponent ?? 0}`;
  const expr = parse(text);
  const value = new Big(text);
  const re = significantDigits === 0 ? "0" : value.toPrecision(significantDigits);
  const radius = `1e${Number(exponent ?? 0) - fraction.length}`;
  return { expr, decimal: { significantDigits, numeric: { re, im: "0", radius } } };
}
