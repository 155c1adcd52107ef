import { readFileSync, statSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { TrapexError } from "../base/error";
import { LIMITS } from "../base/limits";
import { decodeText } from "./decode";
import { messageOf } from "./failure";

const MOST_BYTES_PER_CHARACTER = 4;

function unreadable(path: string, reason: string): TrapexError {
  return new TrapexError("invalid-input", `cannot read the file '${path}': ${reason}`);
}

function accessing<T>(path: string, access: (path: string) => T): T {
  try {
    return access(path);
  } catch (error) {
    const known = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
    throw unreadable(path, known?.[1] ?? messageOf(error));
  }
}

/** The argument itself, or for `@path` the text of that file. */
export function readArgument(argument: string): string {
  if (!argument.startsWith("@")) return argument;
  const path = argument.slice(1);
  const status = accessing(path, (file) => statSync(file));
  // Reading a pipe or a device could block past any time limit.
  if (!status.isFile()) {
    throw unreadable(path, status.isDirectory() ? "it is a folder" : "it is not a regular file");
  }
  if (status.size > MOST_BYTES_PER_CHARACTER * LIMITS.expressionLength) {
    throw new TrapexError(
      "limit",
      `the file '${path}' is too large: the limit for an expression is ${LIMITS.expressionLength} characters`,
    );
  }
  const text = decodeText(accessing(path, (file) => readFileSync(file)))?.trim();
  if (text === undefined) throw unreadable(path, "it is not text in UTF-8, UTF-16 or Windows-1252");
  if (text === "") throw unreadable(path, "it is empty");
  return text;
}
