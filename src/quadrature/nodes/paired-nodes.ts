import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import { Singularity } from "../../ball/singularity";
import { Rational } from "../../exact/rational";
import type { RuleProblem } from "../../rules/grid";
import { evaluatePoint, programOf } from "../../series/evaluate";
import * as X from "../../series/exact-number";
import type { Exact } from "../../series/exact-number";
import type { Instruction, Program } from "../../series/program";
import { nodeSum } from "./node-sum";

// If f(T − x) = f(x), a rule without odd derivatives has one term at x and at T − x. If f(T − x) is
// the conjugate of f(x) for real x, so are the terms of any rule, whose weights are iᵏ times reals.
// Both are read from the program, so that the check of a closed form owes nothing to the canonical form.

/** With fewer nodes, starting three sums costs what the pairs save. */
const LEAST_COUNT = 8;

/** s = ±1 if a register at T − x is s times its value at x, or that value's conjugate. Otherwise 0. */
type Sign = number;

/** As `nodeSum`, from half of the nodes if a reflection carries them to the others. */
export function pairedNodeSum(problem: RuleProblem, bits: number): Complex {
  const pairing = pairingOf(problem, bits);
  if (pairing === null) return nodeSum(problem, bits);
  const { grid } = problem;
  const { indexSum, isConjugate } = pairing;
  const over = (first: number, last: number): Complex =>
    nodeSum({ ...problem, grid: { ...grid, first, last }, limitAt: undefined }, bits);
  try {
    const half = C.mul2exp(over(grid.first, Math.ceil(indexSum / 2) - 1), 1);
    const unpaired = [
      ...(indexSum % 2 === 0 ? [indexSum / 2] : []),
      ...(indexSum < grid.first + grid.last ? [grid.last] : []),
    ];
    const paired = isConjugate ? C.real(half.re) : half;
    return unpaired.reduce((total, j) => C.add(total, over(j, j), bits), paired);
  } catch (error) {
    if (!(error instanceof Singularity)) throw error;
    // Each node that needs a limit is to be met, since the caller names them.
    return nodeSum(problem, bits);
  }
}

/** Node j pairs with node `indexSum` − j. Over a period the last node is left over. */
export function pairingOf(
  { integrand, variable, rule, grid }: RuleProblem,
  bits: number,
): { indexSum: number; isConjugate: boolean } | null {
  if (rule.panel !== null || grid.last - grid.first + 1 < LEAST_COUNT) return null;
  const [origin, step] = [grid.origin, grid.step].map((expr) => evaluatePoint(expr, bits).exact);
  if (origin === null || step === null) return null;
  const program = programOf(integrand, variable);
  const isEvenRule = rule.symbol.every((coefficient, k) => k % 2 === 0 || coefficient.isZero());
  const isOnAxis = conjugationSign(origin) > 0 && conjugationSign(step) > 0;
  for (const indexSum of [grid.first + grid.last - 1, grid.first + grid.last]) {
    const T = X.add(X.add(origin, origin), X.mul(step, X.fromRational(Rational.of(indexSum))));
    if (isEvenRule && reflectionSign(program, T, false) > 0)
      return { indexSum, isConjugate: false };
    if (isOnAxis && reflectionSign(program, T, true) > 0) return { indexSum, isConjugate: true };
  }
  return null;
}

function conjugationSign(z: Exact): Sign {
  if (z.every(({ imaginary }) => !imaginary)) return 1;
  return z.every(({ imaginary }) => imaginary) ? -1 : 0;
}

function conjugate(z: Exact): Exact {
  return z.map((term) => (term.imaginary ? X.neg([term])[0] : term));
}

/** (−1)ᵏ if z = kπ for a whole k. */
function halfTurnSign(z: Exact): Sign {
  const k = X.asRational(z, 1);
  return k?.isInteger() ? (k.numerator % 2n === 0n ? 1 : -1) : 0;
}

/** Under x ↦ T − x. A function with a cut may be on it, so it keeps only a plain equality. */
function reflectionSign({ instructions, result }: Program, T: Exact, isConjugate: boolean): Sign {
  const signs: Sign[] = [];
  const image = (z: Exact): Exact => (isConjugate ? conjugate(z) : z);

  /** For an affine u, the constant u(T − x) − s·u(x), with u(x) conjugated if that is asked for. */
  const shiftOf = (u: Instruction, s: Sign): Exact | null => {
    if (u.kind !== "affine") return null;
    const less = (a: Exact, b: Exact): Exact => X.add(a, s > 0 ? X.neg(image(b)) : image(b));
    if (!X.isZero(less(X.neg(u.slope), u.slope))) return null;
    return less(X.add(X.mul(u.slope, T), u.offset), u.offset);
  };

  const ofPeriodic = (name: string, u: Instruction): Sign => {
    const [kept, reversed] = [shiftOf(u, 1), shiftOf(u, -1)];
    if (name === "exp") return kept ? halfTurnSign(X.mul(X.I, kept)) : 0;
    const sign = reversed ? halfTurnSign(reversed) : 0;
    return name === "cos" ? sign : name === "sin" ? -sign : name === "tan" ? -sign * sign : 0;
  };

  const signOf = (instruction: Instruction): Sign => {
    if (!instruction.varies && !isConjugate) return 1;
    const [a, b] = instruction.operands.map((operand) => signs[operand]);
    switch (instruction.kind) {
      case "affine":
        return [1, -1].find((s) => shiftOf(instruction, s)?.length === 0) ?? 0;
      case "neg":
        return a;
      case "add":
        return a === b ? a : 0;
      case "mul":
      case "div":
        return a * b;
      case "rational-power": {
        const { numerator, denominator } = instruction.exponent;
        if (denominator === 1n) return numerator % 2n === 0n ? a * a : a;
        return a > 0 && !isConjugate ? 1 : 0;
      }
      case "pow":
      case "special":
        return !isConjugate && instruction.operands.every((k) => signs[k] > 0) ? 1 : 0;
      case "primitive": {
        const { cut, parity } = instruction.behaviour;
        if (a === 0) return ofPeriodic(instruction.name, instructions[instruction.operands[0]]);
        if (cut !== undefined) return a > 0 && !isConjugate ? 1 : 0;
        return a > 0 || parity === "even" ? 1 : parity === "odd" ? -1 : 0;
      }
      default:
        return 0;
    }
  };
  for (const instruction of instructions) signs.push(signOf(instruction));
  return signs[result];
}
