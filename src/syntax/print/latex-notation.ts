import { reordered } from "../../functions";
import { atom, glued, joined, JOINTS, orElse, parenthesized, row, script } from "./latex-box";
import type { Box, Joint } from "./latex-box";
import { operatorBox } from "./latex-names";

// Two-dimensional notation, each with the linear spelling that replaces it when it is too wide.

const SCRIPT_SCALE = 0.82;
/** The widest script, numerator or denominator that stays in place when its box is split. */
const NARROW = 80;

/** Scripts of scripts shrink further, which the estimate ignores to stay on the safe side. */
export function shrunk(box: Box): Box {
  return { ...box, width: SCRIPT_SCALE * box.width };
}

/** A script, brought back to the baseline. */
function full(box: Box): Box {
  return { ...box, width: box.width / SCRIPT_SCALE };
}

/** @param mayApply for each factor, whether it would pass for a function if a bracket followed. */
export function multiplied(factors: readonly Box[], mayApply: readonly boolean[]): Box {
  return row(
    factors.map((box, index) => ({
      joint: productJoint(factors[index - 1], box, mayApply[index - 1]),
      box,
    })),
  );
}

/** A dot stands before digits, and before a fraction lest it read as a mixed number; after d, lest
 * it read as a differential. */
function productJoint(left: Box | undefined, right: Box, mayApply?: boolean): Joint {
  if (/^(\d|\\frac)/.test(right.latex) || left?.latex === "d") return JOINTS.dot;
  // A root that is too wide turns into a bracket.
  if (mayApply && /^(\(|\\left\(|\\sqrt)/.test(right.latex)) return JOINTS.dot;
  if (/^(\\left)?\(/.test(right.latex)) return JOINTS.touch;
  const nearWord = [left, right].some((box) => box?.latex.startsWith("\\mathit"));
  return nearWord ? JOINTS.thinSpace : JOINTS.space;
}

function stacked(top: Box, bottom: Box): Box {
  const width = Math.max(top.width, bottom.width) + 2.4;
  return { latex: `\\frac{${top.latex}}{${bottom.latex}}`, width, tall: true };
}

export function binomial(top: Box, bottom: Box): Box {
  const width = Math.max(top.width, bottom.width) + 15;
  const box = { latex: `\\binom{${top.latex}}{${bottom.latex}}`, width, tall: true };
  return orElse(box, () => listed("binomial", top, bottom));
}

/** Splits into a product, which unlike a slash cannot capture the factors that follow. */
export function fraction(top: Box, bottom: Box, topNeedsBrackets: boolean): Box {
  return orElse(stacked(top, bottom), () => {
    const factor = topNeedsBrackets ? parenthesized(top) : top;
    if (bottom.width <= NARROW) {
      const joint = topNeedsBrackets ? JOINTS.touch : JOINTS.dot;
      return joined(joint, [stacked(atom("1", 5), bottom), factor]);
    }
    const reciprocal = glued(parenthesized(bottom), atom("^{-1}", 11));
    return top.latex === "1" ? reciprocal : joined(JOINTS.dot, [factor, reciprocal]);
  });
}

export function slashed(top: Box, bottom: Box): Box {
  return joined({ inline: "/", width: 5, lineStart: "/", penalty: 4 }, [top, bottom]);
}

export function root(radicand: Box, degree: string): Box {
  const latex = `\\sqrt${degree === "2" ? "" : `[${degree}]`}{${radicand.latex}}`;
  const width = radicand.width + (radicand.tall || degree !== "2" ? 11 : 10);
  return orElse({ latex, width, tall: radicand.tall }, () =>
    glued(parenthesized(radicand), atom(`^{1/${degree}}`, 13)),
  );
}

export function raised(base: Box, exponent: Box): Box {
  const box = glued(base, script("^", exponent));
  return exponent.width <= NARROW ? box : orElse(box, () => listed("pow", base, full(exponent)));
}

/** A function with an index, such as I₀(1). */
export function indexed(name: string, letter: Box, index: Box, argument: Box): Box {
  const box = glued(letter, script("_", index), parenthesized(argument));
  return index.width <= NARROW
    ? box
    : orElse(box, () => listed(name, ...reordered(name, [full(index), argument])));
}

/** ψ′(x) for the orders 1 and 2, and otherwise ψ⁽ⁿ⁾(x). */
export function derivative(name: string, letter: Box, order: Box, rest: readonly Box[]): Box {
  const argument = joined(JOINTS.comma, rest);
  const mark = /^[12]$/.test(order.latex)
    ? atom("'".repeat(Number(order.latex)), 5)
    : script("^", atom(`(${order.latex})`, order.width + 6.4));
  const box = glued(
    atom(letter.latex + mark.latex, letter.width + mark.width),
    parenthesized(argument),
  );
  return order.width <= NARROW ? box : orElse(box, () => listed(name, full(order), argument));
}

/** Its letter is upright, since an italic H_n would read back as a symbol. */
export function subscripted(name: string, letter: string, scripts: readonly Box[]): Box {
  const [index, order] = scripts;
  const latex = `\\operatorname{${letter}}_{${index.latex}}${order ? `^{(${order.latex})}` : ""}`;
  const width = Math.max(index.width, order ? order.width + 6.4 : 0);
  const box = atom(latex, 10 + width);
  return width <= NARROW ? box : orElse(box, () => listed(name, ...scripts.map(full)));
}

/** Between ⌊ ⌋ for "floor", or ⌈ ⌉ for "ceil". */
export function fenced(name: string, fence: string, content: Box): Box {
  const [left, right] = content.tall ? ["\\left", "\\right"] : ["", ""];
  const latex = `${left}\\l${fence} ${content.latex} ${right}\\r${fence}`;
  const box = { latex, width: content.width + (content.tall ? 20 : 9), tall: content.tall };
  return orElse(box, () => listed(name, content));
}

export function hypergeometric(letter: string, parts: readonly Box[]): Box {
  const upper = parts.slice(0, -2);
  const semicolon = { ...JOINTS.comma, inline: "; ", lineEnd: ";" };
  const operands = joined(semicolon, [joined(JOINTS.comma, upper), ...parts.slice(-2)]);
  return glued(atom(`{}_{${upper.length}}${letter}_{1}`, 16), parenthesized(operands));
}

export function integralSign(isPrincipal: boolean = false): string {
  return isPrincipal ? "\\mathrm{P.V.}\\!\\int" : "\\int";
}

export function integral(
  from: Box,
  to: Box,
  integrand: Box,
  variable: Box,
  isPrincipal?: boolean,
): Box {
  const sign = `${integralSign(isPrincipal)}_{${from.latex}}^{${to.latex}} `;
  const head = { latex: sign, width: 12 + Math.max(from.width, to.width), tall: true };
  return glued(head, integrand, atom(`\\,d${variable.latex}`, 7 + variable.width));
}

export function antiderivative(integrand: Box, variable: Box): Box {
  const head = { latex: "\\int ", width: 12, tall: true };
  return glued(head, integrand, atom(`\\,d${variable.latex}`, 7 + variable.width));
}

export function differentiated(operand: Box, variable: Box, order: Box): Box {
  const raised = order.latex === "1" ? [] : [script("^", order)];
  const d = atom("d", 5.2);
  return glued(stacked(glued(d, ...raised), glued(d, variable, ...raised)), operand);
}

/** The value at a point, or between two limits. */
export function evaluated(operand: Box, variable: Box, from: Box, to?: Box): Box {
  const latex = `\\left[${operand.latex}\\right]`;
  const lower = script("_", glued(variable, atom("=", 6.5), from));
  const upper = to ? [script("^", to)] : [];
  return glued({ ...operand, latex, width: operand.width + 12, split: undefined }, lower, ...upper);
}

export function series(command: string, index: Box, from: Box, to: Box, term: Box): Box {
  const sign = `${command}_{${index.latex}=${from.latex}}^{${to.latex}} `;
  const limitsWidth = Math.max(SCRIPT_SCALE * index.width + 6.5 + from.width, to.width);
  // Within a fraction the limits stand beside the sign.
  return glued({ latex: sign, width: 12.5 + limitsWidth, tall: true }, term);
}

export function listed(name: string, ...args: Box[]): Box {
  return glued(operatorBox(name), parenthesized(joined(JOINTS.comma, args)));
}
