import { parseArgs } from "node:util";
import { derivativeBenchmarks } from "./bench/derivatives";
import { exactBenchmarks } from "./bench/exact";
import { formulaBenchmarks } from "./bench/formulas";
import { identifyBenchmarks } from "./bench/identify";
import { GROUPS, integralBenchmarks } from "./bench/integrals";
import { manuscriptBenchmarks } from "./bench/manuscripts";
import { machine } from "./bench/measure";
import { orderBenchmarks } from "./bench/orders";
import { regressionBenchmarks } from "./bench/regression";
import { manyDigitBenchmarks, scalingBenchmarks } from "./bench/scaling";
import { seriesBenchmarks } from "./bench/series";

const PARTS: Record<string, (isWanted: (digits: number) => boolean) => string | Promise<string>> = {
  periodic: (isWanted) => integralBenchmarks(GROUPS.periodic, isWanted),
  intervals: (isWanted) => integralBenchmarks(GROUPS.intervals, isWanted),
  peaks: (isWanted) => integralBenchmarks(GROUPS.peaks, isWanted),
  "many-digits": manyDigitBenchmarks,
  series: seriesBenchmarks,
  orders: orderBenchmarks,
  derivatives: derivativeBenchmarks,
  identify: identifyBenchmarks,
  scaling: scalingBenchmarks,
  manuscripts: manuscriptBenchmarks,
  exact: () => `### Closed forms and derivatives\n\n${exactBenchmarks()}`,
  formulas: formulaBenchmarks,
};

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { digits: { type: "string" }, against: { type: "string" } },
  });
  const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`no part is named ${unknown}: use ${Object.keys(PARTS).join(", ")}`);
  const wanted = values.digits?.split(",").map(Number);
  if (wanted?.some(Number.isNaN)) throw new Error("--digits takes a list, such as 30,100");
  const isWanted = (digits: number): boolean => wanted?.includes(digits) ?? true;
  console.log(machine());
  if (values.against) return console.log(regressionBenchmarks(values.against, isWanted));
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    console.log(`\n${await PARTS[name](isWanted)}`);
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
