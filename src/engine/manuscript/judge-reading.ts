// One reading of a formula: its whole chain, or else the parts of it that can be compared.

import type { Reason } from "../../results/reason";
import type { Candidate, Reading } from "../../syntax/manuscript/candidate";
import { cutAt, keeping, type Chain } from "../../syntax/manuscript/formulas/chain";
import { judgeChain, type Judgement, type JudgeSettings } from "./judge-chain";
import { readSides, type ReadSide } from "./read-sides";

/** @throws Refusal when the time is up. */
export function judgeReading(
  reading: Reading,
  candidate: Candidate,
  settings: JudgeSettings,
): Judgement {
  const { chain, fault } = readSides(reading, settings.withValues);
  const isVague = (run: Chain<ReadSide>, link: number): boolean =>
    run.relations[link] === "\\approx" &&
    !run.sides[link].isDecimal &&
    !run.sides[link + 1].isDecimal;
  const readable = keeping(chain, ({ isRead }) => isRead);
  const runs = readable.flatMap((run) => cutAt(run, (link) => isVague(run, link)));
  if (runs.length === 0) {
    const reason: Reason =
      fault && readable.length === 0
        ? { code: "formula-not-read", why: fault }
        : { code: "approximation-without-digits" };
    return { kind: "no-claim", reason };
  }
  const judge = (run: Chain<ReadSide>): Judgement =>
    judgeChain({ ...run, sides: run.sides.map(({ text }) => text) }, reading, candidate, settings);
  const judgements = runs.flatMap((run) => {
    const whole = judge(run);
    return "outcome" in whole ? [whole] : [...partsOf(run).map(judge).map(inPart), whole];
  });
  const first = (...kinds: Judgement["kind"][]): Judgement | undefined =>
    judgements.find(({ kind }) => kinds.includes(kind));
  return (
    first("wrong") ??
    first("open") ??
    first("doubted") ??
    first("holds", "holds-in-part") ??
    judgements[judgements.length - 1]
  );
}

function inPart(judgement: Judgement): Judgement {
  return judgement.kind === "holds" ? { ...judgement, kind: "holds-in-part" } : judgement;
}

const MOST_PARTS = 12;

/** The sides that have the same symbols, as a substitution leaves them; or else each link. */
function partsOf(run: Chain<ReadSide>): Chain<ReadSide>[] {
  if (run.sides.length < 3) return [];
  const keys = [...new Set(run.sides.map(({ symbols }) => symbols))];
  const groups = keys.flatMap((key) => keeping(run, ({ symbols }) => symbols === key));
  const links = run.relations
    .slice(0, MOST_PARTS)
    .flatMap((_, k) => keeping(run, (_side, place) => place === k || place === k + 1));
  const mixed = links.filter(
    ({ sides: [left, right] }) =>
      left.symbols !== right.symbols && (left.isComputation || right.isComputation),
  );
  // Each side is also held against the first, since one between them may have no value.
  const spans = run.sides
    .slice(2, MOST_PARTS)
    .flatMap((side) => keeping(run, (other, place) => place === 0 || other === side));
  return (keys.length > 1 ? [...groups, ...mixed] : [...links, ...spans]).slice(0, MOST_PARTS);
}
