import { groupBy, remember } from "../base/group";
import { apply } from "./functions";
import { expandedPower, power, reciprocal } from "./power";
import { Rational } from "../exact/rational";
import { Sum, monomialKey, type Atom, type Factor, type Term } from "./sum";

/**
 * The map that puts a value in place of a symbol. It remembers the atoms that it has met, and
 * multiplies out positive powers so that equal terms can merge.
 */
export function substitution(symbol: string, value: Sum): (sum: Sum) => Sum {
  const atomValues = new Map<string, Sum>();
  const factorValues = new Map<string, Sum>();

  const atomValue = (atom: Atom): Sum =>
    remember(atomValues, atom.key, () => {
      if (atom.kind === "call") return apply(atom.name, atom.args.map(sumValue));
      if (atom.kind === "base") return sumValue(atom.base);
      return atom.symbols.includes(symbol) ? value : Sum.ofAtom(atom);
    });

  const factorValue = ({ atom, power: exponent }: Factor): Sum =>
    remember(factorValues, monomialKey([{ atom, power: exponent }]), () => {
      const base = atomValue(atom);
      if (!exponent.isInteger() || base.toNumber() === null) return expandedPower(base, exponent);
      if (exponent.equals(MINUS_ONE)) return reciprocal(base);
      // An inverse in a cyclotomic field is costly, so it is found once for all negative powers.
      return power(
        exponent.sign < 0 ? factorValue({ atom, power: MINUS_ONE }) : base,
        exponent.abs(),
      );
    });

  // Horner's scheme: terms that start with the same factors share the products with them.
  const termsValue = (terms: readonly Term[], depth: number): Sum =>
    Sum.total(
      groupBy(terms, ({ factors }) => monomialKey(factors.slice(depth, depth + 1))).map((group) => {
        const [{ coefficient, factors }] = group;
        if (group.length > 1) return factorValue(factors[depth]).mul(termsValue(group, depth + 1));
        return factors.slice(depth).reduce((p, f) => p.mul(factorValue(f)), Sum.of(coefficient));
      }),
    );

  const sumValue = (sum: Sum): Sum => termsValue(sum.terms, 0);
  return sumValue;
}

const MINUS_ONE = Rational.of(-1);
