import { render } from "katex";
import type { Form } from "../../index";
import { element, scrollBox } from "../dom";

/** KaTeX runs on the thread of the page, which a longer formula would hold up. */
const LONGEST_TYPESET = 30_000;
const ALIGNED = "\\begin{aligned}\n&";

/** LaTeX before a form. If the form has several lines, it goes on the first. */
export function prefixed(before: string, latex: string): string {
  return latex.startsWith(ALIGNED)
    ? `\\begin{aligned}\n${before} {}&${latex.slice(ALIGNED.length)}`
    : `${before} ${latex}`;
}

/** The typeset formula, or its text where KaTeX cannot set it. */
function typesetOrPlain({ latex, text }: Form): HTMLElement {
  const plain = element("code", {}, text);
  if (latex.length > LONGEST_TYPESET) return plain;
  const typeset = element("span");
  try {
    render(latex, typeset, { strict: "ignore", trust: false, maxExpand: LONGEST_TYPESET });
    return typeset;
  } catch {
    return plain;
  }
}

/** To KaTeX it is inline in either style, since only then can it break at its operators. */
export function formula(
  label: string,
  form: Form,
  style: "display" | "inline" = "display",
): HTMLElement {
  const latex = style === "display" ? `\\displaystyle ${form.latex}` : form.latex;
  return scrollBox("formula", label, typesetOrPlain({ ...form, latex }));
}
