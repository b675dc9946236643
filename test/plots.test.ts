// The built argand/plots, beside a user's own copy of Plot or none.

import { clm, cvClasso } from "@argand/models";
import * as Plot from "@observablehq/plot";
import { expect, test } from "vitest";
import * as built from "../dist/plots.js";
import * as source from "../packages/plots/src/index.ts";
import { all, draw, simulate } from "../packages/plots/src/testing/drawing.ts";

test("marks from the bundled copy of Plot draw in another as its own do", () => {
  const data = simulate(30);
  const [fit, cv] = [clm("y ~ 1", data, { orders: [1, 0, 1] }), cvClasso("y ~ .", data, { nlambda: 10 })];
  const calls = {
    coefficientPlot: [fit],
    forecastPlot: [fit, 3],
    rootPlot: [fit],
    qqPlot: [fit],
    pathPlot: [cv],
  };
  for (const [name, parameters] of Object.entries(calls)) {
    const [foreign, own] = [built[name](...parameters), source[name](...parameters)];
    expect([foreign, own].map(({ marks }) => marks[0] instanceof Plot.Mark)).toEqual([false, true]);
    expect(draw(foreign).outerHTML, name).toBe(draw(own).outerHTML);
  }
  const spec = built.coefficientPlot(fit);
  const marks = [...spec.marks, Plot.dot([[0, 0]], { fill: "gold" })];
  const restyled = draw(spec, { marks, color: { ...spec.color, range: ["teal"] } });
  expect([all(restyled, "[fill=gold]").length, all(restyled, "circle[fill=teal]").length]).toEqual([1, 3]);
});
