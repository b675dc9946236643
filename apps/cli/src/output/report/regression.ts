// The report of clm, cnls or merge.

import { abs } from "@argand/linalg/views";
import type { ClmFit, CnlsFit, Derived, Forecast } from "@argand/models";
import { regressionStateOf } from "@argand/models/internal";
import { INTERCEPT } from "@argand/tables";
import { counted, formatCount, formatNumber, formatPercent, quote, quoteList } from "@argand/tables/print";
import { inFlagTerms } from "../../wording.ts";
import { checkTable, fitTable, minimaTable, rootTable, selectionTable } from "./diagnostics.ts";
import { share } from "./digits.ts";
import {
  derivedSentence,
  type Estimate,
  estimatesOf,
  estimateTable,
  forecastSentence,
  forecastTable,
} from "./estimates.ts";
import { given } from "./table.ts";
import type { Optional, Report } from "./types.ts";

export interface RegressionRequest {
  readonly level: number;
  readonly seed?: number | undefined;
  readonly derived?: readonly Derived[] | undefined;
  readonly forecast?: readonly Forecast[] | undefined;
}

type Regression = ClmFit | CnlsFit;

const MOST_DERIVED = 3;
const MOST_NAMES = 5;
/** Below this many rows, a check has little power. */
const FEW_ROWS = 50;
/** Real values would all lie on one line of these. */
const PLOTS_ON_PLANE = ["forecast-plane", "fitted", "nyquist", "bode", "residuals", "data"];

const isScaled = (fit: Regression): boolean =>
  fit.kind === "clm" && (fit.options.scaling ?? "none") !== "none";

function fitSentence(fit: Regression): string {
  const { nobs, rSquared, dfResidual } = fit;
  const rows = `The model was fitted to ${counted(nobs, "row")}`;
  if (rSquared === null) return `${rows}, in which the response does not vary.`;
  if (dfResidual <= 0) return `${rows}, which leave no degrees of freedom to judge it by.`;
  const isSeries = fit.kind === "clm" && [fit.orders, fit.errors, fit.seasonal].flat().some(Boolean);
  const values = isSeries ? "one-step forecasts" : "fitted values";
  const response = isScaled(fit) ? "the scaled response" : "the response";
  return rSquared < -0.0005
    ? `${rows}. Its ${values} are further from ${response} than a constant would be (R² is below 0).`
    : `${rows}. Its ${values} account for ${share(Math.max(0, rSquared))} of the variation in ${response} (R²).`;
}

function termSentence(estimates: readonly Estimate[], level: number): Optional<string> {
  const terms = estimates.filter(({ name, pValue }) => name !== INTERCEPT && typeof pValue === "number");
  const clear = terms.filter(({ pValue }) => Number(pValue) < 1 - level).map(({ name }) => name);
  const where = `from 0 at the ${formatPercent(1 - level)} level`;
  if (terms.length === 0) return null;
  if (terms.length === 1)
    return `The coefficient of ${quote(terms[0].name)} ${clear.length > 0 ? "differs" : "cannot be told"} ${where}.`;
  const tested = `${formatCount(terms.length)} coefficients${estimates[0].name === INTERCEPT ? " besides the intercept" : ""}`;
  if (clear.length === 0) return `Tested one at a time, none of the ${tested} can be told ${where}.`;
  if (clear.length === terms.length) return `Tested one at a time, each of the ${tested} differs ${where}.`;
  return `Tested one at a time, ${formatCount(clear.length)} of the ${tested} ${clear.length > 1 ? "differ" : "differs"} ${where}: ${quoteList(clear, MOST_NAMES)}.`;
}

/** Zero is seldom in question for a nonlinear model's parameters, but their precision is. */
function parameterSentence(estimates: readonly Estimate[]): Optional<string> {
  const [loosest, next] = estimates
    .flatMap(({ name, value, stdError }) => (stdError ? { name, ratio: abs(stdError) / abs(value) } : []))
    .sort((a, b) => b.ratio - a.ratio);
  if (!next || !(loosest.ratio > 0)) return null;
  const size = loosest.ratio < 1 ? `${formatNumber(100 * loosest.ratio, 2)}%` : "100% or more";
  return `Relative to its estimate, ${quote(loosest.name)} has the largest standard error: ${size}.`;
}

function missingErrors(estimates: readonly Estimate[]): Optional<string> {
  const names = estimates.filter(({ stdError }) => !stdError).map(({ name }) => name);
  if (names.length === 0) return null;
  return names.length === estimates.length
    ? "There are no standard errors, so nothing here says how certain the estimates are."
    : `There is no standard error for ${quoteList(names, MOST_NAMES)}.`;
}

export function checkSentence({ checks, nobs, converged }: Regression, subject = "model"): string {
  if (checks.length === 0) return `No check of the ${subject}'s assumptions was made.`;
  const failed = checks.filter(({ passed }) => !passed);
  const names = (failed.length > 0 ? failed : checks).map(({ name }) => name).join(", ");
  const made = `${checks.length > 1 ? `${checks.length} checks` : "the one check"} of its assumptions`;
  const some = failed.length < checks.length ? `${failed.length} of ` : "";
  if (failed.length > 0)
    return `The ${subject} failed ${some}${made} (${names}), so its estimates or their intervals may mislead. The warnings say what to do.`;
  const doubt = converged ? nobs < FEW_ROWS && "in so few rows" : "of a fit that did not converge";
  return `The ${subject} passed ${made} (${names})${doubt ? `, which proves little ${doubt}` : ""}.`;
}

export const failuresOf = (fit: Regression, where = ""): Report["failures"] =>
  new Map(
    regressionStateOf(fit, "A report")
      .checks()
      .flatMap(({ name, warning }) => (warning ? [[inFlagTerms(warning), name + where]] : [])),
  );

export function regressionReport(fit: Regression, request: RegressionRequest): Report {
  const { level, seed = 1, derived = [], forecast } = request;
  const { hasRows, sample } = regressionStateOf(fit, "A report");
  const summary = fit.summary({ level });
  const estimates = estimatesOf(fit, level);
  // The standard errors of an exact fit are only rounding.
  const isTestable = fit.converged && fit.rSquared !== null && fit.rSquared < 1;
  const isLinear = fit.kind === "clm";
  return {
    subject: fit.formula,
    findings: [
      !fit.converged &&
        "The fit did not converge. The numbers on this page are where its search stopped, and cannot be relied on.",
      forecast && forecastSentence(forecast, level),
      ...derived.slice(0, MOST_DERIVED).map((quantity) => derivedSentence(quantity, level)),
      given([
        fitSentence(fit),
        isTestable && (isLinear ? termSentence(estimates, level) : parameterSentence(estimates)),
        missingErrors(estimates),
      ]).join(" "),
      checkSentence(fit),
    ],
    failures: failuresOf(fit),
    results: [
      forecast && forecastTable(forecast, level),
      estimateTable("Derived quantities", "Name", derived, level),
      isLinear
        ? estimateTable("Coefficients", "Term", estimates, level, [
            isScaled(fit) && "They are in scaled units.",
          ])
        : estimateTable(
            "Parameters",
            "Name",
            estimates.map((row) => ({ ...row, pValue: null })),
            level,
          ),
    ],
    diagnostics: [
      checkTable(summary),
      fitTable(summary, !hasRows || sample().weights !== null),
      ...(isLinear ? [rootTable(fit), selectionTable(fit)] : [minimaTable(fit)]),
    ],
    idlePlots: hasRows && sample().y.every((part, at) => at % 2 === 0 || part === 0) ? PLOTS_ON_PLANE : [],
    seed: isLinear && summary.bootstrap === null ? null : seed,
  };
}
