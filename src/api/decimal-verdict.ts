import type { Complex } from "../ball/complex";
import * as R from "../ball/real";
import type { Ball } from "../ball/real";
import { Rational } from "../exact/rational";
import { evaluateConstant } from "../series/evaluate";
import type { Sum } from "../symbolic/sum";
import type { PrintedDecimal, PrintedNumber } from "../syntax/decimal";
import { partExpr } from "./reference";
import type { Verdict } from "./types";

// In units of the last place, a number x of the decimal's sign rounds or truncates to its figures n
// exactly when n − 1/2 ≤ |x| < n + 1. For n = 0 either sign will do.

/** The sign of x − bound, or null if it is not known. */
type Comparer = (bound: Rational) => number | null;

function partVerdict({ figures }: PrintedDecimal, compare: Comparer): Verdict {
  const n = Rational.of(BigInt(figures));
  const [low, high] = [
    compare(n.isZero() ? Rational.of(-1) : n.sub(Rational.HALF)),
    compare(n.add(Rational.ONE)),
  ];
  const isTooLow = low !== null && (low < 0 || (low === 0 && n.isZero()));
  if (isTooLow || (high !== null && high >= 0)) return "differs";
  return low === null || high === null ? "undecided" : "agrees";
}

/** A decimal without an imaginary part says that this part is 0 to the same place. */
function verdictByParts(
  { re, im }: PrintedNumber,
  comparerFor: (part: "re" | "im", printed: PrintedDecimal) => Comparer,
): Verdict {
  const imaginary = im ?? { negative: false, figures: "0", unit: re.unit };
  const verdicts = [
    partVerdict(re, comparerFor("re", re)),
    partVerdict(imaginary, comparerFor("im", imaginary)),
  ];
  return (
    verdicts.find((verdict) => verdict === "differs") ??
    verdicts.find((verdict) => verdict === "undecided") ??
    "agrees"
  );
}

/** Whether a decimal is the value in a ball, rounded or truncated. */
export function ballVerdict(value: Complex, decimal: PrintedNumber, bits: number): Verdict {
  return verdictByParts(decimal, (part, printed) => {
    const lastPlace = evaluateConstant(partExpr({ ...printed, figures: "1" }), bits).re;
    const scaled = R.div(value[part], lastPlace, bits);
    return (bound) => signOf(R.sub(scaled, R.fromRational(bound, bits), bits));
  });
}

function signOf(x: Ball): number | null {
  return R.isZero(x) ? 0 : R.isPositive(x) ? 1 : R.isNegative(x) ? -1 : null;
}

/** The same for an exact value, which settles one that lies just on a boundary. */
export function exactVerdict(value: Sum, decimal: PrintedNumber): Verdict {
  const x = value.toNumber();
  return verdictByParts(decimal, (part, { negative, unit }) => {
    const rational = (part === "re" ? x?.realPart() : x?.imaginaryPart())?.toRational();
    const scaled = rational?.mul(Rational.of(10).pow(-unit));
    return (bound) => (negative ? scaled?.neg() : scaled)?.compare(bound) ?? null;
  });
}
