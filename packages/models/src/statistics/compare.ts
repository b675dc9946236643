import { ArgandError, type Complex, lstsq, Matrix, qr } from "@argand/linalg";
import { type Dense, ZERO } from "@argand/linalg/views";
import { counted, formatCount, quote } from "@argand/tables/print";
import { jointDf, type Uncertainty } from "../covariance/estimator.ts";
import { countedRows } from "../estimate/rows.ts";
import { stateOf } from "../fit/fit.ts";
import { type LinearForm, type RegressionState, regressionStateOf } from "../fit/state.ts";
import type { DiagnosticRow, RegressionFit } from "../fit/types.ts";
import { requireErrors } from "./fits.ts";
import { complex2mat } from "./real-forms.ts";
import { type TestResult, testResult } from "./test-result.ts";
import { largestPart, readValues } from "./values.ts";

/** Relative differences below these are rounding error: in a response, a span, and a covariance. */
const [SAME_VALUE, SAME_SPAN, NO_VARIANCE] = [1e-12, 1e-9, 1e-13];
/** What a converged search may leave, in standard errors or in the log-likelihood. */
const SEARCH_ERROR = 1e-6;

function refuse(cause: string): never {
  throw new ArgandError("model", `The fits cannot be compared: ${cause}.`);
}

function linearForm(fit: RegressionFit): LinearForm {
  const { linear } = stateOf<Partial<RegressionState>>(fit) ?? {};
  if (linear) return linear;
  throw new ArgandError(
    "option",
    "compareFits takes two fits made by clm. Compare others by their aic or bic.",
  );
}

const weightedRows = (fit: RegressionFit): DiagnosticRow[] =>
  fit.diagnostics().filter(({ weight }) => weight > 0);

function requireComparable(small: RegressionFit, large: RegressionFit): void {
  for (const fit of [small, large]) {
    const { loss, converged } = fit;
    if (!["likelihood", "OLS", "MSE"].includes(loss))
      refuse(`the test applies to the likelihood, OLS and MSE, not to the loss ${quote(loss)}`);
    if (linearForm(fit).isGiven) refuse("one has given parameters, not estimates");
    if (!converged) refuse("one did not converge");
  }
  if ((small.loss === "likelihood") !== (large.loss === "likelihood"))
    refuse(`one has the loss ${small.loss} and the other ${large.loss}`);
  if (linearForm(small).scaling !== linearForm(large).scaling) refuse("their scaling differs");
  const [inner, outer] = [small, large].map((fit) => linearForm(fit).errorModel);
  if (!inner !== !outer) refuse("only one has ARIMA errors, so give the other errors of orders 0, 0, 0");
  const isNested = (term: string) =>
    outer?.terms.includes(term) && (term[0] !== "s" || inner?.period === outer.period);
  if (inner && !inner.terms.every(isNested)) refuse("their ARIMA orders are not nested");
  const [first, second] = [small, large].map(
    (fit) => regressionStateOf(fit, "compareFits").options.instruments,
  );
  if ((first === undefined) !== (second === undefined)) refuse("only one has instruments");
}

function differ(first: Float64Array, second: Float64Array): boolean {
  const tolerance = SAME_VALUE * largestPart(first);
  return first.length !== second.length || first.some((part, at) => Math.abs(part - second[at]) > tolerance);
}

function requireSameRows(
  a: readonly DiagnosticRow[],
  b: readonly DiagnosticRow[],
  hasOwnWeights: boolean,
): void {
  if (a.length !== b.length)
    refuse(
      `they are not on the same rows (one uses ${formatCount(a.length)} and the other ${formatCount(b.length)})`,
    );
  const differIn = (key: "actual" | "weight"): boolean =>
    differ(readValues(a.map((row) => row[key])), readValues(b.map((row) => row[key])));
  if (differIn("actual")) refuse("they are not on the same rows of the same response");
  if (!hasOwnWeights && differIn("weight")) refuse("their weights differ");
}

/** The regressors and AR terms of each fit, in the rows that bear on the smaller one. */
function designs(small: RegressionFit, large: RegressionFit): Dense[] {
  const forms = [small, large].map(linearForm);
  const [q0, q] = forms.map(({ movingAverages }) => movingAverages);
  if (forms[0].differences !== forms[1].differences || q0 > q) refuse("their ARIMA orders are not nested");
  const both = forms.map((form) => form.observed());
  // MA terms carry each error on to the next gap, even that of a row of weight 0.
  const [ends, otherEnds] = both.map(({ runs }) => runs.map(({ end }) => end).join());
  if (q0 > 0 && ends !== otherEnds) refuse("their series have different gaps");
  const [inner, outer] = both.map(({ rows }) => (q0 > 0 ? rows : countedRows(rows)));
  if (differ(inner.y, outer.y))
    refuse(
      "their responses differ once scaled or differenced, because their data has other rows besides those fitted",
    );
  return [inner.x, outer.x];
}

/** Each column divided by its size. */
function normalised({ rows, columns, data }: Dense): { x: Matrix; sizes: number[] } {
  const sizes = Array.from(
    { length: columns },
    (_, j) => largestPart(data.subarray(2 * rows * j, 2 * rows * (j + 1))) || 1,
  );
  const scaled = data.map((part, at) => part / sizes[Math.floor(at / (2 * rows))]);
  return { x: Matrix.fromColumnMajor(rows, columns, scaled), sizes };
}

/** The directions of the larger fit's coefficients, MA terms aside, that are orthogonal to the smaller one's span. */
function restrictionsBySpan(small: RegressionFit, large: RegressionFit): Complex[][] {
  const [inner, outer] = designs(small, large).map(normalised);
  const sizes = Matrix.diagonal(outer.sizes);
  if (inner.x.columns === 0) return sizes.toArray();
  const { solution, residualNorms } = lstsq(outer.x, inner.x);
  const outside = residualNorms.findIndex((norm) => norm > SAME_SPAN * Math.sqrt(inner.x.rows));
  if (outside >= 0)
    refuse(`they are not nested, as the larger one cannot express ${quote(small.terms[outside])}`);
  return qr(solution, { full: true }).q.adjoint().times(sizes).toArray().slice(inner.x.columns);
}

/** The rows of a matrix C such that the larger model is the smaller one where C·β = 0. */
function restrictions(small: RegressionFit, large: RegressionFit): Complex[][] {
  const linear = restrictionsBySpan(small, large).map((row) => large.terms.map((_, j) => row[j] ?? ZERO));
  const [inner, outer] = [small, large].map(linearForm);
  const last = outer.errorModel?.terms.length ?? outer.movingAverages - inner.movingAverages;
  const further = Matrix.identity(large.rank)
    .toArray()
    .filter((_, j) => j >= large.rank - last && !inner.errorModel?.terms.includes(large.terms[j]));
  if (linear.length + further.length === 0) refuse("they are the same model");
  return [...linear, ...further];
}

/** Wald's statistic for C·β = 0 over its degrees of freedom, which for real data is the usual F. */
function waldF(fit: RegressionFit, rows: Complex[][]): { statistic: number; df: number } {
  const v = fit.vcov("matrix");
  if (!v?.flat().every(Number.isFinite)) refuse("the larger one has no finite covariance");
  const c = Matrix.from(complex2mat(rows));
  const w = c.times(v).times(c.transpose());
  // One scale for both parts of a restriction, so that a part which is only rounding error stays small.
  const sizes = rows.map((_, i) => Math.sqrt(w.get(2 * i, 2 * i).re + w.get(2 * i + 1, 2 * i + 1).re));
  if (!sizes.every((size) => size > 0 && size < Infinity))
    refuse("their covariance is out of a double's range, so rescale the data");
  const scale = Matrix.diagonal(sizes.flatMap((size) => [1 / size, 1 / size]));
  const d = scale.times(c).times(fit.coefficients.flatMap(({ re, im }) => [re, im]));
  const { solution, rank, residualNorms } = lstsq(scale.times(w).times(scale), d, { tolerance: NO_VARIANCE });
  if (residualNorms[0] > SEARCH_ERROR * Math.max(1, largestPart(d.data)))
    refuse("they differ in a direction in which the larger one has no error");
  return { statistic: Math.max(0, d.transpose().times(solution).get(0).re) / rank, df: rank };
}

function waldTest(fit: RegressionFit, rows: Complex[][], uncertainty: Uncertainty): TestResult {
  const { chosen } = uncertainty;
  const parts = fit.coefficients.every(({ im }) => im === 0) ? rows.length : 2 * rows.length;
  if (chosen && chosen.lags === null && chosen.name !== "HC3" && parts > uncertainty.df)
    refuse(
      `they differ in ${parts} real coefficients, but the covariance has only ${counted(uncertainty.df, "degree")} of freedom`,
    );
  const { statistic, df } = waldF(fit, rows);
  const dfResidual = jointDf(uncertainty, df);
  return testResult({
    test: "F",
    statistic: statistic * (dfResidual / uncertainty.df),
    df,
    dfResidual,
    ...(chosen && { covariance: chosen.name }),
    nobs: fit.nobs,
    warnings: [],
  });
}

/**
 * Tests whether the smaller of two nested fits, given in either order, is enough: by the likelihood ratio for
 * likelihood fits, and by Wald's F for least squares or where the larger has a chosen covariance. Neither
 * assumes circular errors.
 */
export function compareFits(first: RegressionFit, second: RegressionFit): TestResult {
  for (const fit of [first, second]) linearForm(fit);
  const [small, large] = first.rank <= second.rank ? [first, second] : [second, first];
  requireComparable(small, large);
  requireSameRows(weightedRows(small), weightedRows(large), linearForm(large).errorModel !== undefined);
  const rows = restrictions(small, large);
  requireErrors(regressionStateOf(large, "compareFits").sample());
  const { nobs, dfResidual } = large;
  if (!(dfResidual > 0)) refuse("the larger one has no residual degrees of freedom");
  const [own, other] = [large, small].map((fit) => regressionStateOf(fit, "compareFits").uncertainty());
  if (other.chosen && !own.chosen)
    refuse("the test takes the larger one's covariance, but only the smaller one was given one");
  if (large.logLik === null || small.logLik === null || own.chosen) return waldTest(large, rows, own);
  const gain = large.logLik - small.logLik;
  if (gain < -SEARCH_ERROR)
    refuse("the larger one has the lower likelihood, so it stopped at a local maximum");
  // Bartlett's factor for a regression with two responses, or with one.
  const statistic = (2 * Math.max(0, gain) * (dfResidual + rows.length / 2)) / nobs;
  return testResult({
    test: "likelihood ratio",
    statistic,
    df: (regressionStateOf(large, "compareFits").estimate.isReal ? 1 : 2) * rows.length,
    dfResidual: null,
    nobs,
    warnings: [],
  });
}
