/** What was typed, under the names that the form and the link share. */
export type Fields = ReadonlyMap<string, string>;

/** A fault of the input, and the field that it is in, if that is known. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly field: string | null = null,
  ) {
    super(message);
  }
}
