import { cacf, classo, clm, cpacf, cvClasso, icClasso } from "@argand/models";
import { fisher2Quantile } from "@argand/models/internal";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as plots from "./index.ts";
import { textWidth } from "./labels.ts";
import { all, dotsOf, draw, rowsOf, simulate } from "./testing/drawing.ts";
import { thinLine } from "./thin.ts";

const data = simulate(60);
const fit = clm("y ~ .", data);
const cv = cvClasso("y ~ .", data, { nlambda: 20 });

/** zᵀΣ⁻¹z for the step from `center` to `point`. */
function squaredDistance(point, center, [[a, b], [, c]]) {
  const [x, y] = [point.re - center.re, point.im - center.im];
  return (c * x * x - 2 * b * x * y + a * y * y) / (a * c - b * b);
}

function everyPlot(unit) {
  const rows = simulate(40, ["a", "b"], unit);
  const [linear, arima] = [clm("y ~ .", rows), clm("y ~ 1", rows, { orders: [1, 0, 1] })];
  const path = cvClasso("y ~ .", rows, { nlambda: 10, nfolds: 3 });
  const along = [linear, rows, { against: "re(a)" }];
  const special = {
    ...{ nyquistPlot: along, bodePlot: along, curvePlot: along, relativeResidualPlot: along },
    acfPlot: [[cacf(linear), cpacf(linear)]],
    planePlot: [rows.map(({ y }) => y)],
    rootPlot: [arima],
    forecastPlot: [arima, 5],
    forecastPlanePlot: [arima, 5],
    criterionPlot: [icClasso("y ~ .", rows, { nlambda: 10 })],
  };
  const argumentsOf = (name) => special[name] ?? [/^(path|cv|deviance)/.test(name) ? path : linear];
  // The plots of spectra have tests of their own.
  const ofFits = Object.entries(plots).filter(([name]) => !/^(spectrum|cglasso|cpca)/.test(name));
  return ofFits.map(([name, plot]) => [name, plot(...argumentsOf(name))]);
}

test.each([1, 1e-120, 1e120])(
  "every plot draws in units of %d, with labels, and equal axes on the plane",
  (unit) => {
    const warn = vi.spyOn(console, "warn");
    onTestFinished(() => warn.mockRestore());
    const onPlane = [];
    for (const [name, spec] of everyPlot(unit)) {
      const figure = draw(spec, { width: 500 });
      expect(figure.outerHTML, name).not.toMatch(/NaN|Infinity|undefined/);
      expect(
        all(figure, "[aria-label$='axis label']")
          .map((label) => label.textContent)
          .sort(),
        name,
      ).toEqual([spec.x.label, spec.y.label].sort());
      const dots = all(figure, "circle");
      expect(dots.length, name).toBeGreaterThan(0);
      const [x, y] = [figure.scale("x"), figure.scale("y")];
      const across = dots.map((dot) => Number(dot.getAttribute("cx")));
      expect(
        across.filter((at) => at < x.range[0] || at > x.range[1]),
        name,
      ).toEqual([]);
      for (const tick of all(figure, "[aria-label='y-axis tick label'] text"))
        expect(textWidth(tick.textContent) + 22, `${name} ${tick.textContent}`).toBeLessThan(x.range[0]);
      if (!spec.x.label.startsWith("Re ")) continue;
      const pixelsPerUnit = ({ range, domain }) => Math.abs((range[1] - range[0]) / (domain[1] - domain[0]));
      expect(pixelsPerUnit(x) / pixelsPerUnit(y), name).toBeCloseTo(1, 2);
      onPlane.push(name);
    }
    expect(onPlane).toHaveLength(8);
    expect(warn).not.toHaveBeenCalled();
  },
);

describe("clm", () => {
  test("a coefficient's ellipse is where its Wald statistic is critical", () => {
    const spec = plots.coefficientPlot(fit, { level: 0.9, terms: ["b"] });
    const block = fit
      .vcov("matrix")
      .slice(4)
      .map((row) => row.slice(4));
    const corners = rowsOf(spec, "line");
    expect(corners.length).toBeGreaterThan(50);
    for (const corner of corners)
      expect(squaredDistance(corner, fit.coefficients[2], block) / 2).toBeCloseTo(
        fisher2Quantile(0.9, fit.dfResidual),
        8,
      );
    const [dot] = dotsOf(draw(spec));
    expect(dot).toEqual({
      re: expect.closeTo(fit.coefficients[2].re, 9),
      im: expect.closeTo(fit.coefficients[2].im, 9),
    });
  });

  test("an intercept that would dwarf the rest goes to the caption, unless it is asked for", () => {
    const shifted = clm(
      "y ~ .",
      data.map((row) => ({ ...row, y: { re: row.y.re + 1000, im: row.y.im } })),
    );
    const spec = plots.coefficientPlot(shifted);
    expect(rowsOf(spec, "dot").map(({ term }) => term)).toEqual(["a", "b"]);
    expect(spec.caption).toMatch(/The intercept, (1000|999\.\d)[+-]/);
    expect(rowsOf(plots.coefficientPlot(shifted, { terms: shifted.terms }), "dot")).toHaveLength(3);
    expect(plots.seriesPlot(shifted).fy.domain).toEqual(["Real part of y, less 1000", "Imaginary part"]);
    expect(plots.seriesPlot(shifted).y.domain[1]).toBeLessThan(30);
  });

  test("many coefficients get a row each with its intervals, and the 60 clearest are drawn", () => {
    const names = Array.from({ length: 70 }, (_, j) => `x${j}`);
    const wide = clm("y ~ .", simulate(200, names), { loss: "OLS" });
    const spec = plots.coefficientPlot(wide, { level: 0.8, terms: wide.terms.slice(0, 7) });
    const figure = draw(spec);
    expect(all(figure, "[aria-label='y-axis tick label'] text").map((tick) => tick.textContent)).toEqual(
      wide.terms.slice(0, 7),
    );
    const rows = wide.tidy({ level: 0.8 }).slice(0, 14);
    expect(rowsOf(spec, "rule").slice(1)).toMatchObject(rows);
    expect(all(figure, "[fill^=var] circle")).toHaveLength(rows.filter(({ pValue }) => pValue > 0.2).length);
    const drawn = rowsOf(plots.coefficientPlot(wide), "dot").map(({ term }) => term);
    expect([drawn.length, drawn.includes("x69"), drawn.includes("x0")]).toEqual([120, true, false]);
  });

  test("real coefficients get rows without an imaginary part", () => {
    const spec = plots.coefficientPlot(clm("Re(y) ~ Re(a)", data));
    expect(rowsOf(spec, "dot").map(({ part }) => part)).toEqual(["re", "re"]);
  });

  test("however many rows there are, each value that is drawn is joined to its own fit", () => {
    const rows = simulate(2000);
    rows[1234].y = { re: 50, im: 0 };
    const long = clm("y ~ .", rows);
    const spec = plots.fittedPlot(long);
    const links = rowsOf(spec, "link");
    expect(rowsOf(spec, "dot")).toHaveLength(2 * links.length);
    expect(spec.caption).toContain(`${links.length} of 2,000 rows`);
    const places = links.map(({ x1 }) => rows.findIndex(({ y }) => y.re === x1));
    expect(places).toContain(1234);
    expect(links.map(({ x2, y2 }) => ({ re: x2, im: y2 }))).toEqual(places.map((i) => long.fitted[i]));
  });

  test("the residuals' ellipse is a contour of the weighted fit's Σ", () => {
    const weighted = clm("y ~ .", data, { weights: data.map((_, i) => i % 3) });
    const spec = plots.residualPlot(weighted);
    expect(rowsOf(spec, "dot")).toHaveLength(40);
    for (const corner of rowsOf(spec, "line"))
      expect(squaredDistance(corner, { re: 0, im: 0 }, weighted.sigma("matrix"))).toBeCloseTo(5.991465, 5);
  });

  test("the Q–Q plot has χ² on 2 for complex errors and on 1 for real ones", () => {
    const real = clm(
      "y ~ 1",
      data.slice(0, 10).map(({ y }) => ({ y: y.re })),
    );
    const [complex] = rowsOf(plots.qqPlot(clm("y ~ 1", data.slice(0, 10))), "dot");
    expect(complex.x).toBeCloseTo(5.991, 3);
    const [farthest] = rowsOf(plots.qqPlot(real), "dot");
    expect(farthest.x).toBeCloseTo(3.8415, 3);
    expect(farthest.y).toBe(Math.max(...real.diagnostics().map(({ distance }) => distance ** 2)));
    expect(plots.seriesPlot(real).fy.domain).toEqual(["Real part"]);
  });

  test("forecast bands and ellipses are those of the forecast", () => {
    const arima = clm("y ~ 1", data, { orders: [1, 1, 0] });
    const steps = arima.forecast(3, { level: 0.8 });
    expect(rowsOf(plots.forecastPlot(arima, 3, { level: 0.8, part: "im" }), "area")).toMatchObject(
      steps.map(({ lower, upper }, k) => ({ row: 61 + k, lower: lower.im, upper: upper.im })),
    );
    const corners = rowsOf(plots.forecastPlanePlot(arima, 3, { level: 0.8 }), "line").filter(
      ({ region }) => region === 2,
    );
    expect(corners.length).toBeGreaterThan(50);
    for (const corner of corners)
      expect(squaredDistance(corner, steps[2].mean, steps[2].covariance) / 2).toBeCloseTo(
        fisher2Quantile(0.8, arima.dfResidual),
        8,
      );
  });
});

describe("classo", () => {
  test("the curve has both chosen values, and the path has each standardised modulus", () => {
    const chosen = rowsOf(plots.cvPlot(cv), "text").map(({ name, lambda }) => [name, lambda]);
    expect(Object.fromEntries(chosen)).toEqual({ min: cv.lambdaMin, "1se": cv.lambda1se });
    const ofB = (rows) => rows.filter(({ term }) => term === "b");
    const norm = (name) => Math.hypot(...data.flatMap((row) => [row[name].re, row[name].im]));
    expect(ofB(rowsOf(plots.pathPlot(cv), "line"))).toMatchObject(
      ofB(cv.path.tidy()).map(({ lambda, modulus }) => ({
        lambda,
        modulus: expect.closeTo((modulus * norm("b")) / norm("y"), 12),
      })),
    );
  });

  test("λ = 0 and a path of zeros are noted", () => {
    expect(plots.pathPlot(classo("y ~ .", data, { lambda: [1, 0] })).caption).toContain("λ = 0 is off");
    for (const plot of [plots.pathPlot, plots.pathPlanePlot])
      expect(draw(plot(classo("y ~ .", data, { lambda: [1e6] }))).textContent).toContain(
        "Every coefficient is 0.",
      );
  });
});

test.each([400, 900])("the labels of 60 long names keep apart and inside a width of %d", (width) => {
  const rows = simulate(
    150,
    Array.from({ length: 60 }, (_, j) => `a_very_long_name_of_channel_${j}`),
  );
  const path = classo("y ~ .", rows, { nlambda: 5 });
  for (const [spec, fewest] of [
    [plots.pathPlanePlot(path), 3],
    [plots.pathPlot(path), 12],
  ]) {
    const boxes = all(draw(spec, { width }), "[aria-label=text] text").map((label) => {
      const [x, y] = label
        .getAttribute("transform")
        .match(/[\d.]+/g)
        .map(Number);
      const length = textWidth(label.textContent);
      return {
        left: label.parentNode.getAttribute("text-anchor") === "start" ? x : x - length / 2,
        length,
        y,
      };
    });
    expect(boxes.length).toBeGreaterThanOrEqual(fewest);
    for (const [k, a] of boxes.entries()) {
      expect(a.left > 0 && a.left + a.length < width).toBe(true);
      const meets = (b) =>
        Math.abs(a.y - b.y) < 12 && a.left < b.left + b.length && b.left < a.left + a.length;
      expect(boxes.slice(0, k).filter(meets)).toEqual([]);
    }
  }
});

test("100,000 points are thinned with a note, and keep their outliers", () => {
  const values = simulate(100_000, []).map(({ y }) => y);
  const outliers = [
    { re: 9, im: -7 },
    { re: -2, im: 3 },
  ];
  [values[777], values[54_321]] = outliers;
  const spec = plots.planePlot(values);
  const shown = rowsOf(spec, "dot");
  expect(shown.length).toBeLessThan(4000);
  expect(spec.caption).toContain(`${shown.length.toLocaleString("en")} of 100,000`);
  for (const { re, im } of outliers) expect(shown).toContainEqual({ x: re, y: im });
  const line = thinLine(values, ({ im }) => im);
  expect(line.shown.length).toBeLessThanOrEqual(1200);
  expect(line.shown).toEqual(expect.arrayContaining(outliers));
});

test("colours can be replaced through the colour scale", () => {
  const spec = plots.fittedPlot(fit);
  const figure = draw(spec, { color: { ...spec.color, range: ["black", "gold"] } });
  expect(all(figure, "circle[fill=gold]")).toHaveLength(60);
});

test.each([
  [() => plots.coefficientPlot(cv), "coefficientPlot needs the result of clm or another regression"],
  [() => plots.cvPlot(cv.path), "cvPlot needs the result of cvClasso"],
  [() => plots.pathPlot(fit), "pathPlot needs the result of classo"],
  [() => plots.acfPlot([]), "needs the result of cacf"],
  [() => plots.rootPlot(fit), "no AR or MA terms"],
  [() => plots.planePlot([]), "no values"],
  [() => plots.coefficientPlot(fit, { terms: ["c"] }), 'no term "c"'],
  [() => plots.residualPlot(fit, { level: 95 }), "level"],
  [() => plots.seriesPlot(fit, { prat: "re" }), 'no option "prat"'],
])("refusal %#", (call, words) => expect(call).toThrow(words));
