// `\iffalse … \else … \fi`, and the other tests of TeX.

import type { Input } from "./input";
import { faultIn, isCommand, names, PARAGRAPH, type Token } from "./token";

const TESTS = names(`
  \\iftrue \\iffalse \\ifmmode
  \\if \\ifx \\ifcat \\ifnum \\ifdim \\ifodd \\ifcase \\ifdefined \\ifcsname \\ifvmode \\ifhmode \\ifinner
  \\ifvoid \\ifeof \\ifpdf \\ifxetex \\ifluatex \\ifPDFTeX \\ifXeTeX \\ifLuaTeX`);

export class Conditionals {
  /** For each open test, whether it was decided. */
  private readonly open: boolean[] = [];
  private undecided = 0;

  /** `originalOf` sees through `\let`, and so through `\newif`. */
  constructor(
    private readonly input: Input,
    private readonly originalOf: (token: Token) => string,
  ) {}

  /** Whether both branches of some test are being read. */
  get isInDoubt(): boolean {
    return this.undecided > 0;
  }

  static handles(name: string): boolean {
    return name === "\\else" || name === "\\fi" || isTest(name);
  }

  /** Gives a fault, if there is one. */
  follow(token: Token, isMath: boolean): Token | null {
    const { text } = token;
    if (text === "\\fi") {
      if (this.open.pop() === false) this.undecided--;
      return null;
    }
    if (text === "\\else") return this.open.at(-1) ? this.skipBranch(token) : null;
    const holds = this.decide(text, isMath);
    if (holds === null) {
      this.open.push(false);
      this.undecided++;
      // What is compared is not used.
      if (text === "\\ifx") this.input.skip("{{");
      if (text === "\\ifdefined") this.input.skip("{");
      return isMath ? faultIn(token, { code: "macro-not-understood", macro: text }) : null;
    }
    this.open.push(true);
    return holds ? null : this.skipBranch(token);
  }

  /** Null unless the answer can be seen in the test itself, which is then taken from the input. */
  private decide(test: string, isMath: boolean): boolean | null {
    if (test === "\\iftrue" || test === "\\iffalse") return test === "\\iftrue";
    if (test === "\\ifmmode") return isMath;
    if (test === "\\ifnum") return this.compareNumbers();
    if (test !== "\\if" && test !== "\\ifx") return null;
    const start = this.input.spaces();
    const [first, second] = [this.input.peek(start), this.input.peek(start + 1)];
    if (!first || !second) return null;
    const commands = [first, second].filter(
      (token) => isCommand(token) && token.text !== PARAGRAPH,
    );
    const isSame = first.text === second.text;
    if (!isSame && commands.length > (test === "\\ifx" ? 1 : 0)) return null;
    this.input.drop(start + 2);
    return isSame;
  }

  private compareNumbers(): boolean | null {
    const found = /^ ?(\d+) ?([<=>]) ?(\d+)(?=\D)/.exec(this.input.preview());
    if (!found) return null;
    this.input.drop(found[0].length);
    return "<=>"[1 + Math.sign(Number(found[1]) - Number(found[3]))] === found[2];
  }

  /** Its length has no limit, since whole chapters are put away like this. */
  private skipBranch(opening: Token): Token | null {
    let depth = 0;
    const end = this.input.distanceToEnd(
      opening,
      0,
      (token) => {
        const name = token.text.startsWith("\\if") ? this.originalOf(token) : token.text;
        const isClosing = name === "\\fi" || (name === "\\else" && depth === 0);
        const step = isTest(name) ? 1 : isClosing ? -1 : 0;
        depth += step;
        return step;
      },
      Infinity,
    );
    if (end < 0) {
      this.open.pop();
      return faultIn(opening, { code: "opening-not-closed", opening: opening.text });
    }
    if (this.input.peek(end)?.text === "\\fi") this.open.pop();
    this.input.drop(end + 1);
    return null;
  }
}

function isTest(name: string): boolean {
  return TESTS.has(name) || name.startsWith("\\if@");
}
