import { TrapexError } from "../base/error";

export type SingularityKind = "pole" | "branch-point" | "branch-cut" | "kink";

/**
 * An operand meets a place where a function is not analytic. It is `proved` if the operand is
 * exactly there; otherwise its ball only touches the place, and more precision may help.
 */
export class Singularity extends TrapexError {
  constructor(
    readonly kind: SingularityKind,
    readonly proved: boolean,
    message: string = `an operand ${proved ? "is at" : "cannot be told from"} a ${kind.replace("-", " ")}`,
  ) {
    super(proved ? "singular" : "undecided", message);
  }
}

export function divisionByZero(proved: boolean): Singularity {
  const divisor = proved ? "zero" : "a number that cannot be told from zero";
  return new Singularity("pole", proved, `division by ${divisor}`);
}

export function straddledCut(): Singularity {
  return new Singularity("branch-cut", false, "an operand may lie on either side of a branch cut");
}

/** Unless `proved`, only the width of a ball reaches so far, as it would near a pole. */
export function overflow(proved: boolean): TrapexError {
  return proved
    ? new TrapexError("limit", "a number is too large: the limit is about 10^(3e14)")
    : new Singularity("pole", false, "a number may be too large: it is not known well enough");
}
