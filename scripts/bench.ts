import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { table } from "../src/report/text-layout";

const ROOT = join(__dirname, "..");
const PYTHON = "/usr/bin/python3";
const START_UP_RUNS = 31;
const LIBRARY_RUNS = 5;
const RIVAL_RUNS = 3;
const HEADLINE = ["sum", "exp(cos(x))", "-N", "4", "-D", "4", "--against", "2*pi*besseli(0,1)"];
const HARD_TO_DIFFERENTIATE = "sqrt(1+sin(x)^2)/(2+cos(x))";

// The same sum: the weights are the coefficients of the product of 1 + z^2/m^2.
// One order at a time is the fastest way that SymPy was found to differentiate.
const SYMPY_SUM = `
import time
from sympy import Poly, Rational, cos, diff, exp, expand, pi, prod, symbols
x, z = symbols("x z")
N, D = 24, 20
weights = Poly(prod(1 + z**2 / m**2 for m in range(1, D // 2 + 1)), z).all_coeffs()[::-1]
start = time.perf_counter()
derivative, corrected = exp(cos(x)), 0
for k in range(0, D + 1, 2):
    if k > 0:
        derivative = diff(diff(derivative, x), x)
    corrected += weights[k] * Rational(1, N) ** k * derivative
expand(2 * pi / N * sum(corrected.subs(x, 2 * pi * j / N) for j in range(1, N + 1)))
print(1000 * (time.perf_counter() - start))
`;

interface Comparison {
  readonly task: string;
  readonly ours: number;
  readonly rival: string;
  /** Null if the rival is not installed. */
  readonly theirs: number | null;
  /** The largest acceptable ratio of our time to theirs. */
  readonly goal: number;
}

function run(command: string, args: string[]): string {
  // Loading extra certificates slows every start of Node, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: ROOT, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  return stdout;
}

function median(times: number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1];
}

function wallTime(args: string[]): number {
  const start = performance.now();
  run(process.execPath, args);
  return performance.now() - start;
}

/** Milliseconds that a script reports. Each run is a new process, so that no cache is warm. */
function reportedTime(command: string, args: string[], runs: number): number {
  return median(Array.from({ length: runs }, () => Number(run(command, args))));
}

function timeInNode(setup: string, work: string, runs: number): number {
  const script = `${setup}; const start = performance.now(); ${work}; console.log(String(performance.now() - start))`;
  return reportedTime(process.execPath, ["-e", script], runs);
}

function timeLibrary(work: string): number {
  return timeInNode(`const trapex = require("./dist")`, work, LIBRARY_RUNS);
}

function startUp(): Comparison {
  // Alternating the two spreads any drift in the machine's load over both.
  const pairs = Array.from({ length: START_UP_RUNS }, () => [
    wallTime(["dist/cli.js", ...HEADLINE]),
    wallTime(["-e", "0"]),
  ]);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  return {
    task: "command line, exp(cos(x)), N = 4, D = 4",
    ours,
    rival: "node -e 0",
    theirs,
    goal: 3,
  };
}

function closedForm(): Comparison {
  const hasSympy = spawnSync(PYTHON, ["-c", "import sympy"]).status === 0;
  return {
    task: "closed form, exp(cos(x)), N = 24, D = 20",
    ours: timeLibrary(
      `if (!trapex.sum("exp(cos(x))", { points: 24, order: 20 }).closedForm) throw "no closed form"`,
    ),
    rival: "SymPy",
    theirs: hasSympy ? reportedTime(PYTHON, ["-c", SYMPY_SUM], RIVAL_RUNS) : null,
    goal: 0.1,
  };
}

function derivative(): Comparison {
  return {
    task: `12th derivative, ${HARD_TO_DIFFERENTIATE}`,
    ours: timeLibrary(`trapex.differentiate("${HARD_TO_DIFFERENTIATE}", { order: 12 })`),
    rival: "nerdamer, 4th",
    theirs: timeInNode(
      `const nerdamer = require("nerdamer"); require("nerdamer/Calculus")`,
      `nerdamer("diff(${HARD_TO_DIFFERENTIATE}, x, 4)").text()`,
      RIVAL_RUNS,
    ),
    goal: 1,
  };
}

function row({ task, ours, rival, theirs, goal }: Comparison): string[] {
  const start = [task, ours.toFixed(0), rival];
  if (theirs === null) return [...start, "-", "-", `skipped: ${PYTHON} has no ${rival}`];
  const verdict = ours / theirs <= goal ? "met" : "MISSED";
  return [
    ...start,
    theirs.toFixed(0),
    (ours / theirs).toPrecision(2),
    `at most ${goal}: ${verdict}`,
  ];
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}; medians`);
console.log(
  table([
    ["task", "Trapex (ms)", "against", "ms", "ratio", "goal"],
    ...[startUp(), closedForm(), derivative()].map(row),
  ]),
);
