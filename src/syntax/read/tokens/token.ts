/** The space before a token. A thin one is a command such as `\,`; a wide one may part formulas. */
export const GAP = { none: 0, blank: 1, thin: 2, wide: 3 } as const;

/** A word of the language. Its text is the standard spelling; its offsets point into the source. */
export interface Token {
  readonly kind: "number" | "name" | "mark" | "differential" | "end";
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly gap: number;
  /** The primes on a name, in a claim. */
  readonly primes?: number;
}

export function isOpener({ text }: Token): boolean {
  return text === "(" || text === "[" || text === "{";
}

export function isSign({ text }: Token): boolean {
  return text === "+" || text === "-";
}
