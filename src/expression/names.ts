export const CONSTANT_NAMES = ["pi", "e", "i", "euler", "catalan"] as const;
export type ConstantName = (typeof CONSTANT_NAMES)[number];

/** Functions of one argument that every layer implements directly. */
export const PRIMITIVE_NAMES = [
  ...["exp", "log", "sqrt", "abs", "erf", "erfc"],
  ...["sin", "cos", "tan", "asin", "acos", "atan"],
  ...["sinh", "cosh", "tanh", "asinh", "acosh", "atanh"],
] as const;
export type PrimitiveName = (typeof PRIMITIVE_NAMES)[number];

/** Functions that `toPrimitives` rewrites, so that only reading and printing know them. */
export const DERIVED_NAMES = [
  ...["sec", "csc", "cot", "asec", "acsc", "acot"],
  ...["sech", "csch", "coth", "asech", "acsch", "acoth"],
] as const;
export type DerivedName = (typeof DERIVED_NAMES)[number];

/** Functions that may not depend on the variable, with their numbers of arguments. */
const SPECIAL_ARITY = {
  besseli: 2,
  besselj: 2,
  besselk: 2,
  gamma: 1,
  factorial: 1,
  zeta: 1,
  ellipk: 1,
  ellipe: 1,
} as const;
export type SpecialName = keyof typeof SPECIAL_ARITY;

export type FunctionName = PrimitiveName | DerivedName | SpecialName;

export const FUNCTION_NAMES: readonly FunctionName[] = [
  ...PRIMITIVE_NAMES,
  ...DERIVED_NAMES,
  ...(Object.keys(SPECIAL_ARITY) as SpecialName[]),
];

export function isSpecial(name: FunctionName): name is SpecialName {
  return name in SPECIAL_ARITY;
}

export function arity(name: FunctionName): number {
  return isSpecial(name) ? SPECIAL_ARITY[name] : 1;
}
