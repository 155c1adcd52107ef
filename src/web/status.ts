import type { Progress } from "../index";
import { find } from "./dom";

const bar = find<HTMLProgressElement>("#status progress");
const words = find("#status-words");
const stop = find("#stop");
let activity = "";

/** Tells a screen reader. Progress does not come here, since it would never stop talking. */
export function announce(message: string): void {
  find("#announcer").textContent = message;
}

export function showWorking(what: string): void {
  showIdle((activity = what) + "…");
  bar.removeAttribute("value");
  bar.hidden = stop.hidden = false;
}

export function showProgress({ stage, done, total }: Progress): void {
  words.textContent = `${activity}: ${stage}…`;
  if (total > 0) bar.value = done / total;
}

export function showIdle(message: string = ""): void {
  words.textContent = message;
  bar.hidden = stop.hidden = true;
}
