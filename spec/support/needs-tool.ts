import { spawnSync } from "node:child_process";

/**
 * `test`, for tests that run an outside program. Where that is missing they are skipped and named,
 * unless TRAPEX_SKIP_NOTHING is set: then they fail.
 * @param probe a command that succeeds if the tool is there.
 */
export function needsTool(tool: string, probe: readonly string[] = [tool, "--version"]) {
  const isPresent = spawnSync(probe[0], probe.slice(1), { stdio: "ignore" }).status === 0;
  return (name: string, body: () => void | Promise<void>, timeout?: number): void => {
    if (isPresent) return test(name, body, timeout);
    if (process.env.TRAPEX_SKIP_NOTHING) {
      return test(name, () => {
        throw new Error(`${tool} is missing, and TRAPEX_SKIP_NOTHING forbids skipping`);
      });
    }
    process.stderr.write(`skipped, as ${tool} is missing: ${name}\n`);
    test.skip(name, body);
  };
}
