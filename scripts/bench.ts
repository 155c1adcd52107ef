import { exactBenchmarks } from "./bench/exact";
import { machine } from "./bench/measure";

console.log(`${machine()}\n\n${exactBenchmarks()}`);
