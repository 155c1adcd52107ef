// One reading of a formula: its whole chain, or else the parts of it that can be compared.

import { hasCode } from "../../base/error";
import type { Condition } from "../../expression/condition";
import type { Expr } from "../../expression/tree";
import { parametersOf } from "../../expression/walk";
import type { ClaimOutcome } from "../../results/claim-outcome";
import type { Note, Reason } from "../../results/reason";
import { Refusal } from "../../results/refusal";
import type { Candidate, Reading } from "../../syntax/manuscript/candidate";
import { chainText, cutAt, keeping, type Chain } from "../../syntax/manuscript/formulas/chain";
import { readClaim, type Claim } from "../../syntax/read/claim";
import { checkClaim, expressionsOf, type ClaimRequest } from "../claims/check-claim";
import { assumptionsOn } from "./assumptions-on";
import { doubtOfDifference } from "./doubt-of-difference";
import { isComputation } from "./identity";
import { conditionsOn } from "./prose-conditions";
import { readSides, type ReadSide } from "./read-sides";

export interface JudgeSettings {
  readonly digits: number;
  /** Whether to refuse an integral that can only be estimated. */
  readonly certified: boolean;
  /** Puts in the values that the user has set. */
  readonly withValues: (expr: Expr) => Expr;
  /** What the user assumes throughout. A claim takes its part with `assumptionsOn`. */
  readonly assumptions: readonly Condition[];
}

export type Judgement =
  /** An `open` claim is undecided, or lacks a condition. */
  | { readonly kind: "holds" | "holds-in-part" | "wrong" | "open"; readonly outcome: ClaimOutcome }
  /** It differs but may be right; it was not computed; or it is something other than a claim. */
  | { readonly kind: "doubted" | "failed" | "no-claim"; readonly reason: Reason };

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
    judgeChain(run, reading, candidate, settings, run.sides.length < reading.sides.length);
  const judgements = runs.flatMap((run) => {
    const whole = judge(run);
    return "outcome" in whole ? [whole] : [...partsOf(run).map(judge).map(inPart), whole];
  });
  const first = (...kinds: Judgement["kind"][]): Judgement | undefined =>
    judgements.find(({ kind }) => kinds.includes(kind));
  const best =
    first("wrong") ??
    first("open") ??
    first("doubted") ??
    first("holds", "holds-in-part") ??
    judgements[judgements.length - 1];
  return best;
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
  const links = run.relations.flatMap((_, k) =>
    keeping(run, (_side, place) => place === k || place === k + 1),
  );
  const mixed = links.filter(
    ({ sides: [left, right] }) =>
      left.symbols !== right.symbols && (left.isComputation || right.isComputation),
  );
  return (keys.length > 1 ? [...groups, ...mixed] : links).slice(0, MOST_PARTS);
}

function judgeChain(
  run: Chain<ReadSide>,
  reading: Reading,
  candidate: Candidate,
  settings: JudgeSettings,
  isPart: boolean,
): Judgement {
  try {
    const claim = readClaim(`$${chainText({ ...run, sides: run.sides.map(({ text }) => text) })}$`);
    const exprs = expressionsOf(claim.sides).map(settings.withValues);
    const { conditions, unread } = conditionsOn(
      parametersOf(exprs),
      candidate.conditions,
      claim.conditions,
    );
    const request: ClaimRequest & Claim = {
      ...claim,
      ...settings,
      conditions,
      assumptions: assumptionsOn(exprs, settings.assumptions),
      notes: [...claim.notes, ...notesOn(reading, isPart)],
    };
    const isPlainEquation = parametersOf(exprs).length > 0 && !exprs.some(isComputation);
    const outcome = checked(request, isPlainEquation);
    if (outcome === null) return { kind: "no-claim", reason: { code: "equation-to-solve" } };
    const { verdict } = outcome.decisive;
    if (verdict === "agrees") return { kind: "holds", outcome };
    const doubt = doubtOfDifference({ request, outcome, reading, candidate, unread });
    if (doubt === null)
      return {
        kind: verdict === "differs" && !outcome.sampling?.missing ? "wrong" : "open",
        outcome,
      };
    const isOther =
      /^(?:equation-to-solve|hypothesis|condition-on-symbols)$/.test(doubt.code) ||
      (doubt.code === "definition-may-not-apply" && candidate.otherwise !== null);
    if (isOther || verdict !== "differs") return { kind: "no-claim", reason: doubt };
    return { kind: "doubted", reason: { code: "differs-if-read-literally", why: doubt } };
  } catch (error) {
    if (!(error instanceof Refusal) || error.code === "timeout") throw error;
    return error.code === "syntax"
      ? { kind: "no-claim", reason: { code: "formula-not-read", why: error.reason } }
      : { kind: "failed", reason: error.reason };
  }
}

/** Null for an equation in symbols, without an integral or the like, that has no values to compare. */
function checked(request: ClaimRequest, isPlainEquation: boolean): ClaimOutcome | null {
  try {
    return checkClaim(request);
  } catch (error) {
    if (isPlainEquation && error instanceof Refusal && !hasCode(error, "timeout", "syntax"))
      return null;
    throw error;
  }
}

function notesOn({ definitions }: Reading, isPart: boolean): Note[] {
  return [
    ...definitions.map(({ name, atLine }): Note => ({ code: "definition-used", name, atLine })),

    ...(isPart ? [{ code: "part-of-chain" } as const] : []),
  ];
}
