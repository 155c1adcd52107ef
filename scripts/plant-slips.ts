// Plants slips in documents, one at a time, lists those that `check` misses, and counts the rest.
//   npm run slips -- [--seed N] [--timeout SECONDS] [--true LIST] FILE...
// LIST names the true formulas, a file to a line: `notes.tex 12 40:2` is every `=` of line 12 and
// the second of line 40. Without it, the slips go in the formulas that agree.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { type Site, SLIPS } from "./slips/sites";
import { isFound, type Planted, plantedSlips } from "./slips/trial";

function listedIn(list: string, file: string): (site: Site) => boolean {
  const rows = list.split("\n").map((row) => row.trim().split(/\s+/));
  const places = new Set(rows.filter(([name]) => name === basename(file)).flat());
  return ({ line, place }) => places.has(`${line}`) || places.has(`${line}:${place}`);
}

function count(name: string, slips: readonly Planted[]): string {
  return `${name}: ${slips.filter(isFound).length} of ${slips.length} found`;
}

function main(): void {
  const { values, positionals: files } = parseArgs({
    allowPositionals: true,
    options: {
      seed: { type: "string", default: "1" },
      true: { type: "string" },
      timeout: { type: "string", default: "60" },
    },
  });
  const seed = Number(values.seed);
  if (!Number.isSafeInteger(seed)) throw new Error("--seed must be a whole number");
  const timeout = Number(values.timeout);
  if (!(timeout > 0)) throw new Error("--timeout must be a positive number of seconds");
  if (files.length === 0) throw new Error("name at least one LaTeX or Markdown file");
  const list = values.true === undefined ? undefined : readFileSync(values.true, "utf8");
  const all: Planted[] = [];
  for (const file of files) {
    const isTrue = list === undefined ? undefined : listedIn(list, file);
    for (const planted of plantedSlips(readFileSync(file, "utf8"), {
      file,
      seed,
      isTrue,
      timeout,
    })) {
      all.push(planted);
      if (isFound(planted)) continue;
      const { line, slip, side, before, after, reasonCode = after } = planted;
      console.log(`${file}:${line}: ${slip} missed (${before}, then ${reasonCode}): ${side}`);
    }
  }
  for (const kind of SLIPS) {
    const ofKind = all.filter(({ slip }) => slip === kind);
    console.log(count(kind, ofKind));
  }
  const agreed = all.filter(({ before }) => before === "agrees");
  console.log(count("in formulas that agreed", agreed));
  if (list !== undefined) console.log(count("in all true formulas", all));
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
