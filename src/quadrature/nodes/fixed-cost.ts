import { MOST_FIXED_BITS } from "../../ball/fixed/real";
import { productCost } from "../../base/budget";
import { hasFixedRoutine } from "../../series/fixed-program";
import type { Instruction, Program } from "../../series/program";
import { STREAMED } from "./node-recurrence";

/** Products in one quotient, in one square root and in one step of a sine and cosine. */
const [QUOTIENT, ROOT, TURN] = [2, 5, 4];

/**
 * About the microseconds that a value on a grid takes in fixed point, on the scale of `nodeCost`. Null
 * if balls would do much of the work anyway.
 */
export function fixedNodeCost({ instructions }: Program, bits: number): number | null {
  if (bits > MOST_FIXED_BITS) return null;
  const product = 0.05 + productCost(bits);
  const exponential = (5 + 0.35 * Math.sqrt(bits)) * product;
  const isComplex: boolean[] = [];

  const costOf = (instruction: Instruction, parts: number): number => {
    switch (instruction.kind) {
      case "neg":
        return 0;
      case "affine":
      case "add":
        return 0.15 * parts;
      case "mul":
        return parts ** 2 * product;
      case "div":
        return parts ** 2 * QUOTIENT * product;
      case "pow":
        return 2 * parts * exponential;
      case "rational-power": {
        const { numerator, denominator } = instruction.exponent;
        if (denominator > 2n) return 2 * parts * exponential;
        const squarings = Math.min(30, 1.5 * Math.log2(1 + Math.abs(Number(numerator))));
        return parts ** 2 * (squarings + (denominator === 2n ? ROOT : 0)) * product;
      }
      case "primitive": {
        const { name, operands } = instruction;
        if (!hasFixedRoutine(name)) return Infinity;
        if (name === "sqrt" || name === "abs") return parts ** 2 * ROOT * product;
        if (name in STREAMED && instructions[operands[0]].kind === "affine") return TURN * product;
        return (name === "exp" || name === "log" ? 1 : 1.7) * parts ** 1.5 * exponential;
      }
      default:
        return Infinity;
    }
  };

  let total = 0.2 + product;
  for (const instruction of instructions) {
    const complex =
      instruction.kind === "affine"
        ? [...instruction.slope, ...instruction.offset].some(({ imaginary }) => imaginary)
        : instruction.operands.some((operand) => isComplex[operand]);
    isComplex.push(complex);
    if (instruction.kind === "piecewise") return null;
    if (instruction.varies) total += costOf(instruction, complex ? 2 : 1);
  }
  return total < Infinity ? total : null;
}
