import { constant, number, product, quotient, symbol, type Expr } from "../../expression/tree";
import { userFunctionNamed } from "../../functions/user-functions";

const PLAIN_NUMBER = /^(0|[1-9]\d{0,14})(?:\/([1-9]\d{0,14})|(\*pi))?$/;
/** The others may be constants or functions. */
const PLAIN_LETTER = /^[a-df-hk-z]$/;

/**
 * What `read` gives, without a note, for the usual limits, values and names: 0, 3/2, 2*pi, a. They
 * would otherwise take longer to read than the integrand does. Null for any other text.
 */
export function readPlain(text: string, symbols?: ReadonlySet<string>): Expr | null {
  if (PLAIN_LETTER.test(text)) return userFunctionNamed(text) ? null : symbol(text);
  const match = PLAIN_NUMBER.exec(text);
  if (match === null) return null;
  const whole = number(BigInt(match[1]));
  if (match[2] !== undefined) return quotient(whole, number(BigInt(match[2])));
  if (match[3] === undefined) return whole;
  return symbols?.has("pi") ? null : product([whole, constant("pi")]);
}
