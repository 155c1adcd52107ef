import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Program from "./program";

interface Loaded {
  readonly program: typeof Program;
  readonly script: Script;
}

/** Bytecode is good only for the runtime that made it. Any other compiles the source as usual. */
export function bytecodePath(folder: string): string {
  return join(folder, `program-${process.version}-${process.platform}-${process.arch}.bytecode`);
}

/**
 * Loads the bundled program with the bytecode that the build saved, because compiling it takes
 * longer than a typical command.
 */
export function loadProgram(folder: string): Loaded {
  const filename = join(folder, "program.js");
  const bytecode = bytecodePath(folder);
  const script = new Script(
    `(function (module, require, __dirname) {${readFileSync(filename, "utf8")}\n})`,
    { filename, cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined },
  );
  const loaded = { exports: {} as typeof Program };
  script.runInThisContext()(loaded, require, folder);
  return { program: loaded.exports, script };
}
