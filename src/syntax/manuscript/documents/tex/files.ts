// `\input` and its kin.

import type { Reason } from "../../../../results/reason";
import type { Include, SourceFile } from "../block";
import type { Input } from "./input";
import { Source, withLineFeeds } from "./source";

const DEEPEST_INPUT = 30;
/** Files that each include the next twice would be read an exponential number of times. */
const MOST_READINGS = 200;

export class Files {
  private readonly readings = new Map<string, number>();
  private readonly packages = new Set<string>();

  constructor(
    private readonly input: Input,
    private readonly include: Include | undefined,
  ) {}

  /** Makes the file the next thing to be read, or tells why not. */
  openText(name: string, from: string): Reason | null {
    if (!this.include) return { code: "input-not-available", name };
    const hasExtension = /\.[A-Za-z]\w*$/.test(name);
    const first = this.include(hasExtension ? name : `${name}.tex`, from);
    if (!("code" in first)) return this.open(first, name);
    if (name.endsWith(".tex")) return first;
    const second = this.include(hasExtension ? `${name}.tex` : name, from);
    return "code" in second ? first : this.open(second, name);
  }

  /** Most packages are not the author's, and are not found. */
  openPackage(name: string, from: string): void {
    if (this.packages.has(name)) return;
    const found = this.include?.(`${name}.sty`, from);
    this.packages.add(name);
    if (!found || "code" in found) return;
    this.packages.add(found.file);
    this.open(found, name);
  }

  isPackage(file: string): boolean {
    return file.endsWith(".sty") && this.packages.has(file);
  }

  private open({ file, text }: SourceFile, name: string): Reason | null {
    const { openFiles } = this.input;
    if (openFiles.includes(file)) return { code: "input-cycle", name };
    const readings = (this.readings.get(file) ?? 0) + 1;
    this.readings.set(file, readings);
    if (readings > MOST_READINGS || openFiles.length > DEEPEST_INPUT) {
      return { code: "input-too-often", name };
    }
    this.input.open(file, new Source(withLineFeeds(text), file));
    return null;
  }
}
