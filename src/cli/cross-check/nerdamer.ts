import nerdamer from "nerdamer";
import "nerdamer/Algebra";
import "nerdamer/Calculus";

/** Calls go in as text, since methods such as nerdamer.diff would round pi and e to fractions. */
export function askNerdamer(question: string): string {
  return nerdamer(question).text("fractions");
}
