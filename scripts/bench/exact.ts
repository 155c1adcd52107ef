import { join } from "node:path";
import type { Numeric } from "../../src";
import {
  PYTHON,
  alternately,
  firstCallTime,
  geometricMean,
  hasPythonModule,
  markdownTable,
  median,
  processTime,
  run,
} from "./measure";

export const HEADLINE = [
  "sum",
  "exp(cos(x))",
  "-N",
  "4",
  "-D",
  "4",
  "--against",
  "2*pi*besseli(0,1)",
];
export const HARD_TO_DIFFERENTIATE = "sqrt(1+sin(x)^2)/(2+cos(x))";
const LOAD_LIBRARY = `const trapex = require("./dist")`;
const LOAD_NERDAMER = `const nerdamer = require("nerdamer"); require("nerdamer/Calculus")`;
const NO_SYMPY = `skipped: ${PYTHON} has no SymPy`;

const START_UP_ROUNDS = 21;
const NERDAMER_ROUNDS = 5;
const SYMPY_ROUNDS = 3;
const LATER_CALLS = 3;
/** Seconds for one call of SymPy. */
const CAP = 30;
const PATIENT_CAP = 60;
const COMPARED_DIGITS = 30;
const PARAMETERS = { a: "3/2" };

interface Case {
  readonly integrand: string;
  readonly points: number;
  readonly order: number;
}

/** No later call repeats an earlier one: call k, from 0, has `varied` with B = k + 1 and C = k + 2. */
interface VariedCase extends Case {
  readonly varied: string;
}

const ENTIRE = { integrand: "exp(cos(x))", varied: "exp(B*cos(x))", points: 24, order: 20 };
export const CASES: readonly VariedCase[] = [
  ENTIRE,
  { ...ENTIRE, points: 64 },
  { integrand: "1/(2+cos(x))", varied: "1/(C+cos(x))", points: 7, order: 4 },
  { integrand: "1/(2+cos(x))", varied: "1/(C+cos(x))", points: 64, order: 20 },
  { integrand: "sqrt(2+cos(x))", varied: "sqrt(C+cos(x))", points: 16, order: 12 },
  { integrand: "log(2+cos(x))", varied: "log(C+cos(x))", points: 24, order: 12 },
  { integrand: "exp(exp(i*x))", varied: "exp(B*exp(i*x))", points: 32, order: 16 },
  { integrand: "1/(a+cos(x))", varied: "1/(a+B*cos(x))", points: 16, order: 8 },
];

function laterIntegrand({ varied }: VariedCase, call: number): string {
  return varied.replace("B", String(call + 1)).replace("C", String(call + 2));
}

/** Markdown tables of the exact route against its rivals. It needs a built `dist`. */
export function exactBenchmarks(): string {
  const hasSympy = hasPythonModule("sympy");
  const rivals = markdownTable(
    ["task", "Trapex (ms)", "against", "ms", "ratio"],
    [startUp(), firstClosedForm(hasSympy), derivative()],
  );
  return `${rivals}\n\n${hasSympy ? closedForms() : `Closed forms are ${NO_SYMPY}.`}`;
}

function rivalRow(task: string, rival: string, [ours, theirs]: number[]): string[] {
  return [task, ours.toFixed(0), rival, theirs.toFixed(0), (ours / theirs).toPrecision(2)];
}

function startUp(): string[] {
  const times = alternately(START_UP_ROUNDS, [
    () => processTime(["dist/cli.js", ...HEADLINE]),
    () => processTime(["-e", "0"]),
  ]);
  return rivalRow("command line, `exp(cos(x))`, N = 4, D = 4", "`node -e 0`", times);
}

function firstClosedForm(hasSympy: boolean): string[] {
  const task = `closed form, \`${ENTIRE.integrand}\`, N = ${ENTIRE.points}, D = ${ENTIRE.order}`;
  if (!hasSympy) return [task, "-", NO_SYMPY, "-", "-"];
  const times = alternately(SYMPY_ROUNDS, [
    () => firstCallTime(LOAD_LIBRARY, closedFormCall(ENTIRE)),
    () => sympy(ENTIRE, "subs", PATIENT_CAP).first.collected ?? 1000 * PATIENT_CAP,
  ]);
  return rivalRow(task, "SymPy", times);
}

function derivative(): string[] {
  const times = alternately(NERDAMER_ROUNDS, [
    () =>
      firstCallTime(
        LOAD_LIBRARY,
        `trapex.differentiate("${HARD_TO_DIFFERENTIATE}", { order: 12 })`,
      ),
    () => firstCallTime(LOAD_NERDAMER, `nerdamer("diff(${HARD_TO_DIFFERENTIATE}, x, 4)").text()`),
  ]);
  return rivalRow(`12th derivative, \`${HARD_TO_DIFFERENTIATE}\``, "nerdamer, 4th", times);
}

/** Code that gives the text of the closed form, and fails if there is none. */
export function closedFormCall({ integrand, points, order }: Case): string {
  return `trapex.sum("${integrand}", { points: ${points}, order: ${order} }).closedForm.text`;
}

const CALLS = ["first", "later"] as const;
type ByCall<T> = Record<(typeof CALLS)[number], T>;

/** Milliseconds in one new process, and the value of the closed form as it is printed. */
function trapex(problem: VariedCase): ByCall<number> & { value: Numeric } {
  const later = Array.from({ length: LATER_CALLS }, (_, k) => laterIntegrand(problem, k + 1));
  const calls = [problem.integrand, ...later].map(
    (integrand) => `() => ${closedFormCall({ ...problem, integrand })}`,
  );
  const script = `${LOAD_LIBRARY};
    let form;
    const times = [${calls.join(", ")}].map((call) => {
      const start = performance.now();
      const text = call();
      form ??= text;
      return performance.now() - start;
    });
    const options = { digits: ${COMPARED_DIGITS + 5}, set: ${JSON.stringify(parametersOf(problem))} };
    console.log(JSON.stringify({ times, value: trapex.evaluate(form, options).value }));`;
  const { times, value } = JSON.parse(run(process.execPath, ["-e", script]));
  return { first: times[0], later: median(times.slice(1)), value };
}

function parametersOf({ integrand }: Case): Record<string, string> {
  const names: string[] = integrand.match(/\w+/g) ?? [];
  return Object.fromEntries(Object.entries(PARAMETERS).filter(([name]) => names.includes(name)));
}

/** Milliseconds until the nodes are put in, and until `expand` has ended too; null past the cap. */
type SympyTimes = Record<"uncollected" | "collected", number | null>;
type SympyResult = ByCall<SympyTimes> & { agrees: boolean | null };

/** Only with an `expected` value is there a comparison and a later call. */
function sympy(
  problem: VariedCase,
  substitution: "subs" | "xreplace",
  cap: number,
  expected?: Numeric,
): SympyResult {
  const comparison = expected && {
    ...expected,
    digits: COMPARED_DIGITS,
    set: parametersOf(problem),
  };
  // It makes only the middle one of the later calls.
  const later = laterIntegrand(problem, Math.ceil(LATER_CALLS / 2));
  const job = JSON.stringify({ ...problem, later, substitution, cap, expected: comparison });
  return JSON.parse(run(PYTHON, [join(__dirname, "sympy-sum.py"), job]));
}

interface Outcome {
  readonly problem: VariedCase;
  readonly ours: ByCall<number>;
  readonly theirs: SympyResult;
}

function closedForms(): string {
  const outcomes = CASES.map((problem): Outcome => {
    const ours = trapex(problem);
    return { problem, ours, theirs: sympy(problem, "xreplace", CAP, ours.value) };
  });
  const means = (stage: keyof SympyTimes): string[] =>
    CALLS.map((call) => speedUp(outcomes, call, stage));
  const table = markdownTable(
    [
      "closed form of",
      "N",
      "D",
      "Trapex first (ms)",
      "later",
      "SymPy first (ms)",
      "later",
      "speed-up first",
      "later",
      "values",
    ],
    [
      ...outcomes.map(caseRow),
      ["geometric mean", "", "", "", "", "", "", ...means("collected"), ""],
    ],
  );
  return [
    `${table}\n`,
    `SymPy runs \`diff\`, \`xreplace\` and \`expand\`, from an empty cache and for at most ${CAP} s a call.`,
    `Later calls change a whole number in the integrand, on both sides.`,
    `Without \`expand\`, which leaves its sum uncollected, the means are ${means("uncollected").join(" and ")}.`,
    `Trapex's times include the numerical check, the LaTeX, and the integral, error and bound where there is no parameter.`,
    `The values of the two forms are compared to ${COMPARED_DIGITS} digits, with a = ${PARAMETERS.a}.`,
  ].join("\n");
}

function caseRow(outcome: Outcome): string[] {
  const { problem, ours, theirs } = outcome;
  return [
    `\`${problem.integrand}\``,
    String(problem.points),
    String(problem.order),
    ...CALLS.map((call) => ours[call].toFixed(0)),
    ...CALLS.map((call) => theirs[call].collected?.toFixed(0) ?? `> ${1000 * CAP}`),
    ...CALLS.map((call) => speedUp([outcome], call, "collected")),
    theirs.agrees === null ? "not compared" : theirs.agrees ? "agree" : "DIFFER",
  ];
}

/** The geometric mean of SymPy's time over ours. A call that ran out of time counts as the cap. */
function speedUp(
  outcomes: readonly Outcome[],
  call: keyof ByCall<unknown>,
  stage: keyof SympyTimes,
): string {
  const factor = geometricMean(
    outcomes.map(({ ours, theirs }) => (theirs[call][stage] ?? 1000 * CAP) / ours[call]),
  );
  const isLowerBound = outcomes.some(({ theirs }) => theirs[call][stage] === null);
  return `${isLowerBound ? "> " : ""}${factor.toFixed(1)}`;
}
