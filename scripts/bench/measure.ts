import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");
/** Debian's Python, which sees the python3-* packages. */
export const PYTHON = "/usr/bin/python3";

/** What a command prints, run from the top of the project. */
export function run(command: string, args: readonly string[]): string {
  // Loading extra certificates slows every start of Node, which would flatter a ratio to it.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: ROOT,
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return stdout;
}

/** The command line in a process of its own, which then reports its time and its peak memory. */
export function commandCost(
  args: readonly string[],
  threads: number,
): { seconds: number; megabytes: number; output: string } {
  const script = `
    process.env.TRAPEX_THREADS = "${threads}";
    process.argv = ["node", "trapex", ...${JSON.stringify(args)}];
    process.on("exit", () => require("fs").writeSync(1, "\\n" + process.uptime() + " " + process.resourceUsage().maxRSS));
    require("./dist/cli.js");`;
  const lines = run(process.execPath, ["-e", script]).split("\n");
  const [seconds, kilobytes] = (lines.pop() ?? "").split(" ").map(Number);
  return { seconds, megabytes: kilobytes / 1024, output: lines.join("\n") };
}

export function hasPythonModule(name: string): boolean {
  return spawnSync(PYTHON, ["-c", `import ${name}`]).status === 0;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

/** The median times of some tasks. They take turns, so that a drift in the load falls on all. */
export function alternately(rounds: number, tasks: readonly (() => number)[]): number[] {
  const times = Array.from({ length: rounds }, () => tasks.map((task) => task()));
  return tasks.map((_, k) => median(times.map((round) => round[k])));
}

/** The milliseconds of a whole Node process. */
export function processTime(args: readonly string[]): number {
  const start = performance.now();
  run(process.execPath, args);
  return performance.now() - start;
}

/** The milliseconds of some work in a new Node process, where no cache is warm. */
export function firstCallTime(setup: string, work: string): number {
  const script = `${setup}; const start = performance.now(); ${work}; console.log(String(performance.now() - start))`;
  return Number(run(process.execPath, ["-e", script]));
}

export function machine(): string {
  return `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`;
}

/** A Markdown table with its columns lined up. */
export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  const widths = header.map((title, k) =>
    Math.max(3, title.length, ...rows.map((row) => row[k].length)),
  );
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, k) => cell.padEnd(widths[k])).join(" | ")} |`;
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}
