import { TrapexError } from "../base/error";
import { LIMITS } from "../base/limits";
import { arity, type FunctionName } from "../expression/names";
import { call, constant, symbol, type Expr } from "../expression/tree";
import { LiteralReader } from "./literal";
import { OPERAND, type MathNode } from "./mathjs-parser";
import { applyPrecedence } from "./precedence";
import { faultAt, nestedTooDeep, shortened } from "./source";
import type { Token } from "./tokens";
import * as vocabulary from "./vocabulary";

/** Signs and powers such as those of -x^2 or e^-x, which nobody would call nesting. */
const FREE_PREFIXES = 2;

/** Checks tokens against the grammar, so that every fault is named at its place, and reads them. */
export class Reader {
  private position = 0;
  private readonly outlines: Map<string, MathNode> = new Map();
  private readonly literals: LiteralReader = new LiteralReader();

  constructor(
    private readonly source: string,
    private readonly tokens: readonly Token[],
  ) {}

  readAll(): Expr {
    if (this.next.kind === "end") throw new TrapexError("syntax", "the expression is empty");
    this.checkParentheses();
    const expr = this.readLevel(0);
    this.refuseComma();
    return expr;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private get previous(): Token {
    return this.tokens[this.position - 1];
  }

  private take(): Token {
    return this.tokens[this.position++];
  }

  private nextIsOneOf(marks: string): boolean {
    return this.next.kind === "mark" && marks.includes(this.next.text);
  }

  private fault(token: Token, cause: string, advice?: string): TrapexError {
    return faultAt(this.source, token.start, cause, advice);
  }

  private checkParentheses(): void {
    const open: Token[] = [];
    for (const token of this.tokens) {
      if (token.text === "(") open.push(token);
      if (token.text === ")" && !open.pop()) {
        throw this.fault(token, 'unbalanced parentheses: nothing opens the ")"');
      }
    }
    const unclosed = open.pop();
    if (unclosed) throw this.fault(unclosed, 'unbalanced parentheses: nothing closes the "("');
  }

  /** Reads operands and operators up to a comma, a closing parenthesis or the end. */
  private readLevel(depth: number): Expr {
    const operands: Expr[] = [];
    let outline = "";
    let prefixes = 0;
    // The "/" or "^" whose right side is being read.
    let slash: Token | undefined;
    let caret: Token | undefined;
    for (;;) {
      for (; this.nextIsOneOf("+-") && prefixes <= LIMITS.nesting; prefixes++) {
        outline += this.take().text;
      }
      const operandDepth = depth + Math.max(0, prefixes - FREE_PREFIXES);
      if (Math.max(operandDepth, prefixes) > LIMITS.nesting) {
        throw nestedTooDeep(this.source, this.next.start);
      }
      operands.push(this.readOperand(operandDepth));
      outline += OPERAND;
      if (this.next.kind === "end" || this.nextIsOneOf("),")) break;

      const operator = this.nextIsOneOf("+-*/^") ? this.take() : undefined;
      if (!operator) this.checkImplicitProduct(slash, caret);
      outline += operator?.text ?? "*";
      if (operator?.text === "^") {
        [caret, prefixes] = [operator, prefixes + 1];
      } else {
        [slash, caret, prefixes] = [operator?.text === "/" ? operator : undefined, undefined, 0];
      }
    }
    return applyPrecedence(outline, operands, this.outlines);
  }

  /** Two operands side by side are a product, unless a reader could take them for another thing. */
  private checkImplicitProduct(slash?: Token, caret?: Token): void {
    const { next, previous } = this;
    if (next.kind === "number") {
      const advice = "write * for a product, and no spaces inside a number";
      throw this.fault(next, `missing operator before ${shortened(next.text)}`, advice);
    }
    const touchesExponent = previous.end === next.start && previous.text !== ")";
    const operator = slash ?? (touchesExponent ? caret : undefined);
    if (!operator) return;
    const left = shortened(this.source.slice(operator.end, previous.end).trim());
    const isCall = next.kind === "name" && this.tokens[this.position + 1].text === "(";
    const right = next.text === "(" ? "(...)" : shortened(next.text) + (isCall ? "(...)" : "");
    const before = this.tokens[this.tokens.indexOf(operator) - 1];
    const head = (before.text === ")" ? "(...)" : shortened(before.text)) + operator.text;
    const advice = `write ${head}(${left}*${right}) or ${head}${left}*${right}`;
    throw this.fault(next, `ambiguous product after "${operator.text}"`, advice);
  }

  private readOperand(depth: number): Expr {
    const token = this.take();
    if (token.kind === "number") return this.literals.read(this.source, token);
    if (token.kind === "name") return this.readName(token, depth);
    if (token.text !== "(") {
      const found = token.kind === "end" ? "the expression ends" : `found "${token.text}"`;
      throw this.fault(token, `expected a number, a name or "(", but ${found}`);
    }
    const inner = this.readLevel(depth + 1);
    this.refuseComma();
    this.take();
    return inner;
  }

  private refuseComma(): void {
    if (!this.nextIsOneOf(",")) return;
    const advice = "commas only separate a function's arguments, and decimals take a point";
    throw this.fault(this.next, "unexpected comma", advice);
  }

  private readName(token: Token, depth: number): Expr {
    const name = token.text;
    if (vocabulary.isFunctionName(name)) return this.readCall(token, name, depth);
    if (this.nextIsOneOf("(")) {
      const advice = vocabulary.adviceForUnknownFunction(shortened(name));
      throw this.fault(token, `unknown function "${shortened(name)}"`, advice);
    }
    if (vocabulary.isConstantName(name)) return constant(name);
    const advice = vocabulary.adviceAgainstSymbol(name);
    if (advice) throw this.fault(token, `"${shortened(name)}" cannot be a symbol`, advice);
    return symbol(name);
  }

  private readCall(token: Token, name: FunctionName, depth: number): Expr {
    const example = vocabulary.exampleCall(name);
    if (!this.nextIsOneOf("(")) {
      const advice = this.nextIsOneOf("^")
        ? `write a power as ${example}^2, and an inverse by its name, such as asin(x)`
        : `write ${example}`;
      throw this.fault(token, `the function ${name} needs its argument in parentheses`, advice);
    }
    this.take();
    const args: Expr[] = [];
    if (this.nextIsOneOf(")")) this.take();
    while (this.previous.text !== ")") {
      args.push(this.readLevel(depth + 1));
      this.take();
    }
    if (args.length !== arity(name)) {
      const expected = arity(name) === 1 ? "1 argument" : `${arity(name)} arguments`;
      throw this.fault(token, `${name} takes ${expected}, not ${args.length},`, `write ${example}`);
    }
    return call(name, ...args);
  }
}
