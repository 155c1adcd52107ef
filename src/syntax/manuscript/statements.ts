import type { Skip } from "../../results/manuscript-outcome";
import type { Candidate } from "./candidate";
import type { Block } from "./documents/block";

/** The formulas of a document that have a relation sign, and its faults, in reading order. */
export function* statementsOf(blocks: Iterable<Block>): Generator<Candidate | Skip, void> {
  for (const block of blocks) {
    if (block.kind === "fault") yield { ...block, kind: "skip", text: "" };
    if (block.kind !== "math") continue;
    const { file, text } = block;
    const relation = text.search(/=|\\approx/);
    if (relation < 0) continue;
    yield { kind: "candidate", file, line: block.lineAt(relation), text, claim: text, doubts: [] };
  }
}
