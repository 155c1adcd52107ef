import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, ROOT, run, scratchFolder } from "../cli/run-cli";
import { examplesIn, matchesLines, type Example } from "./examples";

const folder = scratchFolder();
mkdirSync(join(folder, "node_modules"));
symlinkSync(ROOT, join(folder, "node_modules/trapex"), "junction");

function outputOf({ language, source }: Example) {
  if (language === "console") {
    const script = `node=$1 cli=$2; trapex() { "$node" "$cli" "$@"; }; exec 2>&1; ${source}`;
    return run("sh", ["-c", script, "sh", process.execPath, CLI], folder).stdout;
  }
  const file = /\brequire\(/.test(source) ? "example.cjs" : "example.mjs";
  writeFileSync(join(folder, file), source);
  const { stdout, stderr } = run(process.execPath, [file], folder);
  return stdout + stderr;
}

const pages = [".", "docs"].flatMap((place) =>
  readdirSync(join(ROOT, place))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(place, name)),
);
const examples = pages.flatMap((page) =>
  examplesIn(readFileSync(join(ROOT, page), "utf8")).map(
    (example) => [page, example.source.split("\n")[0], example] as const,
  ),
);

test.each(examples)("%s: %s", (_page, _title, example) => {
  const output = outputOf(example);
  // On a mismatch, comparing the texts shows the lines that differ.
  const expected = matchesLines(output, example.output) ? output : example.output.join("\n") + "\n";
  expect(output).toBe(expected);
});

test("examples are found, and only matching output passes", () => {
  const markdown =
    "```console\n$ npm ci\n$ npx trapex a\n1.5\n...\n```\n\n```js\nf(); // → 2\n```\n";
  expect(examplesIn(markdown)).toEqual([
    { language: "console", source: "trapex a", output: ["1.5", "..."] },
    { language: "js", source: "f(); // → 2\n", output: ["2"] },
  ]);
  expect(matchesLines("1.5\na\nb\nend\n", ["1.5", "...", "end"])).toBe(true);
  expect(matchesLines("125\n", ["1.5"])).toBe(false);
  expect(matchesLines("1.5\nmore\n", ["1.5"])).toBe(false);
});
