// The output is written as it is found, so each format is the text to print at each step.

import { isClaim } from "../../engine/manuscript/tally";
import { summaryText } from "../../report/text/manuscript-text";
import type { CheckSummary } from "../../results/public";
import type { failureOf } from "../failure";
import { toJson } from "../output";
import type { Entry } from "./entry";

type Failure = ReturnType<typeof failureOf>;

export interface Output {
  entry(entry: Entry): string;
  /** `failures` are those of the files that could not be read. */
  end(summary: CheckSummary, failures: readonly Failure[]): string;
}

export function textOutput(listsAll: boolean): Output {
  return {
    entry: ({ output }) => (output === null ? "" : `${output}\n`),
    end: (summary) => `${summaryText(summary, listsAll)}\n`,
  };
}

function indented(json: string, depth: number): string {
  return json.replaceAll("\n", `\n${"  ".repeat(depth)}`);
}

/** One object, laid out as by `toJson`. Only the skipped formulas, which are short, wait for the end. */
export function jsonOutput(): Output {
  const opening = `{\n  "claims": [`;
  const skipped: string[] = [];
  let hasClaims = false;
  return {
    entry({ standing, output }) {
      const item = indented(`\n${output}`, 2);
      if (!isClaim(standing)) {
        skipped.push(item);
        return "";
      }
      const before = hasClaims ? "," : opening;
      hasClaims = true;
      return before + item;
    },
    end(summary, failures) {
      const message = failures.map((failure) => failure.message).join("\n");
      const fields = [
        hasClaims ? "\n  ]" : `${opening}]`,
        `"skipped": [${skipped.join(",")}${skipped.length > 0 ? "\n  " : ""}]`,
        `"summary": ${indented(toJson(summary), 1)}`,
        ...(message ? [`"error": ${indented(toJson({ ...failures[0], message }), 1)}`] : []),
      ];
      return `${fields.join(",\n  ")}\n}\n`;
    },
  };
}
