import { geometricMean, markdownTable } from "./measure";
import { ARB } from "./peers/arb";
import { MPMATH } from "./peers/mpmath";
import { PARI } from "./peers/pari";
import type { Peer } from "./peers/peer";
import { TRAPEX, TRAPEX_WITH_FORM } from "./peers/trapex";
import { PROBLEMS, titleOf, type Problem } from "./problems";
import { bestTiming, figure, shortOf, timeJob, type Timing } from "./timing";

export const GROUPS = {
  periodic: { title: "Over a period", kinds: ["periodic"] },
  intervals: { title: "On other intervals", kinds: ["smooth", "end", "half-line", "line"] },
  peaks: { title: "Sharp peaks", kinds: ["peak"] },
} satisfies Record<string, { title: string; kinds: Problem["kind"][] }>;
type Group = (typeof GROUPS)[keyof typeof GROUPS];

const DIGITS = [30, 100, 1000];
/** Seconds for all the calls of one process. */
const CAP = 12;

/** Null if it was not tried. */
type Outcome = (Timing & { readonly shortOf: number | null }) | null;

interface Row {
  readonly problem: Problem;
  readonly digits: number;
  /** Trapex is first. */
  readonly outcomes: readonly Outcome[];
}

/** Markdown tables of integrals against the peers that are installed. It needs a built `dist`. */
export function integralBenchmarks(group: Group, isWanted: (digits: number) => boolean): string {
  const missing = [ARB, MPMATH, PARI].filter((peer) => !peer.isInstalled());
  const peers = [TRAPEX, TRAPEX_WITH_FORM, ARB, MPMATH, PARI].filter(
    (peer) => !missing.includes(peer),
  );
  const rows: Row[] = [];
  const levels = DIGITS.filter(isWanted);
  for (const digits of levels) {
    for (const problem of PROBLEMS.filter((one) => group.kinds.some((kind) => kind === one.kind))) {
      rows.push({ problem, digits, outcomes: measured(peers, problem, digits) });
    }
  }
  const lines = levels.flatMap((digits) => linesFor(rows.filter((row) => row.digits === digits)));
  const table = `### ${group.title}\n\n${markdownTable(["digits", "integrand", ...peers.map(({ name }) => name)], lines)}`;
  return [
    ...missing.map(({ name, needs }) => `${name} is skipped: it needs ${needs}.`),
    table,
  ].join("\n\n");
}

/** Every value is compared with Trapex's, so a fault of ours would show as all peers being short. */
function measured(peers: readonly Peer[], problem: Problem, digits: number): Outcome[] {
  const ours = timeJob(TRAPEX.jobs(problem, digits)[0], CAP);
  const theirs = peers.slice(1).map((peer): Outcome => {
    const jobs = peer.jobs(problem, digits);
    if (ours.values.length === 0 || jobs.length === 0) return null;
    const timing = bestTiming(jobs, ours.values, digits, CAP);
    return { ...timing, shortOf: shortOf(timing.values, ours.values, digits) };
  });
  return [{ ...ours, shortOf: null }, ...theirs];
}

function cell(outcome: Outcome): string {
  if (outcome === null) return "–";
  if (outcome.first === Infinity) return `> ${1000 * CAP}`;
  const times = [outcome.first, outcome.later].filter(Number.isFinite).map(figure).join(" / ");
  return outcome.shortOf === null ? times : `${times} (${outcome.shortOf} digits)`;
}

function linesFor(rows: readonly Row[]): string[][] {
  const [{ digits, outcomes }] = rows;
  return [
    ...rows.map((row) => [String(digits), titleOf(row.problem), ...row.outcomes.map(cell)]),
    ["", "**their time over ours**", ...outcomes.map((_, k) => (k === 0 ? "" : ratios(rows, k)))],
  ];
}

function ratios(rows: readonly Row[], peer: number): string {
  const means = (["first", "later"] as const).flatMap((call) => meanRatio(rows, peer, call) ?? []);
  return means.length === 0 ? "–" : `**${means.join(" / ")}**`;
}

/** A geometric mean over the rows where the peer ran and was right. A first call past the cap counts as the cap. */
function meanRatio(rows: readonly Row[], peer: number, call: "first" | "later"): string | null {
  let isLowerBound = false;
  const factors = rows.flatMap(({ outcomes }) => {
    const [ours, theirs] = [outcomes[0], outcomes[peer]];
    if (!ours || !theirs || theirs.shortOf !== null || ours[call] === Infinity) return [];
    if (theirs[call] < Infinity) return theirs[call] / ours[call];
    isLowerBound ||= call === "first";
    return call === "first" ? (1000 * CAP) / ours[call] : [];
  });
  if (factors.length === 0) return null;
  return `${isLowerBound ? "> " : ""}${figure(geometricMean(factors))}`;
}
