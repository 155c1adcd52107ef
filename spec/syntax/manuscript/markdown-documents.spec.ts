import type { MathBlock } from "../../../src/syntax/manuscript/documents/block";
import { blocksIn, formulasOf, located, outline } from "../../support/blocks";

const r = String.raw;
const markdown = (text: string) => blocksIn(text, "markdown");

describe("the formulas of a Markdown document", () => {
  it.each([
    ["$a*b*c_1$", ["a*b*c_1"]],
    ["It costs $5 or $6, and $a$ is $7-$8.", ["a"]],
    [r`\$1=2\$ and $\$a$`, [r`\$a`]],
    ["$`a`$ and `$b$`, $5 `$c`", ["a"]],
    [r`\(a\) \[b\] $$c$$`, ["a", "b", "c"]],
    [r`$a \text{ if $b$}$`, [r`a \text{ if $b$}`]],
    ["so\n$$\na\n- b\n=\n+ c\n$$\nand", ["a - b = + c"]],
    ["- so $$a\n  + b$$\n- $c$", ["a + b", "c"]],
    ["> $$\n> a\n> - b\n> $$", ["a - b"]],
    ["$$\n\na\n\n$$\n\n$b$", ["a", "b"]],
    ["$$\n\\begin{gather}a\n\n\\end{gather}\n$$", ["a"]],
    ["```math\na\n\nb\n```", ["a b"]],
    ["\\begin{align}\na \\\\\n- b\n\\end{align}", [r`a \\ - b`]],
    [r`$\newcommand{\f}[1]{#1^2}$ then $\f{x}$`, ["x^2"]],
    ["\\newcommand{\\f}[1]{#1*2}\n\n$\\f{x}$", ["x*2"]],
    ["[$a$](http://x/$b$) **$c$** <code>$d$</code>", ["a", "c"]],
    ["<div>\n$a$\n</div>", ["a"]],
  ])("%j", (text, formulas) => expect(formulasOf(markdown(text))).toEqual(formulas));

  it.each([
    "```tex\n$$\n1=2\n\n$$\n```",
    "~~~\n$1=2$\n~~~",
    "    $1=2$",
    "- a\n\n  ```\n  $1=2$\n  ```",
    "<!-- $1=2$\n\n$$\n1=2\n$$ -->",
    "a <!-- $1=2$ -->",
    "a <!-- $$\n1=2\n$$\n$1=2$ -->",
    "a ~~$1=2$~~",
    "<pre>\n$1=2$\n\n</pre>",
    "---\ntitle: $1=2$\n---",
  ])("ignores %j", (text) => expect(formulasOf(markdown(`${text}\n\n$a$`))).toEqual(["a"]));

  it("names the environment inside dollar signs", () => {
    expect(markdown(r`$$\begin{align*}a\end{align*}$$`)).toMatchObject([
      { environment: "align", text: "a" },
    ]);
  });

  it("gives the words and the breaks between the formulas", () => {
    const text = "# One\nLet *odd* $a$\n$$\nb\n$$\nhold.\n\nSo\n- x\n\n| $c$ | y |\n|-|-|";
    expect(outline(markdown(text))).toBe(
      "<section> One <paragraph> Let odd [a] [b] hold. <paragraph> So <paragraph> <item> x " +
        "<paragraph> <begin tabular> [c] <cell> y <cell> <row> <end tabular>",
    );
  });

  it.each(["\n", "\r\n", "\r"])("knows each line, where lines end in %j", (end) => {
    const lines = [
      "---",
      "a: b",
      "---",
      "`x",
      "y` $a$",
      "",
      "|h|",
      "|-|",
      "|$b$|",
      "",
      "```math",
      "c",
      "d",
      "```",
    ];
    const blocks = markdown(lines.join(end));
    expect(located(blocks)).toEqual(["5: a", "9: b", "12: c d"]);
    expect((blocks.at(-1) as MathBlock).lineAt(2)).toBe(13);
  });

  it("reads a long document a part at a time", () => {
    const part = `${"word ".repeat(900)}$a$\n\n~~~\n${"$1=2$\n\n".repeat(900)}~~~\n\n`;
    const lines = Array.from({ length: 8 }, (_, k) => `${1 + 1805 * k}: a`);
    expect(located(markdown(part.repeat(8)))).toEqual(lines);
  });

  it.each([
    ["$$1=2", "opening-not-closed $$"],
    [r`\begin{align}1=2`, r`opening-not-closed \begin{align}`],
    [r`$\frac{1}{2$`, "brace-not-closed"],
    [r`$\def\a{\a}\a$`, r`macro-without-end \a`],
  ])("tells of %s, and reads on", (text, fault) => {
    expect(located(markdown(`$u$\n${text}\n\n$$v$$`))).toEqual(["1: u", `2: ${fault}`, "4: v"]);
  });
});
