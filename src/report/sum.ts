import type { Form, Numeric, SumResult } from "../api/types";
import {
  chainRows,
  comments,
  display,
  formStep,
  numberStep,
  termsLines,
  type Chain,
  type Step,
} from "./latex-layout";
import { abridge, isZero, upperSum } from "./numbers";
import { partingRows } from "./parting";
import type { Renderers } from "./renderers";
import { noteRows, numberText, table, termsText, type Row } from "./text-layout";

const REFERENCE = "I_{\\mathrm{ref}}";

function period({ variable, from, to }: SumResult): string {
  return `${variable.text} from ${from.text} to ${to.text}`;
}

function settings({ rule, points, order }: SumResult): string {
  return `${rule}, N = ${points}, D = ${order}`;
}

function accuracy({ correctDigits, correctDigitsIsLowerBound }: SumResult): string | null {
  if (correctDigits === null) return null;
  const noun = correctDigits === 1 ? "digit" : "digits";
  return `${correctDigitsIsLowerBound ? "at least " : ""}${correctDigits} correct ${noun}`;
}

function errorText(error: Numeric): string {
  const brief = abridge(error);
  if ("terms" in brief) return termsText(brief.terms);
  return isZero(brief.atMost.mantissa) ? "0" : `at most ${termsText([brief.atMost])} in size`;
}

function row(label: string, content: string | null | undefined): Row[] {
  return content ? [[label, content]] : [];
}

function text(result: SumResult): string {
  const { value, error } = result;
  const reference = result.reference?.value;
  return table([
    ["integrand", result.integrand.text],
    ["period", period(result)],
    ["rule", settings(result)],
    ...row("against", result.reference?.form?.text),
    ...row("closed form", result.closedForm?.text),
    ...row("value", value && numberText(value)),
    ...row("reference", reference && numberText(reference)),
    ...(value && reference && error ? partingRows(value, reference, error) : []),
    ...row("error", error && errorText(error)),
    ...row("accuracy", accuracy(result)),
    ...noteRows(result.notes),
  ]);
}

function stepsOf(form: Form | null, value: Numeric | null): Step[] {
  // Digits add nothing to an integer.
  if (form && /^-?\d+$/.test(form.text)) return [formStep(form)];
  return [...(form ? [formStep(form)] : []), ...(value ? [numberStep(value)] : [])];
}

function errorChain(difference: string, error: Numeric): Chain {
  const brief = abridge(error);
  if ("terms" in brief) {
    return { left: difference, steps: [{ relation: "\\approx", lines: termsLines(brief.terms) }] };
  }
  const lines = termsLines([brief.atMost]);
  if (isZero(brief.atMost.mantissa)) return { left: difference, steps: [{ relation: "=", lines }] };
  return { left: `\\lvert ${difference} \\rvert`, steps: [{ relation: "\\le", lines }] };
}

/** A decimal reference is rounded, and on a page no note says so: its radius counts as well. */
function errorOnPage({ error, reference }: SumResult): Numeric | null {
  if (!error || !reference?.value || reference.form) return error;
  return { ...error, radius: upperSum([error.radius, reference.value.radius]) };
}

function latex(result: SumResult): string {
  const { reference } = result;
  const error = errorOnPage(result);
  const name = `I_{${result.points},${result.order}}`;
  const chains: Chain[] = [
    { left: name, steps: stepsOf(result.closedForm, result.value) },
    ...(reference ? [{ left: REFERENCE, steps: stepsOf(reference.form, reference.value) }] : []),
    ...(error ? [errorChain(`${name} - ${REFERENCE}`, error)] : []),
  ];
  const rows = chains.flatMap(chainRows);
  return [
    ...comments([`${result.integrand.text}, ${period(result)}; rule: ${settings(result)}`]),
    ...(rows.length > 0 ? display(rows) : []),
    ...comments([accuracy(result) ?? "", ...result.notes]),
  ].join("\n");
}

export const sumReport: Renderers<SumResult> = { text, latex };
