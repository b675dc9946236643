import { ClmAccumulator, classo, clm, loadModel, saveModel } from "@argand/models";
import { expect, test } from "vitest";
import { readCsv } from "../read/text/read-csv.ts";

// Each level's mean is its place in this list.
const LEVELS = ["01", "1", "1.10", "true", "A", "B", "C", "D", "E"];
const g = [...LEVELS, ...LEVELS];
const data = { g, y: g.map((_, row) => (row % 9) + (row < 9 ? 0.5 : -0.5)) };
const near = (values) => values.map((value) => expect.closeTo(value, 4));
const means = (rows) => rows.map((row) => (row.mean ?? row).re);

test.each([[["01"]], [["1.10", "true", "1"]], [["01", "1", "A"]]])("new labels %j stay labels", (labels) => {
  const expected = near(labels.map((label) => LEVELS.indexOf(label)));
  for (const formula of ["y ~ g", "y ~ factor((g))"]) {
    const fit = clm(formula, data, { loss: "OLS" });
    expect(means(fit.predict({ g: labels }))).toEqual(expected);
    expect(means(loadModel(saveModel(fit)).predict({ G: labels }))).toEqual(expected);
  }
  const path = classo("y ~ g", data, { lambda: [0], thresh: 1e-14 });
  expect(means(path.predict({ g: labels }, 0))).toEqual(expected);
});

test("a forecast reads a lagged factor as labels", () => {
  const series = { g: [...g, ...g], y: [...g, ...g].map((_, t) => Math.sin(t * t)) };
  const fit = clm("y ~ lag(g)", series, { loss: "OLS", orders: [1, 0, 0] });
  const amongWords = fit.forecast({ g: ["01", "A", "B"] }).slice(0, 2);
  expect(fit.forecast({ g: ["01", "1"] })).toEqual(amongWords);
});

test("a factor of numbers is still matched by value", () => {
  const fit = clm("y ~ factor(k)", { k: [1, 2, 1, 2], y: [1, 5, 3, 7] }, { loss: "OLS" });
  expect(means(fit.predict({ k: ["02", "1.0"] }))).toEqual(near([6, 2]));
});

test("a column that readCsv could not read keeps its complaint", () => {
  expect(() => clm("y ~ g", data).predict(readCsv("g,x\n01,1\n1,2\nA,3\n"))).toThrow(/^Cannot read "A"/);
});

test("one label that is read as a number in another batch is warned of", () => {
  const all = new ClmAccumulator("y ~ factor(g)")
    .add({ g: ["01", "i", "j", "k", "l"], y: [1, 2, 3, 4, 5] })
    .add({ g: ["01", "01"], y: [1, 2] });
  expect(all.fit({ loss: "OLS" }).warnings).toEqual([
    expect.stringContaining('"01" and "1", which look alike'),
  ]);
});
