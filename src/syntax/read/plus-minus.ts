import { readNumber } from "./numbers/written-number";
import { contentOf, hasLatex, type Passage } from "./text/markup";

export const DOUBLE_SIGN = /[±∓]|\\(?:pm|mp)(?![A-Za-z])/g;

/**
 * The sides with the upper and with the lower signs of ± and ∓. Null unless several sides have one:
 * on one side alone, ± says that either sign may be right, and in a number it marks an uncertainty.
 */
export function signChoices(
  sides: readonly Passage[],
): Record<"upper" | "lower", Passage[]> | null {
  const hasChoice = (side: Passage): boolean =>
    contentOf(side).search(DOUBLE_SIGN) >= 0 && readNumber(contentOf(side)) === null;
  const open = new Set(sides.filter(hasChoice));
  if (open.size < 2) return null;
  const { text } = sides[0];
  const chosen = (plusMinus: string, minusPlus: string): Passage[] => {
    const changed = text.replace(DOUBLE_SIGN, (sign) =>
      (sign === "±" || sign === "\\pm" ? plusMinus : minusPlus).padEnd(sign.length),
    );
    // The sign may have been the only command that showed a side to be LaTeX.
    return sides.map((side) =>
      open.has(side)
        ? { ...side, text: changed, isDisplayed: side.isDisplayed || hasLatex(contentOf(side)) }
        : side,
    );
  };
  return { upper: chosen("+", "-"), lower: chosen("-", "+") };
}
