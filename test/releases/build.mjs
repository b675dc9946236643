// The build in dist/, reached as a user's program reaches it.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** Holds a folder for each release. */
export const RELEASES = join(ROOT, "test/releases/fixtures");

export const readText = (...path) => readFileSync(join(...path), "utf8");

export function argand(folder, args) {
  const settings = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 120_000 };
  return spawnSync(process.execPath, [join(ROOT, "dist/cli.js"), ...args], settings);
}
