import type { Form, Link, Numeric, VerifyResult } from "../api/types";
import {
  chainRows,
  comments,
  display,
  numberStep,
  remark,
  stepsOf,
  termsLines,
  type Step,
} from "./latex-layout";
import { termsOf } from "./numbers";
import { differenceRows } from "./parting";
import type { Renderers } from "./renderers";
import { counted, reasonNotes, statusText } from "./settings";
import { noteRows, numberText, optionalRow, table, type Row } from "./text-layout";

const MOST_DIGITS_IN_FULL = 120;
const LONG_NUMBER = new RegExp(`[\\d.]{${MOST_DIGITS_IN_FULL + 2},}`, "g");
const LEADING_CHARACTERS = 31;
const TRAILING_CHARACTERS = 10;

/** The text, with the middle left out of each number that would fill the screen. */
function abridged(text: string): string {
  return text.replace(LONG_NUMBER, (number) => {
    const hidden = number.slice(LEADING_CHARACTERS, -TRAILING_CHARACTERS);
    // A point must stay in sight, since it gives the size.
    const gaps = hidden
      .split(".")
      .map(({ length }) => (length ? `[${counted(length, "digit")}]` : ""));
    return (
      number.slice(0, LEADING_CHARACTERS) + gaps.join(".") + number.slice(-TRAILING_CHARACTERS)
    );
  });
}

/** A side as it was read (null for a decimal), and its value in one link. */
interface Side {
  readonly form: Form | null;
  readonly value: Numeric;
}

function sidesOf({ sides, links }: VerifyResult): Side[] {
  return sides.map((form, k) => ({ form, value: links[k]?.left ?? links[k - 1].right }));
}

function valueText(value: Numeric): string {
  return abridged(numberText(value));
}

function readingText(side: Side): string {
  return side.form === null ? valueText(side.value) : abridged(side.form.text);
}

function verdictText({ sides, links }: VerifyResult, k: number): string {
  const { verdict } = links[k];
  if (verdict !== "agrees") return verdict;
  return sides[k] === null || sides[k + 1] === null
    ? "agrees with every printed digit, rounded or truncated"
    : "agrees to the digits asked, which does not prove equality";
}

function matchingText({ matchingDigits, matchingDigitsIsLowerBound }: Link): string | null {
  if (matchingDigits === null) return null;
  return `${matchingDigitsIsLowerBound ? "at least " : ""}${counted(matchingDigits, "matching digit")}`;
}

function differenceText({ firstDifference, left, right }: Link): string | null {
  if (firstDifference === null) return null;
  const { part, position } = firstDifference;
  const isComplex = [left, right].some((side) => termsOf(side).some((term) => term.imaginary));
  const what = position === 0 ? "the sign" : `significant digit ${position}`;
  const where = isComplex ? ` of the ${part === "re" ? "real" : "imaginary"} part` : "";
  return `${what}${where} is ${firstDifference.left} on the left and ${firstDifference.right} on the right`;
}

function linkRows(result: VerifyResult, k: number): Row[] {
  const link = result.links[k];
  return [
    ["left value", valueText(link.left)],
    ["right value", valueText(link.right)],
    ...differenceRows(link),
    ["verdict", verdictText(result, k)],
    ...optionalRow("accuracy", matchingText(link)),
    ...optionalRow("difference", differenceText(link)),
  ];
}

function linkName(k: number): string {
  return `sides ${k + 1} and ${k + 2}`;
}

function chainVerdict({ verdict }: VerifyResult): string {
  return verdict === "agrees" ? "agrees in every link" : verdict;
}

function text(result: VerifyResult): string {
  const { links, notes } = result;
  const isChain = links.length > 1;
  const readings = sidesOf(result).map((side, k) => [
    isChain ? `side ${k + 1}` : `${k === 0 ? "left" : "right"} side`,
    readingText(side) + (side.form === null ? " (a decimal)" : ""),
  ]);
  const comparisons = isChain
    ? [
        ...links.flatMap((_, k) => [[], ["link", linkName(k)], ...linkRows(result, k)]),
        [],
        ["chain", chainVerdict(result)],
      ]
    : linkRows(result, 0);
  return table([...readings, ...comparisons, ["status", statusText(result)], ...noteRows(notes)]);
}

/** A result among many: the verdict and the claim as it was read, then what went wrong. */
export function briefLines(result: VerifyResult): string[] {
  const { verdict, status, links, notes } = result;
  const details = [matchingText(result), status].filter(Boolean).join(", ");
  const faults = links.flatMap((link, k) => {
    if (link.verdict === "agrees") return [];
    const fault = differenceText(link) ?? link.verdict;
    return links.length > 1 ? `${linkName(k)}: ${fault}` : fault === link.verdict ? [] : fault;
  });
  return [
    `${verdict} (${details}): ${sidesOf(result).map(readingText).join(" = ")}`,
    ...faults,
    ...[...reasonNotes(result), ...notes].map((note) => `note: ${note}`),
  ];
}

/** A long value is cut after its leading digits, and dots say so. */
function sideSteps({ form, value }: Side): Step[] {
  const terms = termsOf(value);
  if (terms.every(({ mantissa }) => mantissa.length <= MOST_DIGITS_IN_FULL + 1)) {
    return form ? stepsOf(form, value) : [{ ...numberStep(value), relation: "=" }];
  }
  const cut = terms.map((term) => {
    const [whole, fraction = ""] = term.mantissa.split(".");
    const shift = whole.length - 1;
    const digits = (whole + fraction).slice(0, LEADING_CHARACTERS);
    return {
      ...term,
      mantissa: `${digits[0]}.${digits.slice(1)}`,
      exponent: term.exponent + shift,
    };
  });
  const lines = termsLines(cut).map((line) => line.replace(/\.\d+/, "$&\\ldots"));
  return [...stepsOf(form, null), { relation: "\\approx", lines }];
}

function latex(result: VerifyResult): string {
  const { links, status, notes } = result;
  const isChain = links.length > 1;
  const name = (k: number): string => (isChain ? `S_{${k + 1}}` : k === 0 ? "L" : "R");
  const remarks = links.flatMap((link, k) => {
    const outcome = [link.verdict, matchingText(link)].filter(Boolean).join(", ");
    return remark(`$${name(k)}$ against $${name(k + 1)}$: ${outcome}`);
  });
  const explanations = links.map((link, k) => {
    const words = differenceText(link) ?? verdictText(result, k);
    return isChain ? `${linkName(k)}: ${words}` : words;
  });
  const rows = sidesOf(result).flatMap((side, k) =>
    chainRows({ left: name(k), steps: sideSteps(side) }),
  );
  return [
    ...display([...rows, ...remarks, remark(`(${status})`)]),
    ...comments([...explanations, ...reasonNotes(result), ...notes]),
  ].join("\n");
}

export const verificationReport: Renderers<VerifyResult> = { text, latex };
