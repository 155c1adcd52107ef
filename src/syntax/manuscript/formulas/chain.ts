// A statement as sides with relations between them, and what is left of it without some sides.

export interface Chain<Side> {
  readonly sides: readonly Side[];
  /** Entry k joins sides k and k + 1. */
  readonly relations: readonly string[];
}

/** The chains that follow when only some sides are kept. `a = x < b` gives `a < b`, but `a < x > b` nothing. */
export function keeping<Side>(
  { sides, relations }: Chain<Side>,
  isKept: (side: Side, place: number) => boolean,
): Chain<Side>[] {
  const chains: { sides: Side[]; relations: string[] }[] = [];
  let passed: string[] = [];
  sides.forEach((side, k) => {
    if (k > 0 && relations[k - 1] !== "=") passed.push(relations[k - 1]);
    if (!isKept(side, k)) return;
    const open = chains[chains.length - 1];
    // In a ≈ x = 1.5, the digits are those of x.
    const hidesEstimate = passed[0] === "\\approx" && relations[k - 1] === "=";
    if (open && passed.length <= 1 && !hidesEstimate) {
      open.sides.push(side);
      open.relations.push(passed[0] ?? "=");
    } else chains.push({ sides: [side], relations: [] });
    passed = [];
  });
  return chains.filter((chain) => chain.sides.length > 1);
}

/** The chains on either hand of each link that is cut. */
export function cutAt<Side>(chain: Chain<Side>, isCut: (link: number) => boolean): Chain<Side>[] {
  const cuts = chain.relations.flatMap((_, k) => (isCut(k) ? [k + 1] : []));
  return [0, ...cuts]
    .map((start, k) => {
      const end = cuts[k] ?? chain.sides.length;
      return {
        sides: chain.sides.slice(start, end),
        relations: chain.relations.slice(start, end - 1),
      };
    })
    .filter(({ sides }) => sides.length > 1);
}

export function chainText({ sides, relations }: Chain<string>): string {
  return sides.map((side, k) => (k > 0 ? ` ${relations[k - 1]} ${side}` : side)).join("");
}
