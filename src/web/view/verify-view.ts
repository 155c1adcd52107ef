import type { Form, VerifyResult } from "../../index";
import { element } from "../dom";
import type { VerifyRequest } from "../request";
import { buttonRow, copyButtons } from "./buttons";
import { numberForm } from "./decimals";
import { carryRemark, digitsView } from "./digits";
import { formula } from "./formula";
import { sampledExplanation, sampledExtent, samplesSection, valuesText } from "./samples-view";
import {
  badge,
  commandSection,
  digitCount,
  estimateWarning,
  noteList,
  remark,
  rows,
  section,
  type View,
} from "./view";

type Comparison = VerifyResult["links"][number];

/** Agreement is never written as equality. */
const RELATIONS = {
  agrees: { latex: "\\approx", text: "≈" },
  differs: { latex: "\\ne", text: "≠" },
  undecided: { latex: "\\overset{?}{=}", text: "?=" },
};

/** Each inequality, and what is true in its place if it fails. */
const INEQUALITIES: Partial<Record<Comparison["relation"], Record<"agrees" | "differs", Form>>> = {
  "<": { agrees: sign("<", "<"), differs: sign("\\ge", "≥") },
  "<=": { agrees: sign("\\le", "≤"), differs: sign(">", ">") },
  ">": { agrees: sign(">", ">"), differs: sign("\\le", "≤") },
  ">=": { agrees: sign("\\ge", "≥"), differs: sign("<", "<") },
  "!=": { agrees: sign("\\ne", "≠"), differs: sign("=", "=") },
};

function sign(latex: string, text: string): Form {
  return { latex, text };
}

function signFound({ relation, verdict }: Comparison): Form {
  const inequality = INEQUALITIES[relation];
  if (inequality === undefined) return RELATIONS[verdict];
  if (verdict !== "undecided") return inequality[verdict];
  return sign(`\\overset{?}{${inequality.agrees.latex}}`, `?${inequality.agrees.text}`);
}

function sideName({ sides }: VerifyResult, k: number): string {
  return sides.length > 2 ? `Side ${k + 1}` : k === 0 ? "Left" : "Right";
}

function matching({ matchingDigits, matchingDigitsIsLowerBound, relation }: Comparison): string {
  if (relation in INEQUALITIES) return "";
  return digitCount(matchingDigits, matchingDigitsIsLowerBound, "matching");
}

function magnitudes({ ratio, left }: Comparison): string {
  if (ratio) return `the left side is about ${numberForm(ratio.value).text} times the right`;
  return `only the ${left.re === "0" && left.im === "0" ? "left" : "right"} side is about 0`;
}

function digitDifference({ firstDifference, left, right }: Comparison): string {
  if (firstDifference === null) return "The sides differ.";
  const { part, position, left: first, right: second } = firstDifference;
  const isReal = left.im === "0" && right.im === "0";
  const where = isReal ? "" : ` of the ${part === "re" ? "real" : "imaginary"} part`;
  if (position === 1 && [first, second].includes("0") && ![left[part], right[part]].includes("0")) {
    return `The first digit${where} stands in a higher place on the ${first === "0" ? "right" : "left"}.`;
  }
  const what = position === 0 ? "The sign" : `Significant digit ${position}`;
  return `${what}${where} is ${first} on the left and ${second} on the right.`;
}

function explanation({ links, sides, uncertainSides }: VerifyResult, k: number): string {
  const comparison = links[k];
  const isUncertain = Boolean(uncertainSides[k] ?? uncertainSides[k + 1]);
  if (comparison.verdict === "undecided")
    return "The sides could neither be matched nor told apart.";
  const claimed = INEQUALITIES[comparison.relation]?.agrees.text;
  if (claimed)
    return `Left ${claimed} right ${comparison.verdict === "agrees" ? "holds" : "is false"}.`;
  if (comparison.verdict === "agrees") {
    if (isUncertain) return "The sides agree within the stated uncertainty.";
    return sides[k] && sides[k + 1]
      ? "The sides agree to the digits asked, which does not prove that they are equal."
      : "Every printed digit is right, rounded or truncated.";
  }
  const difference = comparison.magnitudesDiffer
    ? `The magnitudes differ: ${magnitudes(comparison)}.`
    : isUncertain
      ? "The sides are further apart than the stated uncertainty."
      : digitDifference(comparison);
  const simple = comparison.ratio?.simple;
  return simple ? `${difference} To the digits compared, left/right = ${simple.text}.` : difference;
}

function comparisonSection(result: VerifyResult, k: number): HTMLElement {
  const comparison = result.links[k];
  const [left, right] = [sideName(result, k), sideName(result, k + 1)];
  const isChain = result.links.length > 1;
  const { shownAt } = result;
  return section(
    `link-${k + 1}`,
    (isChain ? `Sides ${k + 1} and ${k + 2}` : "Digits") +
      (shownAt ? ` at ${valuesText(shownAt)}` : ""),
    rows(
      [left, digitsView(`${left}, digits`, comparison.left, comparison.sharedDigits)],
      [
        right,
        digitsView(`${right}, digits`, comparison.right, comparison.sharedDigits),
        carryRemark(comparison.sharedDigits),
      ],
      [
        "Verdict",
        isChain && badge(comparison.verdict),
        isChain && ` ${matching(comparison)}`,
        isChain && remark(explanation(result, k)),
      ],
    ),
  );
}

/** The claim as it was read, with the relations that were found, and the verdict in a comment. */
function findingOf({ sides, uncertainSides, links }: VerifyResult, verdict: string): Form {
  const forms = sides.map(
    (form, k) => form ?? uncertainSides[k] ?? numberForm(links[k]?.left ?? links[k - 1].right),
  );
  const chain = (spelling: keyof Form): string =>
    forms
      .flatMap((form, k) => (k === 0 ? [form] : [signFound(links[k - 1]), form]))
      .map((item) => item[spelling])
      .join(" ");
  return { latex: `${chain("latex")}\n% ${verdict}\n`, text: `${chain("text")}\n${verdict}` };
}

export function verifyView(request: VerifyRequest, result: VerifyResult): View {
  const { verdict, status, sides, uncertainSides, links, notes } = result;
  const extent = sampledExtent(result) ?? matching(result);
  const summary = [verdict, extent, status].filter(Boolean).join(", ");
  const readings = sides.map((form, k) => {
    const name = sideName(result, k);
    const shown = form ?? uncertainSides[k];
    return [name, shown ? formula(name, shown) : "a decimal"] as const;
  });
  return {
    parts: [
      section(
        "answer",
        "Verdict",
        element(
          "p",
          { class: "verdict" },
          element("strong", { class: verdict }, verdict),
          ` ${extent} `,
          badge(status),
        ),
        result.samples
          ? element("p", {}, sampledExplanation(result))
          : links.length === 1 && element("p", {}, explanation(result, 0)),
        buttonRow(...copyButtons(request, findingOf(result, summary))),
      ),
      estimateWarning("This verdict is", result),
      noteList(notes),
      section("reading", "Read as", rows(...readings)),
      samplesSection(result),
      ...links.map((_, k) => comparisonSection(result, k)),
      commandSection(request),
    ],
    summary: `The claim: ${summary}.`,
  };
}
