// What the text has said so far, and how far that reaches.

import type { BreakBlock } from "../documents/block";

/** A place in the text, by the paragraphs, sections and scopes before it. */
export interface Moment {
  readonly paragraph: number;
  readonly section: number;
  /** The item or the environment that it is in. */
  readonly scope: Scope;
}

interface Scope {
  isOpen: boolean;
  readonly kind: string;
}

/** What one of these says holds in the proof or the solution after it, or beyond. */
const LASTING = /^(?:def|notation|convention|center|document|sub|mini|quot)/i;
const SEQUEL = /^(?:proof|solution|answer)/i;
const DEEPEST = 50;

export class Clock {
  private paragraph = 0;
  private section = 0;
  private readonly scopes: Scope[] = [{ isOpen: true, kind: "document" }];
  private lastClosed: Scope | null = null;

  get now(): Moment {
    const { paragraph, section, scopes } = this;
    return { paragraph, section, scope: scopes[scopes.length - 1] };
  }

  /** The environments that are open. */
  get environments(): string[] {
    return this.scopes.map(({ kind }) => kind);
  }

  nextParagraph(): void {
    this.paragraph++;
    this.lastClosed = null;
  }

  pass(block: BreakBlock): void {
    if (block.level === "section") {
      this.section++;
      this.close("item");
    } else if (block.level === "item" || block.level === "row") {
      this.close("item");
      this.open("item");
    } else if (block.level === "begin" && !LASTING.test(block.environment)) {
      if (SEQUEL.test(block.environment) && this.lastClosed) {
        this.lastClosed.isOpen = true;
        this.scopes.push(Object.assign(this.lastClosed, { kind: block.environment }));
        this.lastClosed = null;
      } else this.open(block.environment);
    } else if (block.level === "end" && !LASTING.test(block.environment)) {
      this.close("item");
      this.close(block.environment);
    }
  }

  /** Whether what was said then is surely still meant, if it lasts for so many paragraphs. */
  reaches(then: Moment, paragraphs: number): boolean {
    return then.scope.isOpen && this.isNear(then, paragraphs);
  }

  /** Whether it may still be meant. */
  isNear(then: Moment, paragraphs: number): boolean {
    return then.section === this.section && this.paragraph - then.paragraph <= paragraphs;
  }

  private open(kind: string): void {
    if (this.scopes.length < DEEPEST) this.scopes.push({ isOpen: true, kind });
  }

  private close(kind: string): void {
    const { scope } = this.now;
    if (this.scopes.length === 1 || scope.kind !== kind) return;
    scope.isOpen = false;
    this.scopes.pop();
    this.lastClosed = scope;
  }
}

const MOST_ENTRIES = 500;

/** Forgets its oldest entry when it is full, so that a long text costs no more memory. */
export class Recent<Value> extends Map<string, Value> {
  override set(key: string, value: Value): this {
    this.delete(key);
    if (this.size >= MOST_ENTRIES) this.delete(this.keys().next().value as string);
    return super.set(key, value);
  }
}
