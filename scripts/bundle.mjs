// Builds the code in dist/, or with --types its declarations.
import { execFileSync } from "node:child_process";
import { build } from "tsdown";
import { declarations } from "../tsdown.config.mjs";

if (process.argv.includes("--types")) {
  await build({ ...declarations, config: false, logLevel: "warn" });
} else {
  await build({ logLevel: "warn" });
  execFileSync(process.execPath, ["scripts/command/warm.mjs"], { stdio: ["ignore", "ignore", "inherit"] });
}
