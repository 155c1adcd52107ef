import { productCost } from "../base/budget";
import type { Instruction, Program } from "../series/program";

/** Microseconds of bookkeeping for each operation on balls. */
const OVERHEAD = 0.5;

/** About the microseconds that one node takes, with derivatives up to this order. */
export function nodeCost({ instructions }: Program, order: number, bits: number): number {
  const product = OVERHEAD + 2 * productCost(bits);
  const linear = OVERHEAD + bits / 4000;
  const transcendental = product * (8 + Math.sqrt(bits) / 4);
  const recurrence = (order * (order + 1) * product) / 2 + order * linear;
  const isAffine = (register: number): boolean => instructions[register].kind === "affine";
  const varies = (register: number): boolean => instructions[register].varies;

  const costOf = (instruction: Instruction): number => {
    const { kind, operands } = instruction;
    const decisive = kind === "div" ? operands.slice(1) : operands;
    const isCheap = decisive.some((register) => isAffine(register) || !varies(register));
    const series = isCheap ? order * product : recurrence;
    switch (instruction.kind) {
      case "affine":
        return 6 * linear;
      case "neg":
      case "add":
        return (order + 1) * linear;
      case "mul":
      case "div":
      case "rational-power":
        return 2 * product + series;
      case "primitive":
        if (instruction.name === "sqrt") return 3 * product + series;
        if (isCheap && ["sin", "cos", "exp"].includes(instruction.name))
          return 4 * product + order * linear;
        return transcendental + series;
      default:
        return 2 * (transcendental + series);
    }
  };
  return instructions
    .filter(({ varies }) => varies)
    .reduce((total, next) => total + costOf(next), (order + 4) * linear);
}
