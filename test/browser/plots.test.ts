import { realpathSync } from "node:fs";
import { join } from "node:path";
import { clm } from "@argand/models";
import { expect } from "vitest";
import { simulate } from "../../packages/plots/src/testing/drawing.ts";
import { ROOT } from "../cli/argand.ts";
import { browserTest } from "./launch.ts";

const PLOT = realpathSync(join(ROOT, "node_modules/@observablehq/plot"));

browserTest("a page draws the built plots with its own copy of Plot", async (page) => {
  const data = simulate(30);
  const html = `<!doctype html><link rel="icon" href="data:,">
    <script src="d3.js"></script><script src="plot.js"></script>
    <script type="module">
      import { clm } from "./dist/index.js";
      import { coefficientPlot } from "./dist/plots.js";
      document.body.append(Plot.plot(coefficientPlot(clm("y ~ .", ${JSON.stringify(data)}))));
    </script>`;
  const files = {
    "/d3.js": join(PLOT, "../../d3/dist/d3.min.js"),
    "/plot.js": join(PLOT, "dist/plot.umd.min.js"),
  };
  await page.route("http://localhost/**", (route) => {
    const { pathname } = new URL(route.request().url());
    const path = files[pathname] ?? join(ROOT, pathname);
    return route.fulfill(pathname === "/" ? { contentType: "text/html", body: html } : { path });
  });
  await page.goto("http://localhost/");
  const drawn = await page
    .locator("circle")
    .evaluateAll((dots) => dots.map((dot) => dot.closest("figure").scale("x").invert(dot.cx.baseVal.value)));
  expect(drawn).toEqual(clm("y ~ .", data).coefficients.map(({ re }) => expect.closeTo(re, 4)));
});
