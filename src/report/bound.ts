import type { Bound, Form } from "../api/types";
import { chainRows, formStep, inputLines, remark, termsLines, type Step } from "./latex-layout";
import { termOf } from "./numbers";
import { labelled, optionalRow, termsText, type Row } from "./text-layout";

function decimalText(decimal: string): string {
  return termsText([termOf(decimal, false)]);
}

/** A formula and the decimal that is rounded up from it, whichever of them there are. */
function quantityText(formula: Form | null | undefined, decimal: string | null): string {
  return [formula?.text, decimal && decimalText(decimal)].filter(Boolean).join(" <= ");
}

/** The formula covers all nodes of the line, so what covers those left out is added to it. */
function withTruncation({ formulas, truncation }: Bound): Form | undefined {
  if (formulas === null || truncation === null) return formulas?.value;
  return { ...formulas.value, text: `${formulas.value.text} + ${decimalText(truncation)}` };
}

export function boundRows(bound: Bound): Row[] {
  const { formulas, truncation } = bound;
  const given = `a = ${bound.a} and M = ${bound.M}`;
  const leading = quantityText(formulas?.asymptotic, bound.asymptotic);
  return [
    ...labelled("bound", [
      `|sum - integral| <= ${quantityText(withTruncation(bound), bound.value)}`,
      bound.status === "assumed"
        ? `by ${bound.theorem}, assuming ${given}, which are not proved`
        : `${bound.status} by ${bound.theorem}, with ${given}`,
      ...(truncation === null
        ? []
        : [`${decimalText(truncation)} of it covers the nodes left out`]),
    ]),
    ...optionalRow("asymptotic", leading && `${leading} (the leading term, not a bound)`),
    ...optionalRow("Kress", quantityText(formulas?.kress, bound.kress)),
  ];
}

function decimalLines(decimal: string): string[] {
  return termsLines([termOf(decimal, false)]);
}

function decimalSteps(relation: Step["relation"], decimal: string | null): Step[] {
  return decimal === null ? [] : [{ relation, lines: decimalLines(decimal) }];
}

function comparisonRows(
  name: string,
  formula: Form | null | undefined,
  decimal: string | null,
): string[] {
  const steps = [...(formula ? [formStep(formula)] : []), ...decimalSteps("\\le", decimal)];
  return chainRows({ left: `\\text{${name}}`, steps });
}

/** The rows of a display that bound a difference, and that say on the page what this rests on. */
export function boundLatexRows(bound: Bound, difference: string): string[] {
  const { formulas, truncation } = bound;
  const added = truncation === null ? [] : [`+ ${decimalLines(truncation)[0]}`];
  const formulaSteps: Step[] = formulas
    ? [{ relation: "\\le", lines: [...formStep(formulas.value).lines, ...added] }]
    : [];
  const steps = [...formulaSteps, ...decimalSteps("\\le", bound.value)];
  const grounds =
    bound.status === "assumed"
      ? [`by Brune's ${bound.theorem},`, "assuming $a$ and $M$, which are not proved"]
      : [`${bound.status} by Brune's ${bound.theorem}`];
  const constants = (["a", "M"] as const)
    .filter((name) => bound[name] !== name)
    .flatMap((name) =>
      chainRows({ left: name, steps: [{ relation: "=", lines: inputLines(bound[name]) }] }),
    );
  return [
    ...chainRows({ left: `\\lvert ${difference} \\rvert`, steps }),
    ...grounds.map(remark),
    ...constants,
    ...comparisonRows("leading term", formulas?.asymptotic, bound.asymptotic),
    ...comparisonRows("Kress's bound", formulas?.kress, bound.kress),
  ];
}
