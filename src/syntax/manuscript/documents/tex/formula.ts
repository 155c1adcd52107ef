// Reads one formula, from after its opening to its end.

import type { Reason } from "../../../../results/reason";
import type { FaultBlock, MathBlock } from "../block";
import type { Expander } from "./expander";
import { FormulaText } from "./formula-text";
import type { Input } from "./input";
import { environmentOf, inPlaceOf, isCommand, PARAGRAPH, type Token } from "./token";
import { ARGUMENT_COUNTS, MATH_ENVIRONMENTS, SECTIONS } from "./vocabulary";

/** How far to look for the dollar signs that are left in a paragraph. */
const LONGEST_PARAGRAPH = 5000;
const ROW_SPACING = /^ ?\[[-+\d., ]*(?:pt|em|ex|mm|cm|in|\\\w*(?:skip|jot|amount)) *\]/;

export interface Opening {
  readonly token: Token;
  /** Null if the formula is all of the input, as in Markdown. */
  readonly closing: string | null;
  readonly display: boolean;
  readonly environment: string | null;
}

export function faultBlock({ file, line }: Token, reason: Reason): FaultBlock {
  return { kind: "fault", file, line, reason };
}

/** Null for an empty formula. One with a fault gives only the fault, since part of it is unknown. */
export function readFormula(expander: Expander, opening: Opening): MathBlock | FaultBlock | null {
  expander.isMath = true;
  const block = new FormulaReader(expander, opening).read();
  expander.isMath = false;
  return block;
}

class FormulaReader {
  private readonly input: Input;
  private readonly text = new FormulaText();
  /** The open braces, each with whether it is known to hold text. */
  private readonly braces: { token: Token; isText: boolean }[] = [];
  private readonly environments: string[] = [];
  private fault: FaultBlock | null = null;
  private previous: Token | undefined;

  constructor(
    private readonly expander: Expander,
    private opening: Opening,
  ) {
    this.input = expander.input;
  }

  read(): MathBlock | FaultBlock | null {
    const { expander } = this;
    expander.macros.openGroup();
    for (let token; this.goesOn((token = expander.next())); this.previous = token) {
      this.add(token as Token);
    }
    if (this.braces.length > 0) this.fail(this.braces[0].token, { code: "brace-not-closed" });
    for (let k = 0; k <= this.braces.length; k++) expander.macros.closeGroup();
    if (this.fault || this.text.isEmpty) return this.fault;
    const { token, display, environment } = this.opening;
    return { kind: "math", file: token.file, display, environment, ...this.text.finish() };
  }

  private fail(place: Token, reason: Reason): void {
    this.fault ??= faultBlock(place, reason);
  }

  private goesOn(token: Token | undefined): boolean {
    const { closing } = this.opening;
    if (!token) return closing !== null && this.breakOff([]);
    if (closing === null) return true;
    if (token.text === "$") return this.goesOnAfterDollar(token);
    if (token.text === closing && this.environments.length > 0) return this.breakOff([]);
    if (token.text === closing && !(closing === "\\)" && this.isInText())) return false;
    if (/^\\(?:short)?intertext$/.test(token.text)) return this.pause(token, closing);
    // amsmath lets a gather hold aligned blocks.
    if (closing.includes("{gather") && /^\\(?:begin|end)\{align(?:at)?\*?\}/.test(token.text))
      return true;
    if (MATH_ENVIRONMENTS.has(environmentOf(token, "end") ?? "")) return this.breakOff([]);
    return !this.cannotBeInside(token) || this.breakOff([token]);
  }

  /** A formula can start inside another only in braces that are closed later, as those of `\text`. */
  private isInText(): boolean {
    const brace = this.braces.at(-1);
    if (!brace) return false;
    return (brace.isText ||= this.input.braceEnd(brace.token, 0, false) >= 0);
  }

  private goesOnAfterDollar(dollar: Token): boolean {
    const { closing } = this.opening;
    if (this.isInText()) return true;
    if (closing === "$") return this.opensAnother() && this.breakOff([dollar]);
    if (closing !== "$$" || this.input.peek()?.text !== "$") return this.breakOff([dollar]);
    this.input.drop(1);
    return false;
  }

  /** Whether this dollar sign is spaced like an opening one, and has a partner without this formula. */
  private opensAnother(): boolean {
    if (this.previous?.text !== " " || /^[ .,;:)]$/.test(this.input.peek()?.text ?? " "))
      return false;
    let count = 0;
    for (let ahead = 0; ahead < LONGEST_PARAGRAPH; ahead++) {
      const text = this.input.peek(ahead)?.text ?? PARAGRAPH;
      if (text === PARAGRAPH) return count % 2 === 1;
      if (text === "$") count++;
    }
    return false;
  }

  private cannotBeInside(token: Token): boolean {
    if (!isCommand(token)) return false;
    const { text } = token;
    if ([PARAGRAPH, "\\[", "\\]", "\\item"].includes(text) || SECTIONS.has(text)) return true;
    if (text === "\\(" || text === "\\)") return !this.isInText();
    const ended = environmentOf(token, "end");
    if (ended !== null) return ended !== this.environments.at(-1);
    return MATH_ENVIRONMENTS.has(environmentOf(token, "begin") ?? "");
  }

  /** Ends a formula that is not closed, and leaves these tokens to the text. */
  private breakOff(rest: Token[]): false {
    const { token, closing } = this.opening;
    const inner = this.environments.at(-1);
    if (this.braces.length > 0) this.fail(this.braces[0].token, { code: "brace-not-closed" });
    const opening = inner ? `\\begin{${inner}}` : closing === "$$" ? closing : token.text;
    this.fail(token, { code: "opening-not-closed", opening });
    this.input.unread(rest);
    return false;
  }

  /** Ends the formula before the words of an `\intertext`, and opens it again after them. */
  private pause(command: Token, closing: string): boolean {
    const words = this.input.argument() ?? [];
    const { token, environment } = this.opening;
    const reopening = closing === "$$" ? ["$", "$"] : [token.text];
    if (MATH_ENVIRONMENTS.get(environment ?? "")?.includes("{")) reopening.push("{", "}");
    const place = words.at(-1) ?? command;
    this.input.unread([...words, ...reopening.map((text) => inPlaceOf(place, text))]);
    return false;
  }

  private add(token: Token): void {
    const { text } = token;
    if (token.fault) return this.fail(token, token.fault);
    if (isCommand(token)) return this.addCommand(token);
    if (text === "{") {
      this.braces.push({ token, isText: false });
      this.expander.macros.openGroup();
    } else if (text === "}") {
      if (!this.braces.pop()) return this.fail(token, { code: "brace-not-opened" });
      this.expander.macros.closeGroup();
    }
    this.text.add(token);
  }

  private addCommand(token: Token): void {
    const { input } = this;
    const { text } = token;
    if (text === "\\tag") return input.skip("*{");
    if (text === "\\ensuremath") return input.unread(input.argument(false) ?? []);
    if (text === "\\eqno" || text === "\\leqno") return this.skipNumber();
    if (text === PARAGRAPH) return this.text.add(inPlaceOf(token, " "));
    if (/^\\[hvm]space$/.test(text)) {
      input.accept("*");
      // A wide space parts two formulas, and a narrow one does not.
      const isWide = /^(?:[1-9][\d.]* *em|[\d.]+ *(?:cm|in))$/.test(input.name());
      return this.text.add(inPlaceOf(token, isWide ? "\\quad" : "\\,"));
    }
    if (text === "\\\\") skipRowSpacing(input);
    if (this.isOuterEnvironment(token)) return;
    this.text.add(token);
    this.braceMacros(ARGUMENT_COUNTS.get(text) ?? 0);
  }

  /** Keeps track of environments, and tells whether this token is left out of the text. */
  private isOuterEnvironment(token: Token): boolean {
    const [begun, ended] = [environmentOf(token, "begin"), environmentOf(token, "end")];
    const name = begun ?? ended;
    if (name === null) return false;
    if (MATH_ENVIRONMENTS.has(name)) {
      if (begun) this.input.skip(MATH_ENVIRONMENTS.get(name) ?? "");
      if (begun && this.text.isEmpty) this.opening = { ...this.opening, environment: name };
      return true;
    }
    if (begun === null) this.environments.pop();
    else this.environments.push(name);
    // The author's own environment has been replaced by its definition.
    return token.isOriginal === true;
  }

  private skipNumber(): void {
    const ends = ["$", "\\]", "\\end", PARAGRAPH];
    for (let token; (token = this.input.peek()) && !ends.includes(token.text); this.input.drop(1)) {
      if (this.expander.macroOf(token)) return;
    }
  }

  /** `\frac\a\b` becomes `\frac{\a}{\b}`. */
  private braceMacros(count: number): void {
    const { input } = this;
    if (count === 0) return;
    let ahead = input.spaces();
    const macros: number[] = [];
    for (let k = 0, token; k < count && (token = input.peek(ahead)); k++) {
      if (this.expander.macroOf(token)) macros.push(ahead);
      if (token.text === "{" && k + 1 < count) ahead = input.groupEnd(ahead, false);
      if (ahead < 0) return;
      do ahead++;
      while (input.peek(ahead)?.text === " ");
    }
    const tokens = input.take((macros.at(-1) ?? -1) + 1);
    input.unread(
      tokens.flatMap((token, k) =>
        macros.includes(k) ? [inPlaceOf(token, "{"), token, inPlaceOf(token, "}")] : token,
      ),
    );
  }
}

/** `\\*[2pt]`. Without a length in it, a bracket belongs to the next row. */
export function skipRowSpacing(input: Input): void {
  if (input.peek()?.text === "*") input.drop(1);
  if (input.comesNext("[") && ROW_SPACING.test(input.preview())) input.option();
}
