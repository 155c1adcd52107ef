import Big from "big.js";
import type { ConvergeResult, ConvergeRow } from "../api/types";
import { groupBy } from "../base/group";
import { isNearZero, isZero, termOf, type Term } from "./numbers";

/** A number of a table, in scientific notation; null where it is not known. */
export type Cell = { readonly term: Term; readonly isUpperLimit: boolean } | null;

/** The rows of each order. All have the same N or h, in the same sequence. */
export function byOrder({ rows }: ConvergeResult): ConvergeRow[][] {
  return groupBy(rows, ({ order }) => order);
}

export function isOnLine({ rows }: ConvergeResult): boolean {
  return rows[0].points === null;
}

function figuresOf(decimal: string): number {
  return termOf(decimal, false).mantissa.replace(".", "").replace(/^0+/, "").length;
}

function scientific(decimal: string, mostDigits: number = Infinity): Term {
  if (isZero(decimal)) return termOf("0", false);
  const places = Math.min(figuresOf(decimal), mostDigits) - 1;
  return termOf(new Big(decimal).toExponential(places, Big.roundUp), false);
}

export function errorCell({ absoluteError: size }: ConvergeRow): Cell {
  if (size === null) return null;
  const isUpperLimit = isNearZero(size);
  return { term: scientific(isUpperLimit ? size.radius : size.re), isUpperLimit };
}

/** The bound, rounded up to no more digits than the errors have. */
export function boundCell({ bound }: ConvergeRow, digits: number): Cell {
  return bound?.value ? { term: scientific(bound.value, digits), isUpperLimit: false } : null;
}

/** The paper's name for the size of the error, in LaTeX. */
export function errorLatex(result: ConvergeResult): string {
  return `|I_{${isOnLine(result) ? "h" : "N"},D} - ${result.reference ? "I_{\\mathrm{ref}}" : "I"}|`;
}
