import { spend } from "../base/budget";
import { GREEK_LETTERS } from "./greek";
import { faultAt } from "./source";

/** A word of the language. Its text is the standard spelling; its offsets point into the source. */
export interface Token {
  readonly kind: "number" | "name" | "mark" | "end";
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const SPACE = /\s*/y;
const MARKS = "+-*/^(),";
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const LATIN_NAME = /[A-Za-z]\w*/y;
const GREEK_SUBSCRIPT = /(?:[\d_]\w*)?/y;

/** Spellings from other languages that would otherwise pass for a product. */
const FOREIGN_NUMBERS: readonly [pattern: RegExp, cause: string, advice: string][] = [
  [/0(?:[xX][\da-fA-F]|[bB][01]|[oO][0-7])/y, "a number in another base", "write it in decimal"],
  [/\d+[dD]\d|\d*\.\d*[dD][+-]?\d/y, "a Fortran exponent", "write it with e, as in 1.5e-3"],
];

const CHARACTER_ADVICE: readonly [characters: string, advice: string][] = [
  ["[]{}", "only round parentheses group, and there are no lists or matrices"],
  ["\"'`", "an expression has no strings, quotes or primes"],
  ["=<>≈", "give one expression, not an equation or a comparison"],
  ["%", "there is no percent or remainder operator"],
  ["!", "there is no factorial"],
  ["|", "write abs(x) for an absolute value"],
  ["#", "an expression has no comments"],
  [";", "give one expression"],
  [":", "there are no ranges; write / to divide"],
  ["\\$", "LaTeX is not read; write plain text such as cos(theta)/2"],
  [".", "a decimal point needs a digit beside it"],
  ["_", "a name starts with a letter, and a number has no separators"],
  ["×·⋅∗", "write *"],
  ["÷⁄", "write /"],
  ["−–—", "write - (the ASCII hyphen)"],
  ["√", "write sqrt(x)"],
  ["⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "write powers with ^, as in x^2"],
  ["°", "angles are in radians; multiply by pi/180"],
];

/** The tokens of a text, closed by one of the kind "end". */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (;;) {
    spend(0.2);
    const start = isVisibleAscii(source, end) ? end : end + matchAt(SPACE, source, end).length;
    if (start === source.length) break;
    const token = tokenAt(source, start);
    tokens.push(token);
    end = token.end;
  }
  tokens.push({ kind: "end", text: "", start: end, end });
  return tokens;
}

/** Spares most tokens a search for white space. */
function isVisibleAscii(source: string, offset: number): boolean {
  const code = source.charCodeAt(offset);
  return code > 32 && code < 127;
}

function tokenAt(source: string, start: number): Token {
  const character = source[start];
  if (character === "*" && source[start + 1] === "*") {
    throw faultAt(source, start, 'unexpected "**"', "write ^ for a power");
  }
  if (MARKS.includes(character)) return { kind: "mark", text: character, start, end: start + 1 };

  const name = matchAt(LATIN_NAME, source, start);
  if (name) return { kind: "name", text: name, start, end: start + name.length };

  const digits = matchAt(NUMBER, source, start);
  if (digits) {
    const foreign = FOREIGN_NUMBERS.find(([pattern]) => matchAt(pattern, source, start));
    if (foreign) throw faultAt(source, start, foreign[1], foreign[2]);
    return { kind: "number", text: digits, start, end: start + digits.length };
  }

  const greek = GREEK_LETTERS.get(character);
  if (greek) {
    const subscript = matchAt(GREEK_SUBSCRIPT, source, start + 1);
    return { kind: "name", text: greek + subscript, start, end: start + 1 + subscript.length };
  }
  const advice = CHARACTER_ADVICE.find(([characters]) => characters.includes(character))?.[1];
  throw faultAt(source, start, `unexpected character ${describeCharacter(source, start)}`, advice);
}

function matchAt(pattern: RegExp, source: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.test(source) ? source.slice(offset, pattern.lastIndex) : "";
}

/** Characters outside ASCII carry their code, since many look like ASCII ones. */
function describeCharacter(source: string, offset: number): string {
  const [character] = source.slice(offset, offset + 2);
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  if (/\p{C}/u.test(character)) return code;
  return character <= "~" ? `"${character}"` : `"${character}" (${code})`;
}
