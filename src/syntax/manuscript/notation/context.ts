// What is known of the symbols at a place in the text.

import type { StatementDoubt } from "../../../results/reasons/statements";
import type { ProseCondition } from "../candidate";
import { CUSTOMS, cueIn, SETTINGS, type Setting } from "../prose/cues";
import type { Description } from "../prose/descriptions";
import type { Tex } from "../formulas/atoms";
import { hasBinder, isApplied, isStandardFunction, nameOf, usesIn } from "../formulas/names";
import { Definitions, type Definition } from "./definitions";
import { Clock, Recent, type Moment } from "./memory";

/** For how many paragraphs each kind of fact is trusted, within its section. */
const REACH = { integral: 6, formula: 2, value: 0, condition: 20, constraint: 4 };

export class Context {
  readonly clock = new Clock();
  readonly definitions = new Definitions();
  /** The names that have had an argument. */
  readonly functions = new Recent<true>();
  readonly confirmed = new Set<string>();
  private readonly conditions = new Recent<{
    found: ProseCondition[];
    source: number;
    moment: Moment;
  }>();
  private source = 0;
  /** The last source that had a condition. */
  private restricted = -1;
  private readonly constraints = new Recent<{ line: number; moment: Moment }>();
  private readonly meanings = new Recent<Moment>();
  private readonly settings = new Map<Setting, { word: string; moment: Moment }>();

  /** Takes note of the words, and the formulas, of a paragraph. */
  hear(text: string): void {
    for (const [setting, pattern] of Object.entries(SETTINGS)) {
      const word = cueIn(pattern, text);
      if (word) this.settings.set(setting as Setting, { word, moment: this.clock.now });
    }
    for (const [name, word] of Object.entries(CUSTOMS))
      if (word.test(text)) this.confirmed.add(name);
  }

  /** The word that brought a setting into force. */
  setting(setting: Setting): string | null {
    const found = this.settings.get(setting);
    return found && this.clock.isNear(found.moment, Infinity) ? found.word : null;
  }

  describe({ use, hasMeaning, isNew }: Description): void {
    const name = nameOf(use);
    if (isNew) {
      this.definitions.forget(use);
      for (const table of [this.constraints, this.meanings]) table.delete(name);
    }
    if (hasMeaning) this.meanings.set(name, this.clock.now);
  }

  noteFunctions(tex: Tex): void {
    for (const use of usesIn(tex)) {
      const isOwn = !isStandardFunction(use) && !/^(?:pi|e|i|d)$/.test(use.letter);
      if (isOwn && (isApplied(use) || use.primes > 0)) this.functions.set(nameOf(use), true);
    }
  }

  get hasOwnConditions(): boolean {
    return this.restricted === this.source;
  }

  constrain(names: readonly string[], line: number): void {
    for (const name of names) this.constraints.set(name, { line, moment: this.clock.now });
  }

  /** What follows belongs to another sentence or another claim. */
  startSource(): void {
    this.source++;
  }

  /** The conditions of one source hold together, and replace the earlier ones of their kind. */
  restrict(condition: ProseCondition): void {
    const source = (this.restricted = this.source);
    for (const name of condition.names) {
      const key = `${name} ${/integer|natural|whole|odd|even|[NZ]|dots/.test(condition.text)}`;
      const known = this.conditions.get(key);
      const found = known?.source === source ? [...known.found.slice(-8), condition] : [condition];
      this.conditions.set(key, { found, source, moment: this.clock.now });
    }
  }

  conditionsOn(names: readonly string[]): ProseCondition[] {
    const known = names.flatMap((name) =>
      [true, false].flatMap((isWhole) => this.conditions.get(`${name} ${isWhole}`) ?? []),
    );
    const inForce = known.filter(({ moment }) => this.clock.reaches(moment, REACH.condition));
    const all = inForce.flatMap(({ found, source }) =>
      found.map((one) => ({ ...one, isOwn: source === this.source })),
    );
    // A limit such as h → 0 is about its own formula only.
    const lasting = all.filter(({ text, isOwn }) => isOwn || !/\\(?:to|rightarrow)\b|→/.test(text));
    return [...new Map(lasting.map((one) => [one.text, one])).values()];
  }

  /** Why a symbol may not be free to take any value. */
  cautionsOn(names: readonly string[]): StatementDoubt[] {
    return names.flatMap((name): StatementDoubt[] => {
      const tie = this.constraints.get(name);
      if (tie && this.clock.reaches(tie.moment, REACH.constraint))
        return [{ code: "symbol-constrained", name, atLine: tie.line }];
      if (this.functions.has(name)) return [{ code: "symbol-may-vary", name }];
      return this.meanings.has(name) ? [{ code: "symbol-explained-in-prose", name }] : [];
    });
  }

  /** Whether a definition is beyond doubt the one that is meant here. */
  isSure(definition: Definition): boolean {
    const { isPartial, isDeclared, isValue, moment, body } = definition;
    if (this.setting("language") !== null && !hasBinder(body)) return false;
    if (isPartial || (isValue && !isDeclared)) return false;
    return this.clock.reaches(
      moment,
      isValue ? REACH.value : hasBinder(body) ? REACH.integral : REACH.formula,
    );
  }
}
