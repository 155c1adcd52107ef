import { geometricMean, markdownTable } from "./measure";
import { ARB } from "./peers/arb";
import { MPMATH } from "./peers/mpmath";
import type { Job, Peer } from "./peers/peer";
import { trapexJob } from "./peers/trapex";
import { EQUATION_PROBLEMS, type Problem } from "./problems";
import { figure, shortOf, timeJob, type Timing } from "./timing";

/** Seconds for one process. Only mpmath at 1000 digits comes near it. */
const CAP = 12;
const DIGITS = [100, 1000];
const PEERS = [ARB, MPMATH];

/** Milliseconds; null if there is no such job. `isCapped` makes it a lower bound. */
type Time = {
  readonly value: number;
  readonly isCapped: boolean;
  readonly isFirst: boolean;
} | null;

/** Integrands whose derivatives come from an equation: the automatic D beside D = 0 and the peers. */
export function derivativeBenchmarks(isWanted: (digits: number) => boolean): string {
  const peers = PEERS.filter((peer) => peer.isInstalled());
  const lines = DIGITS.filter(isWanted).flatMap((digits) => {
    // The first integrand is the easiest, so a peer that passes the cap there is not waited for again.
    const capped = new Set<Peer>();
    const rows = EQUATION_PROBLEMS.map((problem) => {
      const ours = timeJob(trapexJob(problem, digits), CAP);
      const plain = checkedTime(trapexJob(problem, digits, 0), ours, problem, digits);
      const theirs = peers.map((peer) => {
        if (capped.has(peer)) return null;
        // mpmath's last job is Gauss–Legendre, which needs far fewer of these dear values.
        const time = checkedTime(peer.jobs(problem, digits).at(-1), ours, problem, digits);
        if (time?.isCapped && problem === EQUATION_PROBLEMS[0]) capped.add(peer);
        return time;
      });
      return [timeOf(ours), plain, ...theirs];
    });
    return [
      ...rows.map((row, k) => [String(digits), nameOf(EQUATION_PROBLEMS[k]), ...row.map(cell)]),
      [
        "",
        "**their time over ours**",
        "",
        ...rows[0].slice(1).map((_, k) => meanRatio(rows, k + 1)),
      ],
    ];
  });
  const header = ["digits", "integrand", "automatic D", "D = 0", ...peers.map(({ name }) => name)];
  return [
    ...PEERS.filter((peer) => !peers.includes(peer)).map(
      ({ name, needs }) => `${name} is skipped: it needs ${needs}.`,
    ),
    `### Integrands from an equation\n\n${markdownTable(header, lines)}`,
  ].join("\n\n");
}

function checkedTime(job: Job | undefined, ours: Timing, problem: Problem, digits: number): Time {
  if (job === undefined) return null;
  const theirs = timeJob(job, CAP);
  if (shortOf(theirs.values, ours.values, digits) !== null)
    throw new Error(`${job.command} has other digits for ${problem.integrand}`);
  return timeOf(theirs);
}

function timeOf({ first, later }: Timing): Time {
  const value = Math.min(later < Infinity ? later : first, 1000 * CAP);
  return { value, isCapped: first === Infinity, isFirst: later === Infinity };
}

function nameOf({ integrand, equation }: Problem): string {
  return `\`${integrand}\`${equation ? `, ${equation.title}` : ""}`;
}

function cell(time: Time): string {
  if (time === null) return "–";
  if (time.isCapped) return `> ${time.value} (first)`;
  return `${figure(time.value)}${time.isFirst ? " (first)" : ""}`;
}

function meanRatio(rows: readonly Time[][], column: number): string {
  const pairs = rows.flatMap((row) => (row[column] && row[0] ? [[row[column], row[0]]] : []));
  if (pairs.length === 0) return "–";
  const mean = geometricMean(pairs.map(([theirs, ours]) => theirs.value / ours.value));
  return `**${pairs.some(([theirs]) => theirs.isCapped) ? "> " : ""}${figure(mean)}**`;
}
