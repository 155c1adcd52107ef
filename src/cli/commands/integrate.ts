import type { Command } from "commander";
import { integrate, type IntegrateOptions } from "../../index";
import { integralReport } from "../../report/integral";
import { withOptions, type CommonFlags } from "../options";
import { readArgument } from "../read-argument";
import { respond } from "../respond";
import { examples, TrapexCommand } from "../trapex-command";

export function integrateCommand(): Command {
  const command = new TrapexCommand("integrate")
    .summary("an integral with proved digits")
    .description(
      "Integrate over any interval, finite or infinite. The step and the order are chosen from a " +
        "proved bound on the error. A value that is not proved is labelled an estimate.",
    )
    .argument("<integrand>", "an expression, or @file to read it from a file")
    .addHelpText(
      "after",
      examples(
        `integrate "exp(cos(x))" --digits 100`,
        `integrate "exp(-x^2)*cos(x)" --from -inf --to inf`,
        `integrate "log(x)/sqrt(1-x^2)" --from 0 --to 1`,
        `integrate "sqrt(1-m*sin(x)^2)" --to pi --set m=1/2 --format latex`,
      ),
    )
    .action((integrand: string, flags: CommonFlags & IntegrateOptions & { var?: string }) => {
      const { from, to, order, set, digits, certified, var: variable } = flags;
      respond(flags, integralReport, (supervision) =>
        integrate(readArgument(integrand), {
          from,
          to,
          order,
          variable,
          set,
          digits,
          certified,
          ...supervision,
        }),
      );
    });
  return withOptions(command, "from", "to", "freeOrder", "var", "set", "digits", "certified");
}
