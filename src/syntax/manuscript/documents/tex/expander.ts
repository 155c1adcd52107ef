// Gives the tokens of a document with its macros expanded, and its definitions and tests obeyed.

import type { Reason } from "../../../../results/reason";
import { Conditionals } from "./conditionals";
import { DEFINERS, type Definition } from "./definitions";
import { Input } from "./input";
import { MacroTable, readArguments, substituted, type Macro } from "./macros";
import { PackageMacros } from "./packages";
import { faultIn, inPlaceOf, isCommand, textOf, type Token } from "./token";
import { keepsItsMeaning } from "./vocabulary";

const DEEPEST_EXPANSION = 100;
/** The tokens that one macro in the author's text may give, with all the macros that it uses. */
const MOST_TOKENS = 20_000;
/** The author's own text may be handed on, from macro to macro, so many times. */
const MOST_HANDOVERS = 10;

export class Expander {
  readonly input = new Input();
  readonly macros = new MacroTable();
  readonly packages = new PackageMacros();
  isMath = false;
  private readonly conditionals = new Conditionals(this.input, (token) => {
    const macro = this.macroOf(token);
    return macro?.kind === "alias" ? macro.original : token.text;
  });
  /** Macros without arguments that have been seen not to end. */
  private readonly endless = new WeakSet<Macro>();
  private allowance = MOST_TOKENS;
  private isFirstExpansion = true;
  private isNextGlobal = false;

  /** In Markdown, a definition outlasts the formula in which it has to stand. */
  constructor(private readonly isAllGlobal: boolean) {}

  /** Undefined at the end of each file. */
  next(): Token | undefined {
    for (;;) {
      const token = this.nextUnexpanded();
      if (!token || !isCommand(token)) return token;
      const result = this.obey(token);
      if (result) return result;
    }
  }

  macroOf({ text, isOriginal }: Token): Macro | undefined {
    return isOriginal ? undefined : (this.macros.get(text) ?? this.packages.get(text));
  }

  private nextUnexpanded(): Token | undefined {
    const isFromFile = !this.input.isExpanding;
    const token = this.input.next();
    if (isFromFile) [this.allowance, this.isFirstExpansion] = [MOST_TOKENS, true];
    if (!token || (token.text !== "\\begin" && token.text !== "\\end")) return token;
    const closing = this.input.comesNext("{") && this.input.peek(this.nameLength());
    if (!closing || closing.text !== "}") return token;
    const { line, end } = closing;
    return { ...inPlaceOf(token, `${token.text}{${this.input.name()}}`), line, end };
  }

  /** How far ahead the name of an environment ends. */
  private nameLength(): number {
    let ahead = this.input.spaces() + 1;
    while (/^[^{}$\\]$/.test(this.input.peek(ahead)?.text ?? "") && ahead < 100) ahead++;
    return ahead;
  }

  /** The token that takes the command's place, or null if the input has changed instead. */
  private obey(command: Token): Token | null {
    const macro = this.macroOf(command);
    if (macro?.kind === "alias") {
      this.input.unread([{ ...command, text: macro.original, isOriginal: true }]);
      return null;
    }
    if (macro) return this.expand(command, macro);
    const { text } = command;
    if (DEFINERS.has(text)) return this.define(command);
    if (Conditionals.handles(text)) return this.conditionals.follow(command, this.isMath);
    if (text === "\\global") this.isNextGlobal = true;
    else if (text === "\\csname") this.nameCommand(command);
    else if (text === "\\expandafter") return this.expandSecond();
    else return command;
    return null;
  }

  private expand(use: Token, macro: Exclude<Macro, { kind: "alias" }>): Token | null {
    const root = use.expansion?.root ?? use.text;
    if (macro.kind === "unknown") {
      return this.isMath ? faultIn(use, { code: "macro-not-understood", macro: use.text }) : null;
    }
    const expansion = { root, depth: (use.expansion?.depth ?? 0) + 1 };
    if (expansion.depth > DEEPEST_EXPANSION || this.endless.has(macro)) return this.giveUp(use);
    const { file, line } = use;
    const placed = ({ text, isOriginal }: Token): Token => ({
      text,
      file,
      line,
      expansion,
      isOriginal,
    });
    const template = macro.kind === "choice" ? macro.choose(this.input) : macro;
    const values = readArguments(template, this.input, !this.isMath, placed);
    if (!values) return this.incomplete(use);
    if (this.isFirstExpansion) this.allowance += MOST_HANDOVERS * values.flat().length;
    this.isFirstExpansion = false;
    const tokens = substituted(template.body, values, placed, this.allowance--);
    if (!tokens) return this.giveUp(use);
    this.allowance -= tokens.length;
    this.input.unread(tokens);
    return null;
  }

  private giveUp(use: Token): Token {
    const root = use.expansion?.root ?? use.text;
    const macro = this.macros.get(root);
    const isSpent = this.allowance < MOST_TOKENS / 2;
    if (isSpent && macro?.kind === "template" && macro.parameters.length === 0) {
      this.endless.add(macro);
    }
    // After a long expansion, the author's own tokens may have been copied many times too.
    this.input.abandon(({ expansion }) => (expansion ? expansion.root === root : isSpent));
    return faultIn(use, { code: "macro-without-end", macro: root });
  }

  /** An unclosed brace is taken away with its fault, so that it is reported once. */
  private incomplete(use: Token): Token {
    const reason: Reason = this.input.accept("{")
      ? { code: "brace-not-closed" }
      : { code: "macro-lacks-argument", macro: use.text };
    return faultIn(use, reason);
  }

  private define(command: Token): Token | null {
    const isGlobal = this.isNextGlobal || this.isAllGlobal || /^\\[gx]def$/.test(command.text);
    this.isNextGlobal = false;
    const definitions = DEFINERS.get(command.text)?.(
      this.input,
      (token) => this.macroOf(token) ?? { kind: "alias", original: token.text },
    );
    if (!definitions) return this.incomplete(command);
    for (const definition of definitions) this.record(definition, isGlobal);
    return null;
  }

  private record({ name, macro, isFallback }: Definition, isGlobal: boolean): void {
    const earlier = this.macros.get(name);
    if (keepsItsMeaning(name) || (isFallback && earlier)) return;
    // Which of two definitions holds is not known if a test that was not decided chooses.
    const isInDoubt = earlier && this.conditionals.isInDoubt && !isSame(earlier, macro);
    this.macros.set(name, isInDoubt ? { kind: "unknown" } : macro, isGlobal);
  }

  /** `\csname name\endcsname` */
  private nameCommand(command: Token): void {
    const letters = this.input.upTo(["\\endcsname"]);
    const name = textOf(letters ?? []).trim() || "csname?";
    this.input.unread([inPlaceOf(command, `\\${name}`)]);
  }

  private expandSecond(): Token | null {
    if (!this.input.peek(1)) return null;
    const [first, second] = this.input.take(2);
    const macro = this.macroOf(second);
    let fault: Token | null = null;
    if (second.text === "\\csname") this.nameCommand(second);
    else if (macro && macro.kind !== "alias") fault = this.expand(second, macro);
    else this.input.unread([second]);
    if (!fault) this.input.unread([first]);
    return fault;
  }
}

function isSame(first: Macro, second: Macro): boolean {
  if (first.kind !== "template" || second.kind !== "template") return first === second;
  return textOf(first.body) === textOf(second.body);
}
