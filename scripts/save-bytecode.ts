import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bytecodePath, loadProgram } from "../src/cli/load-program";

const DIST = join(__dirname, "../dist");

/** V8 compiles a function when it is first called, so typical commands are run before saving. */
const TYPICAL_COMMANDS = [
  "sum exp(sin(x))/(2+cos(x)) -N 6 -D 2 --against pi*besseli(1,1)",
  "diff sqrt(1+x^2) -D 2 --format latex",
  "eval log(3)-atan(1/2) --format json",
  "verify 2*pi*besseli(0,1)=7.9549265",
  "weights -D 4",
];

async function main(): Promise<void> {
  const { program, script } = loadProgram(DIST);
  for (const command of TYPICAL_COMMANDS) await program.run(command.split(" "));
  writeFileSync(bytecodePath(DIST), script.createCachedData());
}

void main();
