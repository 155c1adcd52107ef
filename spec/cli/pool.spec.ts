import { join } from "node:path";
import * as C from "../../src/ball/complex";
import { Pool } from "../../src/cli/crew/pool";
import { shareOfSum } from "../../src/quadrature/node-sum";
import { makeRule } from "../../src/rules/rule";
import { expectSame, read } from "../series/support";
import { CLI, ROOT, run } from "./run-cli";

const jobFor = (f) => ({
  integrand: read(f),
  variable: "x",
  rule: makeRule({ order: 2 }),
  grid: { origin: read("0"), step: read("1/3"), first: -4, last: 30 },
  bits: 200,
});

/** The sum, and the shares that this thread did. It dawdles so that a worker can take its own. */
function pooled(script, job, patience) {
  process.env.TRAPEX_THREADS = "2";
  const [pool, here] = [new Pool(script), []];
  try {
    const compute = (share) => {
      here.push(share.index);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, patience);
      return shareOfSum(job, share);
    };
    return {
      sum: pool.crew(job, () => Infinity, compute).reduce((a, b) => C.add(a, b, 200)),
      here,
    };
  } finally {
    pool.stop();
    delete process.env.TRAPEX_THREADS;
  }
}

const WORKER = join(ROOT, "dist/sum-worker.js");
const job = jobFor("x^(2/2)*exp(-x/7)/(pi + cos(x))");
const whole = shareOfSum(job, { index: 0, count: 1 });

test("a worker sums its share", () => {
  let result = pooled(WORKER, job, 500);
  for (let patience = 2000; result.here.length > 1 && patience < 40_000; patience *= 4) {
    result = pooled(WORKER, job, patience);
  }
  expect(result.here).toEqual([0]);
  expectSame(result.sum, whole, -180);
});

test("the share of a worker that cannot start is summed all the same", () => {
  const { sum, here } = pooled(join(ROOT, "dist/missing.js"), job, 0);
  expect(here).toEqual([0, 1]);
  expectSame(sum, whole, -180);
});

test("a singular node in a worker's share is reported as usual", () => {
  expect(() => pooled(WORKER, jobFor("1/(x - 1)"), 300)).toThrow(expect.objectContaining({ j: 3 }));
});

test("the command prints the same with one thread and with two", () => {
  const args = [CLI, "integrate", "exp(sin(x))/(2 + cos(x))", "--digits", "2000"];
  const [one, two] = [1, 2].map((n) =>
    run("env", [`TRAPEX_THREADS=${n}`, process.execPath, ...args]),
  );
  expect(one.stdout).toMatch(/value +\d\.\d{1999}\n/);
  expect(two).toEqual(one);
});
