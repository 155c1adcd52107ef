import { reportProgress } from "../../base/budget";
import { hasCode } from "../../base/error";
import { groupBy } from "../../base/group";
import type { Cyclotomic } from "../../exact/cyclotomic";
import { Rational } from "../../exact/rational";
import { Refusal, hasReason } from "../../results/refusal";
import { substitution } from "../../symbolic/substitute";
import {
  Sum,
  argumentOf,
  callAtom,
  monomialKey,
  type Atom,
  type Factor,
  type Term,
} from "../../symbolic/canonical-sum";
import {
  atomSymmetries,
  atomWaves,
  hasSmallField,
  joinSymmetries,
  numberSymmetry,
  orbits,
  type Orbit,
  type Symmetry,
} from "./orbits";
import { meanFromPoles } from "./mean-from-poles";

/** The nodes origin + j·step for j = first…last. */
export interface ExactGrid {
  readonly origin: Sum;
  readonly step: Sum;
  readonly first: number;
  readonly last: number;
}

const MAX_TERMS = 10_000;
const SMALL_FIELD = 1000;

export function nodeAt({ origin, step }: ExactGrid, index: number): Sum {
  return origin.add(step.scale(Rational.of(index)));
}

/** A rational trigonometric function times a monomial of everything else. */
interface Piece {
  readonly rational: Sum;
  readonly rest: Sum;
}

/**
 * The exact sum of a function over the nodes. Where it is singular, `limitAt` may give a value.
 * @throws Refusal "limit" if it has too many terms.
 */
export function sumOverNodes(
  summand: Sum,
  variable: string,
  grid: ExactGrid,
  limitAt: (node: Sum) => Sum | null,
): Sum {
  const waveOf = atomWaves(variable, grid.origin, grid.step);
  const { pieces, symmetry } = separate(summand, variable, atomSymmetries(variable, waveOf));
  const at = (index: number): ((sum: Sum) => Sum) => substitution(variable, nodeAt(grid, index));
  const count = grid.last - grid.first + 1;
  // Over whole periods the nodes of an orbit meet each conjugate equally often.
  const isAveraged = ({ rest }: Piece): boolean =>
    count % symmetry.period === 0 && !rest.symbols.includes(variable);
  const nodeByNode = pieces.filter((piece) => !isAveraged(piece));
  const averaged: Piece[] = [];
  const fromPoles: Piece[] = [];
  const total = new RunningTotal();
  for (const piece of pieces.filter(isAveraged)) {
    const mean = meanFromPoles(piece.rational, waveOf, symmetry.period);
    (mean === null ? averaged : fromPoles).push(piece);
    if (mean !== null) total.add(piece.rest.scale(mean.scale(Rational.of(count))));
  }
  let done = 0;
  const addOrbit = ({ indices, unitFor }: Orbit, into: RunningTotal): void => {
    const atRepresentative = at(indices[0]);
    const valueOf = ({ rational }: Piece): Cyclotomic =>
      atRepresentative(rational).toNumber() as Cyclotomic;
    for (const piece of averaged) {
      const mean = valueOf(piece).meanOver(symmetry.fixedConductor);
      into.add(atRepresentative(piece.rest).scale(mean.scale(Rational.of(indices.length))));
    }
    const values = nodeByNode.map(valueOf);
    for (const index of nodeByNode.length > 0 ? indices : []) {
      reportProgress("collecting the closed form", done++, count);
      const [atNode, unit] = [at(index), unitFor(index)];
      nodeByNode.forEach(({ rest }, k) => into.add(atNode(rest).scale(values[k].galois(unit))));
    }
  };
  const wholeAt = (index: number): Sum =>
    valueOrLimit(summand, variable, nodeAt(grid, index), limitAt);
  for (const orbit of orbits(grid.first, grid.last, symmetry)) {
    try {
      const part = new RunningTotal();
      addOrbit(orbit, part);
      total.add(part.value());
    } catch (error) {
      if (!mayBeRemovable(error)) throw error;
      // Poles cancel between the pieces, so these nodes take the summand whole.
      const counted = Sum.total(fromPoles.map(({ rational, rest }) => rational.mul(rest)));
      for (const index of orbit.indices) total.add(wholeAt(index).sub(at(index)(counted)));
    }
  }
  return total.value();
}

/** A function at one node. If it is singular there, `limitAt` may give a value. */
export function valueOrLimit(
  term: Sum,
  variable: string,
  node: Sum,
  limitAt: (node: Sum) => Sum | null,
): Sum {
  try {
    return substitution(variable, node)(term);
  } catch (error) {
    const limit = mayBeRemovable(error) ? limitAt(node) : null;
    if (limit === null) throw error;
    return limit;
  }
}

/** A local expansion multiplies out, and so may see a zero that the canonical form does not. */
function mayBeRemovable(error: unknown): boolean {
  return hasCode(error, "singular") || hasReason(error, "singularity-not-ruled-out");
}

function separate(
  summand: Sum,
  variable: string,
  symmetryOf: (atom: Atom) => Symmetry | null,
): { pieces: Piece[]; symmetry: Symmetry } {
  const symmetries: Symmetry[] = [];
  const terms = summand.terms.map(({ coefficient, factors }) => {
    const rational: Factor[] = [];
    const rest: Factor[] = [];
    symmetries.push(numberSymmetry(coefficient));
    for (const { atom, power } of factors.flatMap((f) => withWaveApart(f, variable, symmetryOf))) {
      const symmetry = symmetryOf(atom);
      if (symmetry !== null) symmetries.push(symmetry);
      const whole = Rational.of(symmetry === null ? 0n : power.floor());
      if (!whole.isZero()) rational.push({ atom, power: whole });
      if (!whole.equals(power)) rest.push({ atom, power: power.sub(whole) });
    }
    for (const part of [rational, rest]) part.sort((a, b) => (a.atom.key < b.atom.key ? -1 : 1));
    return { rational: Sum.ofFactors(rational, coefficient), rest };
  });
  const symmetry = joinSymmetries(symmetries);
  if (!hasSmallField(symmetry)) throw new Refusal("limit", { code: "number-field-too-large" });
  const pieces = groupBy(terms, ({ rest }) => monomialKey(rest)).map((group) => ({
    rational: Sum.total(group.map(({ rational }) => rational)),
    rest: Sum.ofFactors(group[0].rest),
  }));
  return { pieces, symmetry };
}

/**
 * exp(u + ikx) as exp(u) and exp(ikx), so that the derivatives of exp(exp(ix)) share one exponential.
 * At a node u must hold no multiple of π, which the canonical form would keep together with kx.
 */
function withWaveApart(
  factor: Factor,
  variable: string,
  symmetryOf: (atom: Atom) => Symmetry | null,
): Factor[] {
  const terms = argumentOf(factor.atom, "exp")?.terms ?? [];
  const isName = ({ atom }: Factor): boolean => atom.kind === "symbol" && atom.name !== variable;
  const isPlain = ({ factors }: Term): boolean =>
    factors.every((f) => isName(f) || (f.power.isInteger() && symmetryOf(f.atom) !== null));
  const parts = groupBy(terms, isPlain);
  if (parts.length < 2) return [factor];
  const atoms = parts.map((part) => callAtom("exp", Sum.collect(part)));
  const wave = atoms[isPlain(parts[0][0]) ? 1 : 0];
  const symmetry = symmetryOf(wave);
  return symmetry !== null && symmetry.period * symmetry.fixedConductor <= SMALL_FIELD
    ? atoms.map((atom) => ({ atom, power: factor.power }))
    : [factor];
}

/** Collects in batches, and stops early once the result is plainly too long. */
class RunningTotal {
  private pending: Sum[] = [];
  private pendingTerms = 0;

  add(sum: Sum): void {
    this.pending.push(sum);
    this.pendingTerms += sum.terms.length;
    if (this.pendingTerms > 2 * MAX_TERMS) this.value();
  }

  value(): Sum {
    const total = Sum.total(this.pending);
    [this.pending, this.pendingTerms] = [[total], total.terms.length];
    if (this.pendingTerms <= MAX_TERMS) return total;
    throw new Refusal("limit", { code: "closed-form-too-many-terms", limit: MAX_TERMS });
  }
}
