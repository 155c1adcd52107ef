import { readFileSync } from "node:fs";
import { isFound, plantedSlips } from "../../scripts/slips/trial";
import { check } from "../../src";

const manuscript = (name) => readFileSync(`spec/manuscript/trial/${name}`, "utf8");
/** So long that no verdict depends on the machine. */
const timeout = 600;

test("no formula of a manuscript of traps is called wrong", () => {
  const { claims, summary } = check(manuscript("traps.tex"), { file: "traps.tex", timeout });
  const alarms = claims.filter(({ verdict }) => verdict === "differs");
  expect(alarms.map(({ line, formula }) => `${line}: ${formula}`)).toEqual([]);
  expect(summary.faults).toBe(0);
  expect(summary.claims + summary.skipped).toBeGreaterThan(100);
});

test("every slip that is planted in a manuscript of identities is found", () => {
  const text = manuscript("identities.tex");
  const lines = text.split("\n");
  const isTrue = ({ line }) => lines[line - 1].endsWith("% true");
  const slips = [...plantedSlips(text, { file: "identities.tex", seed: 1, isTrue, timeout })];
  expect(slips.filter(({ before }) => before !== "agrees")).toEqual([]);
  expect(slips.filter((slip) => !isFound(slip))).toEqual([]);
  expect(slips.length).toBeGreaterThan(55);
});
