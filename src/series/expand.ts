import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { productCost, spend } from "../base/budget";
import { once } from "../base/group";
import type { FunctionName } from "../expression/names";
import { constant } from "../expression/tree";
import type { Algebra } from "../functions/interpret";
import { chooserAtPoint, type Register } from "./branch";
import { axisOf, requireNoJump, resultAxis } from "./cuts";
import { power, PRIMITIVES, rationalPower, type KnownValues } from "./functions";
import { exactPoint, multiplyAdd, type Point } from "./point";
import {
  callOperation,
  compile,
  type Instruction,
  type Operation,
  type PiecewiseOperation,
  type Program,
} from "./program";
import {
  affineFractions,
  constantFractions,
  divByFractions,
  fractionsOfResult,
  mulByFractions,
  over,
} from "./short-fractions";
import { continued, HEAD_LENGTH, tailOf, waveUses, type WaveUse } from "./short-wave";
import { specialSeries } from "./special";
import * as X from "./exact-number";
import * as T from "./taylor";
import type { Series, Truncation } from "./taylor";
import { frequencyOfResult, LEAST_WAVE_LENGTH } from "./wave";

/**
 * The Taylor series at x, along the real direction. `known` may give values of functions of affine
 * registers.
 * @throws Singularity if the function or one of the derivatives may not exist there.
 */
export type Expansion = (x: Point, known?: ReadonlyMap<number, KnownValues>) => Series;

type Registers = (Register | undefined)[];
type Step = (...at: Parameters<Expansion>) => Register;

/**
 * Evaluates a program's constants, and gives a function that runs the rest of it at any point.
 * With `skipsOdd`, the odd coefficients are meaningless.
 * @throws Singularity if a constant may not exist.
 */
export function prepareExpansion(
  program: Program,
  order: number,
  bits: number,
  skipsOdd: boolean = false,
): Expansion {
  const step = prepare(program, order, bits, skipsOdd);
  return (x, known) => step(x, known).series;
}

function prepare(program: Program, order: number, bits: number, skipsOdd: boolean = false): Step {
  const { instructions, result } = program;
  const truncation = { length: order + 1, bits };
  const valueOnly = { length: 1, bits };
  const registers: Registers = instructions.map(() => undefined);
  const lastUse = lastUses(program);
  const uses = waveUses(program, order, bits);
  const steps: { index: number; step: Step }[] = [];

  // A long sum at high precision would not fit in memory if every partial result were kept.
  const store = (index: number, register: Register): void => {
    registers[index] = register;
    for (const operand of instructions[index].operands) {
      if (lastUse[operand] === index) registers[operand] = undefined;
    }
  };

  instructions.forEach((instruction, index) => {
    if (instruction.kind === "piecewise") {
      const step = branchStep(instruction, order, bits);
      if (instruction.varies) steps.push({ index, step });
      else store(index, step(exactPoint(X.ZERO, bits)));
      return;
    }
    if (instruction.kind !== "affine" && instruction.kind !== "external") {
      const isLastProduct = index === result && instruction.kind === "mul";
      const wanted = skipsOdd && isLastProduct ? { ...truncation, skipsOdd } : truncation;
      const run = executor(instruction, instruction.varies ? wanted : valueOnly, uses[index]);
      const step = (_?: Point, known?: ReadonlyMap<number, KnownValues>): Register => {
        const value = instruction.kind === "special" ? known?.get(index)?.value : undefined;
        if (value !== undefined) return constantRegister({ ball: value, exact: null });
        return run(instruction.operands.map((operand) => registers[operand] as Register));
      };
      if (instruction.varies) steps.push({ index, step });
      else store(index, step());
      return;
    }
    const offset =
      instruction.kind === "affine"
        ? exactPoint(instruction.offset, bits)
        : { ball: instruction.at(bits), exact: null };
    const shortOffset = constantFractions(offset.exact, bits);
    if (instruction.kind === "external" || !instruction.varies) {
      store(index, { ...constantRegister(offset), fractions: shortOffset });
      return;
    }
    const slope = exactPoint(instruction.slope, bits);
    const shortSlope = constantFractions(slope.exact, bits);
    const step: Step = (x, known) => {
      const { ball, exact } = multiplyAdd(slope, x, offset, bits);
      const series = order === 0 ? [ball] : [ball, slope.ball];
      const fractions = affineFractions(shortSlope, shortOffset, x.ball, truncation);
      return {
        ball,
        exact,
        series,
        axis: axisOf(ball, slope.ball),
        known: known?.get(index),
        fractions,
      };
    };
    steps.push({ index, step });
  });

  return (x, known) => {
    for (const { index, step } of steps) store(index, step(x, known));
    return registers[result] as Register;
  };
}

function branchStep({ record, args }: PiecewiseOperation, order: number, bits: number): Step {
  const steps = args.map((program) => once(() => prepare(program, order, bits)));
  const chooser = chooserAtPoint(registerAlgebra({ length: order + 1, bits }));
  return (x) =>
    record.branch(
      steps.map((step) => once(() => step()(x))),
      chooser,
    );
}

function registerAlgebra(truncation: Truncation): Required<Algebra<Register>> {
  const { bits } = truncation;
  const run = (operation: Operation, ...operands: Register[]): Register =>
    execute({ ...operation, operands: [], varies: true } as Compound, operands, truncation);
  // Exact values are kept through a difference, which shows a point to be exactly on a break.
  const exactly = (register: Register, exact: X.Exact | null): Register => {
    if (exact === null) return register;
    const point = exactPoint(exact, bits);
    return { ...register, ...point, series: [point.ball, ...register.series.slice(1)] };
  };
  return {
    number: (value) => constantRegister(exactPoint(X.fromRational(value), bits)),
    constant: (name) => prepare(compile(constant(name), null), 0, bits)(exactPoint(X.ZERO, bits)),
    neg: (a) => exactly(run({ kind: "neg" }, a), a.exact && X.neg(a.exact)),
    add: (a, b) =>
      exactly(run({ kind: "add" }, a, b), a.exact && b.exact && X.add(a.exact, b.exact)),
    mul: (a, b) => run({ kind: "mul" }, a, b),
    power: (base, exponent) => run({ kind: "rational-power", exponent }, base),
    call: (name, args) => run(callOperation(name, []), ...args),
  };
}

/** The instruction after which each register is not needed; −1 for those needed at every point. */
function lastUses({ instructions, result }: Program): Int32Array {
  const lastUse = new Int32Array(instructions.length);
  instructions.forEach(({ operands, varies }, index) => {
    for (const operand of operands) {
      const isKept = lastUse[operand] < 0 || varies !== instructions[operand].varies;
      lastUse[operand] = isKept ? -1 : index;
    }
  });
  lastUse[result] = -1;
  return lastUse;
}

/** A function of a series from outside any program. `isReal` if that stays real near its point. */
export function seriesOfCall(
  { name, parameters }: { readonly name: FunctionName; readonly parameters: readonly Point[] },
  series: Series,
  isReal: boolean,
  truncation: Truncation,
): Series {
  const fractions = parameters.map(({ exact }) => exact && X.asRational(exact));
  const instruction = { ...callOperation(name, fractions), operands: [], varies: true };
  const argument: Register = { ball: series[0], exact: null, series, axis: isReal ? "real" : null };
  return execute(instruction, [...parameters.map(constantRegister), argument], truncation).series;
}

/** The value alone of one instruction. */
export function valueOfInstruction(
  instruction: Compound,
  operands: readonly Point[],
  bits: number,
): Complex {
  return execute(instruction, operands.map(constantRegister), { length: 1, bits }).ball;
}

function constantRegister(point: Point): Register {
  return { ...point, series: [point.ball], axis: axisOf(point.ball) };
}

type Compound = Exclude<Instruction, { kind: "affine" | "external" | "piecewise" }>;

/**
 * Of a short wave only the head is computed, and the rest follows from it if anything reads that. Of a
 * deferred exponential only the value is.
 */
function executor(
  instruction: Compound,
  truncation: Truncation,
  use: WaveUse | undefined,
): (operands: Register[]) => Register {
  if (use?.isDeferred) {
    return ([u]) => {
      const value = execute(instruction, [u], { ...truncation, length: 1 });
      const { bits } = truncation;
      const scaledBy = (c: Complex): Series =>
        T.exp(u.series, C.mul(value.ball, c, bits), truncation, u.tail);
      return { ...value, scaledBy };
    };
  }
  if (!use?.wave) return (operands) => execute(instruction, operands, truncation, use?.through);
  const { wave, isReadInFull } = use;
  const { length, bits } = truncation;
  const tail = tailOf(wave, bits);
  return (operands) => {
    const heads = operands.map((u) =>
      u.series.length > HEAD_LENGTH ? { ...u, series: u.series.slice(0, HEAD_LENGTH) } : u,
    );
    const head = execute(instruction, heads, { length: HEAD_LENGTH, bits });
    const series = isReadInFull ? continued(head.series, wave, length, bits) : head.series;
    const frequency = length < LEAST_WAVE_LENGTH ? undefined : waveOf(instruction, operands);
    return { ...head, series, frequency, tail };
  };
}

function execute(
  instruction: Compound,
  operands: Register[],
  wanted: Truncation,
  through?: number,
): Register {
  const { bits } = wanted;
  const isConstant = operands.every(({ series }) => series.length === 1);
  const truncation = isConstant ? { length: 1, bits } : wanted;
  spend(truncation.length + productCost(bits));
  const argument = operands[instruction.kind === "special" ? operands.length - 1 : 0];
  if (argument.series.length > 1) requireNoJump(instruction, argument, bits);
  const fractions = fractionsOfResult(instruction, operands, truncation);
  const series = fractions
    ? over(fractions.numerators, fractions.denominator, bits)
    : apply(instruction, operands, truncation, through);
  const [ball] = series;
  const axis = isConstant ? axisOf(ball) : resultAxis(instruction, operands, ball);
  const frequency = series.length < LEAST_WAVE_LENGTH ? undefined : waveOf(instruction, operands);
  return { ball, exact: null, series, axis, known: undefined, frequency, fractions };
}

/** Two waves are known to have one ω only if it is the same object, as for sin and cos of one register. */
function waveOf(instruction: Compound, operands: readonly Register[]): Complex | undefined {
  const [{ series: u }] = operands;
  return frequencyOfResult(
    instruction,
    operands.map(({ series, frequency }) => ({ isConstant: series.length === 1, frequency })),
    (isGrowth) =>
      u.length !== 2 || C.containsZero(u[1]) ? undefined : isGrowth ? C.divI(u[1]) : u[1],
  );
}

function apply(
  instruction: Compound,
  operands: Register[],
  truncation: Truncation,
  through?: number,
): Series {
  const [a, b] = operands;
  const tail = through === undefined ? undefined : operands[through].tail;
  switch (instruction.kind) {
    case "neg":
      return T.neg(a.series);
    case "add":
      return T.add(a.series, b.series, truncation);
    case "mul": {
      const [u, v] = through === 1 ? [b, a] : [a, b];
      if (tail) return T.mulByTail(u.series, v.series, truncation, tail);
      if (b.fractions) return mulByFractions(a.series, b.fractions, truncation);
      if (a.fractions) return mulByFractions(b.series, a.fractions, truncation);
      return T.mul(a.series, b.series, truncation);
    }
    case "div":
      if (tail)
        return T.divByTail(
          a.scaledBy ?? ((c) => T.mul(a.series, [c], truncation)),
          b.series,
          truncation,
          tail,
        );
      if (b.fractions) return divByFractions(a.series, b.fractions, truncation);
      return T.div(a.series, b.series, truncation);
    case "pow":
      return power(a.series, b.series, truncation);
    case "rational-power":
      return rationalPower(a.series, instruction.exponent, truncation);
    case "primitive":
      return PRIMITIVES[instruction.name](a, truncation);
    case "special":
      return specialSeries(instruction, operands, truncation);
  }
}
