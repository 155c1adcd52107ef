import { once } from "../base/group";

export const threads = once(
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- short commands never need it
  () => require("node:worker_threads") as typeof import("node:worker_threads"),
);
