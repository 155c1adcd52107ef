/** Characters that a terminal would obey or hide, such as escapes and changes of direction. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cf}]/gu;

function standardOutput(): NodeJS.WriteStream {
  const { stdout } = process;
  // A thread adds a listener of its own, which passes the error on.
  return stdout.listeners("error").includes(onWriteError)
    ? stdout
    : stdout.on("error", onWriteError);
}

/** Writes to standard output. The process ends by itself, so a slow pipe still gets everything. */
export function print(text: string): void {
  standardOutput().write(text);
}

/** Waits for a slow reader, so that output never piles up. False if it cannot be written. */
export function printAndWait(text: string): Promise<boolean> {
  return new Promise((resolve) => standardOutput().write(text, (error) => resolve(!error)));
}

export function codePointName(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

export function printable(message: string): string {
  return message.replace(UNPRINTABLE, (character) => `<${codePointName(character)}>`);
}

/** For a name, which must not break its line either. */
export function printableLine(text: string): string {
  return printable(text).replace(
    /[\t\n\u2028\u2029]/g,
    (character) => `<${codePointName(character)}>`,
  );
}

/** JSON with the same value. `JSON.stringify` escapes only the controls of ASCII. */
export function printableJson(json: string): string {
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return json.replace(UNPRINTABLE, (character) => character.split("").map(escaped).join(""));
}

export function printError(message: string): void {
  // If standard error is closed too, only the exit code is left to tell.
  process.stderr.once("error", () => {}).write(`trapex: ${message}\n`);
}

function onWriteError(error: NodeJS.ErrnoException): void {
  // A reader such as `head` has seen enough.
  if (error.code === "EPIPE") return;
  printError(`cannot write the output: ${error.message}`);
  process.exitCode = EXIT.notComputed;
}

export const EXIT = { differs: 1, badInput: 2, notComputed: 3 } as const;

export function toJson(value: unknown): string {
  return JSON.stringify(value, null, 2);
}
