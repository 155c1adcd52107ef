import { loadProgram } from "../load-program";
import type { judgedEntry } from "./entry";

/**
 * Judges claims in a copy of the program that nothing else uses. A task that is cut off at its deadline
 * runs no `finally`, and may leave a budget in force or a cache half written, so a new copy follows it.
 */
export function isolatedJudge(folder: string): typeof judgedEntry {
  let judge: typeof judgedEntry | null = null;
  return (...task) => {
    judge ??= loadProgram(folder).program.judgedEntry;
    const entry = judge(...task);
    if (entry.wasCutOff) judge = null;
    return entry;
  };
}
