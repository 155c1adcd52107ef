import { spend } from "../../../base/budget";
import { requireMemory } from "../../../base/memory";
import { PRIMITIVE_NAMES } from "../../../functions";
import { MOST_PRIMES, userFunctionNamed } from "../../../functions/user-functions";
import type { SyntaxFault } from "../../../results/reasons/syntax";
import { Refusal } from "../../../results/refusal";
import { derivativeOfSign, meaningOf, meaningOfSign } from "../../functions";
import { GREEK_LETTERS, GREEK_NAMES } from "../../greek";
import type { Passage } from "../text/markup";
import { anyOf, CONTINUATION, matchAt, NO_SPACE, THIN_SPACE, WIDE_SPACE } from "../text/patterns";
import { faultAt, shortened } from "../text/place";
import { RANGE_SIGNS, seriesRanges } from "../text/series-ranges";
import { withEvaluationBars, withPrimedNames } from "./calculus-marks";
import { CASE_CALL, caseSignAt, CASES_OPENING } from "./case-signs";
import { withDifferentials } from "./differentials";
import { numeralAt } from "./numerals";
import { PRINCIPAL_INTEGRAL } from "./principal-sign";
import { MEMBERS, MODULES, OPERATOR_NAMES, SCRIPTS, SIGNS, SIZES, WORDS } from "./spellings";
import { GAP, type Token } from "./token";

/** A token, with its share of the tree and of the forms that are printed from it. */
const BYTES_PER_TOKEN = 1000;
const TOKENS_BETWEEN_CHECKS = 10_000;

/** Marks of one character, and the pairs that start a longer one. */
const MARKS = "+-*/^(),[]{}_!|=";
const LONGER_MARK: ReadonlySet<string> = new Set(["**", "{,", "->", "=>", "^\\", "^{"]);
const GAPS: readonly [RegExp, number][] = [
  [/\s+/y, GAP.blank],
  [WIDE_SPACE, GAP.wide],
  [THIN_SPACE, GAP.thin],
  [anyOf("y", NO_SPACE, /\\(?:left|right) {0,9}\./), GAP.none],
];
const GAP_STARTS = "\\~&{";
/** Outside LaTeX these are no spaces, except for the & of a claim's `&=`. */
const PLAIN_OPERATOR = /~|&(?!\s*$)/y;
const NAME = /[A-Za-z]\w*/y;
const LATEX_NAME = /(?:log10|log2|log1p|expm1)(?=\()|[A-Za-z]+/y;
const LATEX_LETTERS = new RegExp(`${[...PRIMITIVE_NAMES].sort().reverse().join("|")}|.`, "g");
const GREEK_SUBSCRIPT = /(?:[\d_]\w*)?/y;
/** Names whose subscript is an argument. */
const INDEXED = anyOf(
  "y",
  /[A-Za-z]{1,3}(?=_(?:\d+|[A-Za-z]+)(?:\^\d+|['′″‴]+)?\s*\()/,
  /log(?=_(?:\d+|[A-Za-z]+)\b\s*[(\w])/,
);
const PRIMES = /['′″‴]+|\^\\prime|\^\{(?:\\prime ?)+\}/y;
/** Two letters that are one name in LaTeX too, if a bracket follows. */
const SHORT_NAME = /(?:[ABCES]i|Re|Im)$/;
/** ₂F₁ and ₁F₁ in their usual spellings, and F(a, b; c; z). After them semicolons part the arguments. */
const HYPERGEOMETRIC = anyOf(
  "y",
  /(?:_\s*(?:[12]|\{[12]\})|\{_[12]\}|[₁₂])\s*(?:\\!)?(?:F|\\(?:mathrm|operatorname)\{F\})(?:_\s*(?:1|\{1\})|₁)/,
  /\{(?:\{\})?_(?:[12]|\{[12]\})\s*F_(?:1|\{1\})\}/,
  /F(?=\s*(?:\\left)?\([^;()]{1,99},[^;()]{1,99};[^;()]{1,99};)/,
);
const LOG_GAMMA = /\\operatorname\{(?:ln|log)\s*\\Gamma\}/y;
const DERIVATIVE = anyOf("y", PRIMES, /\^\(\d+\)|\^\{\(\d+\)\}/);
const CALCULUS_SIGN = anyOf("y", PRIMES, /∂|\\partial(?![A-Za-z])/);
const ARGUMENTS_AHEAD = /\s*(?:\\left)?[([]/y;
const SCRIPT_AND_ARGUMENTS = /(?:'|\^\d|\^\{\d\})?\s*(?:\\left)?\(/y;
const INDEX_AND_ARGUMENTS = /_(?:\w|\\[a-z]+|\{[^{}]{1,40}\})(?:\^\d|\^\{\d\})?\s*(?:\\left)?\(/y;
const OTHER_BASE = /0(?:[xX][\da-fA-F]|[bB][01]|[oO][0-7])/y;
/** Julia's exact fraction, which binds less tightly than a power. */
const RATIO = /\d+\/\/\d+(?![\d.]|\s*(?:\^|\*\*))/y;
const MEMBER_ACCESS = /\.[^*/^.]/y;
/** Any one sign: a LaTeX command, a named character, an operator, or else one character. */
const SIGN =
  /\^(?:\\circ|\{\\circ\})|\\mathbb\{R\}|\\(?:mathbf|boldsymbol)\{[KE]\}(?=\s*(?:\\left)?\()|\\gamma_\{\\mathrm\{E\}\}|\\\[\w+\]|[\\%][A-Za-z]+|\\.|\*\*|:=|[-=]>|\.[*/^]|\.\.(?!\.)|\{,\}|[^]/uy;
/** A name in a font command, such as \mathrm{e}, \operatorname{erf} or {\rm d}. */
const UPRIGHT =
  /\\(?:math(?:rm|it)|operatorname\*?|text(?:rm|it|up|normal)?|mbox)\s*\{\s*((?:\w|\\_)+)(?:(?<=[Cc]onst)\.)?\s*\}|\{\\(?:rm|it)\s+(\w+)\s*\}|\\(?:mathrm|rm)\s+([A-Za-z])/y;

/** The tokens of a passage, closed by one of the kind "end". */
export function tokenize(passage: Passage, isLatex: boolean): Token[] {
  return new Scanner(passage, isLatex).scan();
}

class Scanner {
  private readonly tokens: Token[] = [];
  private readonly text: string;
  private offset: number;
  private gap: number = GAP.none;
  /** What a `|` stands for here: `\left` makes it the opening "|(", and `\right` the closing "|)". */
  private bar = "|";
  private hasIntegral = false;
  private hasSemicolons = false;
  /** Whether a case distinction has begun, and how many `cases` are open. */
  private hasConditions = false;
  private openCases = 0;
  /** The subscripts of Σ and Π that have not yet been passed, last first. */
  private readonly ranges: { start: number; end: number }[];

  constructor(
    private readonly passage: Passage,
    private readonly isLatex: boolean,
  ) {
    this.text = passage.text.slice(0, passage.end);
    this.offset = passage.start;
    this.ranges = seriesRanges(this.text).reverse();
  }

  scan(): Token[] {
    for (this.skipGaps(); this.offset < this.text.length; this.skipGaps()) {
      spend(0.2);
      const character = this.text[this.offset];
      const following = this.text[this.offset + 1];
      if (this.scanRangeSign()) continue;
      if (this.scanDerivative() || this.scanPrincipalValue(character)) continue;
      if (this.passage.calculus && this.scanCalculusSign()) continue;
      if (this.scanCaseSign(character) || this.scanHypergeometric(character)) continue;
      if (MARKS.includes(character) && !LONGER_MARK.has(character + following)) {
        this.push("mark", character, 1);
      } else if (!this.scanName() && !this.scanNumber()) this.scanSign();
    }
    const end = this.tokens.at(-1)?.end ?? this.passage.start;
    this.tokens.push({ kind: "end", text: "", start: end, end, gap: this.gap });
    const tokens = this.hasIntegral ? withDifferentials(this.tokens) : this.tokens;
    if (!this.passage.calculus) return tokens;
    return withEvaluationBars(withPrimedNames(tokens), this.passage);
  }

  private match(pattern: RegExp): string {
    return matchAt(pattern, this.text, this.offset);
  }

  private follows(pattern: RegExp, length: number): string {
    return matchAt(pattern, this.text, this.offset + length);
  }

  private fault(fault: SyntaxFault): Refusal {
    return faultAt(this.passage.source, this.offset, fault);
  }

  private push(kind: Token["kind"], word: string, length: number): void {
    const { offset: start, gap } = this;
    const text = word === "|" ? this.bar : word;
    this.tokens.push({ kind, text, start, end: start + length, gap });
    if (this.tokens.length % TOKENS_BETWEEN_CHECKS === 0)
      requireMemory(BYTES_PER_TOKEN * this.tokens.length);
    this.offset += length;
    this.gap = GAP.none;
    this.bar = "|";
  }

  /** Pushes the words that a spelling of this length stands for. */
  private pushWords(words: string, length: number): void {
    const start = this.offset;
    for (const word of words.split(" ")) {
      this.offset = start;
      const kind = /^\d/.test(word) ? "number" : /^[A-Za-z]/.test(word) ? "name" : "mark";
      this.push(kind, word, length);
    }
    this.hasIntegral ||= words.startsWith("∫");
  }

  private skipGaps(): void {
    for (;;) {
      const character = this.text[this.offset];
      // Spares most tokens a search.
      if (character > " " && character <= "~" && !GAP_STARTS.includes(character)) return;
      if (!this.isLatex && this.match(PLAIN_OPERATOR)) return;
      if (this.rangeSign()) return;
      if (this.hasConditions && caseSignAt(this.text, this.offset, this.openCases > 0)) return;
      const [pattern, width] = GAPS.find(([space]) => this.match(space)) ?? [];
      if (!pattern || width === undefined) return;
      spend(0.2);
      const space = this.match(pattern);
      const partsLines = this.passage.linesMayPart && !this.isLatex && /[\r\n]/.test(space);
      this.gap = Math.max(this.gap, partsLines ? GAP.wide : width);
      this.offset += space.length;
    }
  }

  /** The mark ⨍ follows the ∫, so that all else sees an integral sign. */
  private scanPrincipalValue(character: string): boolean {
    const sign = "\\{PpVv𝒫".includes(character) ? this.match(PRINCIPAL_INTEGRAL) : "";
    if (sign) this.pushWords("∫ ⨍", sign.length);
    return sign !== "";
  }

  private rangeSign(): (typeof RANGE_SIGNS)[number] | undefined {
    const { ranges, offset } = this;
    while ((ranges.at(-1)?.end ?? Infinity) <= offset) ranges.pop();
    if ((ranges.at(-1)?.start ?? Infinity) > offset) return undefined;
    return RANGE_SIGNS.find(([, sign]) => this.match(sign));
  }

  private scanRangeSign(): boolean {
    const [word, sign] = this.rangeSign() ?? [];
    if (!sign) return false;
    if (word) this.push("mark", word, this.match(sign).length);
    else this.offset += this.match(sign).length;
    return true;
  }

  private scanCaseSign(character: string): boolean {
    const opening = character === "\\" ? this.match(CASES_OPENING) : "";
    const isCall = "([".includes(character) && CASE_CALL.test(this.tokens.at(-1)?.text ?? "");
    this.hasConditions ||= isCall || opening !== "";
    const sign = opening
      ? { mark: "\\cases", length: opening.length }
      : this.hasConditions && caseSignAt(this.text, this.offset, this.openCases > 0);
    if (!sign) return false;
    if (opening) this.openCases++;
    else if (sign.mark === "\\end") this.openCases--;
    if (sign.mark) this.push("mark", sign.mark, sign.length);
    else this.offset += sign.length;
    return true;
  }

  private scanHypergeometric(character: string): boolean {
    if (character === ";" && this.hasSemicolons) {
      this.push("mark", ",", 1);
      return true;
    }
    const previous = this.tokens.at(-1);
    // In a_2F_1 the subscript is that of a.
    const isSubscript =
      "_₁₂".includes(character) && previous?.kind === "name" && previous.end === this.offset;
    const sign = "{_₁₂F".includes(character) && !isSubscript ? this.match(HYPERGEOMETRIC) : "";
    if (sign) this.push("name", /[1₁].*F/.test(sign) ? "hyp1f1" : "hyp2f1", sign.length);
    this.hasSemicolons ||= sign !== "";
    return sign !== "";
  }

  /** The last two of these letters in LaTeX, if they name a function, as in xAi(x) or Li_2(x). */
  private shortNameIn(letters: string): string {
    const isCalled = letters.endsWith("Li")
      ? this.follows(INDEX_AND_ARGUMENTS, letters.length)
      : SHORT_NAME.test(letters) && this.follows(SCRIPT_AND_ARGUMENTS, letters.length);
    const name = isCalled ? letters.slice(-2) : "";
    return [...name].some((letter) => this.passage.symbols?.has(letter)) ? "" : name;
  }

  /** The name without its subscript, if that is an argument. */
  private beforeIndex(name: string): string {
    const stem = meaningOf(name)?.name ? "" : this.match(INDEXED);
    return stem === "log" || (stem && meaningOfSign(stem, true)) ? stem : name;
  }

  /** Primes or an order in brackets, which become part of the name of a user's function. */
  private scanDerivative(): boolean {
    const last = this.tokens.at(-1);
    const own = last?.kind === "name" ? userFunctionNamed(last.text) : undefined;
    const mark = own ? this.match(DERIVATIVE) : "";
    if (!own || !mark) return false;
    const primes = mark.normalize("NFKC").match(/['′]|prime/g)?.length;
    const order = own.derivative + (primes ?? Number(mark.replace(/\D/g, "")));
    if (order > MOST_PRIMES)
      throw new Refusal("limit", { code: "derivative-order-too-high", limit: MOST_PRIMES });
    this.offset += mark.length;
    this.tokens.push({
      ...this.tokens.pop()!,
      text: own.owner.name + "'".repeat(order),
      end: this.offset,
    });
    return true;
  }

  private scanCalculusSign(): boolean {
    const sign = this.match(CALCULUS_SIGN);
    if (!sign) return false;
    const primes = sign.normalize("NFKC").match(/['′]|prime/g);
    this.pushWords(primes ? primes.map(() => "'").join(" ") : "∂", sign.length);
    return true;
  }

  private scanNumber(): boolean {
    const isScript = ["^", "_", "\\frac", "\\sqrt"].includes(this.tokens.at(-1)?.text ?? "");
    const numeral = numeralAt(this.text, this.offset, !isScript);
    if (!numeral) return false;
    if (numeral.digits === "0" && this.match(OTHER_BASE)) {
      throw this.fault({ code: "number-not-decimal" });
    }
    const ratio = this.match(RATIO);
    if (ratio && !isScript) {
      this.pushWords(`( ${ratio.replace("//", " / ")} )`, ratio.length);
      return true;
    }
    // The first point of 0..1 is the range's.
    const spare = numeral.digits.endsWith(".") && this.text[numeral.end] === "." ? 1 : 0;
    const digits = numeral.digits.slice(0, numeral.digits.length - spare);
    this.push("number", digits, numeral.end - spare - this.offset);
    return true;
  }

  private scanName(): boolean {
    const name = this.match(this.isLatex ? LATEX_NAME : NAME);
    if (!name) return false;
    if (MODULES.has(name) && this.follows(MEMBER_ACCESS, name.length)) this.scanMember();
    else if (name.length === 1) this.push("name", name, 1);
    else if (this.isLatex && !isWord(name, this.follows(ARGUMENTS_AHEAD, name.length) !== "")) {
      // In LaTeX, letters side by side are a product.
      const last = this.shortNameIn(name);
      const letters = name.slice(0, name.length - last.length);
      for (const [part] of letters.matchAll(LATEX_LETTERS)) this.push("name", part, part.length);
      if (last) this.pushName(last);
    } else if (this.isDifferential(name)) {
      this.push("name", "d", 1);
    } else this.pushName(this.beforeIndex(name));
    return true;
  }

  private pushName(name: string, length: number = name.length): void {
    const words = WORDS.get(name.toLowerCase());
    const primes = this.follows(PRIMES, length);
    const primed = name + "'".repeat(primes.normalize("NFKC").match(/['′]|prime/g)?.length ?? 0);
    const isDerivative =
      primes &&
      !userFunctionNamed(name) &&
      (meaningOf(primed) ??
        (derivativeOfSign(name) && this.follows(SCRIPT_AND_ARGUMENTS, length + primes.length)));
    if (words) this.pushWords(words, length);
    else if (isDerivative) this.push("name", primed, length + primes.length);
    else this.push("name", name, length);
  }

  /** A name with its modules, such as scipy.special.iv. */
  private scanMember(): void {
    const path = this.match(/(?:\w+\.){1,3}\w*/y);
    const modules = path.split(".");
    const name = modules.pop() ?? "";
    const words = MEMBERS.get(name) ?? WORDS.get(name.toLowerCase());
    const after = this.text[this.offset + path.length];
    const isCalled =
      after === "(" ? name.length > 1 : after === "," && meaningOf(name) !== undefined;
    if (!modules.every((module) => MODULES.has(module)) || !(words || isCalled)) {
      throw this.fault({ code: "unknown-name", name: shortened(path) });
    }
    this.pushWords(words ?? name, path.length);
  }

  private scanSign(): void {
    const sign = this.match(SIGN);
    const words = SIGNS.get(sign) ?? (MARKS.includes(sign) ? sign : commandName(sign));
    if (words) {
      const isName = sign === `\\${words}` && !SIGNS.has(sign);
      return isName ? this.pushName(words, sign.length) : this.pushWords(words, sign.length);
    }
    const logGamma = this.match(LOG_GAMMA);
    if (logGamma) return this.push("name", "loggamma", logGamma.length);
    const bar = SIZES.get(sign);
    if (bar) {
      [this.bar, this.offset] = [bar, this.offset + sign.length];
    } else if (!this.scanUpright() && !this.scanUnicode(sign)) {
      throw this.fault({ code: "unknown-sign", sign: /^\\./.test(sign) ? shortened(sign) : sign });
    }
  }

  /** A name in a font command. A long one may come in pieces, and over several lines. */
  private scanUpright(): boolean {
    let [name, end] = ["", this.offset];
    for (let gap = ""; ; gap = matchAt(CONTINUATION, this.text, end)) {
      UPRIGHT.lastIndex = end + gap.length;
      const found = UPRIGHT.exec(this.text);
      if (!found || (name && !found[0].startsWith("\\mathit"))) break;
      name += (found[1] ?? found[2] ?? found[3]).replaceAll("\\_", "_");
      end = UPRIGHT.lastIndex;
      if (!found[0].startsWith("\\mathit")) break;
    }
    if (!/^[A-Za-z]/.test(name)) return false;
    const length = end - this.offset;
    const operator = this.match(/\\operatorname/y) && OPERATOR_NAMES.get(name);
    if (this.isDifferential(name)) this.pushWords(`d ${name.slice(1)}`, length);
    else this.pushName(operator || name, length);
    return true;
  }

  /** Whether a denominator starts here in a claim, as in `\frac{\mathrm{d}}{\mathrm{dx}}`. */
  private isInDerivative(): boolean {
    const last = this.tokens.slice(-3).map(({ text }) => text);
    return this.passage.calculus !== undefined && last.join("") === "d}{";
  }

  /** Whether a name is such as dx or dtheta, after an integral sign. */
  private isDifferential(name: string): boolean {
    if (!(this.hasIntegral || this.isInDerivative()) || name[0] !== "d") return false;
    return /^d[A-Za-z]$/.test(name) || GREEK_NAMES.has(name.slice(1));
  }

  private scanUnicode(character: string): boolean {
    for (const [mark, pattern] of SCRIPTS) {
      const run = this.match(pattern);
      if (!run) continue;
      const words = run.normalize("NFKC").match(/\d+|./g) ?? [];
      const spelled = words.map((word) => SIGNS.get(word) ?? GREEK_LETTERS.get(word) ?? word);
      this.pushWords(`${mark} { ${spelled.join(" ")} }`, run.length);
      return true;
    }
    const plain = character.normalize("NFKC");
    const greek = GREEK_LETTERS.get(character) ?? GREEK_LETTERS.get(plain);
    if (greek) {
      const after = this.offset + character.length;
      const subscript = this.isLatex ? "" : matchAt(GREEK_SUBSCRIPT, this.text, after);
      const isIndex = greek === "psi" && this.follows(INDEX_AND_ARGUMENTS, character.length);
      if (isIndex || !subscript) this.pushName(greek, character.length);
      else this.push("name", greek + subscript, character.length + subscript.length);
    } else if (/^\d+⁄\d+$/.test(plain)) {
      this.pushWords(`\\frac { ${plain.replace("⁄", " } { ")} }`, character.length);
    } else if (/^[A-Za-z]$/.test(plain) && /[\u{1d400}-\u{1d6a3}ⅆⅇⅈℯℎ]/u.test(character)) {
      this.push("name", plain, character.length);
    } else return false;
    return true;
  }
}

/** Whether letters in LaTeX are a name that lacks its backslash. */
function isWord(letters: string, isCalled: boolean): boolean {
  if (GREEK_NAMES.has(letters) || WORDS.has(letters)) return true;
  if (isCalled && /^piecewise$/i.test(letters)) return true;
  const meaning = letters.length > 2 || letters === "ln" ? meaningOf(letters) : undefined;
  if (meaning === undefined || meaning.isOnlyInPrograms) return false;
  return isCalled || !meaning.isProductUnlessCalled;
}

/** The name that a command such as `\theta`, `\cos` or Mathematica's `\[Theta]` stands for. */
function commandName(sign: string): string | undefined {
  if (sign[0] !== "\\") return undefined;
  const name = sign[1] === "[" ? sign.slice(2, -1).toLowerCase() : sign.slice(1);
  return GREEK_NAMES.has(name) || meaningOf(name)?.name ? name : undefined;
}
