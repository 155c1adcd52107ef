import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, ROOT, run, scratchFolder } from "../cli/run-cli";
import { examplesIn, matchesLines, type Example } from "./examples";

function outputOf({ language, source }: Example, folder: string) {
  if (language === "console") {
    const script = `node=$1 cli=$2; trapex() { "$node" "$cli" "$@"; }; exec 2>&1; ${source}`;
    return run("sh", ["-c", script, "sh", process.execPath, CLI], folder).stdout;
  }
  const file = /\brequire\(/.test(source) ? "example.cjs" : "example.mjs";
  writeFileSync(join(folder, file), source);
  const { stdout, stderr } = run(process.execPath, [file], folder);
  return stdout + stderr;
}

/** Declares a test for each example on these pages. */
export function testExamplesOn(pages: string[]) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/trapex"), "junction");
  symlinkSync(join(ROOT, "docs"), join(folder, "docs"), "junction");
  const examples = pages.flatMap((page) =>
    examplesIn(readFileSync(join(ROOT, page), "utf8")).map(
      (example) => [page, example.source.split("\n")[0], example] as const,
    ),
  );
  test.each(examples)("%s: %s", (_page, _title, example) => {
    const output = outputOf(example, folder);
    // On a mismatch, comparing the texts shows the lines that differ.
    const expected = matchesLines(output, example.output)
      ? output
      : example.output.join("\n") + "\n";
    expect(output).toBe(expected);
  });
}
