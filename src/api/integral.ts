import { Path } from "../analysis/path";
import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { TrapexError } from "../base/error";
import { symbol, type Expr } from "../expression/tree";
import { certifiedIntegral, type Quadrature } from "../quadrature/integral";
import { keepingBest } from "../series/kept";
import { refine } from "../series/refine";
import { toForm } from "../syntax/form";
import { finiteSpan, limitForm, orientation, type Limits } from "./limits";
import { PATIENT, numericOf } from "./numeric";
import type { IntegrateResult } from "./types";

export interface IntegralProblem extends Limits {
  readonly integrand: Expr;
  readonly variable: string;
}

/** An integral without parameters, which can be computed at any precision. */
export class Integral {
  private readonly quadrature = keepingBest((bits) => this.compute(bits));
  readonly path: Path;
  readonly exact = null;

  constructor(
    private readonly problem: IntegralProblem,
    private readonly options: {
      readonly resolution?: number;
      readonly order?: number;
      readonly leastDigits?: number;
    },
  ) {
    this.path = new Path(
      problem.integrand,
      problem.variable,
      finiteSpan(problem),
      options.resolution,
    );
  }

  readonly at = (bits: number): Complex => this.quadrature(bits).ball;

  /** @throws TrapexError that names why it cannot be certified. */
  result(digits: number, notes: string[] = []): IntegrateResult {
    const { integrand, variable, from, to } = this.problem;
    const refined = refine(this.at, Math.max(digits, this.options.leastDigits ?? 1), PATIENT);
    const { step, order, nodes } = this.quadrature(refined.bits);
    return {
      integrand: toForm(integrand),
      variable: toForm(symbol(variable)),
      from: limitForm(from),
      to: limitForm(to),
      value: numericOf(refined, digits, "integral", notes),
      status: "certified",
      closedForm: null,
      method: { map: "none", step: String(Number(step.toPrecision(4))), order, nodes },
      notes,
    };
  }

  private compute(bits: number): Quadrature {
    const { from, to } = this.problem;
    const direction = orientation(this.problem);
    if (direction === 0) return { ball: C.ZERO, nodes: 0, step: 0, order: 0 };
    if (typeof from !== typeof to) {
      throw new TrapexError(
        "unsupported",
        "the path must be whole periods, or the whole real line",
      );
    }
    const found = certifiedIntegral(this.path, this.options.order, bits);
    return this.path.span === null && direction === -1
      ? { ...found, ball: C.neg(found.ball) }
      : found;
  }
}
