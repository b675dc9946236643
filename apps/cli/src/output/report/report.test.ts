import { cglasso, classo, clm, cnls, cpca, cvClasso, refitClasso, spectrum } from "@argand/models";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { warningsInFlagTerms } from "../../wording.ts";
import {
  cglassoReport,
  cpcaReport,
  drawReport,
  lassoReport,
  regressionReport,
  spectrumReport,
} from "./index.ts";

const level = 0.95;
const NO_PLOTS = { entries: {}, mostUseful: "" };

const t = Array.from({ length: 64 }, (_, k) => k);
/** Fixed, and as good as white. */
const noise = (shift) => t.map((k) => Math.sin(1e3 * (k + shift) ** 2));
const data = { x: noise(1), idle: noise(100), y: noise(1).map((x, k) => 3 * x + noise(200)[k] / 10) };

const said = ({ findings }) => findings.filter(Boolean).join(" ");

function pageOf(report, fit) {
  const result = { text: () => String(fit), warnings: () => warningsInFlagTerms(fit) };
  const { document } = parseHTML(drawReport(report, result, NO_PLOTS, { args: [], inputs: ["/home/d.csv"] }));
  const texts = (selector, root = document) =>
    [...root.querySelectorAll(selector)].map((node) => node.textContent);
  const rows = (title) =>
    [...document.querySelectorAll(`[aria-label^="${title}"] tbody tr`)].map((row) => texts("th, td", row));
  return { texts, rows };
}

test("a forecast comes first, then derived quantities, with the textbook's intervals", () => {
  // The mean is 3, s² is 2.5, and t is 2.7764 on 4 degrees of freedom.
  const fit = clm("y ~ 1", { y: [1, 2, 3, 4, 5] }, { loss: "OLS" });
  const derived = fit.derive({ twice: "2 * `(Intercept)`" });
  const report = regressionReport(fit, { level, derived, forecast: fit.forecast(2) });
  expect(said(report)).toMatch(
    /^The forecast 2 steps ahead is 3.000; its 95% prediction interval runs from −1.809 to 7.809. "twice" is 6.000; its 95% interval runs from 2.074 to 9.926./,
  );
  const { texts, rows } = pageOf(report, fit);
  expect(texts("#results h3")).toEqual(["Forecast", "Derived quantities", "Coefficients"]);
  expect(rows("Coefficients")).toEqual([["(Intercept)", "3.000", "0.707", "1.037", "4.963", "0.0132"]]);
  expect(texts("dd").slice(1)).toEqual([
    "d.csv",
    expect.stringMatching(/^Argand \d/),
    expect.stringMatching(/^None/),
  ]);
});

test("only the terms that pass their tests are said to differ from 0", () => {
  expect(said(regressionReport(clm("y ~ x + idle", data), { level: 0.999 }))).toContain(
    '1 of the 2 coefficients besides the intercept differs from 0 at the 0.1% level: "x".',
  );
});

test("a failed check is named, and heads its cure", () => {
  const fit = clm("y ~ x", { ...data, y: t.map((k) => Math.sin(k / 9)) }, { loss: "OLS" });
  const report = regressionReport(fit, { level });
  expect(said(report)).toMatch(/failed .*\(autocorrelation.*may mislead/);
  expect(pageOf(report, fit).texts("#warnings li")[0]).toMatch(
    /^Failed: autocorrelation\. .*--covariance HAC/,
  );
});

test.each([
  [
    "no freedom",
    () => clm("y ~ x", { y: [1, "2i"], x: [1, 3] }),
    /no degrees of freedom.*no standard errors/,
  ],
  ["a constant", () => clm("y ~ x", { y: [2, 2, 2, 2], x: [1, 2, 3, 5] }), /does not vary/],
  ["an exact fit", () => clm("I(3 * x + 0.1) ~ x + idle", data), /100\.0%/],
  ["a fit worse than the mean", () => clm("I(y + 50) ~ 0 + idle", data), /R² is below 0/],
  [
    "a search cut short",
    () => cnls("y ~ a * sin(b * x)", data, { start: { a: 1, b: 1 }, starts: 1, maxEvaluations: 2 }),
    /^The fit did not converge/,
  ],
  [
    "parameters with one effect",
    () => cnls("y ~ (a + b) * x + c", data, { start: { a: 1, b: 1, c: 0 }, starts: 1 }),
    /no standard error for "a", "b"\./,
  ],
])("the sentences own up to %s", (_, fitted, words) => {
  const fit = fitted();
  const report = regressionReport(fit, { level });
  expect(said(report)).toMatch(words);
  expect(said(report)).not.toMatch(/differs? from 0|largest standard error/);
  expect(pageOf(report, fit).texts("main")[0]).not.toMatch(/NaN|undefined|null|false/);
});

test("the seed is recorded where something was drawn at random", () => {
  const robust = clm("y ~ x", data, { loss: "Huber", bootstrap: 20, seed: 7 });
  const cv = cvClasso("y ~ .", data, { nlambda: 5 });
  const reports = [
    regressionReport(robust, { level, seed: 7 }),
    lassoReport(cv, {}),
    lassoReport(cv, { contiguous: true }),
  ];
  expect(reports.map(({ seed }) => seed)).toEqual([7, 1, null]);
});

test("a lasso ranks its terms on the standardised scale, and lists them in the data's units", () => {
  // The columns are orthogonal, with spreads of 1 and 1e6, and that of y is 5.
  const fit = classo("y ~ .", { y: ["3+4i", "3-4i"], a: [1, 1], b: [1e6, -1e6] }, { lambda: [1] });
  const report = lassoReport(fit, {});
  expect(said(report)).toMatch(/they are "b", "a"\..* 92\.0% /);
  expect(pageOf(report, fit).rows("Coefficients")).toEqual([
    ["a", "2.000", "0.000", "2.000", "0.0", "0.4000"],
    ["b", "0.000e−6", "3.000e−6", "3.000e−6", "90.0", "0.6000"],
  ]);
});

test("a lasso reports the λ that was asked for, its refit, or that it chose none", () => {
  const cv = cvClasso("y ~ .", data);
  const report = lassoReport(cv, { choose: "min" }, refitClasso(cv, data, { lambda: "min" }));
  expect(said(report)).toContain(`λ = ${cv.lambdaMin.toPrecision(4)}, where the held-out error is least`);
  expect(pageOf(report, cv).texts("#results p")[1]).toContain("ignores the selection");
  expect(said(lassoReport(cv.path, {}))).toMatch(/First to enter: "x"\..*No λ was chosen/);
  expect(said(lassoReport(classo("y ~ .", data, { lambda: [99] }), {}))).toContain("none of its 2 terms");
});

test("the analyses of several series say what they found", () => {
  const tone = t.map((k) => ({ re: Math.cos((Math.PI * k) / 2), im: -Math.sin((Math.PI * k) / 2) }));
  expect(said(spectrumReport(spectrum({ tone }, { rate: 8 })))).toContain('frequency of −2 for "tone"');
  expect(said(cglassoReport(cglasso(data)))).toContain('The strongest edge joins "x" and "y"');
  // The variances are as 9 to 1.
  expect(said(cpcaReport(cpca({ a: [1, -1, 1, -1], b: [3, 3, -3, -3] })))).toMatch(/holds 90\.0% .* on "b"/);
});
