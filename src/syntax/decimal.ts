import { TrapexError } from "../base/error";
import { anyOf, CONTINUATION, NO_SPACE, THIN_SPACE, unwrap, WIDE_SPACE } from "./markup";

/** A printed decimal, ±figures·10^unit, which stands for any number that rounds or truncates to it. */
export interface PrintedDecimal {
  readonly negative: boolean;
  /** Without leading zeros, but with trailing ones; "0" for zero. */
  readonly figures: string;
  /** The power of ten of the last printed place. */
  readonly unit: number;
}

export interface PrintedNumber {
  readonly re: PrintedDecimal;
  readonly im: PrintedDecimal | null;
}

/** Each way to print a part of a number, with the one spelling that the patterns below know. */
const SPELLINGS: readonly [RegExp, string][] = [
  [anyOf("g", WIDE_SPACE), "\n"],
  [anyOf("g", CONTINUATION, NO_SPACE), ""],
  [anyOf("g", THIN_SPACE, /[^\S\r\n]/), " "],
  [/\s{2,}|\r/g, "\n"],
  [/\.\.\.|\. \. \.|⋯|\\(?:[lc]?dots|dots[bco])(?![A-Za-z])/g, "…"],
  [/[−–]/g, "-"],
  [/\\times|\\cdot|[×·⋅]/g, "*"],
  [/\\mathrm\s?\{i\}|%i|[jIⅈ]/g, "i"],
];

const MANTISSA = /([+-]?)\s?(\d[\d\s]*)?(\.[\d\s]*)?(…?)\s?/y;
const POWER_OF_TEN = anyOf(
  "y",
  /[*x]\s?10\s?(?:\^|\*\*)\s?(?:[+-]?\d+|\{\s?[+-]?\s?\d+\s?\}|\([+-]?\d+\))/,
  /[*x]\s?10[⁺⁻]?[⁰¹²³⁴-⁹]+/,
  /\*\^[+-]?\d+/,
);
const LETTER_EXPONENT = /[eEdDb]\s?[+-]?\s?\d+/y;
const ENDING = /\s?(…?)\s?(\*?\s?i)?\s?/y;
const LARGEST_EXPONENT = 1e15;

interface Term extends PrintedDecimal {
  /** Whether it has neither a point, an exponent nor an ellipsis. */
  readonly isInteger: boolean;
  readonly isImaginary: boolean;
  readonly end: number;
}

/**
 * The number, if the whole text is a printed decimal, real or complex. A bare integer is not one.
 * A part that is left out or is an integer is taken to have the places of the other part.
 * @throws TrapexError "limit" for an exponent past 10^15.
 */
export function readDecimal(source: string): PrintedNumber | null {
  const unwrapped = unwrap(source).text;
  if (!/^[^\d]*\d/.test(unwrapped)) return null;
  const text = SPELLINGS.reduce((sofar, [from, to]) => sofar.replace(from, to), unwrapped)
    .trim()
    .replace(/^\((.*i)\)$/s, "$1");
  const first = termAt(text, 0);
  if (!first) return null;
  if (first.end === text.length) {
    if (first.isInteger) return null;
    const { negative, figures, unit } = first;
    const part = { negative, figures, unit };
    if (!first.isImaginary) return { re: part, im: null };
    return { re: { negative: false, figures: "0", unit }, im: part };
  }
  const second = /[+-]/.test(text[first.end]) ? termAt(text, first.end) : null;
  if (second?.end !== text.length || first.isImaginary || !second.isImaginary) return null;
  if (first.isInteger && second.isInteger) return null;
  return { re: beside(first, second), im: beside(second, first) };
}

function beside({ negative, figures, unit, isInteger }: Term, other: Term): PrintedDecimal {
  if (!isInteger || other.unit >= 0) return { negative, figures, unit };
  if (figures === "0") return { negative, figures, unit: other.unit };
  // Places are bounded by the other part's figures, lest a tiny exponent ask for endless zeros.
  const places = Math.min(-other.unit, other.figures.length + 1000);
  return { negative, figures: figures + "0".repeat(places), unit: -places };
}

function execAt(pattern: RegExp, text: string, offset: number): readonly string[] {
  pattern.lastIndex = offset;
  return pattern.exec(text) ?? [""];
}

function termAt(text: string, start: number): Term | null {
  const [mantissa, sign, whole = "", fraction = "", dots] = execAt(MANTISSA, text, start);
  const places = fraction.replace(/\D/g, "");
  const digits = whole.replace(/\D/g, "") + places;
  // 2 0.5 is two numbers, not a grouped one.
  if (!digits || / \d{1,2}(?![\d\n])/.test(whole)) return null;

  let end = start + mantissa.length;
  const exponent = execAt(POWER_OF_TEN, text, end)[0] || execAt(LETTER_EXPONENT, text, end)[0];
  if (/^[eEdDb]/.test(exponent)) {
    // 2e - 3, 2.5 e-3 and 2b+1 are expressions, which grouped or unfinished digits cannot be.
    const isSpaced = /\s/.test(mantissa.slice(-1) + exponent);
    const isSurelyDecimal = dots !== "" || /\d\s\d/.test(mantissa);
    if (!isSurelyDecimal && (isSpaced || (!fraction && /^(?:b|d[+-])/.test(exponent)))) return null;
  }
  end += exponent.length;
  const [ending, laterDots, imaginaryUnit] = execAt(ENDING, text, end);
  return {
    negative: sign === "-",
    figures: digits.replace(/^0+(?=\d)/, ""),
    unit: exponentValue(exponent) - places.length,
    isInteger: !(fraction || dots || exponent || laterDots),
    isImaginary: imaginaryUnit !== undefined,
    end: end + ending.length,
  };
}

function exponentValue(exponent: string): number {
  const signed = exponent.replace(/^[*x]\s?10/, "").normalize("NFKC");
  const size = Number(signed.replace(/\D/g, ""));
  if (size > LARGEST_EXPONENT) {
    throw new TrapexError("limit", "the exponent of a decimal is too large: the limit is 10^15");
  }
  return size > 0 && /[-−]/.test(signed) ? -size : size;
}
