import * as fs from "node:fs";
import { join } from "node:path";
import { outputFile } from "../../src/cli/write-file";
import { scratchFolder } from "./run-cli";

const root = scratchFolder();
const newFolder = () => fs.mkdtempSync(join(root, "case-"));

test("nothing appears until the text is written, and nothing else stays", () => {
  const folder = newFolder();
  const file = outputFile(join(folder, "a.tex"));
  expect(fs.readdirSync(folder)).toEqual([]);
  file.write("π");
  expect(fs.readdirSync(folder)).toEqual(["a.tex"]);
  expect(fs.readFileSync(join(folder, "a.tex"), "utf8")).toBe("π");
});

test("a link stays a link, and its file keeps its permissions", () => {
  const folder = newFolder();
  const [link, target] = [join(folder, "link"), join(folder, "target")];
  fs.symlinkSync("target", link);
  outputFile(link).write("first");
  fs.chmodSync(target, 0o640);
  outputFile(link).write("second");
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(target, "utf8")).toBe("second");
  expect(fs.statSync(target).mode & 0o777).toBe(0o640);
});

test.each([
  [root, "it is a folder"],
  [join(root, "new/"), "it is a folder"],
  [join(root, "missing/a.tex"), "its folder does not exist"],
  [join(root, "n".repeat(300)), "name too long"],
  ["", "the name is empty"],
])("path %# is refused at once", (path, reason) => {
  expect(() => outputFile(path)).toThrow(
    expect.objectContaining({ code: "invalid-input", message: expect.stringContaining(reason) }),
  );
});

test("a folder that has gone in the meantime is reported", () => {
  const folder = newFolder();
  const file = outputFile(join(folder, "a.tex"));
  fs.rmdirSync(folder);
  expect(() => file.write("text")).toThrow("cannot write the file");
});
