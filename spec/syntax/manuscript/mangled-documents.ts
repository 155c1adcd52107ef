import fc from "fast-check";
import { reasonText } from "../../../src/report/words";
import { blocksIn, located } from "../../support/blocks";
import { runs } from "../../support/runs";

const r = String.raw;

const PIECES =
  r`$ $$ { } [ ] % # & \\ \( \) \[ \] ~ \ x 1 = #1 \a \b \a{ \def\a \def\b#1 {\a\a} {\b{#1#1}}
  \newcommand \let \edef \ifx \iffalse \else \fi \frac \text{ \verb| | \begin \end \begin{align}
  \end{align} \begin{verbatim} \end{verbatim} \begin{proof} \end{proof} \intertext \ensuremath \eqno
  \input{main} \input \csname \expandafter \section \newenvironment \usepackage{physics} \dv \lstinline
  \begin{minted} \end{minted} \mint <!-- --> > - * ~~~ é 𝛑`
    .split(/\s+/)
    .concat(" ", " ", "\n", "\n", "\n\n", "\r", "`", "\0");

const noise = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" })
  .map((pieces) => pieces.join(""));

const SOUND = r`So $\f{a} = \frac{1}{2} \text{ if $b$}$, \emph{and} % c
\begin{align} x &= \left( y \right) \\
  &= \f{z} \end{align} or \[ u \], \(v\) and $$w$$.`;

describe.each(["latex", "markdown"] as const)("a mangled document in %s", (format) => {
  it("gives blocks on its own lines, and faults that can be worded", () => {
    const property = fc.property(noise, (text) => {
      const last = text.split(/\r\n?|\n/).length;
      for (const block of blocksIn(text, format)) {
        if (block.kind === "break") continue;
        const line = block.kind === "math" ? block.lineAt(block.text.length) : block.line;
        expect(line >= 1 && line <= last).toBe(true);
        if (block.kind === "fault") expect(reasonText(block.reason)).not.toContain("undefined");
      }
    });
    fc.assert(property, runs(60));
  });

  it("keeps the paragraphs around one that has lost a part", () => {
    const property = fc.property(fc.nat(SOUND.length), fc.nat(12), (start, length) => {
      const mangled = SOUND.slice(0, start) + SOUND.slice(start + length);
      const text = `$\\gdef\\f#1{(#1)}\\f1$\n\n${mangled}\n\n$\\f2$`;
      const found = located(blocksIn(text, format));
      expect(found).toEqual(expect.arrayContaining(["1: (1)", `${text.split("\n").length}: (2)`]));
    });
    fc.assert(property, runs(30));
  });
});
