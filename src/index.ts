export { differentiate } from "./api/differentiate";
export { evaluate } from "./api/evaluate";
export { sum } from "./api/sum";
export { weights } from "./api/weights";
export { TrapexError } from "./base/error";

export type { Progress } from "./base/budget";
export type { ErrorCode } from "./base/error";
export type {
  DifferentiateOptions,
  DifferentiateResult,
  EvaluateOptions,
  EvaluateResult,
  Form,
  Numeric,
  RuleName,
  SumOptions,
  SumResult,
  WeightsOptions,
  WeightsResult,
} from "./api/types";
