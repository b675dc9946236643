// Builds the code in dist/, or with --types its declarations.
import { build } from "tsdown";
import { declarations } from "../tsdown.config.mjs";

const options = process.argv.includes("--types") ? { ...declarations, config: false } : {};
await build({ ...options, logLevel: "warn" });
