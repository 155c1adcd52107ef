// A LaTeX document as blocks.

import type { Block, DocumentOptions } from "./block";
import { Expander } from "./tex/expander";
import { Files } from "./tex/files";
import { faultBlock, readFormula, skipRowSpacing, type Opening } from "./tex/formula";
import { Groups } from "./tex/groups";
import type { Input } from "./tex/input";
import { Source } from "./tex/source";
import { environmentOf, inPlaceOf, isCommand, PARAGRAPH, textOf, type Token } from "./tex/token";
import * as vocabulary from "./tex/vocabulary";

const LONGEST_PROSE = 4000;
/** The argument of a command for code, which ends on its line. */
const CODE = /\*?(?:\[[^\]\n]{0,200}\])?(?:\{[^}\n]{0,2000}\}|([^\s{])[^\n]{0,2000}?\1)/y;
/** Code for Sweave or knitr, from the second sign of `<<name>>=` to the `@` or the next chunk. */
const R_CHUNK = /<.{0,500}>>=[^]*?(?:\n *@|(?=\n<<)|$)/y;
/** Commands that print a character, or a space. */
const CHARACTER = /^\\(?:([%$&#_{}])|[ ,;:\\]|q?quad|newline)$/;

export function* latexBlocks(text: string, options: DocumentOptions): Generator<Block, void> {
  yield* new LatexReader(text, options).blocks();
}

class LatexReader {
  private readonly expander = new Expander(false);
  private readonly input: Input = this.expander.input;
  private readonly groups = new Groups(this.expander.macros);
  private readonly files: Files;
  private readonly ignored = new Set(vocabulary.IGNORED_ENVIRONMENTS);
  /** Closings of ignored text that the rest of a file is known to lack. */
  private readonly missing = new Set<string>();
  private words = "";
  private firstWord: Token | undefined;
  private isInPreamble = false;
  private readonly hasBody: boolean;
  private isOver = false;

  constructor(text: string, { file, include }: DocumentOptions) {
    this.input.open(file, new Source(text, file));
    this.files = new Files(this.input, include);
    this.hasBody = /^[^%\n]*\\begin\s*\{document\}/m.test(text);
  }

  *blocks(): Generator<Block, void> {
    while (!this.isOver) {
      const token = this.expander.next();
      if (token && this.isWord(token)) continue;
      const blocks = token ? this.blocksAt(token) : this.endFile();
      // A package is read for its definitions alone, and much of it is beyond this reader.
      if (token && this.files.isPackage(token.file)) continue;
      for (const block of blocks) {
        if (this.isInPreamble && block.kind !== "fault") continue;
        yield* this.prose();
        yield block;
      }
      if (!token || this.words.length > LONGEST_PROSE) yield* this.prose();
    }
    yield* this.prose();
    for (const block of this.groups.end(null)) {
      if (block.kind !== "fault" || !this.files.isPackage(block.file)) yield block;
    }
  }

  private isWord(token: Token): boolean {
    const { text } = token;
    if (text.length !== 1 || "${}&~".includes(text)) return false;
    if (text === "<" && this.input.peek()?.text === "<" && this.skipCode(token, R_CHUNK))
      return true;
    this.addWords(token, text);
    return text !== " " || this.words.length <= LONGEST_PROSE;
  }

  private addWords(token: Token, text: string): void {
    if (this.isInPreamble || this.files.isPackage(token.file)) return;
    if (text !== " ") this.firstWord ??= token;
    if (this.firstWord) this.words += text;
  }

  private prose(): Block[] {
    const { firstWord, words } = this;
    [this.firstWord, this.words] = [undefined, ""];
    if (!firstWord) return [];
    const text = words.replace(/ +/g, " ").trim();
    return [{ kind: "prose", file: firstWord.file, line: firstWord.line, text }];
  }

  private endFile(): Block[] {
    this.isOver = !this.input.closeFile();
    return [];
  }

  private blocksAt(token: Token): Block[] {
    if (token.fault) return [faultBlock(token, token.fault)];
    if (isCommand(token)) return this.command(token);
    if (token.text === "}") return this.groups.endBrace(token);
    if (token.text === "&" && this.groups.isInTable) return [{ kind: "break", level: "cell" }];
    if (token.text === "$") {
      const display = this.input.peek()?.text === "$";
      if (display) this.input.drop(1);
      return this.formula({ token, closing: display ? "$$" : "$", display, environment: null });
    }
    if (token.text === "{") this.groups.begin(token);
    else this.addWords(token, " ");
    return [];
  }

  private formula(opening: Opening): Block[] {
    const block = readFormula(this.expander, opening);
    return block ? [block] : [];
  }

  private command(token: Token): Block[] {
    const { input } = this;
    const { text } = token;
    const [begun, ended] = [environmentOf(token, "begin"), environmentOf(token, "end")];
    if (begun !== null) return this.begin(token, begun);
    if (ended !== null) return this.end(token, ended);
    switch (text) {
      case PARAGRAPH:
        return [{ kind: "break", level: "paragraph" }];
      case "\\item":
        input.option();
        return [{ kind: "break", level: "item" }];
      case "\\(":
        return this.formula({ token, closing: "\\)", display: false, environment: null });
      case "\\[":
        return this.formula({ token, closing: "\\]", display: true, environment: null });
      case "\\)":
      case "\\]":
        return [faultBlock(token, { code: "closing-not-opened", closing: text })];
      case "\\ensuremath":
        input.unread([
          inPlaceOf(token, "\\("),
          ...(input.argument() ?? []),
          inPlaceOf(token, "\\)"),
        ]);
        return [];
      case "\\\\":
      case "\\tabularnewline":
        skipRowSpacing(input);
        if (this.groups.isInTable) return [{ kind: "break", level: "row" }];
        break;
      case "\\begingroup":
      case "\\bgroup":
        this.groups.begin(token);
        return [];
      case "\\endgroup":
      case "\\egroup":
        this.groups.endBrace(token);
        return [];
    }
    if (vocabulary.SECTIONS.has(text)) return this.section(token);
    return this.fileCommand(token) ?? this.passOver(token);
  }

  /** The title is a paragraph of its own. */
  private section(token: Token): Block[] {
    this.input.skip("*[");
    const title = this.input.comesNext("{") && this.input.argument();
    if (title) this.input.unread([...title, inPlaceOf(token, PARAGRAPH)]);
    return [{ kind: "break", level: "section" }];
  }

  private fileCommand(token: Token): Block[] | null {
    const { input } = this;
    switch (token.text) {
      case "\\documentclass":
        input.skip("[{");
        this.isInPreamble =
          input.openFiles.length > 1 || (this.hasBody && !this.groups.isOpen("document"));
        return [];
      case "\\usepackage":
      case "\\RequirePackage":
        input.option();
        // The file that is opened last is read first.
        for (const name of input.name().split(",").reverse()) {
          this.expander.packages.load(name.trim());
          this.files.openPackage(name.trim(), token.file);
        }
        return [];
      case "\\endinput":
        // In a guard against being read twice, the test is not decided.
        return input.comesNext("\\fi") ? [] : this.endFile();
      case "\\input":
      case "\\include":
      case "\\subfile": {
        const reason = this.files.openText(this.fileName(), token.file);
        return reason ? [faultBlock(token, reason)] : [];
      }
    }
    return null;
  }

  /** In braces, or up to a space as in plain TeX. A macro without arguments may stand for a part. */
  private fileName(): string {
    const { input } = this;
    input.drop(input.spaces());
    let length = 0;
    while (/^[^\s{}$]$/.test(input.peek(length)?.text ?? "")) length++;
    const tokens = length > 0 ? input.take(length) : (input.argument(false) ?? []);
    const parts = tokens.flatMap((token) => {
      const macro = this.expander.macroOf(token);
      return macro?.kind === "template" ? macro.body : token;
    });
    return textOf(parts).replaceAll('"', "").trim();
  }

  private passOver(token: Token): Block[] {
    const { input } = this;
    const { text } = token;
    const declared = vocabulary.IGNORED_DECLARATIONS.get(text);
    if (declared !== undefined) this.ignored.add(input.name());
    input.skip(declared ?? vocabulary.SILENT_COMMANDS.get(text) ?? "");
    if (vocabulary.CODE_COMMANDS.has(text)) this.skipCode(token, CODE);
    const character = CHARACTER.exec(text);
    if (character) this.addWords(token, character[1] ?? " ");
    return [];
  }

  private skipCode(after: Token, rest: RegExp): boolean {
    return this.input.skipRaw(after, (source, from) => {
      rest.lastIndex = from;
      return rest.test(source) ? rest.lastIndex : -1;
    });
  }

  private begin(token: Token, name: string): Block[] {
    if (this.ignored.has(name)) return this.skipEnvironment(token);
    const signature = vocabulary.MATH_ENVIRONMENTS.get(name);
    if (signature !== undefined || vocabulary.INNER_ENVIRONMENTS.has(name)) {
      this.input.skip(signature ?? "");
      const closing = token.text.replace("begin", "end");
      return this.formula({ token, closing, display: name !== "math", environment: name });
    }
    this.groups.begin(token, name);
    if (name === "document") {
      this.isInPreamble = false;
      return [];
    }
    if (token.text === "\\begin{tabular*}") this.input.skip("{");
    this.input.skip(vocabulary.TABLES.get(name) ?? "");
    return [{ kind: "break", level: "begin", environment: name }];
  }

  private end(token: Token, name: string): Block[] {
    if (name === "document") {
      // That of a subfile ends only the subfile, and that of a quoted example nothing.
      const faults = this.groups.isOpen(name) ? [...this.groups.end(name)] : [];
      if (!this.groups.isOpen(name)) this.isOver = true;
      else if (this.input.openFiles.length > 1) this.endFile();
      return faults;
    }
    if (this.ignored.has(name)) return [];
    if (!this.groups.isOpen(name)) {
      return [faultBlock(token, { code: "closing-not-opened", closing: token.text })];
    }
    return [...this.groups.end(name), { kind: "break", level: "end", environment: name }];
  }

  private skipEnvironment(token: Token): Block[] {
    const closing = token.text.replace("begin", "end");
    const key = `${token.file} ${closing}`;
    const isSkipped =
      !this.missing.has(key) &&
      (this.input.skipRaw(token, (source, from) => {
        const start = source.indexOf(closing, from);
        return start < 0 ? -1 : start + closing.length;
      }) ||
        this.skipExpanded(closing));
    if (isSkipped) return [{ kind: "break", level: "paragraph" }];
    this.missing.add(key);
    return [faultBlock(token, { code: "opening-not-closed", opening: token.text })];
  }

  /** Within a macro or its argument, the text has already become tokens. */
  private skipExpanded(closing: string): boolean {
    if (!this.input.isExpanding) return false;
    for (let token; (token = this.expander.next());) if (token.text === closing) return true;
    return false;
  }
}
