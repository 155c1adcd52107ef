// Symmetries that can be read off a program, one instruction at a time. Each step is an identity at
// every point, so both sides also lack a value at the same points.

import { Rational } from "../exact/rational";
import type { PrimitiveName } from "../functions";
import type { Affine } from "../series/affine";
import * as X from "../series/exact-number";
import type { Exact } from "../series/exact-number";
import type { Instruction, Program } from "../series/program";

/** A change of the variable takes a register u to sign·u + offset. */
interface Image {
  readonly sign: number;
  readonly offset: Exact;
}

const SAME: Image = { sign: 1, offset: X.ZERO };
const OPPOSITE: Image = { sign: -1, offset: X.ZERO };

/** f(u + step) = sign·f(u), where the step is π, or iπ if it is imaginary. */
const HALF_TURNS: Partial<Record<PrimitiveName, { isImaginary: boolean; sign: number }>> = {
  sin: { isImaginary: false, sign: -1 },
  cos: { isImaginary: false, sign: -1 },
  tan: { isImaginary: false, sign: 1 },
  exp: { isImaginary: true, sign: -1 },
  sinh: { isImaginary: true, sign: -1 },
  cosh: { isImaginary: true, sign: -1 },
  tanh: { isImaginary: true, sign: 1 },
};

/** s = ±1 if f(shift + direction·x) = s·f(x) is evident, and otherwise 0. */
export function evidentSign(program: Program, shift: Exact, direction: 1 | -1): number {
  return signOfResult(program, (instruction, images) =>
    instruction.varies ? imageOf(instruction, images, shift, direction) : SAME,
  );
}

/** The same for f(shift − x) = s·conj f(x) at real x. Each image is then sign·conj u + offset. */
export function evidentConjugateSign(program: Program, shift: Exact): number {
  return signOfResult(program, (instruction, images) => {
    if (instruction.kind === "affine") return conjugateImage(instruction, shift);
    return commutesWithConjugation(instruction) ? imageOf(instruction, images, shift, -1) : null;
  });
}

/** m·(s − x) + c = sign·conj(m·x + c) + m·s + c − sign·conj c, if m = −sign·conj m. */
function conjugateImage({ slope, offset }: Affine, shift: Exact): Image | null {
  const less = (a: Exact, sign: number, b: Exact): Exact =>
    X.add(a, X.conjugate(sign > 0 ? X.neg(b) : b));
  const moved = X.add(X.mul(slope, shift), offset);
  const images = [1, -1]
    .filter((sign) => X.isZero(less(slope, -sign, slope)))
    .map((sign) => ({ sign, offset: less(moved, sign, offset) }));
  // A constant may take either sign.
  return images.find((image) => X.isZero(image.offset)) ?? images[0] ?? null;
}

/** A function with a cut may be on it, where it does not. */
function commutesWithConjugation(instruction: Instruction): boolean {
  if (instruction.kind === "primitive") return instruction.behaviour.cut === undefined;
  if (instruction.kind === "rational-power") return instruction.exponent.isInteger();
  return ["neg", "add", "mul", "div"].includes(instruction.kind);
}

function signOfResult(
  { instructions, result }: Program,
  next: (instruction: Instruction, images: readonly Image[]) => Image | null,
): number {
  const images: Image[] = [];
  for (const instruction of instructions) {
    const image = next(instruction, images);
    if (image === null) return 0;
    images.push(image);
  }
  return signOf(images[result]);
}

function signOf({ sign, offset }: Image): number {
  return X.isZero(offset) ? sign : 0;
}

function withSign(sign: number): Image | null {
  return sign > 0 ? SAME : sign < 0 ? OPPOSITE : null;
}

function imageOf(
  instruction: Instruction,
  images: readonly Image[],
  shift: Exact,
  direction: 1 | -1,
): Image | null {
  if (instruction.kind === "affine") {
    // m·(s − x) + c = −(m·x + c) + m·s + 2c
    const { slope, offset } = instruction;
    const moved = X.mul(slope, shift);
    return { sign: direction, offset: direction > 0 ? moved : X.add(moved, X.add(offset, offset)) };
  }
  if (instruction.kind === "piecewise") return null;
  const { operands } = instruction;
  const first = images[operands[0]];
  const last = images[operands[operands.length - 1]];
  switch (instruction.kind) {
    case "neg":
      return { sign: first.sign, offset: X.neg(first.offset) };
    case "add":
      return first.sign === last.sign
        ? { sign: first.sign, offset: X.add(first.offset, last.offset) }
        : null;
    case "mul":
    case "div":
      return withSign(signOf(first) * signOf(last));
    case "rational-power": {
      const { exponent } = instruction;
      if (!exponent.isInteger()) return signOf(first) > 0 ? SAME : null;
      return withSign(exponent.numerator % 2n === 0n ? signOf(first) ** 2 : signOf(first));
    }
    case "pow":
      return signOf(first) > 0 && signOf(last) > 0 ? SAME : null;
    case "primitive":
    case "special": {
      // Parameters do not vary, so only the argument matters. Parity may fail on a cut.
      const { parity, cut } = instruction.behaviour;
      const reflected = last.sign > 0 ? 1 : cut || !parity ? 0 : parity === "even" ? 1 : -1;
      return withSign(reflected * signOfStep(instruction, last.offset));
    }
    case "external":
      return null;
  }
}

/** s = ±1 if the function takes u + step to s times its value at u, and otherwise 0. */
function signOfStep(instruction: Instruction, step: Exact): number {
  if (X.isZero(step)) return 1;
  const count = halfTurnsIn(instruction, step);
  if (count === null || !count.isInteger() || instruction.kind !== "primitive") return 0;
  return count.numerator % 2n === 0n ? 1 : HALF_TURNS[instruction.name]!.sign;
}

function halfTurnsIn(instruction: Instruction, step: Exact): Rational | null {
  const halfTurn = instruction.kind === "primitive" ? HALF_TURNS[instruction.name] : undefined;
  if (halfTurn === undefined || step.length !== 1) return null;
  const [{ coefficient, piPower, imaginary }] = step;
  return piPower === 1 && imaginary === halfTurn.isImaginary ? coefficient : null;
}

/**
 * How often each wave of a linear argument turns over a length. Null where a product of exponentials
 * may turn faster than its factors, as exp(ix)⁵ does. This only suggests periods.
 */
export function evidentTurns({ instructions }: Program, length: Exact): Rational[] | null {
  const turns: Rational[] = [];
  const isExponential: boolean[] = [];
  for (const instruction of instructions) {
    const { kind, operands } = instruction;
    const argument = instructions[operands[0]];
    const count =
      argument?.kind === "affine" ? halfTurnsIn(instruction, X.mul(argument.slope, length)) : null;
    if (count !== null) turns.push(count.mul(Rational.HALF));
    const isProduct = kind === "mul" || kind === "div" || kind === "rational-power";
    if (isProduct && operands.every((operand) => isExponential[operand])) return null;
    isExponential.push(count !== null && kind === "primitive" && instruction.name === "exp");
  }
  return turns;
}
