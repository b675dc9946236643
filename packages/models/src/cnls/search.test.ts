// Where the search ends, and what it says of that.
import { describe, expect, test } from "vitest";
import { cnls } from "./cnls.ts";
import { ARC, arc, START } from "./testing/spectra.ts";

const range = (count, value = (i) => i + 1) => Array.from({ length: count }, (_, i) => value(i));
const reals = ({ coefficients }) => coefficients.map(({ re }) => re);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

// Moré, Garbow and Hillstrom (1981), with their starts and least sums of squares.
test.each([
  [
    "Rosenbrock",
    "y ~ (t == 1) * 10 * (b - a^2) + (t == 2) * (1 - a)",
    { t: [1, 2], y: [0, 0] },
    { a: -1.2, b: 1 },
    0,
  ],
  [
    "Jennrich and Sampson",
    "2 + 2 * t ~ exp(t * a) + exp(t * b)",
    { t: range(10) },
    { a: 0.3, b: 0.4 },
    124.362,
  ],
  [
    "Brown and Dennis",
    "0 * t ~ (a + t * b - exp(t))^2 + (c + d * sin(t) - cos(t))^2",
    { t: range(20, (i) => (i + 1) / 5) },
    { a: 25, b: 5, c: -5, d: -1 },
    85822.2,
  ],
  [
    "Brown's badly scaled",
    "y ~ (t == 1) * a + (t == 2) * b + (t == 3) * a * b",
    { t: [1, 2, 3], y: [1e6, 2e-6, 2] },
    { a: 1, b: 1 },
    0,
  ],
  [
    "Box",
    "0 * t ~ exp(-t * a) - exp(-t * b) - c * (exp(-t) - exp(-10 * t))",
    { t: range(10, (i) => (i + 1) / 10) },
    { a: 0, b: 10, c: 20 },
    0,
  ],
])("it solves the problem of %s", (_, formula, data, start, least) => {
  const fit = cnls(formula, data, { start, starts: 1 });
  expect(fit.converged).toBe(true);
  expect(Math.abs(fit.lossValue - least)).toBeLessThan(1e-5 * least + 1e-18);
});

test("a valley along which Q·ωᵃ is constant is followed in a few steps", () => {
  const start = { R0: 5, R1: 300, Q: 1e-4, a: 0.7 };
  const fit = cnls("Z ~ R0 + par(R1, 1 / (Q * (1i * w)^a))", arc(), { start, starts: 1 });
  expect(fit.lossValue).toBeLessThan(cnls(ARC, arc(), { start: START }).lossValue);
  expect(fit.evaluations).toBeLessThan(17); // by sums alone it takes 18
});

test("a step to an undefined value is shortened", () => {
  const x = range(10);
  const fit = cnls(
    ({ a }, { x }) => Math.log(a) * x,
    { x },
    { start: { a: 100 }, starts: 1, response: "-3 * x" },
  );
  expect([fit.converged, ...reals(fit)]).toEqual([true, expect.closeTo(Math.exp(-3), 12)]);
});

describe("converged", () => {
  const x = range(10);

  test("is false when the evaluations run out", () => {
    const fit = cnls(ARC, arc(), { start: START, maxEvaluations: 2 });
    expect([fit.converged, fit.minima, fit.warnings[0]]).toEqual([
      false,
      [],
      expect.stringContaining("did not converge in 2 evaluations"),
    ]);
  });

  test.each([
    ["y ~ 1 / a + b * x", (t) => t - 1 + (t % 2) / 10, { lower: { a: 0 } }],
    ["y ~ a * (1 - exp(-b * x))", (t) => t + t ** 2 / 50, { lower: { b: 0 } }],
  ])("is false where %s runs off to infinity", (formula, y, options) => {
    const fit = cnls(formula, { x, y: x.map(y) }, { start: { a: 1, b: 1 }, starts: 1, ...options });
    expect([fit.converged, fit.warnings[0]]).toEqual([false, expect.stringContaining("did not converge")]);
  });

  test("is not declared at a saddle or on a plateau", () => {
    expect(cnls("-2 * x ~ a * b * x", { x }, { start: { a: 0, b: 0 }, starts: 1 }).lossValue).toBeLessThan(
      1e-20,
    );
    const fit = cnls(
      "5 * (1 - exp(-x / 4)) ~ a * (1 - exp(-b * x))",
      { x },
      { start: { a: 1, b: 900 }, starts: 1 },
    );
    expect(reals(fit)).toEqual(near([5, 0.25], 9));
  });
});

describe("bounds", () => {
  const fixed = cnls(ARC.replace("R0", "8"), arc(), { start: { R1: 300, tau: 0.003 } });

  test("one that binds gives the fit with that value, and a warning", () => {
    const fit = cnls(ARC, arc(), { start: START, upper: { R0: 8 } });
    expect(reals(fit)).toEqual([8, ...near(reals(fixed), 7)]);
    expect([fit.converged, fit.stdErrors[0], fit.toJSON().vcov[0][2], fit.warnings[0]]).toEqual([
      true,
      null,
      null,
      expect.stringContaining('"R0" ended on its bound'),
    ]);
    expect(fit.derive({ total: "R0 + R1" })[0]).toMatchObject({
      stdError: null,
      warnings: [expect.stringContaining('"R0"')],
    });
  });

  test("equal ones fix a parameter, which then does not count", () => {
    const fit = cnls(ARC, arc(), { start: { ...START, R0: 8 }, lower: { R0: 8 }, upper: { R0: 8 } });
    expect([fit.dfResidual, fit.aic, fit.stdErrors[1].re]).toEqual(
      near([fixed.dfResidual, fixed.aic, fixed.stdErrors[0].re], 7),
    );
    expect(fit.warnings).toEqual(fixed.warnings);
  });

  test("a start on one leaves it", () => {
    const fit = cnls(ARC, arc(), { start: { ...START, R0: 0 }, lower: { R0: 0, tau: 0 }, starts: 1 });
    expect(reals(fit)).toEqual(near(reals(cnls(ARC, arc(), { start: START })), 6));
  });

  test("one at which the model has no derivative is approached", () => {
    const x = range(10);
    const fit = cnls(
      "y ~ sqrt(a) + b * x",
      { x, y: x.map((t) => t - 1) },
      { start: { a: 1, b: 3 }, lower: { a: 0 }, starts: 1 },
    );
    expect([fit.converged, ...reals(fit)]).toEqual([true, ...near([0, 330 / 385], 5)]);
  });
});

test("parameters with one effect are named, and the others keep their errors", () => {
  const plain = cnls(ARC, arc(), { start: START });
  const fit = cnls(`${ARC} + extra + 0 * idle`, arc(), { start: { ...START, extra: 1, idle: 1 } });
  expect(fit.warnings).toEqual([
    expect.stringContaining('cannot tell "R0", "extra" apart'),
    expect.stringContaining('cannot determine "idle"'),
  ]);
  expect(fit.stdErrors.map((error) => error?.re)).toEqual([
    undefined,
    ...near([plain.stdErrors[1].re, plain.stdErrors[2].re], 8),
    undefined,
    undefined,
  ]);
  const band = (each) => each.predict({ w: [5] }, { interval: "confidence" })[0].stdError.re;
  expect(band(fit)).toBeCloseTo(band(plain), 8);
});

describe.each([60, 3000])("further starts, in %d rows", (rows) => {
  const t = range(rows, (i) => (6 * i) / rows);
  const data = {
    t,
    y: t.map((time, i) => ({ re: Math.cos(5 * time) + Math.sin(i * i) / 10, im: Math.sin(5 * time) })),
  };
  const fitWith = (options) =>
    cnls("y ~ a * exp(1i * w * t)", data, { start: { a: "1+0i", w: 2 }, ...options });

  test("find a lower valley, and say so", () => {
    const [alone, fit] = [fitWith({ starts: 1 }), fitWith()];
    expect([alone.starts, alone.minima.length, alone.converged]).toEqual([1, 1, true]);
    expect(fit.lossValue).toBeLessThan(alone.lossValue / 50);
    expect(fit.coefficients[1].re).toBeCloseTo(5, 1);
    expect(fit.warnings[0]).toContain("Another start led to a lower loss");
    expect(fit.minima[0].coefficients).toEqual(fit.coefficients);
    expect(fit.minima.map(({ lossValue }) => lossValue)).toContainEqual(expect.closeTo(alone.lossValue, 8));
  });

  test("leave the given start's result alone if they do no better", () => {
    const start = { a: "1+0i", w: 5 };
    expect(fitWith({ start }).coefficients).toEqual(fitWith({ start, starts: 1 }).coefficients);
  });

  test("stop when onProgress says so", () => {
    expect(fitWith({ starts: 50, onProgress: ({ done }) => done < 7 }).starts).toBe(7);
  });
});

test("a time constant does not jump its pole at 0", () => {
  expect(cnls(ARC, arc(), { start: START, starts: 1 }).coefficients[2].re).toBeCloseTo(0.001, 4);
});

test("a sweep that shows only the foot of an arc gets a warning on its intervals", () => {
  const { warnings } = cnls(ARC, arc(), { start: START, subset: "w > 5e4" });
  expect(warnings).toEqual([expect.stringMatching(/says little of "R1", "tau".*may not hold/)]);
});

test("long data is searched on a sample first, and ends at the minimum of all its rows", () => {
  const data = arc(20_000);
  const fit = cnls(ARC, data, { start: START, starts: 1 });
  const [R0, R1, tau] = reals(fit);
  const gradient = fit.residuals.reduce((sum, { re }) => sum + re, 0);
  expect([fit.converged, gradient, R0, R1 / 1000, tau * 1000]).toEqual([
    true,
    ...near([0], 2),
    ...near([10, 1, 1], 1),
  ]);
  expect(fit.evaluations).toBeLessThan(6);
});
