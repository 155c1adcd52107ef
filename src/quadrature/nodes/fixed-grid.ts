import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import * as Z from "../../ball/fixed/complex";
import type { FixedComplex } from "../../ball/fixed/complex";
import { expAlong, sinCosAlong, sinhCoshAlong } from "../../ball/fixed/progression";
import * as F from "../../ball/fixed/real";
import type { Format } from "../../ball/fixed/real";
import * as Mag from "../../ball/magnitude";
import type { Magnitude } from "../../ball/magnitude";
import { overflow } from "../../ball/singularity";
import { remember } from "../../base/group";
import type { Expr } from "../../expression/tree";
import type { LineProblem } from "../../rules/grid";
import { evaluateConstant, programOf } from "../../series/evaluate";
import * as X from "../../series/exact-number";
import type { Column } from "../../series/fixed-program";
import type { Program } from "../../series/program";
import { fixedNodeCost } from "./fixed-cost";
import { STREAMED } from "./node-recurrence";
import { nodeSum, taylorWeights } from "./node-sum";
import type { WeightedRange } from "./ranges";
import { tableSum } from "./table-sum";

/** A term may miss the tolerance by this many bits, as in balls. */
const SLACK_BITS = 6;
/** Balls that start afresh at each node are dear, so past this many they take over the whole sum. */
const MOST_PLAIN_NODES = 6;

/**
 * The sum of a rule without derivatives over the nodes origin + j·step, which must be proved regular,
 * with about `tolerance` for the rounding of each. Null where balls are quicker, or are needed.
 */
export function fixedGridSum(
  problem: LineProblem & { readonly origin: Expr },
  ranges: readonly WeightedRange[],
  bits: number,
  tolerance: Magnitude,
): Complex | null {
  const { integrand, variable, rule, origin, step } = problem;
  if (rule.symbol.length > 1 || rule.panel !== null) return null;
  const program = programOf(integrand, variable);
  if (fixedNodeCost(program, bits) === null) return null;
  const format = F.formatFor(bits);
  const [start, stride] = [origin, step].map((expr) => evaluateConstant(expr, format.width));
  // The weight of most nodes goes into the common factor, which saves them a product.
  const usual = Math.max(1, ...ranges.map(({ weight }) => weight));
  const [factor] = taylorWeights(rule, C.mulInteger(stride, usual, format.width), format.width);
  const grid = { start: Z.fromBall(start, format), stride: Z.fromBall(stride, format) };
  const nodes: Column = (j) =>
    Z.add(grid.start, Z.mul(Z.real(F.fromInteger(j, format)), grid.stride, format), format);
  let plainNodes = 0;
  const plainTerm = (j: number, weight: number): Complex | null => {
    if (++plainNodes > MOST_PLAIN_NODES) return null;
    const term = nodeSum(
      { ...problem, grid: { origin, step, first: j, last: j } },
      bits,
      tolerance,
    );
    return C.div(C.mulInteger(term, weight, bits), factor, bits);
  };
  const runs = ranges.map(({ first, last, weight }) => ({
    first,
    count: Math.max(0, last - first + 1),
    weight,
    factor:
      weight === usual
        ? null
        : Z.real(F.div(F.fromInteger(weight, format), F.fromInteger(usual, format), format)),
  }));
  // The table numbers the nodes of all ranges in turn, and asks for them in rising order.
  let [place, passed] = [0, 0];
  const runAt = (n: number): (typeof runs)[number] => {
    while (n >= passed + runs[place].count) passed += runs[place++].count;
    return runs[place];
  };
  const indexAt = (n: number): number => runAt(n).first + n - passed;
  const numbered =
    (column: Column): Column =>
    (n) =>
      column(indexAt(n));
  const known = [...steppedColumns(program, grid, format)];
  const sum = tableSum(
    program,
    {
      format,
      count: runs.reduce((total, { count }) => total + count, 0),
      nodes: numbered(nodes),
      weights: (n) => runAt(n).factor,
      known: new Map(known.map(([register, column]) => [register, numbered(column)])),
    },
    {
      tolerance: Mag.mul2exp(Mag.div(tolerance, C.upperBound(factor)), SLACK_BITS),
      plainTerm: (n) => plainTerm(indexAt(n), runAt(n).weight),
    },
  );
  return sum && C.mul(sum, factor, bits);
}

/** The exponentials, sines and cosines of affine registers, by the index of the node. */
function steppedColumns(
  { instructions }: Program,
  { start, stride }: { readonly start: FixedComplex; readonly stride: FixedComplex },
  format: Format,
): Map<number, Column> {
  const columns = new Map<number, Column>();
  const pairs = new Map<string, (j: number) => readonly F.Fixed[]>();
  instructions.forEach((instruction, index) => {
    if (instruction.kind !== "primitive" || !instruction.varies) return;
    const { name, operands } = instruction;
    const [argument, family] = [instructions[operands[0]], STREAMED[name]];
    if (argument.kind !== "affine" || family === undefined) return;
    const [slope, offset] = [argument.slope, argument.offset].map((exact) =>
      Z.fromBall(X.toBall(exact, format.width), format),
    );
    const first = Z.add(Z.mul(slope, start, format), offset, format);
    const increment = Z.mul(slope, stride, format);
    const re = { first: first.re, increment: increment.re };
    const im = { first: first.im, increment: increment.im };
    const isReal = im.first === F.ZERO && im.increment === F.ZERO;
    if (family === "exp") {
      const sizeAt = shared(expAlong(re, format));
      const turnAt = isReal ? null : shared(sinCosAlong(im, format));
      const isOnCircle = re.first === F.ZERO && re.increment === F.ZERO;
      columns.set(index, (j) => {
        if (turnAt === null) return Z.real(sizeAt(j));
        const [sin, cos] = turnAt(j);
        const turn = { re: cos, im: sin };
        return isOnCircle ? turn : Z.mul(Z.real(sizeAt(j)), turn, format);
      });
    } else if (isReal) {
      const along = family === "sinCos" ? sinCosAlong : sinhCoshAlong;
      const pairAt = remember(pairs, `${family}${operands[0]}`, () => shared(along(re, format)));
      const part = name === "sin" || name === "sinh" ? 0 : 1;
      columns.set(index, (j) => Z.real(pairAt(j)[part]));
    }
  });
  return columns;
}

/** It may be asked twice for one j. An argument that is out of range fails the node. */
function shared<T>(valueAt: (j: number) => T | null): (j: number) => T {
  let last = NaN;
  let value: T | null = null;
  return (j) => {
    if (j !== last) value = valueAt(j);
    last = j;
    if (value === null) throw overflow(false);
    return value;
  };
}
