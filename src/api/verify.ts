import { keepingBest } from "../series/kept";
import { readClaim } from "../syntax/claim";
import { toForm } from "../syntax/form";
import { statusOf } from "./constant";
import { Reader, inputText, requireValues } from "./input";
import { constantWithIntegrals } from "./integral";
import { link, type Side } from "./link";
import { certifiedOf, digitsOf, libraryCall } from "./options";
import { decimalReference } from "./reference";
import type { Link, VerifyOptions, VerifyResult } from "./types";

/**
 * Checks a claim `left = right`, or each link of a chain. A side is a constant, an integral or a decimal.
 * @example verify("integrate(exp(cos(x)), x, 0, 2*pi) = 7.9549265210128...").verdict // "agrees"
 * @throws TrapexError if the claim cannot be read, or a side cannot be computed.
 */
export function verify(claim: string, options: VerifyOptions = {}): VerifyResult {
  return libraryCall(options, ["digits", "set", "certified"], () => {
    const digits = digitsOf(options);
    const reader = new Reader(options);
    const read = readClaim(inputText(claim, "the claim"));
    const references = read.sides.map((side) =>
      "decimal" in side
        ? decimalReference(side.decimal)
        : { expr: reader.withValues(side.expr), decimal: null },
    );
    requireValues(references.map(({ expr }) => expr));
    const sides = references.map(({ expr, decimal }): Side => {
      const computable = constantWithIntegrals(expr, certifiedOf(options));
      return { ...computable, at: keepingBest(computable.at), decimal };
    });
    const notes = [...read.notes, ...reader.notes()];
    const links = sides.slice(1).map((right, k) => link(sides[k], right, digits, notes));
    return {
      ...decisive(links),
      ...statusOf(sides.map((side) => side.doubt?.()).find(Boolean) ?? null),
      sides: references.map(({ expr, decimal }) => (decimal === null ? toForm(expr) : null)),
      links,
      notes: [...new Set(notes)],
    };
  });
}

function decisive(links: readonly Link[]): Link {
  return (
    links.find(({ verdict }) => verdict === "differs") ??
    links.find(({ verdict }) => verdict === "undecided") ??
    links.reduce((a, b) =>
      (b.matchingDigits ?? Infinity) < (a.matchingDigits ?? Infinity) ? b : a,
    )
  );
}
