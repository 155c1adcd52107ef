// The names that the text defines, and a formula with their definitions put in.

import { atomsOf, groupEnd, isRoundOpener, textOf, type Atom, type Tex } from "../formulas/atoms";
import {
  boundLetters,
  isDifferential,
  letterOf,
  nameOf,
  namesIn,
  soleLetter,
  useAt,
  type Use,
} from "../formulas/names";
import { Recent, type Moment } from "./memory";

export interface Definition {
  readonly name: string;
  /** The letters that stand for its indices and arguments, in order. */
  readonly parameters: readonly Atom[];
  readonly indexCount: number;
  readonly body: Tex;
  readonly line: number;
  readonly moment: Moment;
  /** Whether it only gives a letter a value, as x = 2 does. Letters are soon used again. */
  readonly isValue: boolean;
  /** Whether the text says that it defines, with := or a word such as "let". */
  readonly isDeclared: boolean;
  /** Whether it holds only in some case, is approximate, or has a rival. */
  readonly isPartial: boolean;
}

/** A longer formula is not expanded further. */
const MOST_ATOMS = 4000;
const DEEPEST = 6;

const keyOf = (name: string, indexCount: number, argumentCount: number): string =>
  `${name} ${indexCount} ${argumentCount}`;

/** How a left side such as `I`, `f(x)` or `I_n(a)` defines its name; null for one such as `f(2)`. */
export function headOf(
  use: Use,
  body: Tex,
): Pick<Definition, "name" | "parameters" | "indexCount"> | null {
  if (use.primes > 0 || !use.args.every(isVariable)) return null;
  const names = namesIn(body);
  const isFamily =
    use.indices.length > 0 && use.indices.every((index) => names.includes(soleLetter(index) ?? ""));
  const indices = isFamily ? use.indices : [];
  const parameters = [...indices, ...use.args].map(([atom]) => atom);
  if (new Set(parameters.map(letterOf)).size < parameters.length) return null;
  return { name: isFamily ? use.letter : nameOf(use), parameters, indexCount: indices.length };
}

function isVariable(tex: Tex): boolean {
  return !/^(?:|pi|e|i)$/.test(soleLetter(tex) ?? "");
}

export class Definitions {
  private readonly known = new Recent<Definition>();

  add(definition: Definition): void {
    const { name, indexCount, parameters } = definition;
    this.known.set(keyOf(name, indexCount, parameters.length - indexCount), definition);
  }

  forget(use: Use): void {
    const name = nameOf(use);
    for (const [key, known] of this.known) if (known.name === name) this.known.delete(key);
  }

  /** The latest that fits. */
  of(use: Use): Definition | undefined {
    const [name, indexCount, argumentCount] = [nameOf(use), use.indices.length, use.args.length];
    const latest = (count: number): Definition | undefined => {
      const own = this.known.get(keyOf(name, 0, count));
      const family = this.known.get(keyOf(use.letter, indexCount, count));
      return own && (!family || own.moment.paragraph > family.moment.paragraph)
        ? own
        : (family ?? own);
    };
    return latest(argumentCount) ?? (use.primes === 0 ? latest(0) : undefined);
  }

  /** Puts in the definitions that are wanted, and adds them to `used`. */
  putIn(
    tex: Tex,
    isWanted: (definition: Definition, use: Use) => boolean,
    used: Set<Definition>,
  ): Tex {
    const expand = (part: Tex, within: readonly Definition[]): Tex => {
      const bound = boundLetters(part);
      return replacing(part, (use) => {
        const definition = this.of(use);
        if (!definition || within.includes(definition) || within.length >= DEEPEST) return null;
        if (room < 0 || !isWanted(definition, use)) return null;
        if (definition.parameters.length === 0 && bound.has(use.letter)) return null;
        const value = instance(definition, use, (inner) => expand(inner, within));
        if (!value) return null;
        // The index of a sum in another definition is not the letter that a value speaks of.
        const isCaptured =
          within.length > 0 && definition.isValue && namesIn(value).some((name) => bound.has(name));
        if (isCaptured) return null;
        room -= value.length;
        used.add(definition);
        const takesArguments = definition.parameters.length > definition.indexCount;
        return {
          value: expand(value, [...within, definition]),
          end: takesArguments ? use.end : use.nameEnd,
        };
      });
    };
    let room = MOST_ATOMS;
    return expand(tex, []);
  }
}

/** The body at the indices and arguments of a use. Null if a bound letter of the body would capture one. */
function instance(
  { parameters, indexCount, body }: Definition,
  use: Use,
  expand: (tex: Tex) => Tex,
): Tex | null {
  const given = [...use.indices.slice(0, indexCount), ...use.args].slice(0, parameters.length);
  const bound = boundLetters(body);
  const values = new Map<string | null, Tex>();
  for (const [k, parameter] of parameters.entries()) {
    const letter = letterOf(parameter) ?? "";
    if (soleLetter(given[k]) === letter) continue;
    if (bound.has(letter) || namesIn(given[k]).some((name) => bound.has(name))) return null;
    values.set(letter, expand(given[k]));
  }
  if (
    body.length * Math.max(1, ...[...values.values()].map(({ length }) => length)) >
    10 * MOST_ATOMS
  )
    return null;
  const value = replacing(body, ({ letter, indices, nameEnd }) => {
    const found = indices.length === 0 && values.get(letter);
    return found ? { value: found, end: nameEnd } : null;
  });
  if (use.primes === 0) return value;
  // f′ is known only as a function of a letter.
  if (given.length !== 1 || indexCount > 0 || !isVariable(given[0])) return null;
  const [variable, order] = [textOf(given[0]), use.primes > 1 ? `^${use.primes}` : ""];
  return atomsOf(`\\frac{d${order}}{d ${variable}${order}} \\left(${textOf(value)}\\right)`);
}

const BARE_FUNCTION = /^\\?(?:(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|ln|log|exp)$/;

/** Replaces names by values in brackets, so that the formula keeps its structure. */
function replacing(written: Tex, valueOf: (use: Use) => { value: Tex; end: number } | null): Tex {
  const tex = withBracketedArguments(written);
  const result: Atom[] = [];
  let isChanged = false;
  for (let k = 0; k < tex.length; k++) {
    const use =
      isDifferential(tex[k]) && boundLetters(tex.slice(k, k + 2)).size > 0 ? null : useAt(tex, k);
    const found = use && valueOf(use);
    if (!found) {
      result.push(tex[k]);
      continue;
    }
    const [before, after] = [tex[k - 1]?.text ?? "{", tex[found.end]?.text ?? "}"];
    const isAlone = /[{(,]$/.test(before) && /^(?:[}),]|\\right)/.test(after);
    const text = textOf(found.value);
    const isScript =
      /^(?:[_^]|\\sqrt|\\[dt]?frac)$/.test(before) ||
      (before !== "{" && /^\\[dt]?frac$/.test(tex[k - 2]?.text ?? ""));
    const bracketed = isAlone || soleLetter(found.value) ? text : `\\left(${text}\\right)`;
    for (const atom of atomsOf(isScript ? `{${text}}` : ` ${bracketed}`)) result.push(atom);
    isChanged = true;
    k = found.end - 1;
  }
  return isChanged ? result : written;
}

/** `\sin 2ax` as `\sin(2ax)`, since a bracket put in for a would end the argument. */
function withBracketedArguments(tex: Tex): Tex {
  const result: Atom[] = [];
  const afterScripts = (start: number): number =>
    /^[_^]$/.test(tex[start]?.text ?? "") ? afterScripts(groupEnd(tex, start + 1)) : start;
  const isFactor = (atom: Atom | undefined): boolean =>
    atom !== undefined &&
    !isDifferential(atom) &&
    (letterOf(atom) !== null || /^\d/.test(atom.text));
  for (let k = 0; k < tex.length; k++) {
    result.push(tex[k]);
    if (!BARE_FUNCTION.test(tex[k].text)) continue;
    const start = afterScripts(k + 1);
    let end = start;
    while (isFactor(tex[end])) end = afterScripts(end + 1);
    if (end === start || isRoundOpener(tex[end]) || /^[/!']$/.test(tex[end]?.text ?? "")) continue;
    result.push(
      ...tex.slice(k + 1, start),
      ...atomsOf("("),
      ...tex.slice(start, end),
      ...atomsOf(")"),
    );
    k = end - 1;
  }
  return result;
}
