// Stands for apps/cli/src/program.ts in dist/cli.js.

import { fileURLToPath } from "node:url";
import { load } from "./load.mjs";

export const { run } = load(fileURLToPath(new URL("cli/program.cjs", import.meta.url))).exports;
