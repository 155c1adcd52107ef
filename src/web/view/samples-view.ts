import type { Form, VerifyResult } from "../../index";
import { rows, section } from "./view";

const FINDINGS = {
  agrees: "Agrees at",
  differs: "Differs at",
  diverges: "Diverges at",
  undefined: "Undefined at",
  undecided: "Not decided at",
};

function listed(forms: readonly Form[] = []): string {
  return forms.map(({ text }) => text).join(", ");
}

export function valuesText(values: Record<string, Form>): string {
  return Object.entries(values)
    .map(([name, { text }]) => `${name} = ${text}`)
    .join(", ");
}

/** What follows the verdict; null for a claim without parameters. */
export function sampledExtent(result: VerifyResult): string | null {
  const { verdict, samples, counterexample, conditions = [], impliedConditions = [] } = result;
  if (!samples) return null;
  if (counterexample) return `at ${valuesText(counterexample.values)}`;
  if (verdict === "undecided") return "";
  const count = samples.filter((sample) => sample.verdict === "agrees").length;
  const provided = listed([...conditions, ...impliedConditions]);
  return `at ${count} sample${count === 1 ? "" : "s"}${provided && ` with ${provided}`}`;
}

export function sampledExplanation(result: VerifyResult): string {
  const { verdict, cause, proved, missingCondition: missing, constantRatio } = result;
  if (verdict === "undecided") return `It is not decided: ${cause}.`;
  if (proved) return "Exact algebra proves it wherever both sides have a value.";
  if (verdict === "agrees") {
    return `Samples do not prove the claim.${missing ? " A side diverges at some other values." : ""}`;
  }
  if (missing?.kind === "region") {
    return `It agrees at every sample with ${listed(missing.conditions)}, so a condition seems to be missing.`;
  }
  if (missing?.kind === "too-wide") {
    return `It agrees at every sample with ${listed(missing.conditions)}, so the stated range is too wide.`;
  }
  if (missing) return "It fails there, but may hold under a condition that was not found.";
  return `It is proved to fail there.${constantRatio ? ` At every sample, left/right = ${constantRatio.text}.` : ""}`;
}

export function samplesSection(result: VerifyResult): HTMLElement | null {
  const { samples, conditions, impliedConditions } = result;
  if (!samples) return null;
  const findings = Object.entries(FINDINGS).map(([verdict, label]) => {
    const alike = samples.filter((sample) => sample.verdict === verdict);
    return [label, alike.map(({ values }) => valuesText(values)).join("; ")] as const;
  });
  return section(
    "samples",
    "Samples",
    rows(["Provided", listed(conditions)], ["Taken with", listed(impliedConditions)], ...findings),
  );
}
