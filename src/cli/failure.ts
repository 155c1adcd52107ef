import { hasCode, TrapexError } from "../base/error";
import { EXIT, print, printError, toJson } from "./output";

/** Read from the raw words, because the failure may be that they could not be parsed. */
function asksForJson(args: string[]): boolean {
  const formats = args.flatMap((word, index) =>
    word === "--format" ? [args[index + 1]] : (/^--format=(.*)/.exec(word)?.[1] ?? []),
  );
  return formats.at(-1) === "json";
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

export function reportFailure(thrown: unknown, args: string[]): void {
  const error =
    thrown instanceof TrapexError
      ? thrown
      : new TrapexError("internal", `internal error, please report it: ${messageOf(thrown)}`);
  process.exitCode = hasCode(error, "syntax", "invalid-input") ? EXIT.badInput : EXIT.notComputed;
  if (asksForJson(args)) {
    print(toJson({ error: { code: error.code, message: error.message } }) + "\n");
  } else {
    printError(error.message);
  }
}
