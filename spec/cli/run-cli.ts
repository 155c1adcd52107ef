import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");
/** `npm test` builds this first. */
export const CLI = join(ROOT, "dist/cli.js");

export function run(command: string, args: string[], cwd = ROOT) {
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 110_000 } as const;
  const { status, stdout, stderr } = spawnSync(command, args, options);
  return { status, stdout, stderr };
}

export function trapex(...args: string[]) {
  return run(process.execPath, [CLI, ...args]);
}

export function trapexJson(command: string, ...args: string[]) {
  const { status, stdout, stderr } = trapex(command, "--format", "json", ...args);
  expect(stderr).toBe("");
  return { status, ...JSON.parse(stdout) };
}

/** A folder that lasts as long as the tests of the calling file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "trapex-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
