import { CLAIM_TIMEOUT, findingOf } from "../../src/api/check";
import { languageOf } from "../../src/api/read/language";
import { type Standing, standingOf } from "../../src/engine/manuscript/tally";
import type { Skip } from "../../src/results/manuscript-outcome";
import { seededShares } from "../../src/symbolic/region/points";
import type { Candidate } from "../../src/syntax/manuscript/candidate";
import { blocksOf } from "../../src/syntax/manuscript/documents/blocks";
import { statementsOf } from "../../src/syntax/manuscript/statements";
import { type Site, sitesOf, type Slip, SLIPS, withSlip } from "./sites";

type Statement = Candidate | Skip;

/** One slip, and what `check` made of its formula without it and with it. */
export interface Planted {
  readonly line: number;
  readonly slip: Slip;
  /** The side with the slip in it. */
  readonly side: string;
  readonly before: Standing;
  readonly after: Standing;
  /** Why the formula with the slip was skipped. */
  readonly reasonCode?: string;
}

export interface TrialOptions {
  readonly file: string;
  readonly seed: number;
  /** Seconds for each claim. */
  readonly timeout?: number;
  /** Tells the sides that are known to be true. Without it, those that agree are taken. */
  readonly isTrue?: (site: Site) => boolean;
}

/** A chain is not expected to run over more lines than this. */
const LONGEST_FORMULA = 30;

/** Plants each kind of slip in each true side of a document, one at a time. */
export function* plantedSlips(text: string, options: TrialOptions): Generator<Planted, void> {
  const { file, seed, isTrue, timeout = CLAIM_TIMEOUT } = options;
  const format = languageOf(text, { file });
  const statementsUpTo = (source: string, lastLine: number): Statement[] => {
    const statements: Statement[] = [];
    for (const statement of statementsOf(blocksOf(source, { file, format }))) {
      if (statement.line > lastLine) break;
      statements.push(statement);
    }
    return statements;
  };
  const originals = statementsUpTo(text, Infinity);
  const standings = originals.map((statement) => judged(statement, timeout).after);
  const followsAgreement = ({ line }: Site): boolean => {
    const nearest = originals.findLast((statement) => statement.line <= line)?.line ?? -Infinity;
    if (line - nearest > LONGEST_FORMULA) return false;
    return originals.some((each, k) => each.line === nearest && standings[k] === "agrees");
  };
  for (const site of sitesOf(text).filter(isTrue ?? followsAgreement)) {
    const { line, start, end } = site;
    const share = seededShares(seed + start);
    const known = originals.filter((statement) => statement.line <= line);
    for (const slip of SLIPS) {
      const side = withSlip(text.slice(start, end), slip, share);
      if (side === null) continue;
      const altered = statementsUpTo(text.slice(0, start) + side + text.slice(end), line);
      const [lost, gained] = [absentFrom(altered, known), absentFrom(known, altered)];
      const before = lost.length > 0 ? standings[originals.indexOf(lost[0])] : "skipped";
      if (!isTrue && before !== "agrees") continue;
      const results = gained.map((statement) => judged(statement, timeout));
      const result = results.find(({ after }) => after === "differs") ?? results[0];
      yield { line, slip, side, before, ...(result ?? { after: "skipped" }) };
    }
  }
}

/** A formula that differed without the slip proves nothing. */
export function isFound({ before, after }: Planted): boolean {
  return after === "differs" && before !== "differs";
}

function absentFrom(list: readonly Statement[], statements: readonly Statement[]): Statement[] {
  const key = ({ line, text }: Statement): string => `${line} ${text}`;
  const present = new Set(list.map(key));
  return statements.filter((statement) => !present.has(key(statement)));
}

function judged(statement: Statement, timeout: number): Pick<Planted, "after" | "reasonCode"> {
  const finding = statement.kind === "skip" ? statement : findingOf(statement, { timeout });
  const reasonCode = finding.kind === "skip" ? finding.reason.code : undefined;
  return { after: standingOf(finding), reasonCode };
}
