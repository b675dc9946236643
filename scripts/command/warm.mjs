// V8 compiles a function when it is first called, so the bytecode is saved after some typical runs.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { bytecodeOf, load } from "./load.mjs";

const path = resolve("dist/cli/program.cjs");
const { exports, script } = load(path);
await exports.run(["clm", "data/regression.csv", "y ~ x", "--quiet"]);
await exports.run(["clm", "data/regression.csv", "y ~ x", "--quiet", "--json"]);
await exports.run(["classo", "data/lasso.csv", "y ~ .", "--quiet"]);
writeFileSync(bytecodeOf(path), script.createCachedData());
