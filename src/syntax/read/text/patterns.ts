// Patterns that the readers of expressions and of printed numbers share.

/** Builds a pattern from alternatives. */
export function anyOf(flags: string, ...choices: readonly RegExp[]): RegExp {
  return new RegExp(choices.map(({ source }) => source).join("|"), flags);
}

/** What a sticky pattern matches at an offset, or "". */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : "";
}

/** The match at an offset with its groups, or just "". */
export function groupsAt(pattern: RegExp, text: string, offset: number): readonly string[] {
  pattern.lastIndex = offset;
  return pattern.exec(text) ?? [""];
}

/** Marks that continue a number on the next line: that of bc and Mathematica, and our own. */
export const CONTINUATION = anyOf(
  "y",
  /\\[ \t]*[\r\n]\s*(?:>\s+)?/,
  /\\backslash\s*\\\\\s*&?\s*(?:\\quad\s*)?/,
);
export const WIDE_SPACE = anyOf(
  "y",
  /\\\\(?:\[[\d.]+[a-z]{2}\])?/,
  /\\q?quad(?![A-Za-z])|&/,
  /\\hspace\*?\{(?!0?\.[0-4]\d?em)[\d.]{1,9}(?:em|cm|in)\}/,
);
export const THIN_SPACE = anyOf(
  "y",
  /\\[,;:> ]|~/,
  /\\(?:thin|med|thick|en)space(?![A-Za-z])/,
  /\\[hm]space\*?\{[\d.]{1,9}(?:pt|mu|mm|ex)\}|\\hspace\*?\{0?\.[0-4]\d?em\}/,
);
export const NO_SPACE = anyOf(
  "y",
  /\\[!*]|\\mathop\{\}|\{\}|[\u200b\u2060-\u2062]/,
  /\\(?:(?:display|text|script)style|(?:no)?limits|allowbreak|boxed|mathop)(?![A-Za-z])/,
);
