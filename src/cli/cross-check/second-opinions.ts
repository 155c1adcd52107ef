import nerdamer from "nerdamer";
import "nerdamer/Algebra";
import "nerdamer/Calculus";
import { compareExpressions } from "../../api/agreement";
import type { DifferentiateResult } from "../../api/types";
import { hasCode } from "../../base/error";
import { isSpecial } from "../../expression/names";
import { toPrimitives } from "../../expression/primitives";
import { symbol, type Expr } from "../../expression/tree";
import { freeSymbols, mapChildren, substitute } from "../../expression/walk";
import type { SecondOpinion } from "../../report/derivatives";
import { parse } from "../../syntax/parse";
import { printText } from "../../syntax/text";
import { nerdamerText } from "./nerdamer-text";

const LONGEST_QUOTED_ANSWER = 200;

/**
 * Stand-ins for what nerdamer would misread: our symbols, whose names it may reserve, and the
 * special functions, which are constants that it does not know.
 */
class Aliases {
  private readonly aliasByText = new Map<string, string>();
  readonly originals = new Map<string, Expr>();

  aliasOf(expr: Expr): string {
    const text = printText(expr);
    const alias = this.aliasByText.get(text) ?? `v${this.aliasByText.size}`;
    this.aliasByText.set(text, alias);
    this.originals.set(alias, expr);
    return alias;
  }

  hide(expr: Expr): Expr {
    const isOpaque = expr.kind === "symbol" || (expr.kind === "call" && isSpecial(expr.name));
    return isOpaque ? symbol(this.aliasOf(expr)) : mapChildren(expr, (child) => this.hide(child));
  }
}

function judge(ours: string, answer: string, aliases: Aliases): Omit<SecondOpinion, "order"> {
  const aliased = parse(answer);
  const stranger = freeSymbols(aliased).find((name) => !aliases.originals.has(name));
  if (stranger) return { verdict: "no-answer", reason: `nerdamer's answer contains ${stranger}` };
  const theirs = substitute(aliased, aliases.originals);
  switch (compareExpressions(parse(ours), theirs)) {
    case "agree":
      return { verdict: "agrees", reason: null };
    case "undecided":
      return { verdict: "no-answer", reason: "the two answers could not be compared" };
    case "differ": {
      const text = printText(theirs);
      const quoted = text.length > LONGEST_QUOTED_ANSWER ? "other values" : text;
      return { verdict: "differs", reason: `nerdamer gives ${quoted}` };
    }
  }
}

/** Has nerdamer differentiate the input again and again, and compares each answer with ours. */
export function* secondOpinions(result: DifferentiateResult): Generator<SecondOpinion> {
  const [input, ...derivatives] = result.derivatives;
  const aliases = new Aliases();
  const variable = aliases.aliasOf(symbol(result.variable.text));
  let theirs = nerdamer(nerdamerText(aliases.hide(toPrimitives(parse(input.text)))));
  for (const { order, text } of derivatives) {
    theirs = nerdamer.diff(theirs, variable);
    try {
      yield { order, ...judge(text, theirs.text("fractions"), aliases) };
    } catch (error) {
      if (!hasCode(error, "syntax", "invalid-input", "unsupported", "limit")) throw error;
      const reason = `the answers could not be read: ${error.message.split("\n")[0]}`;
      yield { order, verdict: "no-answer", reason };
    }
  }
}
