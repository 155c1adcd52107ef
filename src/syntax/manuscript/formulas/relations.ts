import { bySpelling } from "../../read/tokens/spellings";
import { outermost, type Tex } from "./atoms";

export type RelationKind =
  | "equal"
  | "approximate"
  | "order"
  | "defines"
  | "defined-by"
  | "identical"
  | "member"
  | "asymptotic"
  | "other";

const KINDS = bySpelling<RelationKind>([
  ["equal", "= =="],
  ["approximate", "≈ ≃ ≐ \\approx \\approxeq \\simeq \\doteq \\thickapprox"],
  ["order", "< > <= >= != ≤ ≥ ≠ ⩽ ⩾ \\lt \\gt \\le \\leq \\ge \\geq \\ne \\neq \\not="],
  ["order", "\\leqslant \\geqslant \\leqq \\geqq"],
  ["defines", ":= ≔ \\coloneqq \\coloneq \\triangleq \\defeq"],
  ["defined-by", "=: \\eqqcolon"],
  ["identical", "≡ \\equiv"],
  ["member", "∈ ∉ \\in \\notin \\not\\in"],
  ["asymptotic", "∼ → -> << >> ≪ ≫ \\sim \\to \\rightarrow \\longrightarrow \\ll \\gg \\asymp"],
  ["asymptotic", "\\propto \\lesssim \\gtrsim \\downarrow \\uparrow"],
  ["other", "≅ \\cong \\subset \\subseteq \\supset \\supseteq \\mapsto \\mid \\nmid \\perp"],
  ["other", "\\not\\equiv \\not\\approx \\leftarrow \\gets \\prec \\succ \\stackrel \\overset"],
]);

export function relationKind(sign: string): RelationKind | undefined {
  return KINDS.get(sign.replace(/\s/g, ""));
}

export function isRelation(sign: string): boolean {
  return relationKind(sign) !== undefined;
}

export function hasRelation(tex: Tex): boolean {
  return outermost(tex).some((k) => isRelation(tex[k].text));
}
