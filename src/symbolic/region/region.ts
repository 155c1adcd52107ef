import type { Condition } from "../../expression/condition";
import { reciprocalOf } from "../../functions";
import { Refusal } from "../../results/refusal";
import { canonical } from "../canonical";
import { Sum, argumentOf, type Factor } from "../canonical-sum";
import { complexParts } from "../complex-parts";
import { vanishes } from "../fractions";
import { present } from "../present";
import { NEGATIVE, POSITIVE, ZERO, knowledgeOf, type Fact, type Signs } from "./fact";
import { holdsAt, signAt, type Point } from "./points";
import { Prover } from "./prover";
import { domainOf } from "./real";
import { isContradictory, reduced } from "./reduce";
import { signFactors } from "./sign-factors";
import { Simplifier } from "./simplify";
import { stated, statedFact } from "./stated";
import { findWitness } from "./witness";

export { WITNESS_VARIANTS } from "./witness";

export type Sign = -1 | 0 | 1;

const SIGN_OF: Partial<Record<Signs, Sign>> = { [NEGATIVE]: -1, [ZERO]: 0, [POSITIVE]: 1 };

/** Names as few of the assumptions as are proved to contradict each other. */
export function unmet(all: readonly Condition[]): Refusal {
  const contradict = (some: readonly Condition[]): boolean => isContradictory(knowledgeOf(some));
  if (!contradict(all))
    return new Refusal("invalid-input", { code: "assumptions-not-met", assumptions: all });
  const assumptions = all.reduce((kept, one) => {
    const fewer = kept.filter((other) => other !== one);
    return contradict(fewer) ? fewer : kept;
  }, all);
  return new Refusal("invalid-input", { code: "assumptions-contradict", assumptions });
}

/**
 * The real values of the parameters for which a derivation holds. It starts as what the user assumes,
 * and shrinks whenever an answer cannot be proved for all of it: the answer is then the one at the
 * witness, and is kept as a condition. So the region is never empty.
 */
export class Region {
  private constructor(
    readonly parameters: readonly string[],
    private readonly variant: number,
    private prover: Prover,
    private point: Point,
  ) {}

  /**
   * `Region.of([])` serves a problem with no parameters. Each `variant` below WITNESS_VARIANTS looks
   * for its witness in another place.
   * @throws Refusal if no values are found that meet the assumptions.
   */
  static of(
    parameters: readonly string[],
    assumptions: readonly Condition[] = [],
    variant: number = 0,
  ): Region {
    const known = reduced(knowledgeOf(assumptions));
    const witness = findWitness(parameters, known, variant);
    if (witness === null) throw unmet(assumptions);
    return new Region(parameters, variant, new Prover(known), witness);
  }

  /** A generic point of the region. It may guide a choice, but proves nothing, and it may move. */
  get witness(): Point {
    return this.point;
  }

  atWitness(sum: Sum): Sum {
    const values = [...this.point].map(([name, value]) => [name, Sum.of(value)] as const);
    return canonical(present(sum), new Map(values));
  }

  /** The sign all over the region, for every real value of other symbols; null if it is not proved. */
  provedSign(sum: Sum): Sign | null {
    return SIGN_OF[this.prover.signs(sum) ?? 0] ?? null;
  }

  /** Whether it is proved. This and the next two record nothing. */
  isReal(sum: Sum): boolean {
    return this.prover.signs(sum) !== null;
  }

  isNonNegative(sum: Sum): boolean {
    return this.prover.proves({ sum, signs: POSITIVE | ZERO });
  }

  isInteger(sum: Sum): boolean {
    return this.prover.isInteger(sum);
  }

  /**
   * The sign of a real quantity, which from now on holds all over the region. It is 0 only for what
   * is identically zero.
   * @throws Refusal if the quantity is not real, or has no clear sign at the witness.
   */
  signOf(sum: Sum): Sign {
    if (sum.symbols.length === 0) return this.provedSign(sum) ?? this.signAtWitness(sum);
    return this.attempt(() => this.signAtWitness(sum)) as Sign;
  }

  /**
   * Shrinks the region to where the quantity is positive, and moves the witness there if need be.
   * @throws Refusal if no such part is found. So do the next two.
   */
  requirePositive(sum: Sum): void {
    this.require({ sum, signs: POSITIVE });
  }

  requireNonNegative(sum: Sum): void {
    this.require({ sum, signs: POSITIVE | ZERO });
  }

  requireNonZero(sum: Sum): void {
    const isGamma = ({ atom, power }: Factor): boolean =>
      atom.kind === "call" && power.sign > 0 && reciprocalOf(atom.name) !== undefined;
    if (sum.terms.length === 1 && sum.factors.every(isGamma)) return;
    this.require({ sum, signs: POSITIVE | NEGATIVE });
  }

  /** Shrinks the region to where none of the divisors of a form is zero. */
  requireValue(form: Sum): void {
    for (const { sum, signs } of domainOf(form)) {
      if (signs === (POSITIVE | NEGATIVE)) this.requireNonZero(sum);
    }
  }

  /** Runs one way to a result. If it gives null or throws, the conditions that it recorded are dropped. */
  attempt<T>(task: () => T | null): T | null {
    const { prover, point } = this;
    let result: T | null = null;
    try {
      return (result = task());
    } finally {
      if (result === null) [this.prover, this.point] = [prover, point];
    }
  }

  /** An equal sum, by what is proved in the region: √(a²) is a where a > 0. It records nothing. */
  simplify(sum: Sum): Sum {
    return new Simplifier(this.prover).sum(sum);
  }

  /** The assumptions and the recorded conditions, with none that the others imply. */
  conditions(): Condition[] {
    return stated(this.prover.known);
  }

  private covers(sum: Sum): boolean {
    return sum.symbols.every((name) => this.point.has(name));
  }

  private signAtWitness(quantity: Sum): Sign {
    const sum = this.asReal(quantity);
    const proved = this.provedSign(sum);
    if (proved !== null) return proved;
    if (vanishes(sum)) return 0;
    const { sign, factors } = this.isReal(sum)
      ? signFactors(sum, this.prover)
      : { sign: 0, factors: [] };
    let product = sign;
    for (const { sum: factor, isSquared } of factors) {
      if (factor.symbols.length === 0 || !(this.covers(factor) || this.provedSign(factor)))
        product = 0;
      else if (isSquared) this.requireNonZero(factor);
      else product *= this.provedSign(factor) ?? this.recordedSign(factor);
    }
    if (product !== 0) return product > 0 ? 1 : -1;
    throw new Refusal("unsupported", { code: "sign-not-decided", quantity: present(quantity) });
  }

  /** An integer witness may lie on the boundary, and is then moved off it. */
  private recordedSign(sum: Sum): number {
    if (signAt(sum, this.point) === ZERO) this.narrow({ sum, signs: POSITIVE | NEGATIVE });
    const signs = signAt(sum, this.point);
    if (signs !== POSITIVE && signs !== NEGATIVE) return 0;
    this.narrow({ sum, signs });
    return signs === POSITIVE ? 1 : -1;
  }

  /** Shrinks the region to where a quantity has a value, and its roots and logarithms are real. */
  private asReal(quantity: Sum): Sum {
    const hasI = quantity.terms.some(({ coefficient }) => !coefficient.isReal());
    const parts = hasI || !this.isReal(quantity) ? complexParts(quantity) : null;
    const sum = parts && vanishes(parts.im) ? parts.re : this.simplify(quantity);
    for (const need of domainOf(sum)) {
      if (!this.covers(need.sum) || !holdsAt(need, this.point) || this.prover.proves(need))
        continue;
      if (need.signs === (POSITIVE | NEGATIVE)) this.narrow(need);
      else this.signAtWitness(need.sum);
    }
    return sum;
  }

  private require(fact: Fact): void {
    if (fact.sum.symbols.length === 0 && this.prover.proves(fact)) return;
    this.attempt(() => {
      if (fact.signs === (POSITIVE | NEGATIVE)) return this.excludeZeros(fact.sum);
      if (!this.prover.proves(fact)) this.moveTo(fact);
      const sum = this.asReal(fact.sum);
      if (fact.signs === POSITIVE && this.isReal(sum)) this.signAtWitness(sum);
      else this.narrow({ ...fact, sum });
    });
  }

  /** The quantity may be complex: it is not zero where its real or its imaginary part is not. */
  private excludeZeros(sum: Sum): void {
    const signs = POSITIVE | NEGATIVE;
    if (sum.terms.length === 1 && !this.isReal(sum)) {
      const atoms = sum.factors.map(({ atom }) => atom).filter((atom) => !argumentOf(atom, "exp"));
      const bases = atoms.map((atom) => Sum.ofAtom(atom));
      if (bases.every(({ key }) => key !== sum.key))
        return bases.forEach((u) => this.excludeZeros(u));
    }
    const parts = this.isReal(sum) ? null : complexParts(sum);
    if (parts === null) return this.narrow({ sum: this.asReal(sum), signs });
    const { re, im } = parts;
    if ([re, im].some((part) => this.prover.proves({ sum: part, signs }))) return;
    const size = re.isZero() ? im : im.isZero() ? re : re.mul(re).add(im.mul(im));
    this.narrow({ sum: size, signs });
  }

  private moveTo(fact: Fact): void {
    if (this.covers(fact.sum) && holdsAt(fact, this.point)) return;
    const { facts, integers } = this.prover.known;
    const known = { facts: [...facts, fact], integers };
    const mayHold =
      this.covers(fact.sum) && ((this.prover.signs(fact.sum) ?? fact.signs) & fact.signs) !== 0;
    const witness = mayHold ? findWitness(this.parameters, known, this.variant) : null;
    if (witness === null)
      throw new Refusal("unsupported", { code: "condition-fails", condition: statedFact(fact) });
    this.point = witness;
  }

  private narrow(fact: Fact): void {
    if (this.prover.proves(fact)) return;
    this.moveTo(fact);
    const { facts, integers } = this.prover.known;
    this.prover = new Prover(reduced({ facts: [...facts, fact], integers }));
  }
}
