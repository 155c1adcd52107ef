import { createParse } from "mathjs/number";
import { spend } from "../../../base/budget";
import { remember } from "../../../base/group";
import { negation, power, product, quotient, sum, type Expr } from "../../../expression/tree";
import { afterMinus } from "../../shape";

/** The only name that mathjs is shown; it stands for any operand. */
export const OPERAND = "a";

/** What mathjs builds: an operator with its operands, or a name, which has neither. */
class MathNode {
  constructor(
    readonly op: string,
    _functionName?: string,
    readonly args: readonly MathNode[] = [],
  ) {}
}

/**
 * mathjs's parser, with one plain class for its nodes and no type dispatch. Its own dependencies
 * take longer to load than the rest of a typical run, and only its evaluator needs them.
 */
const parseWithMathjs = createParse<MathNode>({
  ...Object.fromEntries(createParse.dependencies.map((name) => [name, MathNode])),
  config: {},
  typed: Object.assign((_name: string, signatures: { string: unknown }) => signatures.string, {
    addConversion: (): void => {},
  }),
});
parseWithMathjs.isAlpha = (character: string): boolean => character === OPERAND;

/** A few outlines recur, within a long expression and from one to the next. */
const outlines = new Map<string, MathNode>();
const KEPT_OUTLINES = { count: 500, length: 100 };

function parsedOutline(outline: string): MathNode {
  if (outline.length > KEPT_OUTLINES.length) return parseWithMathjs(outline);
  if (outlines.size >= KEPT_OUTLINES.count) outlines.clear();
  return remember(outlines, outline, () => parseWithMathjs(outline));
}

/**
 * Builds the tree of a well-formed outline such as `-a*a^a+a` from its operands, in order.
 * mathjs decides the precedence. It sees one level of parentheses at a time, because it spends
 * some thirty stack frames on each.
 */
export function applyPrecedence(outline: string, operands: readonly Expr[]): Expr {
  if (outline === OPERAND) return operands[0];
  const root = parsedOutline(outline);
  let used = 0;

  const convert = (node: MathNode): Expr => {
    spend(0.5);
    const [left, right] = node.args;
    if (!left) return operands[used++];
    if (!right) return node.op === "-" ? negation(convert(left)) : convert(left);
    if (node.op === "^") return power(convert(left), convert(right));
    return "+-".includes(node.op) ? convertSum(node) : convertProduct(node);
  };

  const convertSum = (node: MathNode): Expr =>
    sum(flatten(node, "+-").map(([op, term]) => (op === "-" ? negation : same)(convert(term))));

  const convertProduct = (node: MathNode): Expr => {
    const steps = flatten(node, "*/").map(([op, factor]): Step<Expr> => [op, convert(factor)]);
    const first = steps[0][1];
    if (first.kind !== "negation") return groupFractions(steps);
    steps[0] = ["*", first.operand];
    return negation(groupFractions(steps));
  };

  return convert(root);
}

/** An operand of a sum or a product, with the operator before it. */
type Step<T> = readonly [operator: string, operand: T];

const same = (expr: Expr): Expr => expr;

/** The steps of a left-leaning chain, found without recursion since it may be very long. */
function flatten(chain: MathNode, operators: string): Step<MathNode>[] {
  const steps: Step<MathNode>[] = [];
  let node = chain;
  for (; node.args.length === 2 && operators.includes(node.op); node = node.args[0]) {
    steps.push([node.op, node.args[1]]);
  }
  steps.push([operators[0], node]);
  return steps.reverse();
}

/** Reads a*b/c/d*f as (a*b)/(c*d) times f, so that depth does not grow with length. */
function groupFractions(steps: readonly Step<Expr>[]): Expr {
  const fractions: Expr[] = [];
  let above: Expr[] = [];
  let below: Expr[] = [];
  steps.forEach(([operator, factor], index) => {
    const isDividedNext = steps[index + 1]?.[0] === "/";
    // In a/b*(-c)*d/f the sign stays with c, as written, rather than lead the fraction after it.
    const staysApart = index > 0 && above.length === 0 && !isDividedNext && afterMinus(factor);
    (operator === "/" ? below : staysApart ? fractions : above).push(factor);
    if (operator === "*" || isDividedNext) return;
    fractions.push(quotient(product(above), product(below)));
    [above, below] = [[], []];
  });
  return product(fractions.concat(above));
}
