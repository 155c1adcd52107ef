import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { CASES, closedFormCall, HARD_TO_DIFFERENTIATE, HEADLINE } from "./exact";
import { geometricMean, markdownTable, processTime, ROOT, run } from "./measure";
import { optionsOfCall, PROBLEMS } from "./problems";

const ROUNDS = 3;
const START_UP_ROUNDS = 20;
const REPEAT_MILLISECONDS = 300;
const DIGITS = [30, 100, 1000];

/** Milliseconds for the first call in a process, and for the quickest call after it. */
type Times = readonly [first: number, later: number];

/** This build's time over that of the build in another folder, for each problem of the benchmarks. */
export function regressionBenchmarks(
  folder: string,
  isWanted: (digits: number) => boolean,
): string {
  const builds = [ROOT, resolve(folder)].map((root) => join(root, "dist"));
  if (!existsSync(builds[1])) throw new Error(`${folder} has no build: run npm run build there`);
  const rows = calls(isWanted).map(([task, call]) => {
    const [ours, theirs] = leastTimes(ROUNDS, builds, (build) => callTimes(build, call));
    return { task, ours, ratios: ours.map((time, k) => time / theirs[k]) };
  });
  const means = [0, 1].map((k) => geometricMean(rows.map(({ ratios }) => ratios[k])));
  const [[ours], [theirs]] = leastTimes(START_UP_ROUNDS, builds, (build) => [
    processTime([join(build, "cli.js"), ...HEADLINE]),
    NaN,
  ]);
  const figures = (values: readonly number[]): string =>
    values.map((v) => v.toFixed(2)).join(" / ");
  return markdownTable(
    ["task", "first / later (ms)", "over the other build"],
    [
      ...rows.map((row) => [row.task, figures(row.ours), figures(row.ratios)]),
      ["geometric mean", "", figures(means)],
      ["the command line", figures([ours]), figures([ours / theirs])],
    ],
  );
}

function calls(isWanted: (digits: number) => boolean): [task: string, call: string][] {
  const integrals = PROBLEMS.flatMap((problem) =>
    DIGITS.filter(isWanted).map((digits): [string, string] => [
      `integrate ${problem.integrand}, ${digits} digits`,
      `trapex.integrate(${JSON.stringify(problem.integrand)}, ${optionsOfCall(problem, digits)})`,
    ]),
  );
  const sums = CASES.map((problem): [string, string] => [
    `sum ${problem.integrand}, N = ${problem.points}, D = ${problem.order}`,
    closedFormCall(problem),
  ]);
  const derivative = `trapex.differentiate("${HARD_TO_DIFFERENTIATE}", { order: 12 })`;
  return [...integrals, ...sums, [`diff ${HARD_TO_DIFFERENTIATE}, D = 12`, derivative]];
}

/** The builds take turns, so that a drift in the load falls on both. */
function leastTimes(rounds: number, builds: string[], time: (build: string) => Times): Times[] {
  const runs = Array.from({ length: rounds }, () => builds.map(time));
  const least = (build: number, k: number): number => Math.min(...runs.map((one) => one[build][k]));
  return builds.map((_, build) => [least(build, 0), least(build, 1)]);
}

function callTimes(build: string, call: string): Times {
  const script = `
    const trapex = require(${JSON.stringify(build)});
    let k = 0;
    const time = () => { const start = performance.now(); ${call}; k++; return performance.now() - start };
    const first = time(), later = [], end = performance.now() + ${REPEAT_MILLISECONDS};
    while (later.length < 2 || performance.now() < end) later.push(time());
    console.log(JSON.stringify([first, Math.min(...later)]));`;
  return JSON.parse(run(process.execPath, ["-e", script]));
}
