import * as C from "../ball/complex";
import { TrapexError } from "../base/error";
import { difference, type Expr } from "../expression/tree";
import { freeSymbols } from "../expression/walk";
import { constantValue } from "./constant";
import type { Reader } from "./input";
import type { Input } from "./types";

const ROUGH_DIGITS = 5;

/** The two ends of a period: real, distinct and free of the variable. The default is 0 to 2π. */
export function readPeriod(
  options: { readonly from?: Input; readonly to?: Input },
  reader: Reader,
  variable: string,
): { from: Expr; to: Expr } {
  const from = readLimit(options.from ?? "0", "the lower limit", reader, variable);
  const to = readLimit(options.to ?? "2*pi", "the upper limit", reader, variable);
  const length = difference(to, from);
  if (freeSymbols(length).length === 0 && constantValue(length, ROUGH_DIGITS).isZero) {
    throw new TrapexError("invalid-input", "the two limits are equal, so the period is empty");
  }
  return { from, to };
}

function readLimit(input: Input, role: string, reader: Reader, variable: string): Expr {
  const limit = reader.read(input, role);
  const symbols = freeSymbols(limit);
  if (symbols.includes(variable)) {
    throw new TrapexError("invalid-input", `${role} may not contain the variable ${variable}`);
  }
  if (symbols.length === 0 && !C.isReal(constantValue(limit, ROUGH_DIGITS).ball)) {
    throw new TrapexError("invalid-input", `${role} must be real`);
  }
  return limit;
}
