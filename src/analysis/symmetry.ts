import { withinWork } from "../base/budget";
import { hasCode } from "../base/error";
import { Cyclotomic } from "../exact/cyclotomic";
import { Rational } from "../exact/rational";
import type { Expr } from "../expression/tree";
import { canonical } from "../symbolic/canonical";
import { divide } from "../symbolic/power";
import { Sum, operands, type Term } from "../symbolic/sum";

// Symmetries are proved by exact algebra: both sides must have the same canonical form.

const MAX_WORK = 1_000_000;

function quickly<T>(task: () => T): T | null {
  try {
    return withinWork(MAX_WORK, task);
  } catch (error) {
    if (hasCode(error, "limit", "singular")) return null;
    throw error;
  }
}

export class Symmetries {
  private readonly x: Sum;
  private readonly f: Sum | null;
  private knownParity?: number;

  constructor(
    private readonly expr: Expr,
    private readonly variable: string,
  ) {
    this.x = Sum.symbol(variable);
    this.f = quickly(() => canonical(expr));
  }

  /** 1 if the function is even, −1 if it is odd, and 0 if neither is proved. */
  parity(): number {
    if (this.knownParity === undefined) {
      const mirrored = this.at(this.x.neg());
      this.knownParity = this.equals(mirrored) ? 1 : this.equals(mirrored?.neg() ?? null) ? -1 : 0;
    }
    return this.knownParity;
  }

  /** Whether f(P/2 ± x) = −f(x) for one sign, so that the integral over a period P is zero. */
  cancelsOver(period: Expr): boolean {
    const half = quickly(() => canonical(period))?.scale(Rational.HALF);
    if (half === undefined) return false;
    return [this.x, this.x.neg()].some((x) => this.equals(this.at(half.add(x))?.neg() ?? null));
  }

  /** A number of whole periods in this length, as large as is found; null if it is not a period. */
  periodsIn(length: Expr): bigint | null {
    const exact = quickly(() => canonical(length));
    if (exact === null || this.f === null) return null;
    const { f } = this;
    const turns = quickly(() => this.turnsOfWaves(f, exact)) ?? [];
    const common = turns.reduce((g, q) => g.gcd(q), Rational.ZERO).numerator;
    // Squares and products of waves can repeat twice or four times as fast as the waves do.
    const isPeriod = (count: bigint): boolean =>
      count > 0n && this.equals(this.at(this.x.add(exact.scale(Rational.of(1n, count)))));
    return [4n * common, 2n * common, common, 1n].find(isPeriod) ?? null;
  }

  /** How often each sine, cosine or exponential of a linear argument turns over a length. */
  private turnsOfWaves(sum: Sum, length: Sum): Rational[] {
    const atoms = sum.terms.flatMap((term) => term.factors.map((factor) => factor.atom));
    return atoms
      .filter((atom) => atom.symbols.includes(this.variable))
      .flatMap((atom) => {
        if (atom.kind === "call" && ["sin", "cos", "tan", "exp"].includes(atom.name)) {
          const slope = Sum.collect(
            divide(atom.args[0], this.x).terms.filter((term) => this.isConstant(term)),
          );
          const angle = slope
            .mul(length)
            .scale(atom.name === "exp" ? Cyclotomic.I : Cyclotomic.ONE);
          const turns = divide(angle, Sum.PI.add(Sum.PI)).toRational();
          if (turns !== null && !turns.isZero()) return [turns];
        }
        return operands(atom).flatMap((operand) => this.turnsOfWaves(operand, length));
      });
  }

  private isConstant({ factors }: Term): boolean {
    return factors.every(({ atom }) => !atom.symbols.includes(this.variable));
  }

  private at(point: Sum): Sum | null {
    return quickly(() => canonical(this.expr, new Map([[this.variable, point]])));
  }

  private equals(other: Sum | null): boolean {
    return this.f !== null && other !== null && this.f.sub(other).isZero();
  }
}
