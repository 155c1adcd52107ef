import { geometricMean, markdownTable } from "./measure";
import { ARB } from "./peers/arb";
import { MPMATH } from "./peers/mpmath";
import { PARI } from "./peers/pari";
import type { Peer } from "./peers/peer";
import { TRAPEX } from "./peers/trapex";
import { PROBLEMS, type Problem } from "./problems";
import { bestTiming, figure, shortOf, timeJob, type Timing } from "./timing";

export const GROUPS = {
  periodic: { title: "Over a period", kinds: ["periodic"] },
  intervals: { title: "On other intervals", kinds: ["smooth", "end", "half-line", "line"] },
  peaks: { title: "Sharp peaks", kinds: ["peak"] },
} satisfies Record<string, { title: string; kinds: Problem["kind"][] }>;
type Group = (typeof GROUPS)[keyof typeof GROUPS];

const DIGITS = [30, 100, 1000, 10_000];
/** Seconds for all the calls of one process. */
const CAPS = { usual: 12, long: 60 };
const LONG_DIGITS = 10_000;
/** Ten times the digits takes at least this many times as long, so a hopeless run is not started. */
const LEAST_GROWTH = 150;

type Calls = readonly [theirs: "first" | "later", ours: "first" | "later"];

const COMPARISONS: readonly [title: string, pairs: readonly Calls[]][] = [
  [
    "their time over ours",
    [
      ["first", "first"],
      ["later", "later"],
    ],
  ],
  ["their first over our later", [["first", "later"]]],
];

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
  const peers = [TRAPEX, ARB, MPMATH, PARI].filter((peer) => !missing.includes(peer));
  const rows: Row[] = [];
  const levels = DIGITS.filter(isWanted);
  for (const digits of levels) {
    for (const problem of PROBLEMS.filter((one) => group.kinds.some((kind) => kind === one.kind))) {
      const earlier = rows.findLast((row) => row.problem === problem);
      rows.push({ problem, digits, outcomes: measured(peers, problem, digits, earlier) });
    }
  }
  const lines = levels.flatMap((digits) => linesFor(rows.filter((row) => row.digits === digits)));
  const table = `### ${group.title}\n\n${markdownTable(["digits", "integrand", ...peers.map(({ name }) => name)], lines)}`;
  return [
    ...missing.map(({ name, needs }) => `${name} is skipped: it needs ${needs}.`),
    table,
  ].join("\n\n");
}

function capFor(digits: number): number {
  return digits < LONG_DIGITS ? CAPS.usual : CAPS.long;
}

/** Every value is compared with Trapex's, so a fault of ours would show as all peers being short. */
function measured(
  peers: readonly Peer[],
  problem: Problem,
  digits: number,
  earlier?: Row,
): Outcome[] {
  const cap = capFor(digits);
  const ours = timeJob(TRAPEX.jobs(problem, digits)[0], cap);
  const theirs = peers.slice(1).map((peer, k): Outcome => {
    const before = earlier?.outcomes[k + 1];
    const isHopeless =
      digits >= LONG_DIGITS && !(before && LEAST_GROWTH * before.later < 1000 * cap);
    if (ours.values.length === 0 || isHopeless) return null;
    const jobs = peer.jobs(problem, digits);
    if (jobs.length === 0) return null;
    const timing = bestTiming(jobs, ours.values, digits, cap);
    return { ...timing, shortOf: shortOf(timing.values, ours.values, digits) };
  });
  return [{ ...ours, shortOf: null }, ...theirs];
}

function cell(outcome: Outcome, digits: number): string {
  if (outcome === null) return "–";
  if (outcome.first === Infinity) return `> ${1000 * capFor(digits)}`;
  const times = [outcome.first, outcome.later].filter(Number.isFinite).map(figure).join(" / ");
  return outcome.shortOf === null ? times : `${times} (${outcome.shortOf} digits)`;
}

function linesFor(rows: readonly Row[]): string[][] {
  const [{ digits, outcomes }] = rows;
  const name = ({ kind, integrand, from, to }: Problem): string =>
    `\`${integrand}\`${kind === "periodic" ? "" : `, ${from} to ${to}`}`;
  return [
    ...rows.map((row) => [
      String(digits),
      name(row.problem),
      ...row.outcomes.map((one) => cell(one, digits)),
    ]),
    ...COMPARISONS.slice(0, digits < LONG_DIGITS ? undefined : 1).map(([title, pairs]) => [
      "",
      `**${title}**`,
      ...outcomes.map((_, k) => (k === 0 ? "" : ratios(rows, k, pairs))),
    ]),
  ];
}

function ratios(rows: readonly Row[], peer: number, pairs: readonly Calls[]): string {
  const means = pairs.flatMap((calls) => meanRatio(rows, peer, calls) ?? []);
  return means.length === 0 ? "–" : `**${means.join(" / ")}**`;
}

/** A geometric mean over the rows where the peer ran and was right. A first call past the cap counts as the cap. */
function meanRatio(rows: readonly Row[], peer: number, [their, our]: Calls): string | null {
  let isLowerBound = false;
  const factors = rows.flatMap(({ outcomes, digits }) => {
    const [ours, theirs] = [outcomes[0], outcomes[peer]];
    if (!ours || !theirs || theirs.shortOf !== null || ours[our] === Infinity) return [];
    if (theirs[their] < Infinity) return theirs[their] / ours[our];
    isLowerBound ||= their === "first";
    return their === "first" ? (1000 * capFor(digits)) / ours[our] : [];
  });
  if (factors.length === 0) return null;
  return `${isLowerBound ? "> " : ""}${figure(geometricMean(factors))}`;
}
