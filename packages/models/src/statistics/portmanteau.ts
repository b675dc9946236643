import { ArgandError, type Complex, complex, lstsq } from "@argand/linalg";
import { ONE, phrase, theOption, times } from "@argand/linalg/views";
import type { ColumnInput } from "@argand/tables";
import { checkOptions } from "@argand/tables/options";
import { counted } from "@argand/tables/print";
import { isOnLine } from "../estimate/spread.ts";
import { isRegression, regressionStateOf } from "../fit/state.ts";
import type { RegressionFit } from "../fit/types.ts";
import { lagMaxOption, pairsAt, readSeries, requireLags } from "./series.ts";
import { type TestResult, testResult } from "./test-result.ts";
import { sumOfProducts } from "./values.ts";

/** The options of `portmanteauTest`. */
export interface PortmanteauOptions {
  /** The last lag tested. Defaults to min(10, n/5) plus the number of ARMA terms. */
  readonly lagMax?: number | undefined;
}

/** The result of `portmanteauTest`. */
export interface PortmanteauTest extends TestResult {
  readonly lagMax: number;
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
    axes: parts
      .slice(0, isOnLine({ major: 1, minor: ratio }) ? 1 : 2)
      .map((part, k) => part.map((x) => x / norms[k])),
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
export function portmanteauTest(
  x: ColumnInput | RegressionFit,
  options?: PortmanteauOptions,
): PortmanteauTest {
  const given = checkOptions({ lagMax: lagMaxOption() }, options, "portmanteauTest");
  const series = readSeries(x, "portmanteauTest");
  const n = series.count;
  const state = isRegression(x) ? regressionStateOf(x, "portmanteauTest") : undefined;
  const arma = state?.sensitivities?.() ?? [];
  const terms = arma.length;
  const lagMax = given.lagMax ?? Math.max(Math.min(10, Math.floor(n / 5)), 1) + terms;
  requireLags(series, lagMax, "portmanteauTest");
  if (lagMax <= terms)
    throw new ArgandError(
      "option",
      phrase`${theOption("lagMax", "portmanteauTest")} must exceed the fit's ${counted(terms, "ARMA term")}.`,
    );
  if (terms > 0 && state?.point.scaling)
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
    .map((sensitivity) => sensitivity(lagMax))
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
