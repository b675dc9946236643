// Draws the manual's pictures again, by running its pages' own commands: npm run setup && node scripts/pictures.mjs
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runCommands } from "../test/commands.mjs";

const docs = fileURLToPath(new URL("../docs", import.meta.url));

for (const page of readdirSync(docs, { recursive: true }).filter((name) => name.endsWith(".md"))) {
  const text = readFileSync(join(docs, page), "utf8");
  const pictures = [...text.matchAll(/!\[[^\]]*\]\((.+?\.svg)\)/g)].map(([, path]) => path);
  if (pictures.length === 0) continue;
  const folder = mkdtempSync(join(tmpdir(), "argand-pictures-"));
  symlinkSync(join(docs, "../data"), join(folder, "data"));
  for (const { command, status, stdout } of runCommands(text, folder))
    if (status !== 0) throw new Error(`In ${page}, this failed: ${command}\n${stdout}`);
  for (const path of pictures) copyFileSync(join(folder, basename(path)), join(docs, dirname(page), path));
  rmSync(folder, { recursive: true });
}
