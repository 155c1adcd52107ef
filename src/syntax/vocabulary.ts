import { CONSTANT_NAMES, FUNCTION_NAMES, isSpecial } from "../expression/names";
import type { ConstantName, FunctionName } from "../expression/names";
import { GREEK_NAMES } from "./greek";

const FUNCTIONS: ReadonlySet<string> = new Set(FUNCTION_NAMES);

export function isFunctionName(name: string): name is FunctionName {
  return FUNCTIONS.has(name);
}

export function isConstantName(name: string): name is ConstantName {
  return (CONSTANT_NAMES as readonly string[]).includes(name);
}

export function exampleCall(name: FunctionName): string {
  return isSpecial(name) ? `${name}(order, x)` : `${name}(x)`;
}

/** What to write for functions that other systems have. */
const FOREIGN_FUNCTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ ln: "log", tg: "tan", ctg: "cot", arctg: "atan", cosec: "csc", fabs: "abs" },
    ...{ log10: "log(x)/log(10)", log2: "log(x)/log(2)", cbrt: "x^(1/3)", pow: "x^y" },
    ...{ sinc: "sin(x)/x", expm1: "exp(x) - 1", log1p: "log(1 + x)" },
  }),
);

/** Words, in lower case, that would be misread as parameters. */
const RESERVED_WORDS: ReadonlyMap<string, string> = new Map(
  (
    [
      ["pi", "did you mean pi?"],
      ["inf infty infinity oo", "an expression must be finite"],
      ["nan true false null undefined", "it is not a number"],
      ["mod to in and or xor not", "the operators are + - * / ^"],
      ["deg degree degrees", "angles are in radians; multiply by pi/180"],
      ["euler eulergamma catalan", "the constants are pi, e and i"],
    ] as const
  ).flatMap(([words, advice]) => words.split(" ").map((word) => [word, advice] as const)),
);

/** A function or constant run together with a usual variable, such as sinx, cos2t or ix. */
const RUN_TOGETHER = new RegExp(`^(${FUNCTION_NAMES.join("|")}|pi|i)(\\d*)(x|t|theta|pi)$`);

/** Why a name that is neither a function nor a constant may not be a symbol, if it may not. */
export function adviceAgainstSymbol(name: string): string | undefined {
  if (name === "E" || name === "I") return `did you mean ${name.toLowerCase()}?`;
  if (name.length === 1) return undefined;
  const reserved = RESERVED_WORDS.get(name.toLowerCase());
  if (reserved) return reserved;
  const meant = respelledFunction(name);
  if (meant) return `did you mean ${isFunctionName(meant) ? exampleCall(meant) : meant}?`;
  const [, head, digits, variable] = RUN_TOGETHER.exec(name) ?? [];
  if (!head) return undefined;
  const rest = digits ? `${digits}*${variable}` : variable;
  return `did you mean ${isFunctionName(head) ? `${head}(${rest})` : `${head}*${rest}`}?`;
}

/** What an unknown name before a parenthesis may have been meant as. */
export function adviceForUnknownFunction(name: string): string {
  const meant = respelledFunction(name) ?? nearestFunction(name);
  if (meant) return `did you mean ${meant}?`;
  const looksLikeFactor = isConstantName(name) || GREEK_NAMES.has(name) || /^.[\d_]*$/.test(name);
  return looksLikeFactor
    ? `for a product write ${name}*(...)`
    : `the functions are ${FUNCTION_NAMES.join(", ")}`;
}

function respelledFunction(name: string): string | undefined {
  const plain = name.toLowerCase().replaceAll("_", "");
  const standard = plain.replace(/^ar[cg]?(?=sin|cos|tan|sec|csc|cot)/, "a");
  return isFunctionName(standard) ? standard : FOREIGN_FUNCTIONS.get(plain);
}

function nearestFunction(name: string): string | undefined {
  if (name.length < 2 || isConstantName(name) || GREEK_NAMES.has(name)) return undefined;
  const typed = name.toLowerCase();
  // besselk and atan2 are functions in their own right: the near name would give another value.
  if (/^(bessel_?[a-z]|atan2|erfi)$/.test(typed)) return undefined;
  const near = FUNCTION_NAMES.filter((known) => isOneSlipApart(typed, known));
  const letters = (word: string): string => [...word].sort().join("");
  return near.find((known) => letters(known) === letters(typed)) ?? near[0];
}

/** Whether one letter was added, dropped or changed, or two neighbours were swapped. */
function isOneSlipApart(typed: string, known: string): boolean {
  let at = 0;
  while (at < known.length && typed[at] === known[at]) at++;
  const [a, b] = [typed.slice(at), known.slice(at)];
  const isSwap = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return isSwap || a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1);
}
