// Installs and builds, skipping each step whose inputs have not changed. Writes to standard error
// only, so that `npm start -s` leaves standard output to the command.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const STAMPS = "node_modules/.cache/argand";
const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));

function sourcesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (/^(node_modules|dist|testing|fixtures)$|^\.|\.(test|gen)\.ts$|\.md$/.test(entry.name)) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? sourcesUnder(path) : [path];
  });
}

function step(name, { inputs, output, command }) {
  // Another Node may need other builds of the tools, and may build other output.
  const hash = createHash("sha256").update(`${process.version} ${process.platform} ${process.arch}`);
  for (const path of inputs) hash.update(path).update(readFileSync(path));
  const [stamp, digest] = [join(STAMPS, name), hash.digest("hex")];
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  console.error(`argand: ${name}…`);
  rmSync(stamp, { force: true });
  // A global install from a git URL would otherwise pass its global mode on to these commands.
  const env = { ...process.env, npm_config_global: "false" };
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2], env });
  if (status !== 0) process.exit(status ?? 1);
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, digest);
}

const members = ["packages", "apps"]
  .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name, "package.json")))
  .filter(existsSync);
const manifests = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", ...members];
const configuration = ["tsconfig.base.json", "tsconfig.json", "tsdown.config.mjs"];
const install = `npx -y ${packageManager} install --frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false`;

step("installing", { inputs: manifests, output: "node_modules/tsdown", command: install });
if (process.argv.includes("--site")) {
  step("installing the site's tools", {
    inputs: ["site/package.json", "site/pnpm-lock.yaml"],
    output: "site/node_modules/vitepress",
    command: `${install} --dir site`,
  });
}
step("compiling kernels", {
  inputs: [
    ...manifests,
    ...["kernels", "scripts"].flatMap((name) => sourcesUnder(`packages/linalg/${name}`)),
  ],
  output: "packages/linalg/src/core/wasm.gen.ts",
  command: "node packages/linalg/scripts/wasm.mjs",
});
const sources = [
  ...manifests,
  ...configuration,
  ...["packages", "apps/cli", "scripts"].flatMap(sourcesUnder),
];
step("bundling", {
  inputs: sources,
  output: "dist/cli.js",
  command: "node scripts/workers.mjs && node scripts/bundle.mjs",
});
// Declarations take longer than all the code, and running it does not need them.
if (!process.argv.includes("--no-types")) {
  step("declaring types", {
    inputs: sources,
    output: "dist/index.d.ts",
    command: "node scripts/bundle.mjs --types",
  });
}
