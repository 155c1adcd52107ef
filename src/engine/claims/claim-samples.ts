// The values at which a claim with parameters is tested.

import type { Assumed } from "../../expression/condition";
import { parametersOf } from "../../expression/walk";
import type { Sample } from "../agreement";
import { SampleSpace, type SampleHints, type Trial } from "./sample-space";

export type { SampleHints } from "./sample-space";

const FEWEST_SAMPLES = 5;
const MOST_SAMPLES = 10;

/** The parts of the region that a point stands for, each with how much it matters. */
function traitsOf(trial: Trial): Map<string, number> {
  const traits = new Map<string, number>();
  const entries = [...trial];
  entries.forEach(([name, value], k) => {
    traits.set(`${name} is ${value.key}`, 0.01);
    traits.set(`${name} has the sign ${Math.sign(value.re)}`, 8);
    value.traits.forEach((trait) => traits.set(`${name} ${trait}`, 4));
    for (const [other, { re }] of entries.slice(0, k)) {
      const [first, second] = name < other ? [value.re, re] : [re, value.re];
      const pair = [name, other].sort().join();
      traits.set(`${pair} in order ${first < second}`, 4);
      traits.set(`${pair} of signs ${first < 0} ${second < 0}`, 2);
      traits.set(
        `${pair} by size ${Math.abs(first) < Math.abs(second)} ${first > 0 && second > 0}`,
        2,
      );
      if (Number.isInteger(first + second))
        traits.set(`${pair} of parity ${(first + second) & 1}`, 2);
    }
  });
  return traits;
}

const costOf = (trial: Trial): number =>
  [...trial.values()].reduce((sum, { cost }) => sum + cost, 0);

/** The plainest point first, and then always the one that reaches most of what is not yet reached. */
function covering(pool: readonly Trial[], most: number): Trial[] {
  const reached = new Set<string>();
  const open = pool
    .toSorted((a, b) => costOf(a) - costOf(b))
    .map((trial) => ({ trial, traits: traitsOf(trial) }));
  const gainOf = ({ traits }: (typeof open)[number]): number =>
    [...traits].reduce((sum, [trait, weight]) => sum + (reached.has(trait) ? 0 : weight), 0);
  const chosen: Trial[] = [];
  while (open.length > 0 && chosen.length < most) {
    const gains = open.map(gainOf);
    const best = chosen.length === 0 ? 0 : gains.indexOf(Math.max(...gains));
    if (gains[best] < 1 && chosen.length >= FEWEST_SAMPLES) break;
    const [{ trial, traits }] = open.splice(best, 1);
    for (const trait of traits.keys()) reached.add(trait);
    chosen.push(trial);
  }
  return chosen;
}

/** A sample names the claim's parameters, and those on which a value of one depends. */
function published(
  trials: readonly Trial[],
  parameters: readonly string[],
  { choices }: Assumed,
): Sample[] {
  const given = choices.filter(({ name }) => parameters.includes(name));
  const names = [
    ...new Set([...parameters, ...parametersOf(given.flatMap(({ values }) => values))]),
  ];
  const samples = trials.map((trial) => {
    const values = names.flatMap((name) => {
      const value = trial.get(name);
      return value ? [{ name, value }] : [];
    });
    const key = values.map(({ value }) => value.key).join();
    return [key, new Map(values.map(({ name, value }) => [name, value.expr]))] as const;
  });
  return [...new Map(samples).values()];
}

/**
 * Simple values that are proved to meet the conditions, the same on every run. A real one is no integer or
 * half of one, and no two are of one size. Together they reach each part of the region; the plainest is first.
 * The list is empty only if the hints leave no values.
 * @throws Refusal if no values are found that meet the conditions themselves.
 */
export function claimSamples(
  parameters: readonly string[],
  assumed: Assumed,
  hints: SampleHints = {},
): Sample[] {
  const count = hints.count ?? MOST_SAMPLES;
  const pool = new SampleSpace(parameters, assumed, hints, "generic").points(count);
  return published(covering(pool, count), parameters, assumed);
}

/**
 * Points such as a = 2, b = 1/2, the simplest first. They suit a counterexample, but agreement at them
 * shows little.
 * @throws Refusal as `claimSamples` does.
 */
export function simplestSamples(
  parameters: readonly string[],
  assumed: Assumed,
  hints: SampleHints = {},
): Sample[] {
  const count = hints.count ?? 2 * MOST_SAMPLES;
  const pool = new SampleSpace(parameters, assumed, hints, "simplest").points(count);
  const ordered = pool.toSorted((a, b) => costOf(a) - costOf(b));
  // Each pattern of signs gets its simplest point, lest all be positive.
  const signsOf = (trial: Trial): string =>
    parameters.map((name) => (trial.get(name)?.re ?? 0) < 0).join();
  const bySigns = ordered.filter(
    (trial) => ordered.find((other) => signsOf(other) === signsOf(trial)) === trial,
  );

  const kept = new Set([...bySigns.slice(0, Math.ceil(count / 2)), ...ordered]);
  const trials = [...kept].slice(0, count).sort((a, b) => costOf(a) - costOf(b));
  return published(trials, parameters, assumed);
}
