import type { Meaning, NumberReading } from "../../results/printed-number";
import type { ClaimNotes, ClaimReasons, Subject } from "../../results/reasons/claims";
import type { SecondMeaning } from "../../results/reasons/reading";
import { spellNumber } from "../../syntax/read/numbers/printed-number";
import { shortened } from "../../syntax/read/text/place";
import { advice, say, type Wording } from "./phrase";
import { wordsForMeanings } from "./reading";

/** What each subject does when it is right, and what it is compared with. */
const SUBJECTS: Record<Subject, { holds: string; other: string }> = {
  claim: { holds: "holds", other: "the other side" },
  reference: { holds: "equals the integral", other: "the integral" },
};

const MEANINGS: Record<Meaning, string> = {
  uncertainty: "a value with its uncertainty",
  "power of ten": "a decimal with a power of ten",
  "repeating decimal": "a repeating decimal",
  product: "a product",
  sum: "a sum",
  "complex number": "a complex number",
  "shared exponent": "with the power of ten on both numbers",
  "own exponent": "with the power of ten on the uncertainty alone",
};

function readOtherwise(meanings: readonly SecondMeaning[]): string {
  const words = meanings.map(wordsForMeanings);
  return words.map(({ subject, other }) => `${subject} as ${other}`).join(", and ");
}

function described({ spelling, meaning }: NumberReading): string {
  return `${spelling} (${MEANINGS[meaning]})`;
}

export const CLAIM_REASONS: Wording<ClaimReasons> = {
  "holds-only-with-other-meaning": ({ subject, meanings }) => [
    `the ${subject} is ambiguous: it ${SUBJECTS[subject].holds} with ${readOtherwise(meanings)}`,
    `, but not as ${meanings.map((meaning) => wordsForMeanings(meaning).usual).join(", and ")}`,
    advice("; write the one that is meant"),
  ],
  "other-meaning-not-computed": ({ subject, meaning, failure }, because) => {
    const { subject: notation, usual, other } = wordsForMeanings(meaning);
    return [
      `${notation} is ambiguous: as ${usual}, the ${subject} `,
      failure ? say`fails (${because(failure)})` : "is not confirmed",
      `; as ${other}, it cannot be computed`,
      advice(
        meaning.meaning.endsWith("-part")
          ? ". Write round brackets, or split the range at the jumps"
          : ". If the first is meant, write it so",
      ),
    ];
  },
  "misplaced-operation": () =>
    "a derivative, an indefinite integral or an evaluation bar cannot stand here",
  "antiderivative-not-determined": () =>
    "the claim depends on the constant of an indefinite integral: that may only be added, or multiplied by a constant, in an equation",
  "antiderivatives-in-several-variables": ({ variables }) =>
    `the indefinite integrals have the variables ${variables.join(" and ")}, and the claim does not say how these are related`,
  "side-lacks-variable": ({ variable }) => [
    `an indefinite integral is set equal to a side without ${variable}`,
    advice("; give the limits, or undo the substitution"),
  ],
  "derivative-order-not-whole": ({ most }) =>
    `the order of a derivative must be a whole number from 0 to ${most}`,
  "not-differentiable-here": () => "the derivative is not shown to exist at this point",
  "derivative-of-function-of-integral": () =>
    "a function of an integral or a sum, or a product sign, cannot be differentiated",
  "interchange-not-proved": ({ of }) =>
    `differentiation under the ${of === "integral" ? "integral" : "summation"} sign is not proved to be valid`,
  "limit-not-found": () => "the limit at an end of an evaluation bar was not found",
  "not-real-here": () =>
    "the claim is about real numbers, and a part of it is not real at these values",
  "number-ambiguous": ({ text, readings }) =>
    `${text} is ambiguous: write ${readings.map(described).join(" or ")}`,
  "digits-lack-point": ({ digits }) => [
    "a list of digits has no point, and no other value shows its place: write a decimal, such as ",
    shortened(`${digits[0]}.${digits.slice(1)}`),
  ],
};

export const CLAIM_NOTES: Wording<ClaimNotes> = {
  "compared-by-derivatives": ({ variable }) =>
    `The sides may differ by a constant, so the values compared are their derivatives with respect to ${variable}.`,
  "steps-not-checked": () =>
    "The derivatives are compared between the steps of a side, so a jump at a step goes unseen.",
  "signs-chosen": ({ shown, doBothAgree }) =>
    `The sides are shown with the ${shown} signs of ± and ∓.${doBothAgree ? " The claim agrees with the other signs too." : ""}`,
  "approximation-without-digits": () =>
    "An approximation without decimal places does not say how close it is, so a difference need not be a mistake.",
  "agree-but-unequal": ({ digits }) =>
    say`The two sides agree to the digits asked, but are not equal: ${digits} digits match.`,
  "nearest-double": ({ subject }) => [
    `The decimal is the nearest double-precision number to ${SUBJECTS[subject].other}. `,
    "It differs only past the 15th digit, where a double's digits are not those of the value.",
  ],
  "number-read-as": ({ text, reading, subject, evidence }) => [
    `${text} is read as ${described(reading)}`,
    evidence === "fits" ? `, since that fits ${SUBJECTS[subject].other}` : "",
    evidence === "none-fits" ? `; no other reading fits ${SUBJECTS[subject].other} either` : "",
    ".",
  ],
  "digits-given-point": ({ decimal, subject }) => [
    `The list of digits is read as ${shortened(spellNumber(decimal, "text"))}. `,
    `Its point and its sign are taken from ${SUBJECTS[subject].other}, and are not checked.`,
  ],
  "would-hold-with-other-meaning": ({ subject, meanings }) =>
    `With ${readOtherwise(meanings)}, the ${subject} ${SUBJECTS[subject].holds}; but here the text does not mean that.`,
  "real-root-holds": ({ subject }) =>
    `An odd root of a negative number is read as the real one: the ${subject} ${SUBJECTS[subject].holds} with it, and not with the principal root.`,
  "log-read-as-natural": () => "A log without a base is read as the natural logarithm.",
  "tower-read-from-top": () => "a^b^c is read as a^(b^c).",
  "arccot-read-as-odd": () =>
    "The inverse cotangent of x is read as atan(1/x), which is negative for x < 0.",
};
