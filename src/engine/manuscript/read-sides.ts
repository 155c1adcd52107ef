import type { Expr } from "../../expression/tree";
import { freeSymbols } from "../../expression/walk";
import type { Reason } from "../../results/reason";
import { Refusal } from "../../results/refusal";
import type { Chain } from "../../syntax/manuscript/formulas/chain";
import { readClaim } from "../../syntax/read/claim";
import { isComputation } from "./identity";

export interface ReadSide {
  readonly text: string;
  readonly isRead: boolean;
  /** Whether it is a printed number with decimal places. */
  readonly isDecimal: boolean;
  readonly isComputation: boolean;
  /** The same for two sides with the same free symbols. */
  readonly symbols: string;
}

/** Reads each side alone, so that one which cannot be read does not hide the others. */
export function readSides(
  { sides, relations }: Chain<string>,
  withValues: (expr: Expr) => Expr,
): { chain: Chain<ReadSide>; fault: Reason | null } {
  let fault: Reason | null = null;
  const read = (text: string, place: number): ReadSide => {
    const plain = { text, isRead: true, isDecimal: false, isComputation: false, symbols: "" };
    // A bar such as [F]_0^1 takes its variable from an integral before it.
    const earlier = sides.slice(0, place).find((side) => /\\int\s*(?:\\limits)?[_^]/.test(side));
    for (const first of earlier ? [text, earlier] : [text]) {
      try {
        const [, side] = readClaim(`$${first} = ${text}$`).sides;
        if (!("expr" in side))
          return { ...plain, isDecimal: /\d\}?[.,]\}?\d|^-?\s*\.\d/.test(text) };
        const symbols = freeSymbols(withValues(side.expr)).toSorted().join(" ");
        return { ...plain, isComputation: isComputation(side.expr), symbols };
      } catch (error) {
        if (!(error instanceof Refusal) || error.code === "timeout") throw error;
        fault ??= error.reason;
      }
    }
    return { ...plain, isRead: false };
  };
  return { chain: { sides: sides.map(read), relations }, fault };
}
