import { markdownTable, run } from "./measure";

const PAPER = ["integrate", "exp(cos(x))", "--digits", "10000"];
const nodes = (count: number): string[] => [
  "sum",
  "exp(sin(x))/(3+cos(x))",
  "-N",
  String(count),
  "-D",
  "2",
  "--against",
  "2.2",
];

/** The command line in a process of its own, which then reports its time and its peak memory. */
function command(args: readonly string[], threads: number): { seconds: number; megabytes: number } {
  const script = `
    process.env.TRAPEX_THREADS = "${threads}";
    process.argv = ["node", "trapex", ...${JSON.stringify(args)}];
    process.on("exit", () => require("fs").writeSync(1, "\\n" + process.uptime() + " " + process.resourceUsage().maxRSS));
    require("./dist/cli.js");`;
  const [seconds, kilobytes] = (run(process.execPath, ["-e", script]).split("\n").at(-1) ?? "")
    .split(" ")
    .map(Number);
  return { seconds, megabytes: kilobytes / 1024 };
}

/** How the command line's time and memory change with the threads and the nodes. */
export function scalingBenchmarks(): string {
  const jobs: [string[], number][] = [
    [PAPER, 1],
    [PAPER, 2],
    [nodes(100_000), 1],
    [nodes(1_000_000), 1],
  ];
  const rows = jobs.map(([args, threads]) => {
    const { seconds, megabytes } = command(args, threads);
    return [`\`${args.join(" ")}\``, String(threads), seconds.toFixed(2), megabytes.toFixed(0)];
  });
  return `### Threads and memory\n\n${markdownTable(["command", "threads", "seconds", "peak MB"], rows)}`;
}
