// The declarations of argand/plots, in a project with Plot and in one without.
import { spawnSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratchFolder } from "./cli/argand.ts";

const ALONE = `
import { clm } from "argand";
import { coefficientPlot, cvPlot, type PlotSpec } from "argand/plots";
const fit = clm("y ~ x", { y: [1, 2, 4], x: [1, 2, 3] });
export const spec: PlotSpec = coefficientPlot(fit);
// @ts-expect-error: the types are real
export const wrong = () => cvPlot(fit);
`;

const WITH_PLOT = `${ALONE}
import * as Plot from "@observablehq/plot";
Plot.plot(spec);
Plot.plot({ ...spec, x: { ...spec.x, label: "Gain" }, marks: [...spec.marks, Plot.ruleX([1])] });
`;

test.each([
  ["without Plot or the DOM", ALONE, ["--lib", "es2022"]],
  // Plot's own declarations need @types/d3.
  ["with Plot", WITH_PLOT, ["--skipLibCheck"]],
])("the types check %s", (_name, program, flags) => {
  const cwd = scratchFolder({ "package.json": '{ "type": "module" }', "use.ts": program });
  for (const name of ["dist", "package.json"])
    cpSync(join(ROOT, name), join(cwd, "node_modules/argand", name), { recursive: true });
  if (program === WITH_PLOT)
    symlinkSync(join(ROOT, "node_modules/@observablehq"), join(cwd, "node_modules/@observablehq"));
  const settings = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", ...flags];
  const { status, stdout } = spawnSync(join(ROOT, "node_modules/.bin/tsc"), [...settings, "use.ts"], {
    cwd,
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
