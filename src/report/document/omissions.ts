import type { Derivation } from "./derivation";
import { message } from "./prose";

/** How the notes of `sum` say that a part is missing, with the reason as the last group. */
const OMISSIONS = {
  closedForm: /^No closed form is given: (.*)\.$/s,
  integral: /^There is no integral(?: and no bound)?: (.*)\.$/s,
  bound: /^There is no (?:integral and no )?bound: (.*)\.$/s,
};

/** Notes whose content the report has in its own words. */
const RETOLD =
  /^(There are no digits|The sum equals the reference|The formulas bound|Correct digits are not)/;
const CONTRADICTION = /^The true error is larger than the bound/;

/** Why a part is missing, as the end of a sentence: ", because …", or nothing if no note says. */
export function because({ sum }: Derivation, part: keyof typeof OMISSIONS): string {
  const reason = sum.notes.map((note) => OMISSIONS[part].exec(note)?.[1]).find(Boolean);
  return reason === undefined ? "" : `, because ${message(reason)}`;
}

export function boundIsContradicted({ sum }: Derivation): boolean {
  return sum.notes.some((note) => CONTRADICTION.test(note));
}

/** Every other note, so that no warning is lost on the way to the page. */
export function remarks({ sum, readingNotes }: Derivation): string[] {
  const patterns = [...Object.values(OMISSIONS), RETOLD, CONTRADICTION];
  return [...new Set(sum.notes)]
    .filter((note) => !readingNotes.includes(note) && !patterns.some((known) => known.test(note)))
    .map(message);
}
