import { withinTime, withinWork, workSpent } from "../../../base/budget";
import { hasCode } from "../../../base/error";
import type { ClaimOutcome, ClaimSample } from "../../../results/claim-outcome";
import type { Numeric, SampleVerdict } from "../../../results/public";
import type { Reason } from "../../../results/reason";
import { Refusal, hasReason, isRefusal } from "../../../results/refusal";
import { printText } from "../../../syntax/print/text";
import type { Sample } from "../../agreement";
import { provesDivergence } from "../../parametric-form";

/** A claim, checked at one sample. */
export interface Trial extends Omit<ClaimSample, "left" | "right"> {
  readonly sample: Sample;
  /** Null if a side was not computed. */
  readonly outcome: ClaimOutcome | null;
  /** Set if the claim holds here under a second reading only. */
  readonly ambiguity: Refusal | null;
}

interface Finding {
  readonly verdict: SampleVerdict;
  readonly reason: Reason | null;
  readonly outcome?: ClaimOutcome;
  readonly ambiguity?: Refusal;
}

export interface TrialSettings {
  readonly parameters: readonly string[];
  readonly checkAt: (sample: Sample) => ClaimOutcome;
  /** The most that one sample may cost. */
  readonly work: number;
  /** Why a difference may not count, if so. */
  readonly excuse: (outcome: ClaimOutcome) => Reason | null;
}

/** Of the time that is left, so that one hard sample leaves time for others. */
const TIME_SHARE = 0.6;
/** Samples that gave nothing may cost this many times the limit of one. */
const MOST_WASTE = 3;
/** Of the work of one sample. */
const PROBE_SHARE = 0.04;
const DIVERGENCES: readonly Reason["code"][] = [
  "integrand-grows",
  "series-diverges",
  "product-diverges",
];

/** The samples at which a claim has been checked. None is checked twice. */
export class Trials {
  private readonly bySample = new Map<string, Trial>();
  private wasted = 0;

  constructor(private readonly settings: TrialSettings) {}

  get parameters(): readonly string[] {
    return this.settings.parameters;
  }

  get isExhausted(): boolean {
    return this.wasted >= MOST_WASTE * this.settings.work;
  }

  all(): Trial[] {
    return [...this.bySample.values()];
  }

  with(...verdicts: SampleVerdict[]): Trial[] {
    return this.all().filter(({ verdict }) => verdicts.includes(verdict));
  }

  at(sample: Sample): Trial {
    const key = keyOf(sample);
    const known = this.bySample.get(key);
    if (known) return known;
    const workBefore = workSpent();
    const trial = this.tried(sample, this.settings.work);
    if (trial.reason !== null) this.wasted += workSpent() - workBefore;
    this.bySample.set(key, trial);
    return trial;
  }

  /** Tries a sample with little work, and keeps it only if it speaks against the claim. */
  probe(sample: Sample): Trial {
    const key = keyOf(sample);
    const trial = this.bySample.get(key) ?? this.tried(sample, PROBE_SHARE * this.settings.work);
    if (trial.verdict === "differs" || trial.verdict === "diverges") this.bySample.set(key, trial);
    return trial;
  }

  private tried(sample: Sample, work: number): Trial {
    const values = [...sample].map(([name, value]) => ({ name, value }));
    const { verdict, reason, outcome = null, ambiguity = null } = this.findingAt(sample, work);
    return { sample, values, verdict, reason, outcome, ambiguity };
  }

  private findingAt(sample: Sample, work: number): Finding {
    const { checkAt, excuse } = this.settings;
    try {
      const outcome = withinTime(TIME_SHARE, () => withinWork(work, () => checkAt(sample)));
      if (outcome === null) return { verdict: "undecided", reason: { code: "sample-too-costly" } };
      const { verdict } = outcome.decisive;
      if (verdict === "agrees") return { verdict, reason: null, outcome };
      const reason: Reason | null =
        verdict === "undecided"
          ? { code: "sides-not-told-apart" }
          : outcome.doubt
            ? { code: "differs-by-estimate" }
            : excuse(outcome);
      return { verdict: reason ? "undecided" : "differs", reason, outcome };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { reason } = error;
      if (hasReason(error, "holds-only-with-other-meaning", "other-meaning-not-computed")) {
        return { verdict: "undecided", reason, ambiguity: error };
      }
      // A value can make bad input of a good claim, as a limit of a sum that is not whole does.
      if (!isRefusal(error) && !hasCode(error, "invalid-input")) throw error;
      return { verdict: verdictOn(error), reason };
    }
  }
}

function keyOf(sample: Sample): string {
  return [...sample.values()].map((value) => printText(value)).join(";");
}

function verdictOn({ code, reason }: Refusal): SampleVerdict {
  if (provesDivergence(reason) || DIVERGENCES.includes(reason.code)) return "diverges";
  return code === "singular" ? "undefined" : "undecided";
}

/** The place of the link that decides. */
export function failingLink({ outcome }: Trial): number {
  return outcome?.comparisons.indexOf(outcome.decisive) ?? -1;
}

/** Whether every side is zero at the sample, where a wrong sign or factor cannot show. */
export function isAllZero({ outcome }: Trial): boolean {
  const isZero = ({ re, im }: Numeric): boolean => re === "0" && im === "0";
  return outcome?.comparisons.every(({ left, right }) => isZero(left) && isZero(right)) ?? false;
}
