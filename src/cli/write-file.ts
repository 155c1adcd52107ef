import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { TrapexError } from "../base/error";
import { reasonOf } from "./failure";

export interface OutputFile {
  write(text: string): void;
}

/**
 * A file that will be written whole or not at all. Nothing is left on the disk until then.
 * @throws TrapexError "invalid-input", at once if the path cannot be written.
 */
export function outputFile(path: string): OutputFile {
  const attempt = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      throw new TrapexError("invalid-input", `cannot write the file '${path}': ${reasonOf(error)}`);
    }
  };
  attempt(() => withDraft(destination(path), "", () => {}));
  return {
    write: (text) =>
      attempt(() => {
        const target = destination(path);
        withDraft(target, text, (draft) => fs.renameSync(draft, target.path));
      }),
  };
}

interface Destination {
  readonly path: string;
  /** The permissions of the file that is replaced. */
  readonly mode?: number;
}

/** Follows links, so that a link stays a link. */
function destination(path: string): Destination {
  if (path === "") throw new Error("the name is empty");
  const status = fs.statSync(path, { throwIfNoEntry: false });
  if (status?.isDirectory() || /[\\/]$/.test(path)) throw new Error("it is a folder");
  if (status !== undefined) {
    if (!status.isFile()) throw new Error("it is not a regular file");
    fs.accessSync(path, fs.constants.W_OK);
    return { path: fs.realpathSync(path), mode: status.mode };
  }
  if (!fs.existsSync(dirname(path))) throw new Error("its folder does not exist");
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return { path };
  return destination(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** The draft is in the folder of the file, because only there is renaming atomic. */
function withDraft({ path, mode }: Destination, text: string, use: (draft: string) => void): void {
  const folder = fs.mkdtempSync(join(dirname(path), ".trapex-"));
  try {
    const draft = join(folder, "draft");
    fs.writeFileSync(draft, text, { flush: true });
    if (mode !== undefined) fs.chmodSync(draft, mode);
    use(draft);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
