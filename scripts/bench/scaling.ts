import { commandCost, markdownTable, median } from "./measure";
import { PAPER_PROBLEMS, titleOf } from "./problems";

const ROUNDS = 3;
const PAPER = ["integrate", "exp(cos(x))", "--digits", "10000"];
/** Its nodes are about half this many. */
const nodes = (count: number): string[] => ["integrate", `cos(${count}*sin(x)+cos(x))`, "-D", "0"];

/** How the command line's time and memory change with the threads and the nodes. */
export function scalingBenchmarks(): string {
  const jobs: [string[], number][] = [
    [PAPER, 1],
    [PAPER, 2],
    [nodes(80_000), 1],
    [nodes(800_000), 1],
  ];
  const rounds = Array.from({ length: ROUNDS }, () => jobs.map((job) => commandCost(...job)));
  const rows = jobs.map(([args, threads], k) => {
    const seconds = median(rounds.map((round) => round[k].seconds));
    const megabytes = Math.max(...rounds.map((round) => round[k].megabytes));
    return [`\`${args.join(" ")}\``, String(threads), seconds.toFixed(2), megabytes.toFixed(0)];
  });
  return `### Threads and memory\n\n${markdownTable(["command", "threads", "seconds", "peak MB"], rows)}`;
}

/** One whole command for each integrand, on one thread. */
export function manyDigitBenchmarks(): string {
  const rows = PAPER_PROBLEMS.map((problem) => {
    const { integrand, from, to } = problem;
    const options = ["--from", from, "--to", to, "--set", "a=1", "--digits", "10000"];
    const { seconds, megabytes } = commandCost(["integrate", integrand, ...options], 1);
    return [titleOf(problem), seconds.toFixed(1), megabytes.toFixed(0)];
  });
  return `### 10,000 digits\n\n${markdownTable(["integrand", "seconds", "peak MB"], rows)}`;
}
