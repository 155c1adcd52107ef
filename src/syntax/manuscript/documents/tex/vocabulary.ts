// The commands and environments that give a document its structure.

import { bySpelling } from "../../../read/tokens/spellings";
import { names } from "./token";

/** Environments of mathematics, with the arguments that they take: see `Input.skip`. */
export const MATH_ENVIRONMENTS = bySpelling([
  ["", "math displaymath equation align flalign eqnarray multline gather"],
  ["{", "alignat xalignat xxalignat"],
  ["[", "dmath"],
  ["[{", "IEEEeqnarray empheq"],
]);

/** These belong inside a formula, but Markdown and careless authors let them stand alone. */
export const INNER_ENVIRONMENTS = names("split aligned gathered");

export const TABLES = bySpelling([
  ["[{", "tabular tabu longtable supertabular tblr"],
  ["{[{", "tabularx tabulary"],
]);

/** Their text is no part of the argument of a document, or no LaTeX at all. */
export const IGNORED_ENVIRONMENTS = names(`
  verbatim Verbatim BVerbatim LVerbatim spverbatim alltt lstlisting minted comment filecontents
  tikzpicture tikzcd pgfpicture pspicture picture circuitikz asy thebibliography biblist
  algorithmic sageblock sagesilent pycode luacode Sinput Soutput LTXexample tkzexample`);

export const CODE_COMMANDS = names("\\verb \\Verb \\lstinline \\mintinline \\url \\path \\href");

/** Commands that declare an environment of code, or one that is hidden. */
export const IGNORED_DECLARATIONS = bySpelling([
  ["", "\\excludecomment"],
  ["{{", "\\DefineVerbatimEnvironment"],
  ["[[{{", "\\lstnewenvironment"],
]);

export const SECTIONS = names(
  "\\part \\chapter \\section \\subsection \\subsubsection \\paragraph \\subparagraph",
);

/** Commands whose arguments are no words of the text. */
export const SILENT_COMMANDS = bySpelling([
  ["*[[{", "\\cite \\citep \\citet \\ref \\eqref \\cref \\Cref \\autoref \\pageref"],
  ["*[{", "\\includegraphics \\vspace \\hspace \\bibliography \\bibliographystyle \\tikz"],
  ["{", "\\tikzset \\lstset \\hypersetup \\pgfplotsset \\pagestyle \\thispagestyle \\cline"],
  ["{{", "\\setlength \\addtolength \\setcounter \\addtocounter \\multicolumn \\numberwithin"],
  ["{[{", "\\newcolumntype"],
  ["*{[{[", "\\newtheorem"],
]);

/** LaTeX hands these a macro whole, where `^` would take only the first token that it gives. */
export const ARGUMENT_COUNTS = bySpelling([
  [2, "\\frac \\dfrac \\tfrac \\cfrac \\nicefrac \\sfrac \\binom \\dbinom \\tbinom"],
  [
    1,
    "\\sqrt \\mathrm \\mathbf \\mathit \\mathbb \\mathcal \\operatorname \\overline \\boxed \\text",
  ],
]);

const STRUCTURE = names(
  "\\begin \\end \\[ \\] \\( \\) \\\\ \\par \\item \\label \\tag \\input \\include",
);

/** Authors and classes redefine these for their looks, in terms that only TeX could follow. */
export function keepsItsMeaning(name: string): boolean {
  const environment = /^\\(?:begin|end)\{(.*?)\*?\}$/.exec(name)?.[1];
  if (environment === undefined) {
    return (
      name[0] !== "\\" || STRUCTURE.has(name) || SECTIONS.has(name) || SILENT_COMMANDS.has(name)
    );
  }
  return (
    environment === "document" ||
    [MATH_ENVIRONMENTS, IGNORED_ENVIRONMENTS, TABLES].some((table) => table.has(environment))
  );
}
