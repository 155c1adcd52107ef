import { parseArgs } from "node:util";
import { derivativeBenchmarks } from "./bench/derivatives";
import { exactBenchmarks } from "./bench/exact";
import { formulaBenchmarks } from "./bench/formulas";
import { identifyBenchmarks } from "./bench/identify";
import { integralBenchmarks } from "./bench/integrals";
import { manuscriptBenchmarks } from "./bench/manuscripts";
import { machine } from "./bench/measure";
import { orderBenchmarks } from "./bench/orders";
import { regressionBenchmarks } from "./bench/regression";
import { scalingBenchmarks } from "./bench/scaling";
import { seriesBenchmarks } from "./bench/series";

const PARTS: Record<string, (mostDigits: number) => string | Promise<string>> = {
  periodic: (mostDigits) => integralBenchmarks("periodic", mostDigits),
  line: (mostDigits) => integralBenchmarks("line", mostDigits),
  intervals: (mostDigits) => integralBenchmarks("interval", mostDigits),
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
    options: { "max-digits": { type: "string", default: "10000" }, against: { type: "string" } },
  });
  const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`no part is named ${unknown}: use ${Object.keys(PARTS).join(", ")}`);
  const mostDigits = Number(values["max-digits"]);
  if (!(mostDigits >= 100)) throw new Error("--max-digits must be a number of at least 100");
  console.log(machine());
  if (values.against) return console.log(regressionBenchmarks(values.against, mostDigits));
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    console.log(`\n${await PARTS[name](mostDigits)}`);
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
