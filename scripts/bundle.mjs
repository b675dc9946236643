// Builds the code in dist/, or with --types its declarations.
import { build } from "tsdown";
import { declarations } from "../tsdown.config.mjs";

await build({
  logLevel: "warn",
  ...(process.argv.includes("--types") && { ...declarations, config: false }),
});
