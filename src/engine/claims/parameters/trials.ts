import { withinTime, withinWork, workSpent } from "../../../base/budget";
import { hasCode } from "../../../base/error";
import type { Condition } from "../../../expression/condition";
import type { ClaimOutcome, ClaimSample } from "../../../results/claim-outcome";
import type { Numeric, SampleVerdict } from "../../../results/public";
import type { Reason } from "../../../results/reason";
import { Refusal, hasReason, isRefusal } from "../../../results/refusal";
import { knowledgeOf } from "../../../symbolic/region/fact";
import { holdsAt, valuesAt, type Point } from "../../../symbolic/region/points";
import type { Sample } from "../../agreement";
import { provesDivergence } from "../../parametric-form";

/** A claim, checked at one point. */
export interface Trial extends Omit<ClaimSample, "left" | "right"> {
  readonly point: Point;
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
  /** The most that one point may cost. */
  readonly work: number;
  /** Why a difference may not count, if so. */
  readonly excuse: (outcome: ClaimOutcome) => Reason | null;
}

/** Of the time that is left, so that one hard point leaves time for others. */
const TIME_SHARE = 0.6;
/** Points that gave nothing may cost this many times the limit of one. */
const MOST_WASTE = 3;

/** The points at which a claim has been checked. None is checked twice. */
export class Trials {
  private readonly byPoint = new Map<string, Trial>();
  private wasted = 0;

  constructor(private readonly settings: TrialSettings) {}

  get parameters(): readonly string[] {
    return this.settings.parameters;
  }

  get isExhausted(): boolean {
    return this.wasted >= MOST_WASTE * this.settings.work;
  }

  all(): Trial[] {
    return [...this.byPoint.values()];
  }

  with(...verdicts: SampleVerdict[]): Trial[] {
    return this.all().filter(({ verdict }) => verdicts.includes(verdict));
  }

  at(point: Point): Trial {
    const key = this.parameters.map((name) => String(point.get(name))).join();
    const known = this.byPoint.get(key);
    if (known) return known;
    const workBefore = workSpent();
    const sample = valuesAt(point);
    const values = this.parameters.map((name) => ({ name, value: sample.get(name)! }));
    const { verdict, reason, outcome = null, ambiguity = null } = this.findingAt(sample);
    const trial: Trial = { point, values, verdict, reason, outcome, ambiguity };
    if (trial.reason !== null) this.wasted += workSpent() - workBefore;
    this.byPoint.set(key, trial);
    return trial;
  }

  private findingAt(sample: Sample): Finding {
    const { checkAt, work, excuse } = this.settings;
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

function verdictOn({ code, reason }: Refusal): SampleVerdict {
  if (provesDivergence(reason)) return "diverges";
  return code === "singular" ? "undefined" : "undecided";
}

/** A test of whether a point is proved to meet the conditions. */
export function meeting(conditions: readonly Condition[]): (point: Point) => boolean {
  const { facts } = knowledgeOf(conditions);
  const isAmong = (condition: Condition, point: Point): boolean => {
    if (condition.relation !== "integer") return true;
    const [value, { among }] = [point.get(condition.name), condition];
    if (!value?.isInteger()) return false;
    if (!among) return true;
    const remainder = Number(value.numerator % BigInt(among.modulus));
    return among.remainders.includes((remainder + among.modulus) % among.modulus);
  };
  return (point) =>
    conditions.every((condition) => isAmong(condition, point)) &&
    facts.every((fact) => holdsAt(fact, point));
}

/** Whether every side is zero at the point, where a wrong sign or factor cannot show. */
export function isAllZero({ outcome }: Trial): boolean {
  const isZero = ({ re, im }: Numeric): boolean => Number(re) === 0 && Number(im) === 0;
  return outcome?.comparisons.every(({ left, right }) => isZero(left) && isZero(right)) ?? false;
}
