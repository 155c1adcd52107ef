import { remember } from "../base/group";
import { Rational } from "../exact/rational";
import { expandedPower } from "./power";
import { Sum, callAtom, type Atom, type AtomFunction, type Term } from "./sum";

/** name² = constant + sign·partner². */
const IDENTITIES: Partial<
  Record<AtomFunction, [partner: AtomFunction, constant: number, sign: number]>
> = {
  sin: ["cos", 1, -1],
  cos: ["sin", 1, -1],
  sinh: ["cosh", -1, 1],
  cosh: ["sinh", 1, 1],
};

/** A larger power would only expand into more terms. */
const MAX_REWRITTEN_POWER = 400n;

/** Applies sin² + cos² = 1 and cosh² − sinh² = 1 wherever that leaves fewer terms. */
export function withShorterSquares(sum: Sum): Sum {
  const squared = new Map<string, Atom>();
  for (const { factors } of sum.terms) {
    for (const { atom, power } of factors)
      if (isRewritable(atom, power)) squared.set(atom.key, atom);
  }
  // Sines go first, so that a tie leaves cosines.
  const atoms = [...squared.values()].sort((a, b) => (a.key < b.key ? 1 : -1));
  return atoms.reduce((best, atom) => {
    const rewritten = withoutSquaresOf(best, atom);
    return rewritten.terms.length < best.terms.length ? rewritten : best;
  }, sum);
}

function isRewritable(atom: Atom, power: Rational): boolean {
  const isInRange =
    power.isInteger() && power.numerator > 1n && power.numerator <= MAX_REWRITTEN_POWER;
  return isInRange && atom.kind === "call" && atom.name in IDENTITIES;
}

function withoutSquaresOf(sum: Sum, atom: Atom): Sum {
  const identity = atom.kind === "call" ? IDENTITIES[atom.name] : undefined;
  if (atom.kind !== "call" || identity === undefined) return sum;
  const [partner, constant, sign] = identity;
  const square = Sum.ofAtom(callAtom(partner, ...atom.args), Rational.of(2))
    .scale(Rational.of(sign))
    .add(Sum.of(constant));
  const squarePowers = new Map<bigint, Sum>();
  const rewrite = (term: Term): readonly Term[] => {
    const factor = term.factors.find((f) => f.atom.key === atom.key && isRewritable(atom, f.power));
    if (factor === undefined) return [term];
    const pairs = factor.power.numerator / 2n;
    const lowered = term.factors.map((f) =>
      f === factor ? { atom, power: f.power.sub(Rational.of(2n * pairs)) } : f,
    );
    const replacement = remember(squarePowers, pairs, () =>
      expandedPower(square, Rational.of(pairs)),
    );
    return Sum.ofFactors(lowered, term.coefficient).mul(replacement).terms;
  };
  return Sum.collect(sum.terms.flatMap(rewrite));
}
