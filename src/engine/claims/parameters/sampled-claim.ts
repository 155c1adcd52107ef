import { withinTime, withinWork } from "../../../base/budget";
import type { Assumed, Condition } from "../../../expression/condition";
import { isLiteralZero, number, symbol, type Expr } from "../../../expression/tree";
import type {
  ClaimOutcome,
  ClaimSample,
  MissingCondition,
  Sampling,
} from "../../../results/claim-outcome";
import type { Note, Reason } from "../../../results/reason";
import { Refusal } from "../../../results/refusal";
import { printText } from "../../../syntax/print/text";
import type { Sample } from "../../agreement";
import { claimSamples } from "../claim-samples";
import { withoutRepeats } from "./assumed";
import { simpleCounterexample } from "./counterexample";
import { drawSamples, farOut, isWhole, narrowed } from "./draw";
import { edgeSamples } from "./edge-samples";
import { refuseEvidentDivergence } from "./evident-divergence";
import { impliedConditions } from "./implied-conditions";
import { missingCondition } from "./missing-condition";
import { isProvedEqual } from "./proof";
import { roundingExcuse } from "./rounded-decimal";
import { hasStatedRange, isStatedTooWide } from "./stated-range";
import { Trials, failingLink, isAllZero, type Trial } from "./trials";

export interface SampledClaim {
  /** With the values that were set; null for a side that is a printed number. */
  readonly sides: readonly (Expr | null)[];
  /** Whether every link says that two sides are equal. */
  readonly isEquation: boolean;
  readonly parameters: readonly string[];
  readonly assumed: Assumed;
  /** The part of `assumed` that the claim itself answers for. */
  readonly stated: Assumed;
  readonly digits: number;
  readonly isScreening?: boolean;
  readonly checkAt: (sample: Sample) => ClaimOutcome;
}

const FURTHER_SAMPLES = 5;
const LAST_SAMPLES = 16;
const WANTED_AGREEMENTS = 5;
const LEAST_AGREEMENTS = 3;
const RATIO_SAMPLES = 3;
const MOST_COSTLY_EDGES = 2;
/** For one sample, at up to 30 digits. */
const SAMPLE_WORK = 4_000_000;
const SEARCH_WORK = { counterexample: 2_000_000, condition: 20_000_000 };
const SEARCH_TIME_SHARE = 0.7;

const NOT_DECIDED = {
  verdict: "undecided",
  firstDifference: null,
  magnitudesDiffer: false,
  ratio: null,
} as const;

/** Notes on a second reading that would hold. At a simple point, that may be an accident. */
const HINTS: readonly Note["code"][] = ["would-hold-with-other-meaning", "nearest-double"];

/**
 * Checks a claim at sample values of its parameters, up to the first certified difference.
 * @throws Refusal if no sample is computed, or the claim holds only under a second reading.
 */
export function checkAtSamples(claim: SampledClaim): ClaimOutcome {
  const { parameters, digits } = claim;
  const exprs = claim.sides.filter((side) => side !== null);
  const implied = impliedConditions(exprs, parameters, claim.assumed);
  const assumed = narrowed(claim.assumed, implied);
  const checkAt = (sample: Sample): ClaimOutcome => {
    refuseEvidentDivergence(exprs, sample);
    return claim.checkAt(sample);
  };
  const work = SAMPLE_WORK * Math.max(1, digits / 30) ** 2;
  const trials = new Trials({ parameters, checkAt, work, excuse: roundingExcuse(exprs) });
  const claimsZero = exprs.some(isLiteralZero);

  const found =
    firstDifference(trials, assumed, claimsZero) ?? differenceAtEdge(trials, claim, assumed);
  const { shown, ...findings }: Findings = found
    ? claim.isScreening
      ? { shown: found }
      : explained(found, trials, assumed, claim.stated, claimsZero)
    : withoutDifference(trials, claim, assumed);
  const outcome = shown.outcome!;
  const sampling: Sampling = {
    parameters,
    conditions: withoutRepeats(claim.assumed.conditions),
    implied,
    samples: trials.all().map(sampleOf),
    shown: shown.values,
    ...{ ratio: null, missing: null, isProved: false, cause: null },
    ...findings,
  };
  const comparisons = outcome.comparisons.map((comparison) =>
    sampling.cause && (comparison.verdict === "differs" || comparison === outcome.decisive)
      ? { ...comparison, ...NOT_DECIDED }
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
function* samplesToTry(parameters: readonly string[], assumed: Assumed): Generator<Sample[]> {
  const far = narrowed(assumed, farOut(parameters.filter((name) => !isWhole(assumed, name))));
  const isReal = far.conditions.length > assumed.conditions.length;
  yield [...claimSamples(parameters, assumed), ...(isReal ? drawSamples(parameters, far, 1) : [])];
  const each = (relation: "<" | ">", bound: number): Condition[] =>
    parameters
      .filter((name) => bound === 0 || !isWhole(assumed, name))
      .map((name) => ({ relation, left: symbol(name), right: number(bound) }));
  const positive = each(">", 0);
  for (const narrower of [positive, [...positive, ...each("<", 1)], each(">", 2)]) {
    yield drawSamples(parameters, narrowed(assumed, narrower), FURTHER_SAMPLES);
  }
  yield drawSamples(parameters, assumed, LAST_SAMPLES);
}

function firstDifference(trials: Trials, assumed: Assumed, claimsZero: boolean): Trial | null {
  const isEnough = (): boolean =>
    trials.with("agrees").filter((trial) => claimsZero || !isAllZero(trial)).length >=
    WANTED_AGREEMENTS;
  let isFirstRound = true;
  for (const samples of samplesToTry(trials.parameters, assumed)) {
    for (const sample of samples) {
      const trial = trials.at(sample);
      if (trial.verdict === "differs") return trial;
      if (trials.isExhausted || (!isFirstRound && isEnough())) return null;
    }
    if (isEnough() || suspectIn(trials)) break;
    isFirstRound = false;
  }
  return null;
}

function differenceAtEdge(trials: Trials, claim: SampledClaim, assumed: Assumed): Trial | null {
  if (trials.with("agrees").length < LEAST_AGREEMENTS || suspectIn(trials)) return null;
  let costly = 0;
  for (const sample of edgeSamples(claim.parameters, assumed, claim.stated, claim.isEquation)) {
    const trial = trials.probe(sample);
    if (trial.verdict === "differs") return trial;
    if (trial.reason?.code === "sample-too-costly" && ++costly === MOST_COSTLY_EDGES) break;
  }
  return null;
}

function explained(
  found: Trial,
  trials: Trials,
  assumed: Assumed,
  stated: Assumed,
  claimsZero: boolean,
): Findings {
  const ifAffordable = <T>(work: number, task: () => T): T | null =>
    withinTime(SEARCH_TIME_SHARE, () => withinWork(work, task));
  const unknown: MissingCondition = { kind: "unknown", conditions: [] };
  const [missing] = ifAffordable(SEARCH_WORK.condition, () => [
    missingCondition(trials, assumed, claimsZero),
  ]) ?? [unknown];
  const simple = ifAffordable(SEARCH_WORK.counterexample, () =>
    simpleCounterexample(trials, assumed, found, missing?.conditions ?? []),
  );
  const ratio = missing
    ? null
    : ifAffordable(SEARCH_WORK.counterexample, () => constantRatio(found, trials, assumed));
  const shown = simple ?? found;
  if (missing?.kind === "region" && isStatedTooWide(shown, missing.conditions, stated))
    return { shown, missing: { ...missing, kind: "too-wide" } };
  return { shown, missing, ratio };
}

/** The simple constant that left/right is in the failing link at every sample, if there is one. */
function constantRatio(found: Trial, trials: Trials, assumed: Assumed): Expr | null {
  const ratioAt = ({ outcome }: Trial): Expr | null =>
    outcome?.comparisons[failingLink(found)].ratio?.simple ?? null;
  const ratio = ratioAt(found);
  if (ratio === null) return null;
  for (const sample of drawSamples(trials.parameters, assumed, RATIO_SAMPLES + 1))
    trials.at(sample);
  const ratios = trials
    .with("agrees", "differs")
    .filter((trial) => !isAllZero(trial))
    .map(ratioAt);
  const isSame = (other: Expr | null): boolean =>
    other !== null && printText(other) === printText(ratio);
  return ratios.length >= RATIO_SAMPLES && ratios.every(isSame) ? ratio : null;
}

/** A sample at which the sides differ, but in a way that does not count. */
function suspectIn(trials: Trials): Trial | undefined {
  return trials.with("undecided").find(({ outcome }) => outcome?.decisive.verdict === "differs");
}

function withoutDifference(trials: Trials, claim: SampledClaim, assumed: Assumed): Findings {
  const [all, agreeing] = [trials.all(), trials.with("agrees")];
  const ambiguity = all.find((trial) => trial.ambiguity)?.ambiguity;
  if (ambiguity) throw ambiguity;
  const causeAt = ({ values, reason }: Trial): Reason => ({
    code: "too-few-samples-decided",
    ...{ agreed: agreeing.length, tried: all.length, values, why: reason! },
  });
  const suspect = suspectIn(trials);
  if (suspect) return { shown: suspect, cause: suspect.reason };
  const failed = trials.with("undecided")[0] ?? all.find(({ reason }) => reason !== null);
  if (failed && agreeing.length < LEAST_AGREEMENTS) {
    const shown = all.find(({ outcome }) => outcome !== null);
    if (shown === undefined) throw new Refusal("undecided", causeAt(failed));
    return { shown, cause: causeAt(failed) };
  }
  const exprs = claim.sides.filter((side) => side !== null);
  const [divergent] = trials.with("diverges");
  const diverges = divergent !== undefined;
  const shown = agreeing.find((trial) => !isAllZero(trial)) ?? agreeing[0];
  if (diverges && claim.parameters.every((name) => hasStatedRange(name, claim.stated)))
    return { shown, cause: { code: "diverges-in-stated-range", values: divergent.values } };
  const mayBeProved = claim.isEquation && exprs.length === claim.sides.length && !diverges;
  return {
    shown,
    missing: diverges ? { kind: "convergence", conditions: [] } : null,
    isProved: mayBeProved && isProvedEqual(exprs, assumed),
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
