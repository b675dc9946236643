// The pages of the manual, and a place to try their examples.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratchFolder } from "./cli/argand.ts";

export { blocksIn, runCommands } from "./commands.mjs";

const inDocs = readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`);
export const pages = ["README.md", ...inDocs].filter((name) => name.endsWith(".md"));

export const textOf = (page) => readFileSync(join(ROOT, page), "utf8");

/** A project that has the package installed and the example tables at hand. */
export function userProject() {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/argand"));
  for (const name of readdirSync(join(ROOT, "node_modules"))) {
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  }
  symlinkSync(join(ROOT, "data"), join(folder, "data"));
  return folder;
}
