// The pages of the manual, and a place to try their examples.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratchFolder } from "./cli/argand.ts";

export const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter(
  (name) => name.endsWith(".md"),
);

export const textOf = (page) => readFileSync(join(ROOT, page), "utf8");

/** The code of a text's fenced blocks in one language, with LF line ends. */
export function blocksIn(text, language) {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms");
  return [...text.replaceAll("\r\n", "\n").matchAll(fenced)].map(([, code]) => code);
}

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
