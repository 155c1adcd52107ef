import type { Command } from "commander";
import { weights, type WeightsOptions } from "../../index";
import { weightsReport } from "../../report/weights";
import { withOptions, type CommonFlags } from "../options";
import { respond } from "../respond";
import { examples, TrapexCommand } from "../trapex-command";

export function weightsCommand(): Command {
  const command = new TrapexCommand("weights")
    .summary("the exact coefficients of a rule")
    .description(
      "List the coefficients C_k of a rule. With step h, the rule is h times the sum over " +
        "nodes and orders k of (h/(2*pi))^k * C_k * (the k-th derivative).",
    )
    .addHelpText(
      "after",
      examples(
        "weights -D 6",
        "weights --rule half-plane -D 3 --format latex",
        "weights --rule hermite --stencil 2 -D 4",
        "weights --orders 0,4,6",
      ),
    )
    .action((flags: CommonFlags & WeightsOptions) => {
      const { rule, order, stencil, orders, digits } = flags;
      respond(flags, weightsReport, (supervision) =>
        weights({ rule, order, stencil, orders, digits, ...supervision }),
      );
    });
  return withOptions(command, "order", "rule", "stencil", "orders", "digits");
}
