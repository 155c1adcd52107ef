import { spawn } from "node:child_process";
import { dirname } from "node:path";

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};
/** Some openers last as long as the browser, so one that has not failed by now has worked. */
const PATIENCE_MILLISECONDS = 1500;

/** Hands a file to the system's opener, with no shell between. False if there is none, or it fails. */
export function openFile(path: string): Promise<boolean> {
  const [opener, ...args] = OPENERS[process.platform] ?? ["xdg-open"];
  let patience: NodeJS.Timeout;
  return new Promise<boolean>((resolve) => {
    patience = setTimeout(() => resolve(true), PATIENCE_MILLISECONDS);
    // Windows looks for a program in the working folder first, so that must not be the user's.
    spawn(opener, [...args, path], { cwd: dirname(path), detached: true, stdio: "ignore" })
      .on("error", () => resolve(false))
      .on("exit", (status) => resolve(status === 0))
      .unref();
  })
    .catch(() => false)
    .finally(() => clearTimeout(patience));
}
