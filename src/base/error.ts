/**
 * Why a call failed. The first two are faults of the input; the rest are requests that are well
 * formed but cannot be answered.
 */
export type ErrorCode =
  | "syntax"
  | "invalid-input"
  | "singular"
  | "undecided"
  | "unsupported"
  | "limit"
  | "timeout"
  | "internal";

/** The one error that the library throws. */
export class TrapexError extends Error {
  override readonly name: string = "TrapexError";

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is TrapexError {
  return error instanceof TrapexError && codes.includes(error.code);
}

/** The codes with which a well-formed request is refused. */
export function isRefusal(error: unknown): error is TrapexError {
  return hasCode(error, "singular", "undecided", "unsupported", "limit");
}

/** The result of a task that may be refused. If it is, `reasons` learns why. */
export function optional<T>(task: () => T, reasons: string[] = []): T | null {
  try {
    return task();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    reasons.push(error.message);
    return null;
  }
}
