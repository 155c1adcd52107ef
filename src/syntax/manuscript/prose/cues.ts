// The words that show a formula to be something other than a plain claim. In the texts that these
// patterns meet, $ stands for a formula.

import { anyOf } from "../../read/text/patterns";

/** Ends the words before a formula that is assumed, alone or in a list. */
export const HYPOTHESIS = anyOf(
  "i",
  /\b(let(?! us|'s)|letting|suppos\w+|assum\w+|if|unless|whether|(?<!as |is |are )define[sd]?|defining|denot\w+|requir\w+|impos\w+|such that|subject to|satisf\w+|conditions?|constraints?)\b(?:(?!\b(?:then|have|gets?|obtains?|gives?|yields?|finds?|so|see|follows|shows?|becomes?|is|are)\b)[^$,;.]){0,40}(?:\$ (?:, )?(?:and |or )|\$ , (?=\$ (?:, )?and ))*$/,
  /\b(set|setting|put|putting|take|taking|choos\w+|substitut\w+) (?:\$ (?:, )?(?:and )?)*$/,
  /\b(when|whenever|where|with|for|at|case|given)(?: (?:\$ (?:, )?and ))? ?$/,
);

/** The words of a hypothesis that fix a value for what follows. */
export const NAMING = /^(?:let|set|put|defin|denot)/i;

/** Those that also come before a plain fact, as in "where ζ(2) = π²/6". */
export const WEAK = /^(?:when|where|with|for|at|case|given)/i;

/** In the sentence of an equation whose symbols are unknowns. */
export const SOLVING =
  /\b(?:solv\w+|solutions?|roots? of|zeros? of|for which|for what|for some|find (?:all|the values?)|(?<=^|to )find \$|determine|the equations? \$|curves?|intersect\w*|equating|implies|if and only if|iff)(?![a-z])/i;

/** In the sentence of a formula, or in the next. */
export const DENIAL = anyOf(
  "i",
  /\b(?:false\w*|untrue|wrong\w*|incorrect\w*|absurd\w*|nonsens\w+|impossible|invalid|contradict\w*|erroneous\w*|fails?|tempt\w+|naive\w*|(?:not|n't) (?:true|correct|right|valid|hold|equal|the case))\b/,
);

/** In the sentence of a formula. */
export const NEGATION =
  /\b(?:not(?! (?:hard|difficult|only|too|surprising|zero|an? integer))|never|cannot|would|might|were|instead of|rather than|formally|claim(?:s|ed)|thinks?|believes?|writes|wrote|printed)\b|n't\b|\?/i;

/** Anywhere in a paragraph, and for the list or the display that follows it. */
export const FALSEHOOD =
  /\b(?:true or false|vrai ou faux|wahr oder falsch|ver\w+ ou? falso|true\/false|prove or disprove|which of the following|fallac\w+|paradox\w*|mistakes?|misprints?|typos?|errat(?:um|a)|bogus|spurious|flaw\w*|misconceptions?|(?:find|spot|locate|where is|common) (?:the |an? )?errors?|what(?: is|'s) wrong|for (?:a |the sake of )?contradiction|to the contrary)\b/i;

/** Near a decimal that a method gave, which is not meant as the true value. */
export const ESTIMATE =
  /\b(?:estimat\w+|approximations?|approximat(?:e|es|ed|ing)|rule|method|iterat\w+|simulat\w+|Monte Carlo|Simpson|trapezoid\w*|midpoint|Newton|Taylor|lineari[sz]\w+|truncat\w+|partial sums?|roughly|crude\w*|(?:first|two|three|four|five|\d+) terms|digits? (?:are|is) correct|correct (?:digits|to)|accurate to)\b/i;

/** What a setting changes: whole numbers, the order of factors, the last digits, or the sense of the words. */
export type Setting = "integers" | "products" | "rounding" | "language";

/** Each holds to the end of its section. They are sought in formulas too. */
export const SETTINGS: Readonly<Record<Setting, RegExp>> = {
  integers:
    /\b(?:modul(?:o|ar arithmetic)|mod(?= \$| \d)|congruen\w+|(?:finite|Galois) fields?|characteristic (?:two|\d|\$)|Boolean|xor|binary|octal|hexadecimal|base[- ](?:\d+|two|eight|\$)|tropical|adic|ordinals?|nim|clock|cosets?|integer division|concatenat\w+)(?![a-z])|\b(?:GF|mathbb\s*\{?[FZ]\}?\s*[_/](?!\{?\s*[+>\\]))/i,
  products:
    /\b(?:matri(?:x|ces)|[pb]matrix|operators?|commut\w+|noncommut\w+|anticommut\w+|quaternions?|vectors?|tensors?|groups?|rings?|Grassmann|random variables?)\b/i,
  // The cues of this file are English.
  language:
    /[\p{sc=Han}\p{sc=Hangul}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}]|\b(?:[Ss]oit|est|une|donc|und|ist|[Ss]ei|eine|que|una|uma|een)\b/u,
  rounding:
    /\b(?:floating[- ]point|(?:single|double|finite)[- ]precision|round-?off|chopping|digit (?:rounding|arithmetic))\b/i,
};

/** The words that show a letter to have its customary meaning, by how the name of that starts. */
export const CUSTOMS: Readonly<Record<string, RegExp>> = {
  bessel: /Bessel/,
  ellip: /elliptic integral/i,
  legendre: /Legendre poly/,
  chebyshev: /Cheby/,
  hermite: /Hermite poly/,
  laguerre: /Laguerre poly/,
  harmonic: /harmonic (?:number|sum)/i,
  beta: /beta function/i,
  digamma: /digamma/i,
  polygamma: /(?:di|poly|tri)gamma/i,
  lambert: /Lambert/,
  euler: /Mascheroni|Euler'?s? constant/,
  catalan: /Catalan'?s? constant/,
};

export function cueIn(pattern: RegExp, words: string): string | null {
  const found = pattern.exec(words);
  return found && (found.slice(1).find(Boolean) ?? found[0]).trim();
}
