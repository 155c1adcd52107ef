import { formFromAntiderivative } from "../../engine/integrals/antiderivative-form";
import type { Integral } from "../../engine/integrals/integral";
import { segmentOf } from "../../engine/segment";
import type { Expr } from "../../expression/tree";
import type { IntegralOutcome, IntegralProblem } from "../../results/integral-outcome";
import { supervise, withinWork } from "../../base/budget";
import { hasCode } from "../../base/error";
import { isRefusal, optional } from "../../results/refusal";
import { afterMinus, factorsOf } from "../../syntax/shape";
import { NerdamerThread } from "../cross-check/thread";
import { TimeLimit } from "../time-limit";
import { Questions, type Assignment } from "./questions";

const NERDAMER_SECONDS = 1;
/** After the digits are known: for the wait, and for our proof of each answer. */
const SEARCH_SECONDS = 2;

/** Looks for the exact value of an integral among nerdamer's antiderivatives. */
export class ExactValueSearch {
  private asked: { questions: Questions; thread: NerdamerThread<string | null> } | null = null;

  /** Starts nerdamer ahead of the digits, unless the library is likely to need no help. */
  readonly anticipate = (problem: IntegralProblem): void => {
    if (segmentOf(problem) === null && !suggestsOwnForm(problem)) this.ask(problem);
  };

  /** The closed form of a result, which is searched for only if it has none. */
  async closedForm(
    integral: Integral,
    result: IntegralOutcome,
    limit: TimeLimit,
  ): Promise<Expr | null> {
    const { name, map } = result.method;
    const isPeriodic = integral.path.span !== null && name === "trapezoidal" && map === "none";
    if (result.closedForm !== null || isPeriodic) return result.closedForm;
    const own = new TimeLimit(Math.min(SEARCH_SECONDS, limit.millisecondsLeft() / 2000));
    const asked = inTime(own, () => this.ask(integral.problem));
    if (asked === null) return null;
    for await (const answer of asked.thread.answers(own.millisecondsLeft())) {
      const form = inTime(own, () => {
        const candidate = asked.questions.receive(answer);
        return candidate && formFromAntiderivative(integral, candidate);
      });
      if (form !== null || own.millisecondsLeft() === 0) return form;
    }
    return null;
  }

  stop(): void {
    this.asked?.thread.stop();
  }

  private ask(problem: IntegralProblem): ExactValueSearch["asked"] {
    return (this.asked ??= optional(() => {
      const questions = new Questions(problem);
      const assignment: Assignment = { questions: questions.texts, seconds: NERDAMER_SECONDS };
      return { questions, thread: new NerdamerThread("antiderivative-worker.js", assignment) };
    }));
  }
}

/** Whether the range is the whole line, or has the look of a period. */
function suggestsOwnForm({ from, to }: IntegralProblem): boolean {
  if (typeof from === "number" || typeof to === "number") return typeof from === typeof to;
  const isPi = (expr: Expr | null): boolean => expr?.kind === "constant" && expr.name === "pi";
  const startsPeriod = from.kind === "number" ? from.value.isZero() : isPi(afterMinus(from));
  const rest = factorsOf(to).filter(
    (factor) => !(factor.kind === "number" && factor.value.isInteger()),
  );
  return startsPeriod && rest.length === 1 && isPi(rest[0]);
}

/** Null if a task runs out of time or is refused. */
function inTime<T>(limit: TimeLimit, task: () => T | null): T | null {
  try {
    // A task that is stopped runs no `finally`. These two restore the limits that it leaves behind.
    return supervise({ timeout: limit.millisecondsLeft() / 1000 }, () =>
      withinWork(Infinity, () => limit.enforce(task)),
    );
  } catch (error) {
    if (isRefusal(error) || hasCode(error, "timeout") || error instanceof RangeError) return null;
    throw error;
  }
}
