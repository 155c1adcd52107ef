import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Script } from "node:vm";
import { compileBundle, exportsOf, readSaved, type Builtins, type Compiled } from "./bytecode";
import type * as Program from "./program";

export const BUILTINS: Builtins = { fs: { readFileSync }, vm: { Script } };

/** Loads a new copy of the bundled program, with the bytecode that the build saved. */
export function loadProgram(folder: string): Compiled & { readonly program: typeof Program } {
  const bundle = join(folder, "program.js");
  const compiled = compileBundle(bundle, readSaved(bundle, BUILTINS), BUILTINS);
  // A relative name is meant from the bundle's folder, wherever this file lies.
  const load: (name: string) => unknown = require;
  const beside = (name: string): unknown =>
    load(name.startsWith(".") ? resolve(folder, name) : name);
  return { ...compiled, program: exportsOf(compiled, beside, folder) as typeof Program };
}
