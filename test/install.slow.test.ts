// Installs the package outside the checkout, as users do, and uses the command and the types from there.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { ROOT, scratchFolder } from "./cli/argand.ts";

const PROGRAM = `
import { clm, classo, type Complex, Matrix } from "argand";
import { flatRows } from "argand/browser";
import { zgesv } from "argand/lapack";
import { solve } from "argand/linalg";
import { type PlotSpec, pathPlot } from "argand/plots";

const data = { y: [2, 4, 6, 8], x: [1, 2, 3, 4] };
const slope: Complex = clm("y ~ 0 + x", data, { loss: "OLS" }).coefficients[0];
const half: Matrix = solve(Matrix.from([[2]]), [1]);
const b = Float64Array.of(1, 0);
zgesv(1, 1, Float64Array.of(4, 0), 1, new Int32Array(1), b, 1);
console.log(slope.re.toFixed(6), half.get(0).re, b[0], half instanceof Matrix, classo("y ~ x", data).lambda.length);
const plot: PlotSpec = pathPlot(classo("y ~ x", data));
console.log(plot.x.type, flatRows([{ slope }]).flatMap(Object.keys).join());

// One response keeps the types that it was released with.
export function released(formula: string, x: Matrix) {
  const fits = [classo("y ~ x", data), classo(formula, data), classo(x, data.y)];
  return fits.map((fit) => {
    const a0: readonly Complex[] = fit.a0;
    const beta: readonly { indices: readonly number[]; re: readonly number[]; im: readonly number[] }[] = fit.beta;
    const coef: { lambda: number; a0: Complex; beta: Complex[] } = fit.coef(1);
    const predicted: (Complex | null)[] = fit.predict(data, 1);
    return { a0, beta, coef, predicted };
  });
}

// @ts-expect-error: the types are real, and know the losses
export const wrong = () => clm("y ~ x", data, { loss: "none" });
`;

// npm tells its scripts of its own settings and project, which a user's shell would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
const gitUrl = `git+${pathToFileURL(ROOT)}`.replace(/\/$/, "");

const tarball = (folder) => join(folder, run(ROOT, "npm", "pack", "-s", "--pack-destination", folder).trim());

function expectWorkingCommand(...command) {
  const output = run(ROOT, ...command, "clm", "data/regression.csv", "y ~ x", "--json");
  expect(JSON.parse(output).coefficients[1].re).toBeCloseTo(2, 1);
}

test.each([
  ["the tarball", tarball],
  ["the git URL", () => gitUrl],
])("%s gives the command and typed imports", (_name, source) => {
  const folder = scratchFolder({ "package.json": '{ "type": "module" }', "use.ts": PROGRAM });
  run(folder, "npm", "install", "--no-audit", source(folder));
  expectWorkingCommand(join(folder, "node_modules/.bin/argand"));
  expect(existsSync(join(folder, "node_modules/argand/dist/THIRD-PARTY-NOTICES.txt"))).toBe(true);
  run(
    folder,
    join(ROOT, "node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "use.ts",
  );
  expect(run(folder, process.execPath, "use.js")).toBe("2.000000 0.5 0.25 true 100\nlog slope_re,slope_im\n");
});

const LOWEST_NODE = `${manifest.engines.node.replace(">=", "")}.0`;

// The packages of Node's binaries are named in this way only for Linux.
test.runIf(process.platform === "linux").each([LOWEST_NODE, "22", "24"])(
  "the tarball fits on Node %s",
  (version) => {
    const folder = scratchFolder({ "package.json": "{}" });
    const binaries = `node-linux-${process.arch}`;
    run(folder, "npm", "install", "--no-audit", tarball(folder), `${binaries}@${version}`);
    const node = join(folder, "node_modules", binaries, "bin/node");
    expect(run(folder, node, "--version")).toContain(`v${version}`);
    // The second run meets whatever the first left in Node's compile cache.
    for (let time = 0; time < 2; time++) expectWorkingCommand(node, join(folder, "node_modules/.bin/argand"));
    const library =
      'import("argand").then(({ clm }) => console.log(clm("y ~ 1", { y: [1, 2, 6] }).coefficients[0].re))';
    expect(Number(run(folder, node, "--eval", library))).toBeCloseTo(3, 12);
  },
);

test("the git URL installs globally", () => {
  const prefix = scratchFolder();
  run(prefix, "npm", "install", "--global", "--no-audit", "--prefix", prefix, gitUrl);
  expectWorkingCommand(join(prefix, "bin/argand"));
});

test("the declarations give typed arrays no type argument, which needs TypeScript 5.7", () => {
  const names = readdirSync(join(ROOT, "dist"), { recursive: true }).filter((name) => name.endsWith(".d.ts"));
  expect(names).toContain("lapack.d.ts");
  const hasArgument = (name) => /\dArray</.test(readFileSync(join(ROOT, "dist", name), "utf8"));
  expect(names.filter(hasArgument)).toEqual([]);
});
