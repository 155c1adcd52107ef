import type { Command } from "commander";
import { sum, type SumOptions } from "../../index";
import { sumReport } from "../../report/sum";
import { withOptions, type CommonFlags } from "../options";
import { readArgument } from "../read-argument";
import { respond } from "../respond";
import { examples, TrapexCommand } from "../trapex-command";

type Flags = CommonFlags & Omit<SumOptions, "against"> & { var?: string; against?: string };

export function sumCommand(): Command {
  const command = new TrapexCommand("sum")
    .summary("the corrected trapezoidal rule over one period")
    .description(
      "Apply the derivative-corrected trapezoidal rule over one period, and give the exact " +
        "closed form of the sum with its value.",
    )
    .argument("<integrand>", "an expression, or @file to read it from a file")
    .addHelpText(
      "after",
      examples(
        `sum "exp(cos(x))" -N 4 -D 4 --against "2*pi*besseli(0,1)"`,
        `sum "1/(2+cos(x))" -N 7 -D 4 --format latex`,
        `sum "1/(e^b+exp(i*x))" -N 3 -D 2 --rule half-plane`,
        `sum "sqrt(1-m*sin(x)^2)" -N 4 -D 2 --from -pi/2 --to pi/2 --set m=1/2`,
      ),
    )
    .action((integrand: string, flags: Flags) => {
      const { points, order, rule, from, to, set, digits, timeout, var: variable } = flags;
      const against = flags.against && readArgument(flags.against);
      const options = { points, order, rule, from, to, against, variable, set, digits, timeout };
      respond(flags, sumReport, () => sum(readArgument(integrand), options));
    });
  return withOptions(
    command,
    "points",
    "order",
    "rule",
    "from",
    "to",
    "against",
    "var",
    "set",
    "digits",
  );
}
