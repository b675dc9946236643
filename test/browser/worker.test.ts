// The manual's recipe for fitting in a Web Worker, as it stands there.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT, scratchFolder } from "../cli/argand.ts";
import { blocksIn, textOf } from "../manual.ts";
import { browserTest } from "./launch.ts";
import { serve } from "./serve.ts";

const recipe = (name) =>
  blocksIn(textOf("docs/notebooks.md"), "js").find((code) => code.startsWith(`// ${name}`));

const PROGRAM = `(async () => {
  const { fitInWorker } = await import("./page.js");
  const rows = [1, 2, 3, 4, 5, 6, 7].map((x) => ({ x, y: { re: 2 * x, im: x === 3 ? 50 : -x } }));
  let resamples = 0;
  const { fit, model } = await fitInWorker("y ~ 0 + x", rows, () => resamples++);
  const refusal = await fitInWorker("y ~ z", rows).catch(({ message }) => message);
  return { resamples, refusal, slope: fit.coefficients[0], rows: fit.residuals.length, next: model.predict({ x: [10] }) };
})()`;

browserTest("a worker's fit reaches the page, which predicts from it", async (page) => {
  const folder = scratchFolder({
    "argand.js": readFileSync(join(ROOT, "dist/argand.js")),
    "worker.js": recipe("worker.js"),
    "page.js": recipe("page.js"),
  });
  await page.goto(await serve(folder));
  const { resamples, refusal, slope, rows, next } = await page.evaluate(PROGRAM);
  expect([resamples, rows]).toEqual([200, 7]);
  expect(slope).toEqual({ re: expect.closeTo(2, 6), im: expect.closeTo(-1, 6) });
  expect(next[0].mean.re).toBeCloseTo(20, 5);
  expect(refusal).toContain('"z"');
});
