import type { Finding } from "../../results/manuscript-outcome";
import type { Reason } from "../../results/reason";
import { Refusal } from "../../results/refusal";
import type { Candidate, Reading } from "../../syntax/manuscript/candidate";
import type { Judgement, JudgeSettings } from "./judge-chain";
import { judgeReading } from "./judge-reading";

export type { JudgeSettings };

/** Of what the readings of a formula give, the earliest of these is reported. */
const PRECEDENCE: readonly Judgement["kind"][] = [
  "holds",
  "wrong",
  "open",
  "doubted",
  "holds-in-part",
  "failed",
  "no-claim",
];

/** Every refusal becomes a finding, also that of the time limit under which this runs. */
export function judgeCandidate(candidate: Candidate, settings: JudgeSettings): Finding {
  const judgements: Judgement[] = [];
  for (const reading of candidate.readings) {
    let judgement: Judgement;
    try {
      judgement = judgeReading(reading, candidate, settings);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // A reading that was not finished might have held.
      return findingOf({ kind: "failed", reason: error.reason }, candidate);
    }
    const isWrong = judgements.some(({ kind }) => kind === "wrong");
    if (judgement.kind === "holds")
      return findingOf(isWrong ? rescued(judgement, reading) : judgement, candidate);
    judgements.push(judgement);
  }
  const rank = ({ kind }: Judgement): number => PRECEDENCE.indexOf(kind);
  return findingOf(
    judgements.reduce((best, next) => (rank(next) < rank(best) ? next : best)),
    candidate,
  );
}

/** A formula that fails in general, and holds with a value from long ago, may do so by chance. */
function rescued(judgement: Judgement, { definitions }: Reading): Judgement {
  const unsure = definitions.find(({ isSure }) => !isSure);
  if (!unsure) return judgement;
  return {
    kind: "doubted",
    reason: { code: "holds-with-definition", name: unsure.name, atLine: unsure.atLine },
  };
}

function findingOf(judgement: Judgement, candidate: Candidate): Finding {
  const { file, line, text, otherwise, doubts } = candidate;
  const place = { file, line, text };
  const skip = (reason: Reason): Finding => ({ kind: "skip", ...place, reason });
  if ("outcome" in judgement) return { kind: "claim", ...place, outcome: judgement.outcome };
  const { kind, reason } = judgement;
  if (kind === "doubted") return skip(reason);
  if (kind === "no-claim") return skip(otherwise ?? reason);
  const excuse =
    doubts[0] ??
    (candidate.readings.every(
      ({ definitions, sides }) => definitions.length > 0 && sides.length === 2,
    )
      ? otherwise
      : null);
  return excuse ? skip(excuse) : { kind: "uncomputed", ...place, reason };
}
