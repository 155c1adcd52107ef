import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { asciiScript } from "../../scripts/ascii";
import { ROOT } from "../cli/run-cli";

const NOT_ASCII = /[^\0-\x7f]/g;

test.each(["index.js", "library.js", "parsers.js", "plot.js", "playground.html"])(
  "%s is ASCII",
  (name) => {
    expect(readFileSync(join(ROOT, "dist", name), "utf8").match(NOT_ASCII)).toBeNull();
  },
);

test.each([
  '"x\\u2074\\u2079\\u2212".replace(/[⁴-⁹]|\\−/g, "!")',
  '"\\\\\\u2212\\u{1d400}\\u{1d401}".replace(/\\\\−|[𝐀]/gu, "!")',
  "String.raw`\\b→\\→\\\\→$→${/≤/.test('\\u2264')}𝐀${String.raw`∞`}`",
])("escaping keeps the value of script %#", (script) => {
  const escaped = asciiScript(script);
  expect(escaped.match(NOT_ASCII)).toBeNull();
  expect(runInNewContext(escaped)).toBe(runInNewContext(script));
});

test("a character whose escape could change the meaning fails the build", () => {
  expect(() => asciiScript("tag`→`")).toThrow("cannot be escaped");
});
