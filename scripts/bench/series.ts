import { join } from "node:path";
import { PYTHON, ROOT, geometricMean, markdownTable, median, run } from "./measure";
import { MPMATH } from "./peers/mpmath";
import { PARI } from "./peers/pari";
import { SPARE_DIGITS, type Job } from "./peers/peer";
import { SERIES_PROBLEMS, type SeriesProblem } from "./series-problems";
import { callsOf, figure, shortOf, type Call } from "./timing";

/** The seconds of CPU that a process gets, by digits. With nine rows and three programs they add up to 270. */
const CAPS = new Map([
  [30, 2],
  [100, 2],
  [1000, 6],
]);
/** Seconds on the clock, for a process that gets little of a busy machine. */
const PATIENCE = 300;
/** Call k has a = 1 + (2k + 1)/64, so no call repeats another. */
const CALLS = 8;
const PARAMETER = "(65 + 2*k)/64";
/** gp's clock counts whole milliseconds, so a shorter call is repeated for this long. gp keeps no answers. */
const BATCH_MILLISECONDS = 50;
const LIBRARY = JSON.stringify(join(ROOT, "dist"));

/**
 * Within `evaluate` the digits come from the numeric route, even if there is a closed form. Node's CPU time
 * includes its compiler's threads, so on an idle machine the clock gives the lesser time, and is taken.
 */
function trapexJob({ trapex }: SeriesProblem, digits: number): Job {
  const script = `
    const { evaluate } = require(${LIBRARY});
    const clock = () => (({ user, system }) => (user + system) / 1000)(process.cpuUsage());
    for (let k = 0; k < ${CALLS}; k++) {
      const [start, wall] = [clock(), performance.now()];
      const { value } = evaluate(${JSON.stringify(trapex)}, { digits: ${digits}, set: { a: "${PARAMETER}".replace("k", k) } });
      const time = Math.min(clock() - start, performance.now() - wall);
      require("fs").writeSync(1, [time, value.re, value.im].join(" ") + "\\n");
    }`;
  return { command: process.execPath, args: ["-e", script] };
}

function mpmathJob(task: string, digits: number): Job {
  const script = `
from mpmath import *
from time import thread_time
mp.dps = ${digits + SPARE_DIGITS}
for k in range(${CALLS}):
    a = mpf(1)*${PARAMETER}
    start = thread_time()
    value = ${task}
    print(1000 * (thread_time() - start), value.real, value.imag, flush=True)
`;
  return { command: PYTHON, args: ["-c", script] };
}

/** The table of `sumnum` or `intnum` is made in the first call and kept. */
function pariJob({ pari }: SeriesProblem, digits: number): Job {
  const places = digits + SPARE_DIGITS;
  const input = `
default(debugmem, 0);
default(parisizemax, 2^32);
default(realprecision, ${places});
task(a) = ${pari.task};
{for(k = 0, ${CALLS - 1},
  start = getabstime(); calls = 0;
  if(k == 0, table = ${pari.table ?? 0});
  until(k == 0 || getabstime() - start >= ${BATCH_MILLISECONDS}, value = task(1.0*${PARAMETER}); calls++);
  printf("%.4f %.${places}e %.${places}e\\n", max(getabstime() - start, 1) / calls, real(value), imag(value)))}
`;
  return { command: "gp", args: ["--quiet", "--fast"], input };
}

function withCpuLimit(job: Job, seconds: number): Job {
  const shell = `ulimit -c 0; ulimit -t ${seconds}; exec "$@"`;
  return { ...job, command: "sh", args: ["-c", shell, "sh", job.command, ...job.args] };
}

interface Outcome {
  /** Milliseconds of CPU; Infinity if no such call ended within the cap. */
  readonly first: number;
  readonly later: number;
  /** The fewest right digits of a call, if they are too few. */
  readonly shortOf: number | null;
}

function outcomeOf(calls: readonly Call[], truths: readonly Call[], digits: number): Outcome {
  const [first = Infinity, ...later] = calls.map(({ time }) => time);
  const [values, ours] = [calls, truths].map((made) => made.map(({ value }) => value));
  return { first, later: median(later) ?? Infinity, shortOf: shortOf(values, ours, digits) };
}

function cell({ first, later, shortOf }: Outcome, cap: number): string {
  if (first === Infinity) return `> ${1000 * cap}`;
  const times = [first, later].filter(Number.isFinite).map(figure).join(" / ");
  return shortOf === null ? times : `${times} (${shortOf} digits)`;
}

/**
 * Over the rows where we finished and the peer was not wrong. A peer past the cap counts as the cap, and a
 * lone call of ours as a later one too.
 */
function meanRatios(pairs: readonly (readonly Outcome[])[], cap: number): string {
  const kept = pairs.filter(([ours, theirs]) => ours.first < Infinity && theirs.shortOf === null);
  if (kept.length === 0) return "–";
  const time = (one: Outcome, call: "first" | "later"): number =>
    [one[call], one.first, 1000 * cap].find(Number.isFinite) as number;
  const means = (["first", "later"] as const).map((call) =>
    figure(geometricMean(kept.map(([ours, theirs]) => time(theirs, call) / time(ours, call)))),
  );
  const isCapped = kept.some(([, theirs]) => theirs.first === Infinity);
  return `**${isCapped ? "> " : ""}${means.join(" / ")}** (${kept.length} rows)`;
}

const PEERS = [
  { ...MPMATH, job: ({ mpmath }: SeriesProblem, digits: number) => mpmathJob(mpmath, digits) },
  { ...PARI, job: pariJob },
];

/** Markdown tables of series and oscillating integrals against the peers that are installed. */
export function seriesBenchmarks(isWanted: (digits: number) => boolean): string {
  const peers = PEERS.filter((peer) => peer.isInstalled());
  const levels = [...CAPS].filter(([digits]) => isWanted(digits));
  const lines = levels.flatMap(([digits, cap]) => {
    const rows = SERIES_PROBLEMS.map((problem) => {
      const jobs = [trapexJob, ...peers.map(({ job }) => job)].map((job) => job(problem, digits));
      const calls = jobs.map((job) => callsOf(withCpuLimit(job, cap), PATIENCE));
      return calls.map((theirs) => outcomeOf(theirs, calls[0], digits));
    });
    const means = peers.map((_, k) =>
      meanRatios(
        rows.map((row) => [row[0], row[k + 1]]),
        cap,
      ),
    );
    return [
      ...rows.map((row, k) => [
        String(digits),
        `\`${SERIES_PROBLEMS[k].trapex}\``,
        ...row.map((one) => cell(one, cap)),
      ]),
      ["", "**their time over ours**", "", ...means],
    ];
  });
  const missing = PEERS.filter((peer) => !peers.includes(peer));
  return [
    "### Series and oscillating integrals",
    ...missing.map(({ name, needs }) => `${name} is skipped: it needs ${needs}.`),
    markdownTable(["digits", "problem", "Trapex", ...peers.map(({ name }) => name)], lines),
    memoryTable(),
  ].join("\n\n");
}

/** The first is smooth. The second is not, so each of its terms is added. */
const LONG_SUMS: readonly [term: string, exponents: readonly number[]][] = [
  ["1/sqrt(n^3+1)", [3, 4, 5, 12]],
  ["sin(n^2)/n", [3, 4, 5]],
];

function memoryTable(): string {
  const columns = LONG_SUMS[0][1];
  const peak = (term: string, exponent: number): string => {
    const script = `require(${LIBRARY}).evaluate("sum(${term}, n, 1, 10^${exponent})");
      console.log(String(Math.round(process.resourceUsage().maxRSS / 1024)))`;
    return run(process.execPath, ["-e", script]).trim();
  };
  return markdownTable(
    ["peak memory in MB, by terms", ...columns.map((exponent) => `10^${exponent}`)],
    LONG_SUMS.map(([term, exponents]) => [
      `\`${term}\``,
      ...columns.map((exponent) => (exponents.includes(exponent) ? peak(term, exponent) : "–")),
    ]),
  );
}
