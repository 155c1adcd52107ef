import { PYTHON, hasPythonModule } from "../measure";
import { MOST_CALLS, PARAMETER, type Problem } from "../problems";
import { repeatMilliseconds, SPARE_DIGITS, type Peer } from "./peer";

const MIDDLES: Partial<Record<Problem["kind"], string>> = { periodic: "pi", line: "0" };
const SMOOTH_KINDS: readonly Problem["kind"][] = ["periodic", "smooth", "peak"];

function python(text: string): string {
  return text
    .replaceAll("^", "**")
    .replace(/\bi\b/g, "j")
    .replace(/\((\d+)\/(\d+),/g, "(($1, $2),")
    .replace(/(?<![\w*])(\d+)\/(\d+)/g, "mpf($1)/$2");
}

function script(problem: Problem, digits: number, method: string): string {
  const { kind, integrand, from, to } = problem;
  const middle = problem.split ?? MIDDLES[kind];
  const points = python([from, middle ?? [], to].flat().join());
  return `
from mpmath import *
from time import perf_counter
mp.dps = ${digits + SPARE_DIGITS}
k = later = 0
while not k or (k < ${MOST_CALLS} and later < ${repeatMilliseconds(digits)}):
    a = mpf(${PARAMETER.numerator}) / ${PARAMETER.denominator}
    start = perf_counter()
    value = quad(lambda x: ${python(problem.equation?.forPeers ?? integrand)}, [${points}], method="${method}")
    time = 1000 * (perf_counter() - start)
    print(time, value.real, value.imag, flush=True)
    later += time if k else 0
    k += 1
`;
}

export const MPMATH: Peer = {
  name: "mpmath",
  needs: "python3-mpmath and python3-gmpy2",
  isInstalled: () => hasPythonModule("mpmath, gmpy2"),
  jobs: (problem, digits) =>
    ["tanh-sinh", ...(SMOOTH_KINDS.includes(problem.kind) ? ["gauss-legendre"] : [])].map(
      (method) => ({
        command: PYTHON,
        args: ["-c", script(problem, digits, method)],
      }),
    ),
};
