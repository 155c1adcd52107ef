import * as Z from "../ball/fixed/complex";
import type { FixedComplex } from "../ball/fixed/complex";
import type { Format } from "../ball/fixed/real";
import { valueOfInstruction } from "./expand";
import { exactPoint, type Point } from "./point";
import type { Instruction, Program } from "./program";

/** A value for each node. It is asked in rising order of j, and at most once for each. */
export type Column = (j: number) => FixedComplex;

export interface Inputs {
  /** The variable. It is not read where the known values are enough. */
  readonly nodes?: Column;
  /** Values of registers by their number, or of externals by their name; those then vary. */
  readonly known?: ReadonlyMap<number | string, Column>;
}

/**
 * Evaluates a program's constants, and gives its values at the nodes; or null if it has branches.
 * @throws Singularity, here or at a node, if a value may not exist or is out of range. It proves nothing.
 */
export function prepareFixed(program: Program, inputs: Inputs, format: Format): Column | null {
  const { instructions, result } = program;
  const columns = instructions.map(
    (instruction, index) =>
      inputs.known?.get(index) ??
      (instruction.kind === "external" ? inputs.known?.get(instruction.name) : undefined),
  );
  const isNeeded = neededRegisters(program, columns);
  const values = instructions.map(() => Z.ZERO);
  const constants = new Map<number, Point>();
  const steps: { index: number; step: Column }[] = [];
  const bits = format.width;
  let x = Z.ZERO;
  let readsNodes = false;

  for (const [index, instruction] of instructions.entries()) {
    if (!isNeeded[index]) continue;
    const { operands } = instruction;
    const column = columns[index];
    const setConstant = (point: Point): void => {
      constants.set(index, point);
      values[index] = Z.fromBall(point.ball, format);
    };
    if (column !== undefined) steps.push({ index, step: column });
    else if (instruction.kind === "piecewise") return null;
    else if (instruction.kind === "external")
      setConstant({ ball: instruction.at(bits), exact: null });
    else if (instruction.kind !== "affine") {
      const pointOf = (k: number): Point =>
        constants.get(k) ?? { ball: Z.toBall(values[k], format), exact: null };
      const byBalls = (): Point["ball"] =>
        valueOfInstruction(instruction, operands.map(pointOf), bits);
      if (operands.every((k) => constants.has(k))) setConstant({ ball: byBalls(), exact: null });
      else {
        const quick = quickStep(instruction, values, format);
        steps.push({ index, step: () => quick() ?? Z.fromBall(byBalls(), format) });
      }
    } else if (!instruction.varies) setConstant(exactPoint(instruction.offset, bits));
    else {
      const [slope, offset] = [instruction.slope, instruction.offset].map((exact) =>
        Z.fromBall(exactPoint(exact, bits).ball, format),
      );
      readsNodes = true;
      steps.push({ index, step: () => Z.add(Z.mul(slope, x, format), offset, format) });
    }
  }

  const nodes = readsNodes ? inputs.nodes : () => Z.ZERO;
  if (nodes === undefined) return null;
  return (j) => {
    x = nodes(j);
    for (const { index, step } of steps) values[index] = step(j);
    return values[result];
  };
}

function neededRegisters(
  { instructions, result }: Program,
  columns: readonly (Column | undefined)[],
): boolean[] {
  const isNeeded = instructions.map((_, index) => index === result);
  for (let index = result; index >= 0; index--) {
    if (!isNeeded[index] || columns[index] !== undefined) continue;
    for (const operand of instructions[index].operands) isNeeded[operand] = true;
  }
  return isNeeded;
}

/** A step gives null where balls must do its work. */
function quickStep(
  instruction: Instruction,
  values: readonly FixedComplex[],
  format: Format,
): () => FixedComplex | null {
  const [a, b] = instruction.operands;
  switch (instruction.kind) {
    case "neg":
      return () => Z.neg(values[a]);
    case "add":
      return () => Z.add(values[a], values[b], format);
    case "mul":
      return () => Z.mul(values[a], values[b], format);
    case "div":
      return () => Z.div(values[a], values[b], format);
    default:
      return () => null;
  }
}
