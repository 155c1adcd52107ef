import { check, verify, type CheckOptions, type Progress } from "../../src";
import { languageOf } from "../../src/api/read/language";

const tex = String.raw;

const LATEX = tex`\documentclass{article}
\newcommand{\dd}{\,\mathrm{d}}
\newcommand{\half}[1]{\frac{#1}{2}}
\begin{document}
Let $h = 2\pi/N$ and $N = 4$. % \pi = 3
\begin{equation}\label{eq:gauss}
  \int_0^\infty e^{-x^2} \dd x = \half{\sqrt\pi}.
\end{equation}
We find $\sqrt{2} \approx 1.4241$, and
\[ \sum_{k=1}^\infty \frac{1}{k^2} = \frac{\pi^2}{6}. \]
\begin{verbatim}
$1 = 2$
\end{verbatim}
\end{document}
`;

const MARKDOWN = tex`It costs $5 or $6.

$\int_0^\infty \frac{dx}{1+e^{ax}} = \frac{\ln 2}{a}$ for $a>0$

Solve $x^2 = 2$.

$$\int_0^1 x^2 dx = \frac12$$
`;

const verdicts = (text: string, options?: CheckOptions) =>
  check(text, { timeout: 100, ...options }).claims.map(({ line, verdict }) => `${line} ${verdict}`);

test("a LaTeX paper has its slip found, and its definitions skipped", () => {
  const { claims, skipped, summary } = check(LATEX, { file: "a.tex" });
  expect(claims).toMatchObject([
    { file: "a.tex", line: 7, verdict: "agrees" },
    { line: 9, ...verify(tex`\sqrt{2} \approx 1.4241`), verdict: "differs" },
    { line: 10, verdict: "agrees" },
  ]);
  expect(skipped).toMatchObject([5, 5].map((line) => ({ file: "a.tex", line })));
  expect(summary).toEqual({
    claims: 3,
    agrees: 2,
    differs: 1,
    undecided: 0,
    skipped: 2,
    faults: 0,
  });
});

test("Markdown has its slip found, and prices and an equation to solve are no claims", () => {
  expect(verdicts(MARKDOWN)).toEqual(["3 agrees", "7 differs"]);
});

test.each([
  ["latex", "# no heading", { file: "A.TEX" }],
  ["markdown", tex`\section{A}`, { file: "a.md" }],
  ["markdown", "", { file: "a.tex", language: "markdown" }],
  ["latex", LATEX, {}],
  ["latex", "$1 = 1$ % $1 = 2$", { file: "a.txt" }],
  ["markdown", MARKDOWN, {}],
  ["markdown", "About 5% of $x$", {}],
  ["markdown", "```\n\\documentclass{article}\n```", {}],
] as const)("the language is %s for %j with %j", (language, text, options) => {
  expect(languageOf(text, options)).toBe(language);
});

test("values and assumptions reach the claims that have their symbols, and no others", () => {
  const text = tex`$$\sqrt{a^2} = a$$ $$\cos(b\pi) = -1$$ $$\sin 2t = 2 \sin t \cos t$$`;
  const { claims } = check(text, { assume: ["a>c", "c>0"], set: { b: 3 }, digits: 12 });
  expect(claims.map(({ verdict, conditions }) => [verdict, conditions?.length])).toEqual([
    ["agrees", 2],
    ["agrees", undefined],
    ["agrees", 0],
  ]);
});

test("a claim that lacks a condition is not called wrong", () => {
  const { claims, summary } = check(tex`$$\int_0^1 |ax| dx = \frac{a}{2}$$`);
  expect(claims).toMatchObject([{ verdict: "undecided", missingCondition: { kind: "region" } }]);
  expect(summary).toMatchObject({ differs: 0, undecided: 1 });
});

test("a claim that runs out of time is undecided, and the next has time of its own", () => {
  let now = 0;
  const clock = jest.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  try {
    const text = tex`$$\zeta(3) = \sum_{n=1}^\infty \frac{1}{n^3}$$ $$1 + 1 = 2$$`;
    expect(check(text, { timeout: 20, digits: 300 }).claims).toMatchObject([
      { verdict: "undecided", reasonCode: "timeout", reason: "the time limit of 20 s was reached" },
      { verdict: "agrees" },
    ]);
  } finally {
    clock.mockRestore();
  }
});

test("progress is reported in lines", () => {
  const seen: Progress[] = [];
  check("\n$1 + 1 = 2$\n", { onProgress: (progress) => seen.push(progress) });
  expect(seen).toEqual([{ stage: "checking lines", done: 2, total: 3 }]);
});

test.each([
  [null, {}, "the manuscript must be a string"],
  ["", { file: 1 }, "the option file must be a string"],
  ["", { language: "html" }, "the language must be latex or markdown"],
  ["", { format: "latex" }, "format"],
  ["", { timeout: 0 }, "the timeout must be a positive number"],
  ["", { assume: "a>" }, "cannot be read"],
])("check(%j, %j) is refused", (text, options, message) => {
  expect(() => check(text as never, options as never)).toThrow(message);
});
