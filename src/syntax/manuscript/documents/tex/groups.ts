// The braces and environments that are open in the text.

import type { Block } from "../block";
import { faultBlock } from "./formula";
import type { MacroTable } from "./macros";
import type { Token } from "./token";
import { TABLES } from "./vocabulary";

const BRACE = "{";

export class Groups {
  private readonly open: { token: Token; name: string; isInTable: boolean }[] = [];
  private readonly counts = new Map<string, number>();

  constructor(private readonly macros: MacroTable) {}

  get isInTable(): boolean {
    return this.open.at(-1)?.isInTable ?? false;
  }

  isOpen(name: string): boolean {
    return (this.counts.get(name) ?? 0) > 0;
  }

  begin(token: Token, name: string = BRACE): void {
    this.open.push({ token, name, isInTable: this.isInTable || TABLES.has(name) });
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    this.macros.openGroup();
  }

  /** A brace cannot close an environment. */
  endBrace(token: Token): Block[] {
    if (this.open.at(-1)?.name !== BRACE) return [faultBlock(token, { code: "brace-not-opened" })];
    this.pop();
    return [];
  }

  /** Closes the innermost group of this name, or all. Those that are open inside it are faults. */
  *end(name: string | null): Generator<Block, void> {
    for (let last; (last = this.open.at(-1));) {
      this.pop();
      if (last.name === name) return;
      if (last.name === BRACE) {
        yield faultBlock(last.token, { code: "brace-not-closed" });
      } else if (last.name !== "document") {
        yield faultBlock(last.token, { code: "opening-not-closed", opening: last.token.text });
        yield { kind: "break", level: "end", environment: last.name };
      }
    }
  }

  private pop(): void {
    const name = this.open.pop()?.name ?? "";
    this.counts.set(name, (this.counts.get(name) ?? 0) - 1);
    this.macros.closeGroup();
  }
}
