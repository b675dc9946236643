import { abs } from "@argand/linalg/views";
import {
  counted,
  formatColumn,
  formatComplex,
  formatComplexColumn,
  formatCount,
  formatNumber,
  formatPValue,
  formatTable,
  type PrintedColumn,
  shorten,
  significanceStars,
  warningLines,
} from "@argand/tables/print";
import type { ClmFit, ClmSummary, Forecast, Orders } from "./types.ts";

const paragraphs = (parts: readonly (string | false | null)[]): string => parts.filter(Boolean).join("\n\n");

const arimaName = (orders: Orders): string => `ARIMA(${orders.join(",")})`;

function heading({ formula, orders, loss, lossValue }: ClmFit | ClmSummary): string {
  const value = typeof lossValue === "number" ? formatNumber(lossValue, 7) : formatComplex(lossValue, 7);
  const kind = orders.some((order) => order > 0) ? arimaName(orders) : "linear";
  return `Complex ${kind} model${formula === null ? "" : `: ${shorten(formula, 200)}`}\nLoss: ${loss}, ${value}`;
}

const labels = (cells: readonly string[]): PrintedColumn => ({ heading: "", cells, align: "left" });

const pValueColumns = (heading: string, rows: readonly { pValue: number | null }[]): PrintedColumn[] => [
  { heading, cells: rows.map(({ pValue }) => formatPValue(pValue)) },
  labels(rows.map(({ pValue }) => significanceStars(pValue))),
];

const numbers = (heading: string, values: readonly (number | null)[], digits = 4): PrintedColumn => ({
  heading,
  cells: formatColumn(values, digits),
});

const statistics = (heading: string, rows: readonly { statistic: number | null }[]): PrintedColumn => ({
  heading,
  cells: rows.map(({ statistic }) =>
    statistic !== null && Math.abs(statistic) < 1e7 ? statistic.toFixed(2) : formatNumber(statistic, 3),
  ),
});

const percent = (share: number): string => `${formatNumber(100 * share, 6)}%`;

function coefficientTable({ coefficients: rows, level }: ClmSummary): string {
  const column = (heading: string, key: "estimate" | "stdError" | "lower" | "upper"): PrintedColumn =>
    numbers(
      heading,
      rows.map((row) => row[key]),
    );
  return formatTable([
    labels(rows.map(({ term, part }) => (part === "re" ? term : ""))),
    labels(rows.map(({ part }) => part)),
    column("Estimate", "estimate"),
    column("Std. Error", "stdError"),
    column(percent((1 - level) / 2), "lower"),
    column(percent((1 + level) / 2), "upper"),
    statistics("t value", rows),
    ...pValueColumns("Pr(>|t|)", rows),
  ]);
}

function jointTable({ jointTests: tests, level }: ClmSummary): string {
  const degrees = tests.map(({ ellipse }) => (ellipse ? ((ellipse.angle * 180) / Math.PI).toFixed(1) : "NA"));
  const table = formatTable([
    labels(tests.map(({ term }) => term)),
    numbers(
      "Semi-major",
      tests.map(({ ellipse }) => ellipse?.major ?? null),
    ),
    numbers(
      "Semi-minor",
      tests.map(({ ellipse }) => ellipse?.minor ?? null),
    ),
    { heading: "Degrees", cells: degrees },
    statistics("F value", tests),
    ...pValueColumns("Pr(>F)", tests),
  ]);
  return `Both parts together (${formatNumber(100 * level, 6)}% confidence ellipse, Wald test of zero):\n${table}
---
Signif. codes: 0 '***' 0.001 '**' 0.01 '*' 0.05 '.' 0.1 ' ' 1`;
}

function errorTable({ sigma: { matrix, conjugate, direct } }: ClmSummary): string | null {
  if (!matrix) return null;
  const cells = formatColumn(matrix.flat(), 4);
  const table = formatTable([
    labels(["re", "im"]),
    { heading: "re", cells: cells.slice(0, 2) },
    { heading: "im", cells: cells.slice(2) },
  ]);
  return `Error covariance:\n${table}\nSigma: ${formatNumber(conjugate, 4)} (conjugate), ${formatComplex(direct, 4)} (direct)`;
}

function rootTable({ roots: { ar, ma } }: ClmSummary): string | null {
  const roots = [...ar, ...ma];
  if (roots.length === 0) return null;
  const table = formatTable([
    labels(roots.map((_, k) => (k < ar.length ? "AR" : "MA"))),
    { heading: "Root", cells: formatComplexColumn(roots, 4) },
    numbers("Modulus", roots.map(abs)),
  ]);
  return `Roots (stationary and invertible if every modulus is above 1):\n${table}`;
}

function selectionTable({ selection }: ClmSummary): string | null {
  if (!selection) return null;
  const { tests, nobs, candidates } = selection;
  const chosen = candidates.findIndex(({ excluded }) => !excluded);
  const verdicts = tests.map(
    ({ d, statistic, critical }) =>
      `KPSS test with d = ${d}: ${statistic.toFixed(3)}, ${statistic > critical ? "above" : "within"} the 5% limit of ${critical}\n`,
  );
  const table = formatTable([
    labels(candidates.map(({ p, d, q }) => arimaName([p, d, q]))),
    { heading: "AICc", cells: candidates.map(({ aicc }) => aicc?.toFixed(2) ?? "NA") },
    labels(
      candidates.map(({ excluded }, k) =>
        k === chosen ? "chosen" : excluded ? `excluded: ${excluded}` : "",
      ),
    ),
  ]);
  return `${verdicts.join("")}Candidates, on the same ${counted(nobs, "row")}:\n${table}`;
}

function countLines(summary: ClmSummary): string {
  const { nobs, df, dfResidual, rSquared, logLik, aic, aicc, bic, bicc, bootstrap } = summary;
  const criteria = Object.entries({ "Log-likelihood": logLik, AIC: aic, AICc: aicc, BIC: bic, BICc: bicc });
  const lines = [
    `Observations: ${formatCount(nobs)}, parameters: ${df}, residual degrees of freedom: ${dfResidual}`,
    `R-squared: ${formatNumber(rSquared, 4)}`,
    logLik !== null && criteria.map(([name, value]) => `${name}: ${value?.toFixed(2) ?? "NA"}`).join(", "),
    bootstrap !== null && `Standard errors from ${counted(bootstrap, "bootstrap resample")}`,
  ];
  return lines.filter(Boolean).join("\n");
}

export function formatSummary(summary: ClmSummary): string {
  return paragraphs([
    heading(summary),
    summary.coefficients.length > 0 ? `Coefficients:\n${coefficientTable(summary)}` : "No coefficients",
    summary.jointTests.some(({ ellipse }) => ellipse) && jointTable(summary),
    rootTable(summary),
    errorTable(summary),
    countLines(summary),
    selectionTable(summary),
    warningLines(summary).join("\n"),
  ]);
}

/** Only what is known without a bootstrap. */
export function formatFit(fit: ClmFit): string {
  const table = formatTable([
    labels(fit.terms),
    { heading: "", cells: formatComplexColumn(fit.coefficients) },
  ]);
  return paragraphs([
    heading(fit),
    fit.rank > 0 ? `Coefficients:\n${table}` : "No coefficients",
    warningLines(fit).join("\n"),
  ]);
}

export function formatForecast(forecasts: readonly Forecast[], level: number): string {
  const column = (heading: string, key: "mean" | "stdError" | "lower" | "upper"): PrintedColumn =>
    numbers(
      heading,
      forecasts.flatMap((row) => [row[key]?.re ?? null, row[key]?.im ?? null]),
    );
  const table = formatTable([
    { heading: "Step", cells: forecasts.flatMap(({ step }) => [String(step), ""]) },
    labels(forecasts.flatMap(() => ["re", "im"])),
    column("Mean", "mean"),
    column("Std. Error", "stdError"),
    column(percent((1 - level) / 2), "lower"),
    column(percent((1 + level) / 2), "upper"),
  ]);
  return `Forecast:\n${table}`;
}
