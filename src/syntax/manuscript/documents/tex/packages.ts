// The macros of LaTeX and of common packages, in terms that the reader of formulas knows.

import type { Input } from "./input";
import type { Macro, Template } from "./macros";
import { tokensOf } from "./source";
import { isCommand, type Token } from "./token";

/** `signature` has `{` for each argument, and `[` for each option. */
function template(signature: string, body: string | readonly Token[]): Template {
  const parameters = [...signature].map((kind) => (kind === "[" ? { fallback: [] } : {}));
  return { kind: "template", parameters, body: typeof body === "string" ? original(body) : body };
}

/** The commands of a body are not the author's: `\sin` may be in the body of `\sin`. */
function original(text: string): Token[] {
  return tokensOf(text).map((token) => (isCommand(token) ? { ...token, isOriginal: true } : token));
}

function choice(choose: (input: Input) => Template): Macro {
  return { kind: "choice", choose };
}

/** With a star or a size, neither of which changes the meaning. */
export function paired(body: readonly Token[], count: number = 1): Macro {
  return choice((input) => {
    input.skip("*[");
    return template("{".repeat(count), body);
  });
}

/** `\dv[n]{f}{x}` is the derivative of f, and `\dv[n]{x}` that of what follows. */
function derivative(d: string): Macro {
  return choice((input) => {
    input.accept("*");
    const order = input.option();
    const first = input.argument(false);
    if (!first) return template("{", "");
    const second = input.comesNext("{") ? input.argument(false) : null;
    const power = order ? [...original("^{"), ...order, ...original("}")] : [];
    const top = [...original(`\\frac{${d} `), ...power, ...(second ? first : [])];
    return template("", [
      ...top,
      ...original(`}{${d} `),
      ...(second ?? first),
      ...power,
      ...original("}"),
    ]);
  });
}

/** In physics, `\sin[2](x)` is a square. */
function withPower(name: string): Macro {
  return choice((input) =>
    input.comesNext("[") ? template("[", `${name}^{#1}`) : template("", name),
  );
}

type Definitions = Readonly<Record<string, () => Macro>>;

function templates(rows: readonly (readonly [string, string, string])[]): Definitions {
  return Object.fromEntries(
    rows.flatMap(([names, signature, body]) =>
      names.split(" ").map((name) => [name, () => template(signature, body)]),
    ),
  );
}

const number = (): Macro =>
  choice((input) => {
    input.option();
    const digits = input.name().replace(/\s|\\,/g, "");
    return template("", digits.replace(/(?<=[\d.])[eEdD]([-+]?\d+)$/, "\\times10^{$1}"));
  });

/** Those that mean the same in every document that does not define them. */
const COMMON: Definitions = {
  ...templates([
    ["\\protect \\relax \\xspace \\nonumber \\notag \\qedhere \\allowbreak \\nobreak", "", ""],
    ["\\IEEEnonumber \\IEEEyesnumber \\IEEEyessubnumber \\ignorespaces \\unskip \\hfill", "", ""],
    ["\\long \\outer \\protected \\strut \\mathstrut \\makeatletter \\makeatother", "", ""],
    ["\\label \\index \\phantom \\hphantom \\vphantom \\noalign \\sout", "{", ""],
    ["\\displaybreak \\allowdisplaybreaks", "[", ""],
    ["\\color", "[{", ""],
    ["\\textcolor", "[{{", "#3"],
    ["\\texorpdfstring", "{{", "#1"],
    ["\\AtBeginDocument \\lefteqn \\shoveleft \\shoveright", "{", "#1"],
    ["\\smash \\smashoperator", "[{", "#2"],
    ["\\mathclap \\mathllap \\mathrlap", "{", "#1"],
    ["\\MoveEqLeft", "[", ""],
    ["\\equation", "", "\\begin{equation}"],
    ["\\endequation", "", "\\end{equation}"],
    ["\\eqnarray", "", "\\begin{eqnarray}"],
    ["\\endeqnarray", "", "\\end{eqnarray}"],
    ["\\align", "", "\\begin{align}"],
    ["\\endalign", "", "\\end{align}"],
  ]),
  "\\abs": () => paired(original("\\left|#1\\right|")),
  "\\num": number,
};

const TRIGONOMETRIC = "sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan log ln exp";

const PACKAGES: Readonly<Record<string, Definitions>> = {
  physics: {
    ...templates([
      ["\\pqty", "{", "\\left(#1\\right)"],
      ["\\bqty", "{", "\\left[#1\\right]"],
      ["\\Bqty", "{", "\\left\\{#1\\right\\}"],
      ["\\vqty \\absolutevalue", "{", "\\left|#1\\right|"],
      ["\\flatfrac", "{{", "#1/#2"],
      ["\\qq \\qqtext", "{", "\\quad\\text{#1}\\quad"],
      ["\\qfor", "", "\\quad\\text{for}\\quad"],
      ["\\qand", "", "\\quad\\text{and}\\quad"],
      ["\\qc", "", ",\\quad"],
      ["\\div", "", "\\nabla\\cdot"],
    ]),
    ...Object.fromEntries(
      TRIGONOMETRIC.split(" ").map((name) => [`\\${name}`, () => withPower(`\\${name}`)]),
    ),
    "\\qty": () =>
      choice((input) =>
        input.comesNext("{") ? template("{", "\\left\\{#1\\right\\}") : template("", ""),
      ),
    "\\dd": () =>
      choice((input) => {
        if (input.comesNext("[")) return template("[{", "\\,\\mathrm{d}^{#1}#2");
        return input.comesNext("{")
          ? template("{", "\\,\\mathrm{d}#1")
          : template("", "\\,\\mathrm{d}");
      }),
    "\\dv": () => derivative("\\mathrm{d}"),
    "\\pdv": () => derivative("\\partial"),
  },
  commath: {
    ...templates([
      ["\\dif", "", "\\,\\mathrm{d}"],
      ["\\del", "[{", "\\left(#2\\right)"],
      ["\\sbr", "[{", "\\left[#2\\right]"],
      ["\\cbr", "[{", "\\left\\{#2\\right\\}"],
      ["\\envert", "[{", "\\left|#2\\right|"],
    ]),
    "\\od": () => derivative("\\mathrm{d}"),
    "\\pd": () => derivative("\\partial"),
  },
};

/** The macros that a document has without defining them. Each is made when it is first used. */
export class PackageMacros {
  private readonly makers = new Map(Object.entries(COMMON));
  private readonly made = new Map<string, Macro>();

  load(name: string): void {
    if (!Object.hasOwn(PACKAGES, name)) return;
    for (const [command, make] of Object.entries(PACKAGES[name])) this.makers.set(command, make);
  }

  get(name: string): Macro | undefined {
    const macro = this.made.get(name) ?? this.makers.get(name)?.();
    if (macro) this.made.set(name, macro);
    return macro;
  }
}
