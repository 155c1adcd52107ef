import { comments } from "../latex-layout";
import { boundSection } from "./bound";
import { commandSection } from "./command";
import { convergenceSection, hasPlot, tableOf } from "./convergence";
import type { Derivation } from "./derivation";
import { derivativesParagraph } from "./derivatives";
import { Page } from "./page";
import { bibliography, problemSection } from "./problem";
import { ruleSection } from "./rule";
import { valuesSection } from "./values";

function packagesOf(page: Page): string[] {
  const table = tableOf(page);
  return [
    "amsmath",
    ...(table ? ["booktabs"] : []),
    ...(table && hasPlot(table) ? ["pgfplots"] : []),
  ];
}

function titleOf({ sum: { order, points } }: Derivation): string {
  const rule = order === 0 ? "The trapezoidal rule" : "A derivative-corrected trapezoidal rule";
  return `${rule} on ${points === null ? "the real line" : "a finite interval"}`;
}

/** The settings are in a group, so that a fragment changes nothing in the paper around it. */
function body(page: Page): string[] {
  return [
    "\\begingroup",
    "\\allowdisplaybreaks",
    "\\setlength{\\emergencystretch}{4em}",
    ...problemSection(page),
    ...ruleSection(page),
    ...derivativesParagraph(page),
    ...valuesSection(page),
    ...boundSection(page),
    ...convergenceSection(page),
    ...commandSection(page),
    "\\par\\endgroup",
  ];
}

/** A whole document or one section, which fits the 345 pt line of the standard article. */
export function documentLatex(derivation: Derivation): string {
  const page = new Page(derivation);
  const packages = `\\usepackage{${packagesOf(page).join(",")}}`;
  const notes = comments(derivation.readingNotes.map((note) => `Note: ${note}`));
  const lines = derivation.isFragment
    ? [
        `% A section to \\input. It needs ${packages} in the preamble.`,
        ...notes,
        `\\section{${titleOf(derivation)}}\\label{${page.key("section")}}`,
        ...body(page),
      ]
    : [
        "% Run pdflatex twice, for the cross-references.",
        ...notes,
        "\\documentclass{article}",
        packages,
        `\\title{${titleOf(derivation).replace(" on ", "\\\\ on ")}}`,
        "\\author{}",
        "\\date{}",
        "",
        "\\begin{document}",
        "\\maketitle",
        "\\section{The integral}",
        ...body(page),
        "",
        ...bibliography(page),
        "\\end{document}",
      ];
  return `${lines.join("\n")}\n`;
}
