import type { Numeric } from "../../index";
import { element, scrollBox } from "../dom";
import { agreeingLength, isUnresolved, numberForm, partsOf, type Part } from "./decimals";

/** Groups of five, counted from the point. */
const GROUP = /\d{1,5}(?=(\d{5})*\.)\.?|\d{1,5}/g;
const WHOLE_GROUP = /\d{1,5}(?=(\d{5})*$)/g;
/** Each group is an element, so a longer number is left as one run. */
const LONGEST_GROUPED = 5000;

/** The gaps are margins, so that selected digits are copied without them. */
function grouped(mantissa: string, agreeing: number): HTMLElement[] {
  const pattern = mantissa.includes(".") ? GROUP : WHOLE_GROUP;
  const groups = mantissa.length > LONGEST_GROUPED ? [mantissa] : mantissa.match(pattern)!;
  let start = 0;
  return groups.map((group) => {
    const marked = Math.max(0, agreeing - start);
    start += group.length;
    const mark = marked > 0 && element("mark", {}, group.slice(0, marked));
    const kind = group.endsWith(".") ? "whole" : "group";
    return element("span", { class: kind }, mark, group.slice(marked));
  });
}

function partView(label: string, part: Part, others: readonly Part[]): HTMLElement {
  const { sign, mantissa, exponent, isImaginary } = part;
  const digits = grouped(mantissa, agreeingLength(part, others));
  // The power of ten stays outside the box, where scrolling cannot hide it.
  const scale = element("span", { class: "scale" });
  if (exponent !== 0) scale.append("×10", element("sup", {}, `${exponent}`.replace("-", "−")));
  if (isImaginary) scale.append(" ", element("i", {}, "i"));
  const box = scrollBox("digits", label, sign.replace("-", "−"), ...digits);
  return element("div", { class: "number" }, box, scale);
}

/** All the digits of a number, with those marked that the other number has too. */
export function digitsView(label: string, value: Numeric, other?: Numeric): HTMLElement {
  if (isUnresolved(value)) return element("div", { class: "number" }, numberForm(value).text);
  const others = other ? partsOf(other) : [];
  return element("div", {}, ...partsOf(value).map((part) => partView(label, part, others)));
}
