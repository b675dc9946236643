import { cglasso, cpca, spectrum } from "@argand/models";
import { expect, test } from "vitest";
import { all, draw, rowsOf, simulate } from "../testing/drawing.ts";
import { allPlots } from "./catalogue.ts";
import {
  cglassoCatalogue,
  cglassoPlot,
  cpcaCatalogue,
  cpcaPlot,
  spectrumCatalogue,
  spectrumPlot,
} from "./spectra.ts";

const data = simulate(256);

test.each([
  ["spectrum", spectrum, spectrumCatalogue, 5],
  ["cglasso", cglasso, cglassoCatalogue, 3],
  ["cpca", cpca, cpcaCatalogue, 4],
])("every plot of %s draws from its JSON", (_name, analyse, catalogue, count) => {
  const { specs, omissions } = allPlots(catalogue(JSON.parse(JSON.stringify(analyse(data)))));
  expect([specs.size, omissions]).toEqual([count, []]);
  for (const spec of specs.values()) expect(draw(spec).outerHTML).not.toMatch(/NaN|Infinity|undefined/);
});

test("power and gain are in decibels", () => {
  const result = spectrum(data, { columns: ["a", "y"] });
  expect(rowsOf(spectrumPlot(result), "line")[2].y).toBe(10 * Math.log10(result.series[0].power[2]));
  expect(rowsOf(spectrumPlot(result, { kind: "gain" }), "line")[2].y).toBe(
    20 * Math.log10(result.pairs[0].gain[2]),
  );
});

test("the graph has a line for each edge, the heat map two cells, and the loadings an arrow for each series", () => {
  const result = cglasso(data, { lambda: 0.01 });
  expect(rowsOf(cglassoPlot(result), "link")).toHaveLength(3);
  expect(rowsOf(cglassoPlot(result, { kind: "heatmap" }), "rect")).toHaveLength(6);
  expect(all(draw(cpcaPlot(cpca(data))), '[aria-label="arrow"] path')).toHaveLength(3);
});

test("what cannot be drawn is refused", () => {
  expect(() => spectrumPlot(cpca(data))).toThrow("needs the result of spectrum");
  expect(() => spectrumPlot(spectrum(data, { columns: ["a"] }), { kind: "gain" })).toThrow(
    "at least 2 series",
  );
  expect(() => spectrumPlot(spectrum(data, { segment: 256 }), { kind: "coherence" })).toThrow("not defined");
  expect(() => cpcaPlot(cpca(data), { kind: "graph" })).toThrow('"shares"');
});
