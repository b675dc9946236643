// Builds the manual as a static site in site/dist. With --serve, it then serves that on port 4173.
import { rmSync } from "node:fs";
import { build, serve } from "vitepress";
import { writeApi } from "./api.mjs";
import { deadLinks } from "./links.mjs";
import { gatherPages } from "./pages.mjs";
import { OUTPUT, PAGES, SITE } from "./paths.mjs";

rmSync(PAGES, { recursive: true, force: true });
gatherPages();
await writeApi();
await build(SITE);

const dead = deadLinks(OUTPUT);
if (dead.length > 0) {
  console.error(`These links lead nowhere:\n${dead.join("\n")}`);
  process.exit(1);
}
if (process.argv.includes("--serve")) await serve({ root: SITE });
else console.log("The site is in site/dist. To read it, run: npm run docs -- --serve");
