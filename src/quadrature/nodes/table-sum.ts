import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import * as Z from "../../ball/fixed/complex";
import type { FixedComplex } from "../../ball/fixed/complex";
import { twoTo, type Fixed, type Format } from "../../ball/fixed/real";
import type { Magnitude } from "../../ball/magnitude";
import { Singularity } from "../../ball/singularity";
import { productCost, reportProgress, spend } from "../../base/budget";
import { hasCode } from "../../base/error";
import { prepareFixed, type Inputs } from "../../series/fixed-program";
import type { Program } from "../../series/program";

/**
 * Nodes, weights and known values, all in one format. `formatFor(bits)` gives it, and `fromBall` the
 * entries, which carry their own errors and scales. They may be kept under `format.width`.
 */
export interface NodeTable extends Inputs {
  readonly format: Format;
  readonly count: number;
  /** A weight that is left out, or null, is 1. */
  readonly weights?: (j: number) => FixedComplex | null;
}

export interface Safeguards {
  /** A term with a larger error is not accepted. */
  readonly tolerance?: Magnitude;
  /** The term wⱼ·f(xⱼ) by other means, for a node where fixed point fails or is not accepted. */
  readonly plainTerm?: (j: number) => Complex | null;
}

/**
 * A ball around Σ wⱼ·f(xⱼ), found in fixed point. Null if the program has branches, or if a node fails
 * and `plainTerm` gives nothing for it.
 */
export function tableSum(
  program: Program,
  table: NodeTable,
  { tolerance, plainTerm }: Safeguards = {},
): Complex | null {
  const { format, count, weights } = table;
  const valueAt = unlessInDoubt(() => prepareFixed(program, table, format));
  if (valueAt === null) return null;
  const isAccepted = ({ error, scale }: Fixed): boolean =>
    tolerance === undefined ||
    error * twoTo(scale - format.width - tolerance.exponent) <= tolerance.mantissa;
  const work = program.instructions.length * (0.1 + 4 * productCost(format.width));
  let [total, plainTotal] = [Z.ZERO, C.ZERO];
  let j = 0;
  const nextTotal = (): FixedComplex | null => {
    const weight = weights?.(j);
    const term = weight ? Z.mul(weight, valueAt(j), format) : valueAt(j);
    return isAccepted(term.re) && isAccepted(term.im) ? Z.add(total, term, format) : null;
  };

  for (; j < count; j++) {
    spend(work);
    reportProgress("summing nodes", j, count);
    const next = unlessInDoubt(nextTotal);
    if (next !== null) total = next;
    else {
      const term = plainTerm?.(j);
      if (!term) return null;
      plainTotal = C.add(plainTotal, term, format.width);
    }
  }
  return C.add(Z.toBall(total, format), plainTotal, format.width);
}

/** A special function may also find its argument too wide, which more precision would cure. */
function unlessInDoubt<T>(task: () => T): T | null {
  try {
    return task();
  } catch (error) {
    if (error instanceof Singularity || hasCode(error, "undecided")) return null;
    throw error;
  }
}
