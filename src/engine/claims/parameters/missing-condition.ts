// A claim that fails somewhere may still be a right formula, whose condition was not stated. Each natural
// region (positive values, integers, |x| < 1, a > b, …) holds one of a few small cells. So the search
// looks for a cell in which the claim holds, and widens it for as long as the claim does.

import { allAssumed } from "../../../expression/condition";
import type { Assumed, Comparison, Condition } from "../../../expression/condition";
import { constant, negation, number, product, quotient, symbol } from "../../../expression/tree";
import type { Expr } from "../../../expression/tree";
import type { MissingCondition } from "../../../results/claim-outcome";
import type { Sample } from "../../agreement";
import { meetsAll } from "../meets-conditions";
import { drawSamples, farOut, isWhole, isWholeIn, narrowed } from "./draw";
import { hasStatedRange } from "./stated-range";
import { isAllZero, type Trial, type Trials } from "./trials";

const [ZERO, ONE, TWO, PI] = [number(0), number(1), number(2), constant("pi")];
const [HALF, HALF_PI] = [quotient(ONE, TWO), quotient(PI, TWO)];
const BELOW_ZERO = [PI, HALF_PI, ONE, HALF].map(negation);
/** The usual ends of a range, from left to right. Null is infinite. */
const ENDS = [null, ...BELOW_ZERO, ZERO, HALF, ONE, HALF_PI, TWO, PI, product([TWO, PI]), null];
const LAST = ENDS.length - 1;
/** The lower ends that a range of integers may have: n ≥ 2, n ≥ 1, n ≥ 0, and none. */
const WHOLE_ENDS = [ENDS.indexOf(TWO), ENDS.indexOf(ONE), ENDS.indexOf(ZERO), 0];

/** The values of one parameter between two of the ends. Integers include the lower one. */
interface Range {
  readonly low: number;
  readonly high: number;
  readonly isWhole: boolean;
}

interface Cell {
  readonly ranges: ReadonlyMap<string, Range>;
  readonly orders: readonly Comparison[];
}

const SMALL: Range = { low: ENDS.indexOf(ZERO), high: ENDS.indexOf(HALF), isWhole: false };
const LARGE: Range = { low: ENDS.indexOf(TWO), high: LAST, isWhole: false };
const COUNTING: Range = { ...LARGE, isWhole: true };
const ANY: Range = { low: 0, high: LAST, isWhole: false };

export const NAMES_A_COUNT = /^[j-nJ-N](?:_?\d+|_.*)?$/;
const MOST_CELLS = 40;
const MOST_LISTED = 400;
const CELL_SAMPLES = 3;
const STEP_SAMPLES = 2;

function above(left: Expr, right: Expr): Comparison {
  return { relation: ">", left, right };
}

function rangeConditions(name: string, range: Range): Condition[] {
  const [x, from, to] = [symbol(name), ENDS[range.low], ENDS[range.high]];
  if (range.isWhole) {
    const least: Condition[] = from ? [{ relation: ">=", left: x, right: from }] : [];
    return [{ relation: "integer", name }, ...least];
  }
  if (to === null) return from ? [above(x, from)] : [];
  const below: Comparison = { relation: "<", left: x, right: to };
  return [from ? { ...below, lower: { bound: from, relation: "<" } } : below];
}

function conditionsOf({ ranges, orders }: Cell): Condition[] {
  return [...[...ranges].flatMap(([name, range]) => rangeConditions(name, range)), ...orders];
}

/** The choices of one entry from each list, those with the most first entries first. */
function choices<T>(lists: readonly (readonly T[])[]): T[][] {
  let found = [{ chosen: [] as T[], rank: 0 }];
  for (const list of lists) {
    found = found
      .flatMap(({ chosen, rank }) =>
        list.map((entry, k) => ({ chosen: [...chosen, entry], rank: rank + k })),
      )
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_LISTED);
  }
  return found.map(({ chosen }) => chosen);
}

class Search {
  /** Whether the claim may hold somewhere natural, for all that the search could tell. */
  private isOpen = false;

  constructor(
    private readonly trials: Trials,
    private readonly stated: Assumed,
    private readonly claimsZero: boolean,
  ) {}

  result(): MissingCondition | null {
    // The cells are parts of the real line. They can refute a claim for Re s > 1, but cannot tell
    // where a complex parameter may lie.
    const { complexNames } = this.stated;
    if (!complexNames.every((name) => hasStatedRange(name, this.stated)))
      return { kind: "unknown", conditions: [] };
    let refuted = 0;
    for (const cell of this.cells().slice(0, MOST_CELLS)) {
      if (this.trials.isExhausted) return { kind: "unknown", conditions: [] };
      const holds = this.holdsIn(conditionsOf(cell), CELL_SAMPLES);
      if (holds === false) refuted++;
      if (holds === true && complexNames.length > 0) return { kind: "unknown", conditions: [] };
      if (holds === true && this.holdsFarOut(cell))
        return { kind: "region", conditions: this.widened(cell) };
    }
    return this.isOpen || refuted === 0 ? { kind: "unknown", conditions: [] } : null;
  }

  private samplesWith(added: readonly Condition[], count: number): Sample[] {
    return drawSamples(this.trials.parameters, narrowed(this.stated, added), count);
  }

  private isKnownToFail(added: readonly Condition[]): boolean {
    return this.trials.with("differs").some(({ sample }) => meetsAll(added, sample));
  }

  private rangesFor(name: string): Range[] {
    const usual = NAMES_A_COUNT.test(name) ? [COUNTING, LARGE, SMALL] : [LARGE, SMALL, COUNTING];
    const allowed = (isWhole(this.stated, name) ? [COUNTING] : usual).filter(
      (range) => this.samplesWith(rangeConditions(name, range), 1).length > 0,
    );
    return allowed.some((range) => range.isWhole === isWhole(this.stated, name))
      ? allowed
      : [ANY, ...allowed];
  }

  /** Parameters that share a range are taken in falling and in rising order. */
  private cells(): Cell[] {
    const names = this.trials.parameters.toSorted();
    const lists = choices(names.map((name) => this.rangesFor(name)));
    // Real values throughout come early, even for parameters that are named like counts.
    const isUniform = (list: Range[]): boolean => new Set(list).size === 1;
    return [lists[0], ...lists.filter(isUniform), ...lists]
      .filter((list, k, all) => all.indexOf(list) === k)
      .flatMap((list) => {
        const ranges = new Map(names.map((name, k) => [name, list[k]]));
        const pairs = names.flatMap((name, k) => {
          const next = list.indexOf(list[k], k + 1);
          return next < 0 || list[k] === ANY ? [] : [[symbol(name), symbol(names[next])]];
        });
        const falling = { ranges, orders: pairs.map(([a, b]) => above(a, b)) };
        const rising = { ranges, orders: pairs.map(([a, b]) => above(b, a)) };
        return pairs.length === 0 ? [falling] : [falling, rising];
      });
  }

  /** Null if that cannot be told, as where a side diverges. */
  private holdsIn(added: readonly Condition[], count: number): boolean | null {
    if (this.isKnownToFail(added)) return false;
    const samples = this.samplesWith(added, count);
    const agreeing: Trial[] = [];
    for (const sample of samples) {
      const trial = this.trials.at(sample);
      if (trial.verdict === "differs") {
        this.isOpen ||= agreeing.some((one) => this.isTelling(one) && this.isGeneric(one));
        return false;
      }
      if (trial.verdict === "agrees") agreeing.push(trial);
      else if (agreeing.length === 0 && trial.verdict !== "undecided") return null;
    }
    if (agreeing.length === 0) {
      this.isOpen ||= samples.length > 0;
      return null;
    }
    if (!agreeing.some((trial) => this.isTelling(trial))) return false;
    if (2 * agreeing.length >= samples.length) return true;
    this.isOpen = true;
    return null;
  }

  private holdsFarOut(cell: Cell): boolean {
    const large = [...cell.ranges].flatMap(([name, range]) => (range === LARGE ? [name] : []));
    if (large.length === 0) return true;
    const [sample] = this.samplesWith([...conditionsOf(cell), ...farOut(large)], 1);
    const holds = sample === undefined || this.trials.at(sample).verdict !== "differs";
    this.isOpen ||= !holds;
    return holds;
  }

  /** Two sides that vanish together would excuse any wrong factor. */
  private isTelling(trial: Trial): boolean {
    return this.claimsZero || !isAllZero(trial);
  }

  /** Agreement at whole numbers may be an accident, as 2n = n² is at 2. */
  private isGeneric({ sample }: Trial): boolean {
    return [...sample.keys()].every((name) => !isWholeIn(sample, name));
  }

  /** Whether the claim goes on holding in `wider`, by samples from the part of it that is `gained`. */
  private extendsTo(wider: Cell, gained: readonly Condition[]): boolean {
    if (this.trials.isExhausted || this.isKnownToFail(conditionsOf(wider))) return false;
    const part = [...conditionsOf(wider), ...gained];
    const known = this.trials.with("agrees").filter(({ sample }) => meetsAll(part, sample));
    // A sample that costs too much is no end of the range, if another there agrees.
    return this.samplesWith(part, STEP_SAMPLES).every((sample) => {
      const { verdict } = this.trials.at(sample);
      return verdict === "agrees" || (verdict === "undecided" && known.length > 0);
    });
  }

  /** Samples keep parameters apart, but a relation of orthogonality fails just where two are equal. */
  private failsIfEqual(cell: Cell, { left, right }: Comparison): boolean {
    const areEqual = (sample: Sample): boolean =>
      !meetsAll([{ relation: "!=", left, right }], sample);
    if (this.trials.with("differs").some(({ sample }) => areEqual(sample))) return true;
    if (left.kind !== "symbol" || !cell.ranges.get(left.name)?.isWhole) return false;
    const equal = {
      conditions: conditionsOf(cell),
      choices: [{ name: left.name, values: [right] }],
    };
    const [sample] = drawSamples(this.trials.parameters, allAssumed([this.stated, equal]), 1);
    return sample !== undefined && this.trials.at(sample).verdict === "differs";
  }

  private widened(start: Cell): Condition[] {
    let cell = start;
    const tryRange = (name: string, change: Partial<Range>, gained: Condition[]): boolean => {
      const range = { ...cell.ranges.get(name)!, ...change };
      const wider = { ...cell, ranges: new Map([...cell.ranges, [name, range]]) };
      if (!this.extendsTo(wider, gained)) return false;
      cell = wider;
      return true;
    };
    const widen = (name: string, floor: number): void => {
      const x = symbol(name);
      const range = (): Range => cell.ranges.get(name)!;
      if (range().isWhole && !isWhole(this.stated, name)) tryRange(name, { isWhole: false }, []);
      const lows = range().isWhole ? WHOLE_ENDS : ENDS.map((_, k) => LAST - k);
      for (const low of lows.filter((end) => end < range().low && end >= floor)) {
        if (!tryRange(name, { low }, [above(ENDS[range().low]!, x)])) break;
      }
      for (let high = range().high + 1; high <= LAST; high++) {
        if (!tryRange(name, { high }, [above(x, ENDS[high - 1]!)])) break;
      }
    };
    for (const order of start.orders) {
      const wider = { ...cell, orders: cell.orders.filter((other) => other !== order) };
      const apart: Cell = { ...wider, orders: [...wider.orders, { ...order, relation: "!=" }] };
      if (!this.extendsTo(apart, [above(order.right, order.left)])) continue;
      cell = this.failsIfEqual(wider, order) ? apart : wider;
    }
    // Positive values come before any negative one, so that a, b > 0 is not found as a > 2 with any b.
    const names = [...cell.ranges.keys()];
    for (const name of names.toReversed()) widen(name, ENDS.indexOf(ZERO));
    for (const name of names) widen(name, 0);
    // A later step may have met a difference that an earlier one passed over.
    return conditionsOf(this.isKnownToFail(conditionsOf(cell)) ? start : cell).filter(
      (one) => one.relation !== "integer" || !isWhole(this.stated, one.name),
    );
  }
}

/**
 * The condition under which a claim that differs somewhere agrees at every sample; null if it fails
 * in every natural region.
 * @param claimsZero whether a side is written as 0
 */
export function missingCondition(
  trials: Trials,
  stated: Assumed,
  claimsZero: boolean,
): MissingCondition | null {
  return new Search(trials, stated, claimsZero).result();
}
