import { describe, expect, test } from "vitest";
import { ClmAccumulator, classo, cvClasso, icClasso, loadModel, saveModel } from "../index.ts";
import { seededRandom } from "../probability/random.ts";

function table(n, seed = 1) {
  const random = seededRandom(seed);
  const draw = () => ({ re: random.normal(), im: random.normal() });
  return Array.from({ length: n }, (_, i) => {
    const [a, b, noise] = [draw(), draw(), draw()];
    const g = i < n / 2 ? "uv"[i % 2] : "tuv"[i % 3];
    const y = { re: 3 + a.re - b.im + noise.re + Number(g === "v"), im: a.im + b.re + noise.im };
    const w = i % 11 === 5 ? 0 : 0.2 + random.uniform();
    return { y, a, b: i % 37 === 36 ? null : b, c: draw(), g: w === 0 ? "none" : g, w, tenth: 0.1 };
  });
}

const summed = (formula, rows, options) => new ClmAccumulator(formula, options).add(rows);
const numbers = (value) => (typeof value === "number" ? [value] : Object.values(value).flatMap(numbers));

function expectSame(found, wanted, tolerance = 1e-9) {
  const [a, b] = [found, wanted].map(numbers);
  expect(a).toHaveLength(b.length);
  const worst = a.reduce(
    (most, value, k) => Math.max(most, Math.abs(value - b[k]) / (1 + Math.abs(b[k]))),
    0,
  );
  expect(worst).toBeLessThan(tolerance);
}

function expectSamePath(found, wanted, tolerance) {
  const { terms, warnings, ...rest } = wanted.toJSON();
  const { terms: foundTerms, warnings: foundWarnings, ...foundRest } = found.toJSON();
  expect([foundTerms, foundWarnings]).toEqual([terms, warnings]);
  expectSame({ ...foundRest, npasses: 0, gap: 0 }, { ...rest, npasses: 0, gap: 0 }, tolerance);
  expect(Math.max(...found.gap)).toBeLessThanOrEqual(1e-3);
}

describe("a path from an accumulator", () => {
  const rows = table(300);
  test.each([
    ["y ~ a + b + c", {}, {}],
    ["y ~ 1 + a + g + tenth", {}, {}],
    ["y ~ a * g + b + tenth", { weights: "w" }, { intercept: true }],
    ["y ~ 0 + g + a:b", { weights: "w", subset: "abs(c) < 2" }, { intercept: true, standardize: false }],
    ["y ~ .", { weights: "w" }, { alpha: 0.5, penaltyFactor: { c: 0, a: 2 } }],
    ["y ~ a + lag(a) + lead(c) + trend", {}, { intercept: true, lambda: [0.5, 0.01] }],
  ])("is that of the rows: %s %j %j", (formula, rowOptions, options) => {
    const found = classo(summed(formula, rows, rowOptions), options);
    const wanted = classo(formula, rows, { ...rowOptions, ...options });
    expectSamePath(found, wanted);
    const some = rows.slice(0, 4);
    expect(saveModel(found).length).toBeGreaterThan(0);
    expectSame(loadModel(saveModel(found)).predict(some, 0.1)[2], wanted.predict(some, 0.1)[2]);
  });

  test("gives the soft threshold of one column", () => {
    const one = summed("y ~ x", { x: [1, "1i"], y: ["3+4i", "-4+3i"] });
    expectSame(classo(one, { lambda: 1 }).coef(1).beta, [{ re: 2.4, im: 3.2 }], 1e-14);
  });

  test("keeps the spread of a column far from 0, and warns where it cannot", () => {
    const far = (offset) => `y ~ I(a + ${offset}) + c`;
    const fit = (offset) => classo(summed(far(offset), rows), { intercept: true });
    expectSamePath(fit(1e7), classo(far(1e7), rows, { intercept: true }), 1e-6);
    expect(fit(1e11).warnings.join()).toMatch(/keeps few digits.*Subtract/);
  });

  test("finds a constant among many rows that came one by one", () => {
    const all = new ClmAccumulator("y ~ a + tenth");
    for (const row of table(1000)) all.add([row]);
    expect(classo(all, { intercept: true }).warnings.join()).toMatch(/constant.*tenth/);
  });

  test.each(["y ~ a + b + c + g", "Re(y) ~ Re(a) + Im(b) + Re(c)"])(
    "is chosen by a criterion: %s",
    (formula) => {
      const found = icClasso(summed(formula, rows, { weights: "w" }), { intercept: true });
      const wanted = icClasso(formula, rows, { intercept: true, weights: "w" });
      expectSame([found.values, found.edf, found.lambdaMin], [wanted.values, wanted.edf, wanted.lambdaMin]);
    },
  );

  test("refuses what comes too late, and no rows", () => {
    expect(() => classo(summed("y ~ a", rows), { weights: "w" })).toThrow(/weights.*too late/);
    expect(() => classo(new ClmAccumulator("y ~ a"))).toThrow("The data has no rows.");
    expect(() => classo(summed("y ~ 1", rows))).toThrow("at least one term");
  });
});

describe("cross-validation over accumulators", () => {
  const rows = table(360);
  const formula = "y ~ a + b + c + g + tenth";
  const parts = Array.from({ length: 6 }, (_, k) =>
    summed(formula, rows.slice(60 * k, 60 * (k + 1)), { weights: "w" }),
  );

  test.each([
    [{}, 6],
    [{ nfolds: 3, contiguous: true }, 3],
    [{ foldid: ["p", "p", "p", "q", "q", "r"] }, 3],
    [{ nfolds: 2, seed: 5, intercept: false }, 2],
  ])("has the curve of the same folds of rows: %j", (options, nfolds) => {
    const { intercept = true } = options;
    const found = cvClasso(parts, { intercept, ...options });
    const foldid = rows.map((_, i) => found.foldid[Math.floor(i / 60)]);
    const wanted = cvClasso(formula, rows, { intercept, weights: "w", foldid });
    expect(found.nfolds).toBe(nfolds);
    expectSame(
      [found.cvm, found.lambdaMin, found.coef("min")],
      [wanted.cvm, wanted.lambdaMin, wanted.coef("min")],
    );
  });

  test("takes the standard error over folds", () => {
    // With no term in the model, the losses are 1 in two rows and 9 in two.
    const halves = [1, 3].map((y) => summed("y ~ x", { x: [1, -1], y: [y, y] }));
    const { cvm, cvsd } = cvClasso(halves, { lambda: 100 });
    expectSame([cvm, cvsd], [[5], [4]], 1e-14);
  });

  test("starts lags afresh in each, and skips an empty one", () => {
    const lagged = [rows.slice(0, 50), [], rows.slice(50, 90)].map((some) =>
      some.length > 0 ? summed("y ~ lag(a)", some) : new ClmAccumulator("y ~ lag(a)"),
    );
    expect(cvClasso(lagged, { contiguous: true })).toMatchObject({ nobs: 88, foldid: [1, null, 2] });
  });

  test("refuses too few parts, and those of other models", () => {
    expect(() => cvClasso(parts[0])).toThrow("two or more");
    expect(() => cvClasso([parts[0], rows])).toThrow("nothing else");
    expect(() => cvClasso(parts, { nfolds: 7 })).toThrow(
      "needs as many parts, but the data has 6 usable parts",
    );
    expect(() => cvClasso([parts[0], summed("y ~ a", rows)])).toThrow("differ in their formula");
  });
});
