import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { withinWork } from "../base/budget";
import { hasCode } from "../base/error";
import type { Expr } from "../expression/tree";
import { present } from "../symbolic/present";
import type { Sum } from "../symbolic/sum";
import { toForm } from "../syntax/form";
import { printText } from "../syntax/text";
import { atSamples, checkValue, mismatch, type Sample } from "./agreement";
import type { Form } from "./types";

const MAX_WORK = 8_000_000;
const MAX_LENGTH = 250_000;

/** A closed form that has not been checked yet, and so may not be shown. */
export interface Candidate {
  readonly exact: Sum;
  readonly expr: Expr;
}

/** Derives a closed form within limits. Otherwise gives null, and a note says why. */
export function deriveClosedForm(
  derive: () => Sum | null,
  notes: string[],
  work: number = MAX_WORK,
): Candidate | null {
  let reason = "it is too large to derive";
  try {
    const candidate = withinWork(work, () => {
      const exact = derive();
      return exact && { exact, expr: present(exact) };
    });
    if (candidate !== null) {
      if (printText(candidate.expr).length <= MAX_LENGTH) return candidate;
      reason = `it is longer than ${MAX_LENGTH} characters`;
    }
  } catch (error) {
    if (!hasCode(error, "limit", "unsupported", "singular")) throw error;
    reason =
      error.code === "singular" ? `its exact derivation meets ${error.message}` : error.message;
  }
  notes.push(`No closed form is given: ${reason}.`);
  return null;
}

/**
 * The Form of a candidate whose value overlaps an independent one, at sample values of the parameters.
 * @throws TrapexError "internal" if the two are disjoint.
 */
export function checkedForm(
  candidate: Candidate | null,
  parameters: readonly string[],
  independent: (sample: Sample) => Complex | null,
  notes: string[],
): Form | null {
  if (candidate === null) return null;
  const agreement = atSamples(parameters, (sample) => {
    const expected = independent(sample);
    return expected && C.overlaps(expected, checkValue(candidate.expr, sample));
  });
  if (agreement === "differ") throw mismatch("the closed form");
  if (agreement === "agree") return toForm(candidate.expr);
  notes.push("No closed form is given: it could not be evaluated for its check.");
  return null;
}
