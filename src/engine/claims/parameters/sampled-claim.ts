import { withinTime, withinWork } from "../../../base/budget";
import type { Condition } from "../../../expression/condition";
import { number, symbol, type Expr } from "../../../expression/tree";
import type {
  ClaimOutcome,
  ClaimSample,
  MissingCondition,
  Sampling,
} from "../../../results/claim-outcome";
import type { Note, Reason } from "../../../results/reason";
import { Refusal } from "../../../results/refusal";
import type { Point } from "../../../symbolic/region/points";
import { printText } from "../../../syntax/print/text";
import type { Sample } from "../../agreement";
import { failingLink, simpleCounterexample } from "./counterexample";
import { drawPoints } from "./draw";
import { impliedConditions } from "./implied-conditions";
import { missingCondition } from "./missing-condition";
import { isProvedEqual } from "./proof";
import { roundingExcuse } from "./rounded-decimal";
import { Trials, isAllZero, type Trial } from "./trials";

export interface SampledClaim {
  /** With the values that were set; null for a side that is a printed number. */
  readonly sides: readonly (Expr | null)[];
  /** Whether every link says that two sides are equal. */
  readonly isEquation: boolean;
  readonly parameters: readonly string[];
  readonly conditions: readonly Condition[];
  readonly digits: number;
  readonly checkAt: (sample: Sample) => ClaimOutcome;
}

/** Enough for all signs of up to three parameters to meet each other. */
const FIRST_SAMPLES = 8;
const FURTHER_SAMPLES = 8;
const WANTED_AGREEMENTS = 5;
const LEAST_AGREEMENTS = 3;
const RATIO_SAMPLES = 3;
/** For one sample, at up to 30 digits. */
const SAMPLE_WORK = 4_000_000;
const SEARCH_WORK = { counterexample: 2_000_000, condition: 20_000_000 };
const SEARCH_TIME_SHARE = 0.7;

/** Notes on a second reading that would hold. At a simple point, that may be an accident. */
const HINTS: readonly Note["code"][] = ["would-hold-with-other-meaning", "nearest-double"];

/**
 * Checks a claim at sample values of its parameters, up to the first certified difference.
 * @throws Refusal if no sample is computed, or the claim holds only under a second reading.
 */
export function checkAtSamples(claim: SampledClaim): ClaimOutcome {
  const { parameters, checkAt, digits } = claim;
  const exprs = claim.sides.filter((side) => side !== null);
  const implied = impliedConditions(exprs, parameters, claim.conditions);
  const conditions = [...claim.conditions, ...implied];
  const work = SAMPLE_WORK * Math.max(1, digits / 30) ** 2;
  const trials = new Trials({ parameters, checkAt, work, excuse: roundingExcuse(exprs) });
  const claimsZero = exprs.some((side) => side.kind === "number" && side.value.isZero());

  const found = firstDifference(trials, conditions, claimsZero);
  const { shown, ...findings } = found
    ? explained(found, trials, conditions, claimsZero)
    : withoutDifference(trials, claim, conditions);
  const outcome = shown.outcome!;
  const sampling: Sampling = {
    parameters,
    conditions: claim.conditions,
    implied,
    samples: trials.all().map(sampleOf),
    shown: shown.values,
    ...{ ratio: null, missing: null, isProved: false, cause: null },
    ...findings,
  };
  const comparisons = outcome.comparisons.map((comparison) =>
    sampling.cause && (comparison.verdict === "differs" || comparison === outcome.decisive)
      ? { ...comparison, verdict: "undecided" as const }
      : comparison,
  );
  const doubts = found ? [] : trials.with("agrees").map((trial) => trial.outcome!.doubt);
  return {
    ...outcome,
    sides: outcome.sides.map((side, k) => ({ ...side, expr: claim.sides[k] ?? side.expr })),
    comparisons,
    decisive: comparisons[failingLink(shown)],
    doubt: outcome.doubt ?? doubts.find(Boolean) ?? null,
    notes: notesOf(shown, found, trials),
    sampling,
  };
}

function sampleOf({ values, verdict, reason, outcome }: Trial): ClaimSample {
  const { left = null, right = null } = outcome?.decisive ?? {};
  return { values, verdict, left, right, reason };
}

type Findings = { shown: Trial } & Partial<
  Pick<Sampling, "ratio" | "missing" | "isProved" | "cause">
>;

/** Where the first samples decide too little, further ones come from where formulas tend to converge. */
function* pointsToTry(
  parameters: readonly string[],
  conditions: readonly Condition[],
): Generator<Point[]> {
  yield drawPoints(parameters, conditions, FIRST_SAMPLES);
  const each = (relation: "<" | ">", bound: number): Condition[] =>
    parameters
      .filter((name) => bound === 0 || !isWhole(name))
      .map((name) => ({ relation, left: symbol(name), right: number(bound) }));
  const isWhole = (name: string): boolean =>
    conditions.some((one) => one.relation === "integer" && one.name === name);
  const positive = each(">", 0);
  for (const narrower of [positive, [...positive, ...each("<", 1)], each(">", 2)]) {
    yield drawPoints(parameters, [...conditions, ...narrower], FURTHER_SAMPLES);
  }
  yield drawPoints(parameters, conditions, 3 * FIRST_SAMPLES);
}

function firstDifference(
  trials: Trials,
  conditions: readonly Condition[],
  claimsZero: boolean,
): Trial | null {
  const isEnough = (): boolean =>
    trials.with("agrees").filter((trial) => claimsZero || !isAllZero(trial)).length >=
    WANTED_AGREEMENTS;
  let isFirstRound = true;
  for (const points of pointsToTry(trials.parameters, conditions)) {
    for (const point of points) {
      const trial = trials.at(point);
      if (trial.verdict === "differs") return trial;
      if (trials.isExhausted || (!isFirstRound && isEnough())) return null;
    }
    if (isEnough()) break;
    isFirstRound = false;
  }
  return null;
}

function explained(
  found: Trial,
  trials: Trials,
  conditions: readonly Condition[],
  claimsZero: boolean,
): Findings {
  const ifAffordable = <T>(work: number, task: () => T): T | null =>
    withinTime(SEARCH_TIME_SHARE, () => withinWork(work, task));
  const unknown: MissingCondition = { kind: "unknown", conditions: [] };
  const [missing] = ifAffordable(SEARCH_WORK.condition, () => [
    missingCondition(trials, conditions, claimsZero),
  ]) ?? [unknown];
  const simple = ifAffordable(SEARCH_WORK.counterexample, () =>
    simpleCounterexample(trials, conditions, found),
  );
  const ratio = missing
    ? null
    : ifAffordable(SEARCH_WORK.counterexample, () => constantRatio(found, trials, conditions));
  return { shown: simple ?? found, missing, ratio };
}

/** The simple constant that left/right is in the failing link at every sample, if there is one. */
function constantRatio(
  found: Trial,
  trials: Trials,
  conditions: readonly Condition[],
): Expr | null {
  const ratioAt = ({ outcome }: Trial): Expr | null =>
    outcome?.comparisons[failingLink(found)].ratio?.simple ?? null;
  const ratio = ratioAt(found);
  if (ratio === null) return null;
  for (const point of drawPoints(trials.parameters, conditions, RATIO_SAMPLES + 1))
    trials.at(point);
  const ratios = trials
    .with("agrees", "differs")
    .filter((trial) => !isAllZero(trial))
    .map(ratioAt);
  const isSame = (other: Expr | null): boolean =>
    other !== null && printText(other) === printText(ratio);
  return ratios.length >= RATIO_SAMPLES && ratios.every(isSame) ? ratio : null;
}

function withoutDifference(
  trials: Trials,
  claim: SampledClaim,
  conditions: readonly Condition[],
): Findings {
  const [all, agreeing] = [trials.all(), trials.with("agrees")];
  const ambiguity = all.find((trial) => trial.ambiguity)?.ambiguity;
  if (ambiguity) throw ambiguity;
  if (all.length === 0) {
    throw new Refusal("invalid-input", { code: "assumptions-not-met", assumptions: conditions });
  }
  const causeAt = ({ values, reason }: Trial): Reason => ({
    code: "too-few-samples-decided",
    ...{ agreed: agreeing.length, tried: all.length, values, why: reason! },
  });
  const suspect = all.find(({ outcome }) => outcome?.decisive.verdict === "differs");
  if (suspect) return { shown: suspect, cause: suspect.reason };
  const failed = trials.with("undecided")[0] ?? all.find(({ reason }) => reason !== null);
  if (failed && agreeing.length < LEAST_AGREEMENTS) {
    const shown = all.find(({ outcome }) => outcome !== null);
    if (shown === undefined) throw new Refusal("undecided", causeAt(failed));
    return { shown, cause: causeAt(failed) };
  }
  const exprs = claim.sides.filter((side) => side !== null);
  const diverges = trials.with("diverges").length > 0;
  const mayBeProved = claim.isEquation && exprs.length === claim.sides.length && !diverges;
  return {
    shown: agreeing.find((trial) => !isAllZero(trial)) ?? agreeing[0],
    missing: diverges ? { kind: "convergence", conditions: [] } : null,
    isProved: mayBeProved && isProvedEqual(exprs, claim.parameters, conditions),
  };
}

function notesOf(shown: Trial, found: Trial | null, trials: Trials): Note[] {
  const notesAt = ({ outcome }: Trial): readonly Note[] => outcome?.notes ?? [];
  const isHint = ({ code }: Note): boolean => HINTS.includes(code);
  if (found) {
    return [...notesAt(shown).filter((note) => !isHint(note)), ...notesAt(found).filter(isHint)];
  }
  // What qualifies the agreement at any sample qualifies the verdict.
  const notes = [...notesAt(shown)];
  for (const note of trials.with("agrees").flatMap(notesAt)) {
    const qualifies = note.code === "real-root-holds" || note.code === "agree-but-unequal";
    if (qualifies && !notes.some(({ code }) => code === note.code)) notes.push(note);
  }
  return notes;
}
