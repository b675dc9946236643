// Bundles the built package as a user's build would, and looks at what comes along.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "./cli/argand.ts";

const built = (name) => readFileSync(join(ROOT, "dist", name), "utf8");
const kilobytes = (code) => gzipSync(code).length / 1000;

/** The bundle of a program, minified and with its names kept. */
async function bundle(statement) {
  const options = {
    stdin: { contents: statement, resolveDir: ROOT },
    bundle: true,
    format: "esm",
    write: false,
  };
  const [small, named] = await Promise.all([true, false].map((minify) => build({ ...options, minify })));
  return { code: small.outputFiles[0].text, named: named.outputFiles[0].text };
}

const HEAVY_PARTS = {
  eigenvalues: /function \w*(hessenberg|schur|tridiagonal|bidiagonal)/i,
  papaparse: /UndetectableDelimiter/,
  stdlib: /require_lib/,
  accumulator: /argand-accumulator|function combineTotals/,
  seeking: /function seekLines/,
  "fold worker": /var worker=.*sweepCoordinates/,
};
const partsOf = (code) => Object.keys(HEAVY_PARTS).filter((part) => HEAVY_PARTS[part].test(code));

test("each heavy part can be recognised in a bundle of everything", async () => {
  const { named } = await bundle('export * from "argand"; export { eig } from "argand/linalg";');
  expect(partsOf(named)).toEqual(Object.keys(HEAVY_PARTS));
});

test.each([
  ["clm", "argand", 95],
  ["solve", "argand/linalg", 25],
  ["zgesv", "argand/lapack", 25],
])("%s of %s is under %d kB gzipped, and runs", async (name, entry, most) => {
  const { code, named } = await bundle(`export { ${name} } from "${entry}";`);
  expect(partsOf(named)).toEqual([]);
  expect(kilobytes(code)).toBeLessThan(most);
  const half = {
    clm: 'clm("y ~ 0 + x", { y: [1, 2], x: [2, 4] }).coefficients[0].re',
    solve: "solve([[2]], [1]).get(0).re",
    zgesv:
      "(b => (zgesv(1, 1, Float64Array.of(2, 0), 1, new Int32Array(1), b, 1), b[0]))(Float64Array.of(1, 0))",
  }[name];
  const program = await bundle(`import { ${name} } from "${entry}"; console.log(${half});`);
  expect(Number(execFileSync(process.execPath, { input: program.code }))).toBeCloseTo(0.5, 12);
});

test("the browser build is one file, with all but the LAPACK routines", async () => {
  const { metafile } = await build({
    entryPoints: [join(ROOT, "dist/argand.js")],
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs)).toHaveLength(1);
  const entries = await Promise.all([
    import("@argand/models"),
    import("@argand/linalg"),
    import("@argand/plots"),
  ]);
  const names = new Set([...entries.flatMap(Object.keys), "flatRows", "show"]);
  expect(new Set(Object.values(metafile.outputs)[0].exports)).toEqual(names);
});

test("the notices hold the licences of the library's, the plots' and the command's packages", () => {
  const notices = built("THIRD-PARTY-NOTICES.txt");
  for (const name of [
    "zod",
    "papaparse",
    "@stdlib/math-base-special-erfc",
    "d3-scale",
    "commander",
    "linkedom",
  ])
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  expect(notices).toContain("Apache License");
  expect(notices).not.toContain("holds no licence text");
});

test("the lean plots add no Observable Plot to a bundle that has its own, and share the models' code", async () => {
  const own = 'export { plot } from "@observablehq/plot"; export { clm } from "argand";';
  const [full, lean] = await Promise.all(
    ["plots", "plots/lean"].map((entry) => bundle(`${own} export * from "argand/${entry}";`)),
  );
  const copiesOfPlot = ({ code }) => code.split("invalid mark; missing render function").length - 1;
  expect([full, lean].map(copiesOfPlot)).toEqual([2, 1]);
  expect(lean.named.match(/ArgandError\d* = class/g)).toHaveLength(1);
});
