// Gathers the README and whatever its links lead to. Pages keep their folders, so that a relative link means the same
// on the site as on a git host.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT, writePage } from "./paths.mjs";

const PICTURE = /\.(svg|png)$/;
/** Code, which is passed over, or else the target of a relative link, up to any anchor. */
const CODE_OR_TARGET = /```.*?```|`.*?`|(?<=\]\()(?!\w+:)([^)#\s]+)/gs;

export const manualPages = () =>
  readdirSync(join(ROOT, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`)
    .sort();

/** Where a file of the repository goes. One that is neither a page nor a picture is listed on a page of its own. */
function placeOf(file) {
  if (file === "README.md") return "index.md";
  return file.endsWith(".md") || PICTURE.test(file) ? file : `source/${file}.md`;
}

const listing = (file, text) =>
  `---\nsearch: false\naside: false\n---\n\n# ${posix.basename(file)}\n\n\`${file}\`\n\n~~~~text\n${text.trimEnd()}\n~~~~\n`;

export function gatherPages() {
  const files = new Set(["README.md", ...manualPages()]);

  function relink(page, target) {
    const file = posix.join(posix.dirname(page), target);
    if (!existsSync(join(ROOT, file))) throw new Error(`${page} links to ${target}, which does not exist.`);
    files.add(file);
    return `./${posix.relative(posix.dirname(page), placeOf(file))}`;
  }

  function contentOf(file) {
    const bytes = readFileSync(join(ROOT, file));
    if (PICTURE.test(file)) return bytes;
    if (!file.endsWith(".md")) return listing(file, String(bytes));
    return String(bytes).replace(CODE_OR_TARGET, (code, target) => (target ? relink(file, target) : code));
  }

  // The loop also visits the files that `relink` adds.
  for (const file of files) writePage(placeOf(file), contentOf(file));
}
