import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generatedPaper } from "./generated-paper";
import { commandCost, markdownTable } from "./measure";

const PAGES = [30, 300];
const THREADS = [1, 2];

function rowsFor(pages: number, path: string): string[][] {
  writeFileSync(path, generatedPaper(pages));
  const costs = THREADS.map((threads) => commandCost(["check", path], threads));
  const [{ output }] = costs;
  if (costs.some((cost) => cost.output !== output))
    throw new Error(`the output for ${pages} pages is not the same in every run`);
  const [, claims, agreeing] = /(\d+) claims: (\d+) agree/.exec(output) ?? [];
  return THREADS.map((threads, k) => [
    String(pages),
    claims,
    agreeing,
    String(threads),
    costs[k].seconds.toFixed(1),
    costs[k].megabytes.toFixed(0),
  ]);
}

/** How the time and memory of `trapex check` change with the threads and the length of a paper. */
export function manuscriptBenchmarks(): string {
  const folder = mkdtempSync(join(tmpdir(), "trapex-"));
  try {
    const rows = PAGES.flatMap((pages) => rowsFor(pages, join(folder, "paper.tex")));
    const header = ["pages", "claims", "agree", "threads", "seconds", "peak MB"];
    return `### Manuscripts\n\n${markdownTable(header, rows)}`;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
