import { clm } from "@argand/models";
import { expect, test } from "vitest";
import { forecastPlot, seriesPlot } from "../index.ts";
import { all, draw, rowsOf } from "../testing/drawing.ts";

const y = Array.from({ length: 48 }, (_, t) => ((t * t) % 17) + t);
const fit = clm("y ~ 1", { y }, { errors: [0, 1, 1] });
const along = (spec) => rowsOf(spec, "line").map(({ row }) => row);
const ticksOf = (spec) =>
  all(draw(spec), '[aria-label="x-axis tick label"] text').map((tick) => tick.textContent);

test("a forecast goes on at the pace of a column of times, whose key names the axis", () => {
  const spec = forecastPlot(fit, 2, { time: { Year: y.map((_, t) => 2000 + t / 4) } });
  expect(spec.x.label).toBe("Year");
  expect(along(spec).slice(-3)).toEqual([2011.75, 2012, 2012.25]);
});

test("rows that were held back keep their own times", () => {
  const early = clm("y ~ 1", { y }, { errors: [0, 1, 1], subset: "trend < 47" });
  expect(along(forecastPlot(early, 2, { time: y.map((_, t) => t * t) })).slice(-2)).toEqual([
    46 ** 2,
    47 ** 2,
  ]);
});

test.each([
  [(t) => new Date(Date.UTC(2020, t)), ["2020", "2021", "2022", "2023", "2024"]],
  [
    (t) => new Date(Date.UTC(2020, 0, 7 * t)),
    ["01", "03", "05", "07", "09", "11"].map((month) => `2020-${month}`),
  ],
  [(t) => `2020-03-01T10:${10 + t}:00Z`, ["03-01 10:15", "03-01 10:30", "03-01 10:45"]],
])("dates %# get round ticks", (dateOf, ticks) => {
  expect(ticksOf(seriesPlot(fit, { time: y.map((_, t) => dateOf(t)) }))).toEqual(ticks);
});

test.each([
  [y, "does not at row"],
  [[1, 2], "for each row"],
  [{ a: y, b: y }, "one column"],
  [y.map(() => "soon"), "column of times"],
])("times %# are refused", (time, words) => {
  expect(() => seriesPlot(fit, { time })).toThrow(words);
});
