import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Library from "../src";
import { bytecodePath, compileBundle, exportsOf, savedForm } from "../src/cli/bytecode";
import { BUILTINS, loadProgram } from "../src/cli/load-program";

const DIST = join(__dirname, "../dist");

// V8 compiles a function when it is first called, so typical work is done before saving.

const TYPICAL_COMMANDS = [
  "sum exp(sin(x))/(2+cos(x)) -N 6 -D 2 --against pi*besseli(1,1)",
  "integrate log(3+sin(x))*cos(x)^2",
  "integrate sqrt(x)*exp(-x) --from 0 --to 2",
  "diff sqrt(1+x^2) -D 2 --format latex",
  "eval log(3)-atan(1/2) --format json",
  "verify 2*pi*besseli(0,1)=7.9549265",
  "weights -D 4",
];

const TYPICAL_INTEGRALS = [
  ["exp(sin(x))*log(c+cos(x))/sqrt(3-cos(x)^2)", "0", "2*pi"],
  ["exp(i*x)/(c+sin(x))", "0", "2*pi"],
  ["atan(x)*exp(x)*cos(x)/(c+x)", "0", "pi/4"],
  ["log(x)*sqrt(c-x)/sqrt(x)", "0", "1"],
  ["exp(-c*x)*sin(x)/(1+x)", "0", "inf"],
  ["1/(c+x^4)", "0", "inf"],
  ["exp(-c*x^2)/cosh(x)", "-inf", "inf"],
];

async function saveProgram(): Promise<void> {
  const loaded = loadProgram(DIST);
  for (const command of TYPICAL_COMMANDS) await loaded.program.run(command.split(" "));
  writeFileSync(bytecodePath(join(DIST, "program.js")), savedForm(loaded));
}

function saveLibrary(): void {
  const bundle = join(DIST, "library.js");
  const compiled = compileBundle(bundle, null, BUILTINS);
  const library = exportsOf(compiled, createRequire(bundle), DIST) as typeof Library;
  for (const [integrand, from, to] of TYPICAL_INTEGRALS) {
    for (const digits of [30, 100])
      library.integrate(integrand, { from, to, digits, set: { c: "5/2" } });
  }
  library.sum("exp(sin(x))/(2+cos(x))", { points: 6, order: 2 });
  library.verify("2*pi*besseli(0,1) = 7.9549265");
  writeFileSync(bytecodePath(bundle), savedForm(compiled));
}

saveLibrary();
void saveProgram();
