import { reasonOf } from "../../api/check";
import { languageOf } from "../../api/read/language";
import type { Skip } from "../../results/manuscript-outcome";
import type { CheckOptions } from "../../results/public";
import type { Candidate } from "../../syntax/manuscript/candidate";
import type { Block } from "../../syntax/manuscript/documents/block";
import { blocksOf } from "../../syntax/manuscript/documents/blocks";
import { statementsOf } from "../../syntax/manuscript/statements";
import type { Files } from "./files";

export type Statement = Candidate | Skip;

type Language = CheckOptions["language"];

/** A text without any of these includes nothing, and need not be read twice. */
const INCLUDING_COMMAND = /\\(input|include|subfile|(sub)?import)(?![a-z])/i;

/** The blocks of a manuscript. `parts` learns each file that it includes. */
function blocksIn(
  { file, text }: { file: string; text: string },
  files: Files,
  language: Language,
  parts: Set<string>,
): Iterable<Block> {
  const include = files.includeFor(file);
  return blocksOf(text, {
    file,
    format: languageOf(text, { file, language }),
    include(name, from) {
      const found = include(name, from);
      if (!("code" in found)) parts.add(found.file);
      return found;
    },
  });
}

function partsOf(file: string, files: Files, language: Language): Set<string> {
  const parts = new Set<string>();
  try {
    const text = files.read(file);
    if (!INCLUDING_COMMAND.test(text)) return parts;
    for (const block of blocksIn({ file, text }, files, language, parts)) void block;
  } catch {
    // It is reported when the file is checked.
  }
  return parts;
}

/**
 * The files that no other includes. A chapter is left to its book, whose macros it needs. Of files
 * that include each other, the first stays.
 */
function outermost(names: readonly string[], files: Files, language: Language): string[] {
  if (names.length === 1) return [...names];
  const parts = names.map((name) => partsOf(name, files, language));
  const holds = (j: number, k: number): boolean => j !== k && parts[j].has(names[k]);
  const isHeld = (k: number): boolean =>
    names.some((_, j) => holds(j, k) && (j < k || !holds(k, j)));
  return names.filter((_, k) => !isHeld(k));
}

/** The formulas of all the files, in order and as they are asked for. No file is reported twice. */
export function* statementsIn(
  names: readonly string[],
  files: Files,
  language: Language,
  onUnreadable: (error: unknown) => void,
): Generator<Statement, void> {
  const reported = new Set<string>();
  // The others come last, in case the file that seemed to include them has not.
  for (const file of new Set([...outermost(names, files, language), ...names])) {
    if (reported.has(file)) continue;
    let text: string;
    try {
      text = files.read(file);
    } catch (error) {
      onUnreadable(error);
      continue;
    }
    const parts = new Set([file]);
    let place = { file, line: 1 };
    try {
      for (const statement of statementsOf(blocksIn({ file, text }, files, language, parts))) {
        place = { file: statement.file, line: statement.line };
        if (!reported.has(statement.file)) yield statement;
      }
    } catch (error) {
      yield {
        kind: "skip",
        ...place,
        text: "",
        reason: { code: "rest-not-read", why: reasonOf(error) },
      };
    }
    for (const part of parts) reported.add(part);
  }
}
