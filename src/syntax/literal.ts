import { LIMITS } from "../base/limits";
import { power } from "../exact/integer";
import { Rational } from "../exact/rational";
import { number, quotient, type Expr } from "../expression/tree";
import { faultAt } from "./source";
import type { Token } from "./tokens";

/** Reducing a fraction takes quadratic time, so longer decimals stay a quotient of integers. */
const LONGEST_REDUCED_DECIMAL = 10_000;
const ORDINARY_BITS = 2000;

/** Reads the literals of one expression. The huge ones share one limit, so a short text stays cheap. */
export class LiteralReader {
  private unusualBits = 0;

  /** The exact value of a decimal literal. */
  read(source: string, token: Token): Expr {
    if (!/[.eE]/.test(token.text)) return number(BigInt(token.text));
    const [mantissa, exponent = "0"] = token.text.split(/[eE]/);
    const [whole, fraction = ""] = mantissa.split(".");
    const digits = whole + fraction;
    if (!/[1-9]/.test(digits)) return number(0);

    const shift = Number(exponent) - fraction.length;
    // Four bits a digit is how `power` sizes 10^n.
    const bits = 4 * Math.abs(shift);
    if (bits > ORDINARY_BITS) this.unusualBits += bits;
    if (this.unusualBits > LIMITS.exactBits) {
      const advice = `the limit for exact numbers is ${LIMITS.exactBits} bits`;
      throw faultAt(source, token.start, "the exponent of a number is too large", advice, "limit");
    }
    const scale = power(10n, BigInt(Math.abs(shift)));
    if (shift >= 0) return number(BigInt(digits) * scale);
    return digits.length > LONGEST_REDUCED_DECIMAL
      ? quotient(number(BigInt(digits)), number(scale))
      : number(Rational.of(BigInt(digits), scale));
  }
}
