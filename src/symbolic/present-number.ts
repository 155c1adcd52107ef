import { groupBy, remember } from "../base/group";
import { cosPi } from "../exact/angles";
import { addAt, type Sparse } from "../exact/convolution";
import type { Cyclotomic } from "../exact/cyclotomic";
import { Rational } from "../exact/rational";
import { fewestRoots } from "../exact/root-basis";
import { asSurds } from "../exact/surds";
import { Sum, baseAtom, callAtom, monomialKey, type Atom, type Factor } from "./canonical-sum";

/** A term for display only: i, square roots and cosines of multiples of π are factors here. */
export interface WrittenTerm {
  readonly multiple: Rational;
  readonly factors: readonly Factor[];
}

export const IMAGINARY_UNIT: Atom = { kind: "symbol", name: "i", key: "#i", symbols: [] };

// A sum and its error share most of their coefficients.
const writtenNumbers = new WeakMap<Cyclotomic, readonly WrittenTerm[]>();

/** A number in the terms in which it is written: square roots if it can be, else cosines. */
export function numberTerms(x: Cyclotomic): readonly WrittenTerm[] {
  return remember(writtenNumbers, x, () => complexTerms(x));
}

function complexTerms(x: Cyclotomic): WrittenTerm[] {
  if (x.isReal()) return realTerms(x);
  const unit = { atom: IMAGINARY_UNIT, power: Rational.ONE };
  return [
    ...realTerms(x.realPart()),
    ...realTerms(x.imaginaryPart()).map((term) => ({ ...term, factors: [unit, ...term.factors] })),
  ];
}

/** The q of a factor cos(qπ) that `numberTerms` made, and otherwise null. */
export function cosineAngle(atom: Atom): Rational | null {
  return "angle" in atom ? (atom.angle as Rational) : null;
}

function realTerms(x: Cyclotomic): WrittenTerm[] {
  return surdTerms(x) ?? cosineTerms(x);
}

function surdTerms(x: Cyclotomic): WrittenTerm[] | null {
  const terms = asSurds(x)?.map(({ multiple, radicand }) => ({
    multiple,
    factors: squareRoot(radicand),
  }));
  return terms ?? null;
}

const squareRoots = new Map<number, Factor[]>([[1, []]]);

function squareRoot(radicand: number): Factor[] {
  return remember(squareRoots, radicand, () => [
    { atom: baseAtom(Sum.of(radicand)), power: Rational.HALF },
  ]);
}

const CACHED_COSINES = 1024;
const cosines = new Map<string, Factor[]>();

/** cos(qπ). Terms that have it share one atom, and so one tree. */
function cosine(angle: Rational): Factor[] {
  if (cosines.size >= CACHED_COSINES) cosines.clear();
  return remember(cosines, angle.toString(), () => {
    const atom = { ...callAtom("cos", Sum.PI.scale(angle)), angle };
    return [{ atom, power: Rational.ONE }];
  });
}

const SURD_DENOMINATORS = [1n, 2n, 3n, 4n, 5n, 6n, 12n];

/** A real Σ cₖ ζₙᵏ equals Σ cₖ cos(2πk/n), and each angle folds into [0, π/2]. */
function cosineTerms(x: Cyclotomic): WrittenTerm[] {
  const n = x.conductor;
  const byAngle: Sparse = new Map();
  for (const [k, coefficient] of fewestRoots(x.terms, n)) {
    const folded = 2 * Math.min(k, n - k);
    if (2 * folded > n) addAt(byAngle, n - folded, -coefficient);
    else addAt(byAngle, folded, coefficient);
  }
  const terms = [...byAngle].flatMap(([k, coefficient]): WrittenTerm[] => {
    const [multiple, angle] = [Rational.of(coefficient, x.denominator), Rational.of(k, n)];
    const isSurd = SURD_DENOMINATORS.includes(angle.denominator);
    const surds = isSurd ? surdTerms(cosPi(angle).scale(multiple)) : null;
    return surds ?? [{ multiple, factors: cosine(angle) }];
  });
  return mergeLikeTerms(terms);
}

export function mergeLikeTerms(terms: readonly WrittenTerm[]): WrittenTerm[] {
  return groupBy(terms, (term) => monomialKey(term.factors))
    .map((like) => like.reduce((a, b) => ({ ...a, multiple: a.multiple.add(b.multiple) })))
    .filter((term) => !term.multiple.isZero());
}
