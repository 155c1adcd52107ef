import { spawnSync } from "node:child_process";
import { MOST_CALLS, PARAMETER, type Problem } from "../problems";
import { repeatMilliseconds, SPARE_DIGITS, type Peer } from "./peer";

/** gp's clock counts whole milliseconds, so a short call is repeated for this long. gp keeps no answers. */
const BATCH_MILLISECONDS = 50;

function gp(text: string): string {
  return text.replace(/\bi\b/g, "I").replace(/\bpi\b/g, "Pi");
}

function ends({ from, to, decay, exponents }: Problem): string[] {
  return [from, to].map((end, k) => {
    if (!end.endsWith("inf")) return exponents ? `[${gp(end)},${exponents[k]}]` : gp(end);
    const infinity = end === "inf" ? "+oo" : "-oo";
    return decay === undefined ? infinity : `[${infinity},${decay}]`;
  });
}

/** The table of nodes is made in the first call and kept. `halvings` refines intnum's step. */
function script(problem: Problem, digits: number, halvings: number): string {
  const [from, to] = ends(problem);
  const ranges = problem.split
    ? [`${from}, ${problem.split}`, `${problem.split}, ${to}`]
    : [`${from}, ${to}`];
  const task = ranges.map((range) => `intnum(x = ${range}, ${gp(problem.integrand)}, table)`);
  return `
default(debugmem, 0);
default(parisizemax, 2^32);
default(realprecision, ${digits + SPARE_DIGITS});
task(k) = my(a = 1.0 * ${PARAMETER.numerator} / ${PARAMETER.denominator}); ${task.join(" + ")};
show(time, value) = printf("%.4f %.${digits + SPARE_DIGITS}e %.${digits + SPARE_DIGITS}e\\n", time, real(value), imag(value));
start = getwalltime(); table = intnuminit(${from}, ${to}, ${halvings}); value = task(0); show(max(getwalltime() - start, 1), value);
{later = 0; k = 0; while(k++ < ${MOST_CALLS} && later < ${repeatMilliseconds(digits)},
  start = getwalltime(); calls = 0;
  until(getwalltime() - start >= ${BATCH_MILLISECONDS}, value = task(k); calls++);
  time = getwalltime() - start; later += time; show(time / calls, value))}
`;
}

export const PARI: Peer = {
  name: "PARI",
  needs: "pari-gp",
  isInstalled: () => spawnSync("gp", ["--version-short"]).status === 0,
  jobs: (problem, digits) =>
    [0, 1, 2, 3].map((halvings) => ({
      command: "gp",
      args: ["--quiet", "--fast"],
      input: script(problem, digits, halvings),
      isFallback: halvings > 0,
    })),
};
