import { sum, weights } from "../../src/index";
import { roundsTo, sameText, sameValue, type Check } from "./check";

// The values as they are printed in the paper.

/** A₁ … A_D for D = 1, 2, 3. */
const TABLE_1 = [["i"], ["3*i/2", "-1/2"], ["11*i/6", "-1", "-i/6"]];

/** B₂, B₄ … B_D, and F at ℓ = D/2 + 1, for D = 2, 4, 6. */
const TABLE_2 = [
  { B: ["1"], F: "-3" },
  { B: ["5/4", "1/4"], F: "10" },
  { B: ["49/36", "7/18", "1/36"], F: "-35" },
];

const TABLE_3_COLUMNS = [
  { order: 2, k: 2 },
  { order: 4, k: 2 },
  { order: 4, k: 4 },
];

/** The stencil N, and Gₖ in each column. */
const TABLE_3: [number, ...string[]][] = [
  [1, "0.01666667", "0.02777778", "0.00006614"],
  [2, "0.02239658", "0.02980321", "0.00011332"],
  [3, "0.02426698", "0.03068087", "0.00013553"],
  [4, "0.02493071", "0.03112776", "0.00014685"],
  [6, "0.02527042", "0.03149554", "0.00015617"],
  [8, "0.02532091", "0.03160842", "0.00015903"],
  [10, "0.02532879", "0.03164473", "0.00015995"],
  [15, "0.02533028", "0.03166164", "0.00016037"],
  [20, "0.02533030", "0.03166278", "0.00016040"],
  [Infinity, "0.02533030", "0.03166287", "0.00016041"],
];

const I44 = { form: "pi/1024*(1101 + 553/e + 474*e)", decimal: "7.9549265210781", digits: "11" };

export function table1(): Check[] {
  return TABLE_1.flatMap((printed) => {
    const order = printed.length;
    const found = weights({ rule: "half-plane", order }).weights;
    return printed.map((A, k) => sameText(`A(${k + 1}, ${order})`, A, found[k + 1].text));
  });
}

/** F = Σ (−1)ᵐ ℓ²ᵐ B₂ₘ, as an expression in the weights that Trapex gives. */
export function aliasFactor(order: number, l: number): string {
  const terms = weights({ order }).weights.map((B) => `(${l}*i)^${B.order}*(${B.text})`);
  return `(${terms.join(" + ")})`;
}

export function table2(): Check[] {
  return TABLE_2.flatMap(({ B, F }) => {
    const order = 2 * B.length;
    const found = weights({ order }).weights;
    return [
      ...B.map((text, m) => sameText(`B(${2 * m + 2}, ${order})`, text, found[2 * m + 2].text)),
      sameValue(`F(${order / 2 + 1}, ${order})`, F, aliasFactor(order, order / 2 + 1)),
    ];
  });
}

export function table3(): Check[] {
  return TABLE_3.flatMap(([stencil, ...printed]) =>
    TABLE_3_COLUMNS.map(({ order, k }, column) => {
      const rule = stencil === Infinity ? {} : ({ rule: "hermite", stencil } as const);
      const { g } = weights({ ...rule, order }).weights[k];
      return roundsTo(`G${k} for D = ${order}, N = ${stencil}`, printed[column], g);
    }),
  );
}

export function workedExample(): Check[] {
  const { closedForm, value, correctDigits } = sum("exp(cos(x))", { points: 4, order: 4 });
  return [
    sameText("the closed form", I44.form, closedForm?.text),
    sameText("the decimal", I44.decimal, value?.re.slice(0, I44.decimal.length)),
    sameText("the correct digits", I44.digits, String(correctDigits)),
  ];
}
