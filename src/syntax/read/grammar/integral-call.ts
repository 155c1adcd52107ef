import { antiderivative, sum, symbol, type Expr, type Limit } from "../../../expression/tree";
import { freeSymbols } from "../../../expression/walk";
import { meaningOf } from "../../functions";
import { GAP, isOpener, type Token } from "../tokens/token";
import type { Cursor } from "./cursor";
import type { Grammar } from "./grammar";
import { readPathEnd } from "./integral-sign";
import { readVariable } from "./names";

// Integrals as the calls of algebra systems and numerical libraries.

const INTEGRAL_NAME =
  /^(?:n?integrate|(?:vpa|numerical_)?integral|defint|pv|int|intnum(?:gauss|romb)?|quad(?:gk|gl|ts|l)?)$/i;
/** These may leave out the variable. */
const FINDS_VARIABLE = /^(?:int|vpaintegral|numerical_integral)$/;
/** Where the value stands in the pair that a call returns with its error. */
const VALUE_INDEX: Readonly<Record<string, string>> = {
  quad: "0",
  quadgk: "1",
  numerical_integral: "0",
};

interface Parts {
  readonly integrand: Expr;
  readonly variable: string;
  /** The two limits, with any points that the path passes between them. An antiderivative has none. */
  readonly points: readonly Limit[];
}

export function isIntegralName({ text }: Token): boolean {
  return INTEGRAL_NAME.test(text);
}

export function isIntegralCall(cursor: Cursor): boolean {
  const opener = cursor.peek(1).text;
  return (opener === "(" || opener === "[") && isIntegralName(cursor.next);
}

export function readIntegralCall(grammar: Grammar, depth: number): Expr {
  const { cursor } = grammar;
  const name = cursor.take();
  const { points, ...integral } = cursor.inBrackets(() => {
    const parts = new CallReader(grammar, name, depth + 1).read();
    const isPrincipal = readPrincipalOption(cursor) || name.text.toLowerCase() === "pv";
    return isPrincipal ? { ...parts, principalValue: true } : parts;
  });
  skipValueIndex(cursor, name);
  if (points.length === 0) return antiderivative(integral.integrand, integral.variable);
  return sum(
    points.slice(1).map((to, k) => ({ kind: "integral", ...integral, from: points[k], to })),
  );
}

/** Mathematica's `PrincipalValue -> True`, or Maple's `CauchyPrincipalValue`. */
function readPrincipalOption(cursor: Cursor): boolean {
  if (cursor.accept(",", "PrincipalValue", "->", "False")) return false;
  return (
    cursor.accept(",", "PrincipalValue", "->", "True") ||
    cursor.accept(",", "CauchyPrincipalValue", "=", "true") ||
    cursor.accept(",", "CauchyPrincipalValue")
  );
}

function skipValueIndex(cursor: Cursor, name: Token): void {
  const index = VALUE_INDEX[name.text];
  if (!index || cursor.next.text !== "[" || cursor.next.gap !== GAP.none) return;
  if (cursor.accept("[", index, "]")) return;
  throw cursor.fault(cursor.next, {
    code: "index-of-error-estimate",
    name: name.text,
    valueIndex: index,
  });
}

class CallReader {
  private readonly cursor: Cursor;

  constructor(
    private readonly grammar: Grammar,
    private readonly name: Token,
    private readonly depth: number,
  ) {
    this.cursor = grammar.cursor;
  }

  read(): Parts {
    const { cursor, name } = this;
    if (name.text.startsWith("intnum")) return this.readPari();
    const lambda = this.readFunction();
    const integrand = lambda?.integrand ?? this.readExpression();
    this.comma();
    if (lambda) return { ...lambda, points: this.readPoints(name.text === "quadgk") };
    const symbols = FINDS_VARIABLE.test(name.text) ? freeSymbols(integrand) : [];
    const startsWithName = cursor.peek(isOpener(cursor.next) ? 1 : 0).kind === "name";
    const isImplied = symbols.length === 1 && (!startsWithName || cursor.next.text === "pi");
    if (isImplied) return { integrand, variable: symbols[0], points: this.readPoints(false) };
    const range = isOpener(cursor.next)
      ? cursor.inBrackets(() => this.readRange(cursor.previous.text === "{"))
      : this.readRange(false);
    return { integrand, ...range };
  }

  /** `x, a, b`, `x, [a, b]` or `x = a..b`. */
  private readRange(mayHaveMore: boolean): Omit<Parts, "integrand"> {
    const { cursor } = this;
    const variable = readVariable(cursor);
    const isIndefinite =
      /^int(?:egrate|egral)?$/i.test(this.name.text) &&
      cursor.behind(2) === "," &&
      [")", "]"].includes(cursor.next.text);
    if (isIndefinite && cursor.passage.calculus) return { variable, points: [] };
    if (!cursor.accept("=")) {
      this.comma();
      return { variable, points: this.readPoints(mayHaveMore) };
    }
    const from = this.readLimit();
    cursor.expect("..");
    return { variable, points: [from, this.readLimit()] };
  }

  /** `a, b` or `[a, b]`. A list may have points between its ends. */
  private readPoints(mayHaveMore: boolean): Limit[] {
    const { cursor } = this;
    const after = cursor.at(cursor.skip(cursor.position)).text;
    if (isOpener(cursor.next) && [")", "]"].includes(after))
      return cursor.inBrackets(() => this.readPoints(true));
    const points = [this.readLimit()];
    do {
      this.comma();
      points.push(this.readLimit());
    } while (mayHaveMore && cursor.next.text === ",");
    return points;
  }

  /** `lambda x: f`, `@(x) f`, `x -> f`, or the name of a function. */
  private readFunction(): Omit<Parts, "points"> | null {
    const { cursor } = this;
    const readParameter = (): string =>
      isOpener(cursor.next) ? cursor.inBrackets(() => readVariable(cursor)) : readVariable(cursor);
    const isHandle = cursor.accept("@");
    const meaning = cursor.peek(1).text === "," ? meaningOf(cursor.next.text) : undefined;
    // In integrate(zeta, zeta, 0, 1) the name is a symbol.
    if (meaning?.arities[0] === 1 && (!meaning.needsBrackets || isHandle)) {
      const integrand = meaning.build([symbol("x")], cursor.usage(cursor.take()));
      return { variable: "x", integrand };
    }
    const isLambda = cursor.next.text === "lambda" && cursor.peek(2).text === ":";
    const isArrow = cursor.at(cursor.skip(cursor.position)).text === "->";
    if (!isHandle && !isLambda && !isArrow) return null;
    if (isLambda) cursor.take();
    const variable = readParameter();
    if (!isHandle) cursor.take();
    return { variable, integrand: this.readExpression() };
  }

  /** `x = a, b, f`, and perhaps a number that only refines PARI's step. */
  private readPari(): Parts {
    const { cursor } = this;
    const variable = readVariable(cursor);
    cursor.expect("=");
    const from = this.readPariEnd();
    this.comma();
    const to = this.readPariEnd();
    this.comma();
    const integrand = this.readExpression();
    if (cursor.accept(",")) this.readExpression();
    return { integrand, variable, points: [from, to] };
  }

  /** In [a, α] the α only describes the integrand near a. [1] and [-1] are the older ±∞. */
  private readPariEnd(): Limit {
    const { cursor } = this;
    if (cursor.accept("[", "1", "]")) return 1;
    if (cursor.accept("[", "-", "1", "]")) return -1;
    if (cursor.next.text !== "[") return this.readLimit();
    return cursor.inBrackets(() => {
      const end = this.readPariEnd();
      if (typeof end === "number" && cursor.next.text === "]") return end;
      cursor.expect(",");
      this.readExpression();
      return end;
    });
  }

  private readExpression(): Expr {
    return this.grammar.readLevel(this.depth);
  }

  private readLimit(): Limit {
    return readPathEnd(this.cursor, () => this.readExpression());
  }

  private comma(): void {
    const { cursor, name } = this;
    if (cursor.accept(",")) return;
    const form = name.text.startsWith("intnum")
      ? "x = a, b, f"
      : name.text.startsWith("quad")
        ? "lambda x: f, [a, b]"
        : "f, x, a, b";
    const call = `${cursor.quote(name)}(${form})`;
    throw cursor.fault(cursor.next, { code: "integral-without-limits", call });
  }
}
