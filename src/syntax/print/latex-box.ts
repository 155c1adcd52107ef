/** A piece of LaTeX with its estimated width in points, in 10 pt Computer Modern. */
export interface Box {
  readonly latex: string;
  readonly width: number;
  /** Whether brackets around it must grow. */
  readonly tall: boolean;
  /** The same value as a row that may be spread over lines. */
  readonly split?: () => readonly Piece[];
}

/** What stands between two boxes of a row, on one line and across two. */
export interface Joint {
  readonly inline: string;
  readonly width: number;
  readonly lineEnd?: string;
  readonly lineStart?: string;
  /** How unwelcome a line break is here. */
  readonly penalty: number;
}

export interface Piece {
  readonly joint: Joint;
  readonly box: Box;
}

export const JOINTS = {
  plus: { inline: " + ", width: 12.3, lineStart: "+ ", penalty: 0 },
  minus: { inline: " - ", width: 12.3, lineStart: "- ", penalty: 0 },
  comma: { inline: ", ", width: 4.5, lineEnd: ",", penalty: 0 },
  space: { inline: " ", width: 0.5, lineStart: "\\times ", penalty: 3 },
  thinSpace: { inline: " \\, ", width: 1.7, lineStart: "\\times ", penalty: 3 },
  touch: { inline: "", width: 0, lineStart: "\\times ", penalty: 3 },
  dot: { inline: " \\cdot ", width: 7.3, lineStart: "\\times ", penalty: 3 },
  /** Inside one long number or name. A closing backslash is the usual continuation mark. */
  continued: { inline: "", width: 0, lineEnd: "\\backslash", penalty: 8 },
  /** Just inside a bracket, or after a sign or a function's name. */
  glue: { inline: "", width: 0, penalty: 1000 },
} as const satisfies Record<string, Joint>;

export function atom(latex: string, width: number): Box {
  return { latex, width, tall: false };
}

export function row(pieces: readonly Piece[]): Box {
  let { latex, width, tall } = pieces[0].box;
  for (let k = 1; k < pieces.length; k++) {
    const { joint, box } = pieces[k];
    latex += joint.inline + box.latex;
    width += joint.width + box.width;
    tall ||= box.tall;
  }
  return { latex, width, tall, split: () => pieces };
}

export function joined(joint: Joint, boxes: readonly Box[]): Box {
  return row(boxes.map((box) => ({ joint, box })));
}

export function glued(...boxes: Box[]): Box {
  return joined(JOINTS.glue, boxes);
}

/** A box that TeX cannot break, with another way to write it for when it is too wide. */
export function orElse(box: Box, rewrite: () => Box): Box {
  const { latex, width, tall } = box;
  return { latex, width, tall, split: () => [{ joint: JOINTS.glue, box: rewrite() }] };
}

/** The content in brackets of a fixed size, which may close on a later line. */
function openFenced(content: Box, open: string, close: string): Box {
  const size = content.tall ? "\\bigg" : "\\Big";
  return glued(atom(`${size}l${open}`, 7.4), content, atom(`${size}r${close}`, 7.4));
}

export function parenthesized(content: Box, grows: boolean = content.tall): Box {
  const latex = grows ? `\\left(${content.latex}\\right)` : `(${content.latex})`;
  const width = content.width + (content.tall ? 19 : grows ? 12.5 : 7.8);
  return orElse({ latex, width, tall: content.tall }, () => openFenced(content, "(", ")"));
}

export function barred(content: Box): Box {
  const box = { ...content, latex: `\\left|${content.latex}\\right|`, width: content.width + 10 };
  return orElse(box, () => openFenced(content, "\\lvert ", "\\rvert "));
}

export function script(mark: "^" | "_", content: Box): Box {
  return atom(`${mark}{${content.latex}}`, content.width + 0.5);
}

const CHARACTERS_PER_CHUNK = 5;

/** A long run of digits or letters, which may be continued on the next line. */
export function run(text: string, typeset: (part: string) => Box): Box {
  const whole = typeset(text);
  if (text.length <= CHARACTERS_PER_CHUNK) return whole;
  const chunks = new RegExp(`.{1,${CHARACTERS_PER_CHUNK}}`, "gs");
  return orElse(whole, () => joined(JOINTS.continued, (text.match(chunks) ?? []).map(typeset)));
}
