import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ClmAccumulator, classo, clm, loadModel, portmanteauTest, refitClasso, saveModel } from "../index.ts";

const wave = (k) => Math.sin(k * k);
const ROWS = Array.from({ length: 60 }, (_, i) => ({
  y: i === 17 ? null : { re: 2 * wave(i + 1) + wave(i + 0.1) / 4, im: wave(i + 0.2) },
  x: { re: wave(i), im: wave(i + 0.3) },
  g: "abc"[Math.floor(i / 2) % 3],
}));
/** With the lead as a plain column. */
const SHIFTED = ROWS.map((row, i) => ({ ...row, next: ROWS[i + 1]?.x ?? null }));

const near = (value) =>
  JSON.parse(JSON.stringify(value), (_, x) => (typeof x === "number" ? expect.closeTo(x, 9) : x));
const gist = ({ nobs, terms, coefficients }) => ({ nobs, terms, coefficients });
const omissions = ({ warnings }) =>
  warnings.filter((text) => /^Omitted/.test(text)).map((text) => text.replace(/row \d+/, ""));
const fixture = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

describe("an accumulator", () => {
  describe.each([
    ["y ~ lead(x, 1:3) + lag(x, 0:2) + lead(g) + trend", {}],
    ["lead(y, 2) ~ lag(lead(x, 2))", { subset: 'lead(g) != "a"', weights: "1 + abs(lead(x))" }],
    ["y ~ x", { subset: "is.na(lead(x, 4)) | re(lead(x)) > 0" }],
  ])("of %s, %j", (formula, options) => {
    test.each([1, 2, 7, 60])("is clm on the rows so far, in batches of %i", (size) => {
      const accumulator = new ClmAccumulator(formula, options);
      for (let end = size; end < 60 + size; end += size) {
        accumulator.add(ROWS.slice(end - size, end));
        if (end < 50) continue;
        const whole = clm(formula, ROWS.slice(0, end), { ...options, loss: "OLS" });
        for (const each of [accumulator, ClmAccumulator.fromJSON(JSON.stringify(accumulator))]) {
          const fit = each.fit({ loss: "OLS" });
          expect(gist(fit)).toEqual(near(gist(whole)));
          expect(omissions(fit)).toEqual(omissions(whole));
        }
      }
    });
  });

  test("keeps its own copy of the rows that wait", () => {
    const [accumulator, y, x] = [new ClmAccumulator("y ~ lead(x)"), new Float64Array(1), new Float64Array(1)];
    const rows = Array.from({ length: 9 }, (_, i) => ({ y: wave(i), x: wave(i + 0.5) }));
    for (const row of rows) accumulator.add({ y: y.fill(row.y), x: x.fill(row.x) });
    expect(gist(accumulator.fit({ loss: "OLS" }))).toEqual(
      near(gist(clm("y ~ lead(x)", rows, { loss: "OLS" }))),
    );
  });

  test("of version 2 opens, and refuses what would lose the rows at a join", () => {
    const fresh = new ClmAccumulator("y ~ lead(x)").add(ROWS);
    const saved = ClmAccumulator.fromJSON(fixture("accumulate/fixtures/version-2.json"));
    expect(fresh.toJSON().formatVersion).toBe(2);
    expect(gist(saved.fit())).toEqual(near(gist(fresh.fit())));
    expect(() => saved.add(ROWS)).toThrow("lead joins them to the rows before");
    expect(() => fresh.merge(saved)).toThrow("the model uses lead");
  });
});

test("a saved model has version 2 only if it calls a function of that version", () => {
  const versionOf = (terms) =>
    JSON.parse(saveModel(clm(`y ~ ${terms}`, ROWS, { weights: "cosh(re(x))" }))).formatVersion;
  expect(["lag(x, 0:2)", "lead(x)", "tanh(x)"].map(versionOf)).toEqual([1, 2, 2]);
  const saved = loadModel(fixture("../saved/fixtures/version-2/lead.json"));
  expect(saved.predict(ROWS)).toEqual(near(clm("y ~ next + tanh(x)", SHIFTED).predict(SHIFTED)));
});

test("a forecast starts where the series ends, and reads past its last step", () => {
  const options = { orders: [1, 0, 0] };
  const fit = clm("y ~ lead(x) + lag(x)", ROWS.slice(0, 50), options);
  const plain = clm("y ~ next + lag(x)", SHIFTED.slice(0, 49), options);
  expect(fit.warnings.join()).toContain("Forecasts start at row 50");
  for (const model of [fit, loadModel(saveModel(fit))])
    expect(model.forecast(ROWS.slice(49))).toEqual(near(plain.forecast(SHIFTED.slice(49, 59))));
  expect(fit.predict(ROWS.slice(57)).map(({ mean }) => mean === null)).toEqual([false, false, true]);
  expect(() => fit.forecast(ROWS.slice(59))).toThrow("at least 2 rows");
  expect(clm("y ~ lead(trend)", ROWS, options).forecast(3)).toHaveLength(3);
});

test("a refit takes single shifts of a range", () => {
  const path = classo("y ~ lead(x, 1:2) + lag(x, 0:2)", ROWS, { intercept: false, lambda: [0.5] });
  expect(gist(refitClasso(path, ROWS))).toEqual(near(gist(clm("y ~ 0 + lead(x, 1)", ROWS))));
});

test("the portmanteau test counts the lags of a response that leads", () => {
  const [a, b] = ["lead(x) ~ lag(x, 0:1)", "x ~ lag(x, 1:2)"].map((formula) =>
    portmanteauTest(clm(formula, ROWS)),
  );
  expect([a.df, a.statistic]).toEqual(near([b.df, b.statistic]));
});
