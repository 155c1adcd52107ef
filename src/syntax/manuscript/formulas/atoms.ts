// A formula as a row of TeX's atoms. This shows its layout and its names even if it cannot be read.

import { anyOf } from "../../read/text/patterns";

export interface Atom {
  readonly text: string;
  /** Its offset in the block. */
  readonly at: number;
  readonly isAfterSpace: boolean;
}

export type Tex = readonly Atom[];

const ATOM = anyOf(
  "gu",
  /\\begin\s*\{(?:array|alignedat)\}(?:\[\w\])?\s*\{[^{}]*\}|\\(?:begin|end)\s*\{[^{}]*\}/,
  /\\(?:text(?:rm|it|bf|sf|tt|normal|up)?|[mh]box)\s*\{(?:[^{}]|\{[^{}]*\})*\}/,
  /\\(?:operatorname\*?|math(?:rm|bb|bf|cal|scr|frak|sf|it)|boldsymbol|hspace\*?)\s*\{[^{}]*\}/,
  /\\(?:left|right|[bB]igg?[lr])(?![A-Za-z])\s*(?:\\[A-Za-z]+|\\?[^\s])/,
  /\\\\\*?(?:\[[-\d.\s]+[a-z]{2}\])?|\\not\s*(?:=|\\[A-Za-z]+)|\\[A-Za-z]+|\\[^]/,
  /(?:a(?:rc)?)?(?:sin|cos|tan)h?|sqrt|exp|log|ln|mod/,
  /:=|=:|<=>|==?>|[<>=]=|(?<=\s)!=|->|<<|>>|\.\.\.|\d+(?:\.\d+)?|\S/,
);

export function atomsOf(text: string): Atom[] {
  return Array.from(text.matchAll(ATOM), ({ 0: found, index }) => ({
    text: found,
    at: index,
    isAfterSpace: /\s/.test(text[index - 1] ?? " "),
  }));
}

export function textOf(tex: Tex): string {
  const parted = (atom: Atom, k: number): boolean =>
    k > 0 &&
    (atom.isAfterSpace || (/\\[a-z]+$/i.test(tex[k - 1].text) && /^\p{L}/u.test(atom.text)));
  return tex.map((atom, k) => (parted(atom, k) ? ` ${atom.text}` : atom.text)).join("");
}

const OPENER =
  /^(?:[([{]|\\\{|\\(?:langle|lbrace|lfloor|lceil)$|\\begin\b|\\(?:left|[bB]igg?l)(?![A-Za-z])|\\(?:left|[bB]igg?l)\\)/;
const CLOSER =
  /^(?:[)\]}]|\\\}|\\(?:rangle|rbrace|rfloor|rceil)$|\\end\b|\\(?:right|[bB]igg?r)(?![A-Za-z]))/;

/** 1 for what opens a group, −1 for what closes one. */
export function nesting(atom: Atom | undefined): number {
  return atom ? Number(OPENER.test(atom.text)) - Number(CLOSER.test(atom.text)) : 0;
}

/** The index after the atom, or after the whole group, that starts here. */
export function groupEnd(tex: Tex, start: number): number {
  let [end, depth] = [start, 0];
  do depth += nesting(tex[end++]);
  while (depth > 0 && end < tex.length);
  return Math.min(end, tex.length);
}

/** The indices of the atoms that are in no group. A group counts as its opener. */
export function outermost(tex: Tex): number[] {
  const indices: number[] = [];
  for (let k = 0; k < tex.length; k = groupEnd(tex, k)) indices.push(k);
  return indices;
}

export function splitAt(
  tex: Tex,
  isMark: (text: string) => boolean,
): { parts: Tex[]; marks: Atom[] } {
  const cuts = outermost(tex).filter((k) => isMark(tex[k].text));
  const parts = [-1, ...cuts].map((cut, k) => tex.slice(cut + 1, cuts[k]));
  return { parts, marks: cuts.map((k) => tex[k]) };
}

export function isRoundOpener(atom: Atom | undefined): boolean {
  return nesting(atom) > 0 && (atom?.text.endsWith("(") ?? false);
}

export const SPACE = /^(?:\\[,;:! >]|~|\\(?:thinspace|enspace|displaystyle|textstyle))$/;

/** Without the spaces at its ends, and the punctuation that closes it. */
export function trimmed(tex: Tex): Tex {
  let [start, end] = [0, tex.length];
  const isClosing = (text: string): boolean => SPACE.test(text) || /^[.,;]$/.test(text);
  while (start < end && SPACE.test(tex[start].text)) start++;
  while (start < end && isClosing(tex[end - 1].text)) end--;
  return tex.slice(start, end);
}
