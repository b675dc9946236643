import { ArgandError, type Complex, complex, lstsq } from "@argand/linalg";
import { ONE, times } from "@argand/linalg/views";
import { type ColumnInput, lagBehind } from "@argand/tables";
import { checkOptions } from "@argand/tables/options";
import { counted } from "@argand/tables/print";
import * as z from "zod/mini";
import { differenced, divideInPlace, type Polynomial } from "../arima/polynomials.ts";
import { polynomialsOf } from "../arima/state.ts";
import { toComplexes } from "../estimate/parts.ts";
import type { ClmFit } from "../fit/types.ts";
import { isFit, partsOf } from "./fits.ts";
import { lagMaxOption, pairsAt, readSeries, requireLags } from "./series.ts";
import { type TestResult, testResult } from "./test-result.ts";
import { sumOfProducts } from "./values.ts";

export interface PortmanteauOptions {
  /** The last lag tested. Defaults to min(10, n/5) plus the number of ARMA terms. */
  readonly lagMax?: number | undefined;
}

export interface PortmanteauTest extends TestResult {
  readonly lagMax: number;
}

/** A coefficient moves the errors by a multiple of B^lag·(1 − B)^differences·e/divisor(B). */
interface Term {
  readonly lag: number;
  readonly differences: number;
  readonly divisor: Polynomial;
}

/** Values whose minor axis is this much shorter than their major one lie on a line. */
const ON_A_LINE = 1e-9;

/** The estimated AR and MA terms, and any lags of the response in the formula. */
function armaTerms(fit: ClmFit): Term[] {
  if (fit.options.parameters !== undefined) return [];
  const { schema, columns, coefficients } = partsOf(fit, "portmanteauTest").point;
  const [k, [p, d]] = [schema.columns.length, fit.orders];
  const numeric = new Set(schema.variables.flatMap(({ label, levels }) => (levels ? [] : [label])));
  const written = columns.map((j) =>
    numeric.has(schema.columns[j]) ? lagBehind(schema.columns[j], schema.response) : 0,
  );
  const longest = Math.max(0, ...written);
  // The response is filtered by φ(B)(1 − B)ᵈ − Σβ·B^lag. Without the sum, (1 − B)ᵈ cancels.
  const differences = longest > 0 ? d : 0;
  const { ar, ma } = polynomialsOf(k, fit.orders, columns, coefficients);
  const divisor = differenced(ar, differences, 2 * (Math.max(p + differences, longest) + 1));
  for (const [at, lag] of written.entries())
    if (lag > 0) for (const part of [0, 1]) divisor[2 * lag + part] -= coefficients[2 * at + part];
  return columns.flatMap((j, at) => {
    if (j >= k + p) return { lag: j - k - p + 1, differences: 0, divisor: ma };
    if (j >= k) return { lag: j - k + 1, differences, divisor };
    return written[at] > 0 ? { lag: written[at], differences: 0, divisor } : [];
  });
}

/** The weights on eₜ, eₜ₋₁, … by which a term's coefficient moves eₜ. */
function sensitivity({ lag, differences, divisor }: Term, lagMax: number): Complex[] {
  const impulse = new Float64Array(2 * (lagMax + 1)).fill(1, 2 * lag, 2 * lag + 1);
  const weights = differenced(impulse, differences);
  divideInPlace(weights, divisor);
  return toComplexes(weights);
}

/** The values along their principal axes, each of norm 1, and the ratio of the axes. A line has one axis. */
function principalParts(z: Float64Array): { axes: Float64Array[]; ratio: number } {
  const squares = sumOfProducts(z, z, "direct");
  const angle = Math.atan2(squares.im, squares.re) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const along = (re: number, im: number) =>
    new Float64Array(z.length / 2).map((_, t) => re * z[2 * t] + im * z[2 * t + 1]);
  const parts = [along(cos, sin), along(-sin, cos)];
  const norms = parts.map((part) => Math.sqrt(laggedDot(part, part, 0)));
  const ratio = norms[1] / norms[0];
  return {
    axes: parts.slice(0, ratio > ON_A_LINE ? 2 : 1).map((part, k) => part.map((x) => x / norms[k])),
    ratio,
  };
}

function laggedDot(u: Float64Array, v: Float64Array, lag: number): number {
  let sum = 0;
  for (let t = lag; t < u.length; t++) sum += u[t] * v[t - lag];
  return sum;
}

/**
 * Tests that a series, or a fit's errors, has no autocorrelation, direct or conjugate, up to `lagMax`. This is
 * Ljung and Box's test in Hosking's form for two real series, so the values need not be circular.
 */
export function portmanteauTest(x: ColumnInput | ClmFit, options?: PortmanteauOptions): PortmanteauTest {
  const given = checkOptions(z.object({ lagMax: lagMaxOption() }), options, "portmanteauTest");
  const series = readSeries(x, "portmanteauTest");
  const n = series.count;
  const arma = isFit(x) ? armaTerms(x) : [];
  const terms = arma.length;
  const lagMax = given.lagMax ?? Math.max(Math.min(10, Math.floor(n / 5)), 1) + terms;
  requireLags(series, lagMax, "portmanteauTest");
  if (lagMax <= terms)
    throw new ArgandError(
      "option",
      `The option lagMax of portmanteauTest must exceed the fit's ${counted(terms, "ARMA term")}.`,
    );
  if (terms > 0 && isFit(x) && (x.options.scaling ?? "none") !== "none")
    throw new ArgandError(
      "model",
      "portmanteauTest does not apply to a fit with both ARMA terms and scaling.",
    );

  const lags = Array.from({ length: lagMax }, (_, k) => ({
    lag: k + 1,
    pairs: pairsAt(series, k + 1),
  })).filter(({ pairs }) => pairs > 0);
  const { axes, ratio } = principalParts(series.deviations);
  // For white noise these are independent and standard normal.
  const scores = lags.flatMap(({ lag, pairs }) =>
    axes.flatMap((u) => axes.map((v) => laggedDot(u, v, lag) * Math.sqrt((n * (n + 2)) / pairs))),
  );
  // An error in an ARMA coefficient moves the scores along a known direction. Projecting those directions out
  // leaves a χ² for every loss, where only subtracting degrees of freedom would need an efficient estimate.
  const block = ({ re, im }: Complex) => (axes.length === 1 ? [re] : [re, -im * ratio, im / ratio, re]);
  const directions = arma
    .map((term) => sensitivity(term, lagMax))
    .flatMap((weights) =>
      [ONE, complex(0, 1)]
        .slice(0, axes.length)
        .map((step) =>
          lags.flatMap(({ lag, pairs }) =>
            block(times(step, weights[lag])).map((entry) => entry * Math.sqrt(pairs)),
          ),
        ),
    );
  const { rank, residualNorms } =
    terms > 0 && scores.length > 0
      ? lstsq(
          scores.map((_, i) => directions.map((direction) => direction[i])),
          scores,
        )
      : { rank: 0, residualNorms: [Math.hypot(...scores)] };
  const df = scores.length - rank;
  if (df < 1)
    throw new ArgandError(
      "data",
      `The gaps leave too few pairs of values within ${counted(lagMax, "lag")}. Raise lagMax.`,
    );
  const statistic = residualNorms[0] ** 2;
  return testResult({
    test: "portmanteau",
    statistic,
    df,
    dfResidual: null,
    nobs: n,
    lagMax,
    warnings: series.warnings,
  });
}
