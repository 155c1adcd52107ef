// The codes that concern parameters and what is assumed of them, with the facts that each carries.

import type { Condition } from "../../expression/condition";
import type { Expr } from "../../expression/tree";

import type { NoFacts, Reason } from "../reason";

export type Values = readonly { readonly name: string; readonly value: Expr }[];

export type AssumptionReasons = {
  "assumptions-contradict": { assumptions: readonly Condition[] };
  "assumptions-not-met": { assumptions: readonly Condition[] };
  "assumptions-against-values": {
    assumptions: readonly Condition[];
    values: Values;
    isProved: boolean;
  };
  "assume-not-text": NoFacts;
  "unreadable-assumption": { written: string; why: Reason };
  "not-an-assumption": NoFacts;
  "unreadable-condition": { written: string; why: Reason | null };
  "condition-on-constant": NoFacts;
  "condition-on-bound-variable": { name: string };
  "value-of-absent-symbol": { name: string };
  "condition-not-set-apart": { written: string };
  "condition-without-parameter": { condition: Condition };
  "values-not-settled": { values: Values };
  "too-many-parameters-to-sample": { limit: number };
  "parity-not-assumable": { isOdd: boolean };
  "assumption-on-variable": { written: string; name: string };
  "assumption-on-unknown-symbol": { written: string; name: string; parameters: readonly string[] };
  "too-many-assumptions": { limit: number };
  "no-form-with-parameters": { parameters: readonly string[]; why: Reason };
  "no-known-family": NoFacts;
  "divergent-at-sample": { values: Values };
  "too-few-samples": { why: Reason | null };
  "sign-not-decided": { quantity: Expr };
  "condition-fails": { condition: Condition };
};
