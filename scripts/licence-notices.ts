import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** The licences that a project keeps in its repository, and leaves out of the packages of its scope. */
const KEPT_HERE: Record<string, string> = {
  "@unified-latex": "scripts/licences/unified-latex.txt",
};

function notice(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => /^(licen[cs]e|notice)/i.test(entry.name))
    .flatMap((entry) =>
      entry.isDirectory()
        ? readdirSync(join(folder, entry.name)).map((file) => join(entry.name, file))
        : entry.name,
    );
  const texts = files.map(read);
  const [scope] = name.split("/");
  if (scope in KEPT_HERE) texts.push(readFileSync(KEPT_HERE[scope], "utf8").trim());
  if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship`);
  return [`===== ${name} ${version} (${license}) =====`, ...texts].join("\n\n");
}

/** The licences of all packages that these bundled files belong to. */
export function licenceNotices(bundledFiles: string[]): string {
  const folders = new Set(bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const heading = "The JavaScript files in this folder include parts of the following packages.";
  return [heading, ...[...folders].sort().map(notice)].join("\n\n") + "\n";
}
