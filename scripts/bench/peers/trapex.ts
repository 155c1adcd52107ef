import { join } from "node:path";
import { ROOT } from "../measure";
import { MOST_CALLS, optionsOfCall, type Problem } from "../problems";
import { repeatMilliseconds, type Job, type Peer } from "./peer";

export function trapexJob(
  problem: Problem,
  digits: number,
  order?: number,
  readsForm: boolean = false,
): Job {
  const script = `
    const { integrate } = require(${JSON.stringify(join(ROOT, "dist"))});
    for (let k = 0, later = 0; !k || (k < ${MOST_CALLS} && later < ${repeatMilliseconds(digits)}); k++) {
      const start = performance.now();
      const { value, status${readsForm ? ", closedForm" : ""} } = integrate(${JSON.stringify(problem.integrand)}, ${optionsOfCall(problem, digits, order)});
      const time = performance.now() - start;
      if (status !== "certified") break;
      require("fs").writeSync(1, [time, value.re, value.im].join(" ") + "\\n");
      if (k > 0) later += time;
    }`;
  return { command: process.execPath, args: ["-e", script] };
}

export const TRAPEX: Peer = {
  name: "Trapex",
  needs: "npm run build",
  isInstalled: () => true,
  jobs: (problem, digits) => [trapexJob(problem, digits)],
};

/** The search for an exact form, which no peer makes, runs when `closedForm` is read. */
export const TRAPEX_WITH_FORM: Peer = {
  ...TRAPEX,
  name: "with its form",
  jobs: (problem, digits) => [trapexJob(problem, digits, undefined, true)],
};
