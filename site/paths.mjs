import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const SITE = dirname(fileURLToPath(import.meta.url));
export const ROOT = dirname(SITE);
/** What VitePress reads: the repository's pages in their own folders, and the API reference. */
export const PAGES = join(SITE, ".pages");
export const OUTPUT = join(SITE, "dist");

export function writePage(path, content) {
  mkdirSync(dirname(join(PAGES, path)), { recursive: true });
  writeFileSync(join(PAGES, path), content);
}
