import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { once } from "../../../src/base/group";
import type { Expr } from "../../../src/expression/tree";
import { children } from "../../../src/expression/walk";
import { parse } from "../../../src/syntax/read/parse";
import { MOST_CALLS, PARAMETER, type Problem } from "../problems";
import { repeatMilliseconds, type Peer } from "./peer";

const GUARD_BITS = 20;
const REGISTERS = 64;

/** The result and the first operand are in a, and any second operand is in b. */
const SPECIAL: Record<string, (a: string, b: string) => string> = {
  besselj: (a, b) => `acb_hypgeom_bessel_j(${a}, ${a}, ${b}, prec);`,
  besselk: (a, b) =>
    `if (order && !arb_is_positive(acb_realref(${b})) && arb_contains_zero(acb_imagref(${b}))) acb_indeterminate(${a});
    else acb_hypgeom_bessel_k(${a}, ${a}, ${b}, prec);`,
  airyai: (a) => `acb_hypgeom_airy(${a}, NULL, NULL, NULL, ${a}, prec);`,
  // Trapex has no 0F1, so beta, which also has two operands, stands for it in the tree.
  beta: (a, b) => `acb_hypgeom_0f1(${a}, ${a}, ${b}, 0, prec);`,
};

const scratch = once(() => {
  const folder = mkdtempSync(join(tmpdir(), "trapex-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return folder;
});

/** C statements that leave the value of an expression in r + at, and use the registers above it. */
function statements(expr: Expr, at: number): string[] {
  const [a, b] = [`r + ${at}`, `r + ${at + 1}`];
  const [first, ...rest] = children(expr);
  const fold = (operation: string): string[] => [
    ...statements(first, at),
    ...rest.flatMap((part) => [
      ...statements(part, at + 1),
      `acb_${operation}(${a}, ${a}, ${b}, prec);`,
    ]),
  ];
  const apply = (call: string): string[] => [...statements(first, at), call];
  switch (expr.kind) {
    case "number":
      return [`acb_set_si(${a}, ${expr.value.numerator});`].concat(
        expr.value.isInteger() ? [] : `acb_div_si(${a}, ${a}, ${expr.value.denominator}, prec);`,
      );
    case "constant":
      return [expr.name === "i" ? `acb_onei(${a});` : `acb_const_${expr.name}(${a}, prec);`];
    case "symbol":
      return [`acb_set(${a}, ${expr.name});`];
    case "negation":
      return apply(`acb_neg(${a}, ${a});`);
    case "sum":
      return fold("add");
    case "product":
      return fold("mul");
    case "quotient":
      return fold("div");
    case "power":
      if (expr.exponent.kind !== "number" || !expr.exponent.value.isInteger()) break;
      return apply(`acb_pow_si(${a}, ${a}, ${expr.exponent.value}, prec);`);
    case "call":
      if (expr.name in SPECIAL)
        return [
          ...expr.args.flatMap((part, k) => statements(part, at + k)),
          SPECIAL[expr.name](a, b),
        ];
      return ["sqrt", "log"].includes(expr.name)
        ? apply(`acb_${expr.name}_analytic(${a}, ${a}, order != 0, prec);`)
        : apply(`acb_${expr.name}(${a}, ${a}, prec);`);
  }
  throw new Error(`no C code for this ${expr.kind}`);
}

function source(problem: Problem, digits: number): string {
  const cutoff = String(Math.ceil(problem.cutoff?.(Math.LN10 * (digits + 2)) ?? 0));
  const code = (text: string, at: number): string =>
    statements(parse(text.replace("inf", cutoff)), at).join(" ");
  return `
#include <stdio.h>
#include <time.h>
#include <acb_calc.h>
#include <acb_hypgeom.h>
static acb_ptr r, a;
static int f(acb_ptr out, const acb_t x, void *unused, slong order, slong prec) {
  ${code(problem.equation?.forPeers.replace("hyp0f1", "beta") ?? problem.integrand, 3)} acb_set(out, r + 3); return 0;
}
static double now(void) {
  struct timespec t; clock_gettime(CLOCK_MONOTONIC, &t); return 1e3 * t.tv_sec + 1e-6 * t.tv_nsec;
}
int main(void) {
  slong goal = ${Math.ceil(digits * Math.log2(10))}, prec = goal + ${GUARD_BITS};
  mag_t tolerance; mag_init(tolerance); mag_set_ui_2exp_si(tolerance, 1, -goal);
  r = _acb_vec_init(${REGISTERS}); a = _acb_vec_init(1);
  ${code(problem.from, 1)} ${code(problem.to, 2)}
  double later = 0;
  for (int k = 0; !k || (k < ${MOST_CALLS} && later < ${repeatMilliseconds(digits)}); k++) {
    acb_set_si(a, ${PARAMETER.numerator}); acb_div_si(a, a, ${PARAMETER.denominator}, prec);
    double start = now();
    acb_calc_integrate(r, f, NULL, r + 1, r + 2, goal, tolerance, NULL, prec);
    double time = now() - start;
    printf("%f ", time); arf_printd(arb_midref(acb_realref(r)), ${digits});
    printf(" "); arf_printd(arb_midref(acb_imagref(r)), ${digits}); printf("\\n"); fflush(stdout);
    if (k > 0) later += time;
  }
}`;
}

function compiled(code: string): string | null {
  const program = join(scratch(), "arb");
  const args = ["-O2", "-x", "c", "-", "-o", program, "-lflint-arb", "-lflint"];
  return spawnSync("cc", args, { input: code }).status === 0 ? program : null;
}

export const ARB: Peer = {
  name: "Arb",
  needs: "libflint-arb-dev and a C compiler",
  isInstalled: () => compiled("#include <acb_calc.h>\nint main(void) {}") !== null,
  jobs(problem, digits) {
    // Arb takes neither an infinite limit nor, without rewriting, a singular end.
    if (problem.kind === "end" || (problem.to === "inf" && !problem.cutoff)) return [];
    const command = compiled(source(problem, digits));
    if (command === null) throw new Error(`Arb's program for ${problem.integrand} did not compile`);
    return [{ command, args: [] }];
  },
};
