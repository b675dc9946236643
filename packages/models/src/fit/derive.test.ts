import { describe, expect, test } from "vitest";
import { clm } from "../clm/clm.ts";
import { seededRandom } from "../probability/random.ts";

function sample(slope, seed = 1, n = 100) {
  const { normal } = seededRandom(seed);
  const x = Array.from({ length: n }, () => ({ re: normal(), im: normal() }));
  const y = x.map(({ re, im }) => ({
    re: 1 + slope * (re - im) + normal(),
    im: slope * (re + im) + normal() / 2,
  }));
  return { x, y };
}

const fit = clm("y ~ x + conj(x)", sample(2), { loss: "OLS" });

test("a term alone has its own error and interval", () => {
  const [row] = fit.derive({ same: "x" }, { level: 0.8 });
  const { lower, upper } = fit.confint({ level: 0.8 })[1];
  const close = ({ re, im }) => ({ re: expect.closeTo(re, 12), im: expect.closeTo(im, 12) });
  const [value, stdError] = [fit.coefficients[1], close(fit.stdErrors[1])];
  expect(row).toEqual({
    name: "same",
    value,
    stdError,
    lower: close(lower),
    upper: close(upper),
    warnings: [],
  });
});

test("the variance of a ratio of moduli is gᵀVg", () => {
  const [, a, b] = fit.coefficients;
  const [r, s] = [a, b].map(({ re, im }) => Math.hypot(re, im));
  const g = [0, 0, (-s * a.re) / r ** 3, (-s * a.im) / r ** 3, b.re / (r * s), b.im / (r * s)];
  const variance = fit
    .vcov("matrix")
    .reduce((sum, row, i) => sum + g[i] * row.reduce((t, v, j) => t + v * g[j], 0), 0);
  const [{ value, stdError }] = fit.derive({ image: "abs(`conj(x)`) / abs(x)" });
  expect([value, stdError]).toEqual([
    { re: expect.closeTo(s / r, 14), im: 0 },
    { re: expect.closeTo(Math.sqrt(variance), 14), im: 0 },
  ]);
});

test("the interval of a phase holds, or there is a warning", () => {
  const shares = (slope) => {
    const rows = Array.from(
      { length: 200 },
      (_, seed) => clm("y ~ x", sample(slope, seed, 30), { loss: "OLS" }).derive({ phase: "arg(x)" })[0],
    );
    const misses = ({ lower, upper }) => lower.re > Math.PI / 4 || upper.re < Math.PI / 4;
    const warned = rows.filter(({ warnings }) => warnings.length > 0);
    return {
      warned: warned.length / 200,
      silent: rows.filter((row) => misses(row) && !warned.includes(row)).length / 200,
    };
  };
  const [strong, weak] = [shares(1), shares(0.05)];
  expect(strong.warned).toBe(0);
  expect(strong.silent).toBeLessThan(0.09);
  expect(weak.warned).toBeGreaterThan(0.95);
});

test("a fit without errors gives the value, and says why there is no more", () => {
  const [row] = clm("y ~ x", sample(2), { loss: "MAE", bootstrap: 0 }).derive({ gain: "abs(x)" });
  expect(row).toMatchObject({
    stdError: null,
    warnings: ['"gain" has no standard error: the fit has none.'],
  });
});

test("a constant has no error, and a real quantity prints on one line", () => {
  expect(String(fit.derive({ half: "pi / 2" }))).toMatch(/\nhalf +1.5708 +0 +1.5708 +1.5708$/);
});

describe("derive refuses", () => {
  test.each([
    [{ a: "abs(xx)" }, 'There is no term "xx". Did you mean "x"?'],
    [{ a: "conj(x) / x" }, "in backticks, as `conj(x)`"],
    [{ a: "1 / (x - x)" }, '"a" is infinite or undefined'],
    [{ a: "trend" }, 'There is no term "trend"'],
    ["abs(x)", "an expression for each name"],
    [{ a: 1 }, "an expression for each name"],
  ])("%j", (quantities, message) => {
    expect(() => fit.derive(quantities)).toThrow(message);
  });
});
