import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../cli/run-cli";
import { needsTool } from "./needs-tool";

export const withTex = needsTool("pdflatex with booktabs and pgfplots", [
  "kpsewhich",
  ...["amsmath.sty", "booktabs.sty", "pgfplots.sty"],
]);

/** Errors, boxes that stick out, bitmap fonts, lost characters, and bad references or labels. */
const FAULT =
  /^(!|Overfull|Missing character|LaTeX Warning: (Float too|.*(undefined|multiply))).*|\S+\.\d+pk>/gm;

/** The standard article, whose 345 pt line is the narrowest that the output must fit. */
export function article(packages: string, body: readonly string[]): string {
  const preamble = `\\documentclass{article}\\usepackage{${packages}}\\begin{document}`;
  return [preamble, ...body, "\\end{document}"].join("\n");
}

/** Compiles a document, and gives all that is wrong with its pages. */
export function faultsOf(source: string, folder: string): string[] {
  writeFileSync(join(folder, "page.tex"), source);
  const compile = () => run("pdflatex", ["-interaction=nonstopmode", "page.tex"], folder).status;
  if (source.includes("\\label")) compile();
  const status = compile();
  const faults = readFileSync(join(folder, "page.log"), "latin1").match(FAULT) ?? [];
  return status === 0 ? faults : [...faults, `pdflatex ended with status ${status}`];
}
