import {
  counted,
  formatColumn,
  formatComplex,
  formatComplexColumn,
  formatCount,
  formatNumber,
  formatPercent,
  formatPValue,
  formatTable,
  type PrintedColumn,
  shorten,
  significanceStars,
  warningLines,
} from "@argand/tables/print";
import type { ChosenCovariance } from "../covariance/estimator.ts";
import type { Forecast, RegressionFit, RegressionSummary } from "./types.ts";

const paragraphs = (parts: readonly (string | false | null | undefined)[]): string =>
  parts.filter(Boolean).join("\n\n");

/** How a kind of regression prints what it adds. */
export interface Layout<Own> {
  /** The word between "Complex" and "model". */
  name(own: Own): string;
  /** In place of the tables of the coefficients and their tests. */
  coefficients?(fit: RegressionSummary & Own): string;
  /** In place of the count of complex parameters. */
  size?(own: Own): string;
  afterCoefficients?(own: Own): string | null;
  atEnd?(own: Own): string | null;
}

function heading({ formula, loss, lossValue }: RegressionFit | RegressionSummary, name: string): string {
  const value = typeof lossValue === "number" ? formatNumber(lossValue, 7) : formatComplex(lossValue, 7);
  return `Complex ${name} model${formula === null ? "" : `: ${shorten(formula, 200)}`}\nLoss: ${loss}, ${value}`;
}

export const labelColumn = (cells: readonly string[]): PrintedColumn => ({
  heading: "",
  cells,
  align: "left",
});

const pValueColumns = (heading: string, rows: readonly { pValue: number | null }[]): PrintedColumn[] => [
  { heading, cells: rows.map(({ pValue }) => formatPValue(pValue)) },
  labelColumn(rows.map(({ pValue }) => significanceStars(pValue))),
];

export const numberColumn = (
  heading: string,
  values: readonly (number | null)[],
  digits = 4,
): PrintedColumn => ({
  heading,
  cells: formatColumn(values, digits),
});

const statistics = (heading: string, rows: readonly { statistic: number | null }[]): PrintedColumn => ({
  heading,
  cells: rows.map(({ statistic }) =>
    statistic !== null && Math.abs(statistic) < 1e7 ? statistic.toFixed(2) : formatNumber(statistic, 3),
  ),
});

function coefficientTable({ coefficients: rows, level }: RegressionSummary): string {
  const column = (heading: string, key: "estimate" | "stdError" | "lower" | "upper"): PrintedColumn =>
    numberColumn(
      heading,
      rows.map((row) => row[key]),
    );
  return formatTable([
    labelColumn(rows.map(({ term, part }) => (part === "re" ? term : ""))),
    labelColumn(rows.map(({ part }) => part)),
    column("Estimate", "estimate"),
    column("Std. Error", "stdError"),
    column(formatPercent((1 - level) / 2), "lower"),
    column(formatPercent((1 + level) / 2), "upper"),
    statistics("t value", rows),
    ...pValueColumns("Pr(>|t|)", rows),
  ]);
}

function jointTable({ jointTests: tests, level }: RegressionSummary): string {
  const degrees = tests.map(({ ellipse }) => (ellipse ? ((ellipse.angle * 180) / Math.PI).toFixed(1) : "NA"));
  const table = formatTable([
    labelColumn(tests.map(({ term }) => term)),
    numberColumn(
      "Semi-major",
      tests.map(({ ellipse }) => ellipse?.major ?? null),
    ),
    numberColumn(
      "Semi-minor",
      tests.map(({ ellipse }) => ellipse?.minor ?? null),
    ),
    { heading: "Degrees", cells: degrees },
    statistics("F value", tests),
    ...pValueColumns("Pr(>F)", tests),
  ]);
  return `Both parts together (${formatPercent(level)} confidence ellipse, Wald test of zero):\n${table}
---
Signif. codes: 0 '***' 0.001 '**' 0.01 '*' 0.05 '.' 0.1 ' ' 1`;
}

function errorTable({ sigma: { matrix, conjugate, direct } }: RegressionSummary): string | null {
  if (!matrix) return null;
  const cells = formatColumn(matrix.flat(), 4);
  const table = formatTable([
    labelColumn(["re", "im"]),
    { heading: "re", cells: cells.slice(0, 2) },
    { heading: "im", cells: cells.slice(2) },
  ]);
  return `Error covariance:\n${table}\nSigma: ${formatNumber(conjugate, 4)} (conjugate), ${formatComplex(direct, 4)} (direct)`;
}

export function covarianceName({ name, lags, clusters }: ChosenCovariance): string {
  if (clusters !== null) return counted(clusters, "cluster");
  return lags === null ? name : `${name} with ${counted(lags, "lag")}`;
}

function checkTable({ checks }: RegressionSummary): string | null {
  if (checks.length === 0) return null;
  const table = formatTable([
    labelColumn(checks.map(({ name }) => name)),
    statistics("Statistic", checks),
    { heading: "p-value", cells: checks.map(({ pValue }) => (pValue === null ? "" : formatPValue(pValue))) },
    labelColumn(checks.map(({ passed }) => (passed ? "passed" : "FAILED"))),
  ]);
  return `Checks:\n${table}`;
}

/** A close fit gets the digits that tell it from an exact one. */
function formatRSquared(value: number | null): string {
  const unexplained = 1 - (value ?? 1);
  return formatNumber(value, unexplained > 1e-12 ? Math.max(4, 1 - Math.floor(Math.log10(unexplained))) : 4);
}

function countLines(summary: RegressionSummary, size = `parameters: ${summary.df}`): string {
  const { nobs, dfResidual, rSquared, logLik, aic, aicc, bic, bicc, bootstrap } = summary;
  const { instruments, covariance, lags, clusters, dfCovariance } = summary;
  const criteria = Object.entries({ "Log-likelihood": logLik, AIC: aic, AICc: aicc, BIC: bic, BICc: bicc });
  const lines = [
    `Observations: ${formatCount(nobs)}, ${size}, residual degrees of freedom: ${dfResidual}`,
    `R-squared: ${formatRSquared(rSquared)}`,
    logLik !== null && criteria.map(([name, value]) => `${name}: ${value?.toFixed(2) ?? "NA"}`).join(", "),
    instruments !== null && `Instruments: ${shorten(instruments, 200)}`,
    covariance !== null &&
      `Covariance: ${covarianceName({ name: covariance, lags, clusters })}, on ${dfCovariance} degrees of freedom`,
    bootstrap !== null && `Standard errors from ${counted(bootstrap, "bootstrap resample")}`,
  ];
  return lines.filter(Boolean).join("\n");
}

const testTables = (summary: RegressionSummary): string =>
  paragraphs([
    summary.coefficients.length > 0 ? `Coefficients:\n${coefficientTable(summary)}` : "No coefficients",
    summary.jointTests.some(({ ellipse }) => ellipse) && jointTable(summary),
  ]);

export function formatSummary<Own>(summary: RegressionSummary & Own, layout: Layout<Own>): string {
  return paragraphs([
    heading(summary, layout.name(summary)),
    layout.coefficients?.(summary) ?? testTables(summary),
    layout.afterCoefficients?.(summary),
    errorTable(summary),
    countLines(summary, layout.size?.(summary)),
    layout.atEnd?.(summary),
    checkTable(summary),
    warningLines(summary).join("\n"),
  ]);
}

/** Only what is known without a bootstrap. */
export function formatFit<Own>(fit: RegressionFit & Own, layout: Layout<Own>): string {
  const table = formatTable([
    labelColumn(fit.terms),
    { heading: "", cells: formatComplexColumn(fit.coefficients) },
  ]);
  return paragraphs([
    heading(fit, layout.name(fit)),
    fit.rank > 0 ? `Coefficients:\n${table}` : "No coefficients",
    warningLines(fit).join("\n"),
  ]);
}

export function formatForecast(forecasts: readonly Forecast[], level: number): string {
  const column = (heading: string, key: "mean" | "stdError" | "lower" | "upper"): PrintedColumn =>
    numberColumn(
      heading,
      forecasts.flatMap((row) => [row[key]?.re ?? null, row[key]?.im ?? null]),
    );
  const table = formatTable([
    { heading: "Step", cells: forecasts.flatMap(({ step }) => [String(step), ""]) },
    labelColumn(forecasts.flatMap(() => ["re", "im"])),
    column("Mean", "mean"),
    column("Std. Error", "stdError"),
    column(formatPercent((1 - level) / 2), "lower"),
    column(formatPercent((1 + level) / 2), "upper"),
  ]);
  return `Forecast:\n${table}`;
}

/** A summary as it prints, for a caller that shows the warnings elsewhere. */
export function summaryText(fit: RegressionFit, level?: number): string {
  const summary = fit.summary({ level });
  return String(Object.assign(summary, { warnings: [] }));
}
