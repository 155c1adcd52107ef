const tex = String.raw;

/** True claims of many kinds. Each k from 2 on gives other numbers, so no cache holds the answer. */
const CLAIMS: readonly ((k: number) => string)[] = [
  (k) => tex`\int_0^\infty e^{-${k}x^2} \dd x = \half{1}\sqrt{\frac{\pi}{${k}}}`,
  (k) =>
    tex`\sum_{n=1}^\infty \frac{1}{n(n+${k})(n+${k + 1})} = \frac{1}{${k * (k + 1)}} \sum_{n=2}^{${k + 1}} \frac{1}{n}`,
  (k) => tex`\int_0^\infty \frac{\dd x}{${k}+e^{ax}} = \frac{\ln ${k + 1}}{${k}a}, \qquad a > 0`,
  (k) => tex`\sqrt{${k * k + 1}} \approx ${Math.sqrt(k * k + 1).toFixed(6)}`,
  (k) => tex`\int x \cos ${k}x \dd x = \frac{\cos ${k}x}{${k * k}} + \frac{x \sin ${k}x}{${k}} + C`,
  (k) => tex`\int_0^{2\pi} \frac{\dd\theta}{${k} + \cos\theta} = \frac{2\pi}{\sqrt{${k * k - 1}}}`,
  (k) => tex`(x+${k}y)^2 - (x-${k}y)^2 = 2x \cdot ${2 * k}y = ${4 * k}xy`,
  (k) => tex`\int_0^1 x^{${k}} \ln x \dd x = -\frac{1}{${(k + 1) ** 2}}`,
  (k) => tex`\frac{d}{dx} \arctan ${k}x = \frac{${k}}{1+${k * k}x^2}`,
  (k) => tex`\sum_{n=0}^\infty (n+${k}) r^n = \frac{r}{(1-r)^2} + \frac{${k}}{1-r}, \qquad |r| < 1`,
  (k) => tex`\left(1 + \frac{1}{${k}}\right)^{${k}} < e`,
  (k) => tex`\int_0^\infty e^{-sx} \sin ${k}x \dd x = \frac{${k}}{s^2+${k * k}}, \qquad s > 0`,
  (k) =>
    tex`\Gamma\left(\frac{1}{${k}}\right) \Gamma\left(\frac{${k - 1}}{${k}}\right) = \frac{\pi}{\sin(\pi/${k})}`,
  (k) => tex`\sum_{j=1}^n (2j+${k}) = n(n+${k + 1}), \qquad n = 1, 2, \ldots`,
  (k) => tex`\int_{-\infty}^\infty \frac{\dd x}{x^2+${k}} = \frac{\pi}{\sqrt{${k}}}`,
];

export const CLAIMS_ON_A_PAGE = 5;

const PROSE = tex`The argument runs as before. We split the range at a convenient point, treat each part
by the lemma of the last section, and collect the terms of like order. Nothing in it depends on the
choice of $\delta$, and the constants are those of the introduction. % a remark for the referee
The same steps, taken with a little more care near the ends, lead to the next result, which will be
needed again when we come to the applications. We record it as`;

function page(number: number): string {
  const equations = Array.from({ length: CLAIMS_ON_A_PAGE }, (_, row) => {
    const index = CLAIMS_ON_A_PAGE * number + row;
    const claim = CLAIMS[index % CLAIMS.length](2 + Math.floor(index / CLAIMS.length));
    return `${PROSE}\n\\begin{equation}\\label{eq:${index}}\n  ${claim}.\n\\end{equation}\n`;
  });
  const definitions = tex`Let $h = 2\pi/N$, and suppose that $u_{m+1} = u_m + h v_m$ for $m \ge 0$.`;
  return [tex`\section{Step ${number + 1}}`, definitions, "", ...equations, "\\newpage"].join("\n");
}

/** A LaTeX paper of this many pages, whose claims are all true. */
export function generatedPaper(pages: number): string {
  return [
    tex`\documentclass{article}`,
    tex`\newcommand{\dd}{\,\mathrm{d}}`,
    tex`\newcommand{\half}[1]{\frac{#1}{2}}`,
    tex`\begin{document}`,
    ...Array.from({ length: pages }, (_, number) => page(number)),
    tex`\end{document}`,
  ].join("\n");
}
