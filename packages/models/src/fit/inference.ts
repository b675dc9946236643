// Standard errors, tests and intervals, from a root of the coefficients' covariance.

import { type Complex, complex } from "@argand/linalg";
import {
  abs,
  absSquared,
  type Dense,
  minus,
  plus,
  product,
  setIdentity,
  solveUpperInPlace,
  stage,
  times,
  timesReal,
  uninitialised,
  type View,
  withScratch,
} from "@argand/linalg/views";
import { jointDf, type Uncertainty } from "../covariance/estimator.ts";
import { splitColumns, tabulate } from "../estimate/parts.ts";
import {
  conjugateRoot,
  covarianceOf,
  deviations,
  directRoot,
  isOnLine,
  principalAxes,
  type Spread,
  spreadOf,
  whiten,
} from "../estimate/spread.ts";
import type { CovarianceType } from "../estimate/types.ts";
import {
  fisher2PValue,
  fisher2Quantile,
  studentPValue,
  studentQuantile,
} from "../probability/distributions.ts";
import type { Bounds, CoefficientRow, JointTest, RegressionStatistics, Sigma, Vcov } from "./types.ts";

export interface Coefficient {
  readonly term: string;
  readonly value: Complex;
  readonly spread: Spread | null;
}

/** The spread of coefficient j. */
export const coefficientSpread = ({ rows, data }: Dense, j: number): Spread =>
  spreadOf(data.subarray(2 * rows * j, 2 * rows * (j + 1)));

export const sigmaOf = (errors: Spread | null): Sigma => ({
  matrix: errors && covarianceOf(errors),
  conjugate: errors && conjugateRoot(errors),
  direct: errors && directRoot(errors),
});

/** AᵀA for a real A, exactly symmetric. */
function realGram(a: View): number[][] {
  const gram = product(a.transpose(), a);
  return tabulate(gram, (i, j) => gram.re(Math.max(i, j), Math.min(i, j)));
}

export function vcovOf(root: Dense, type: CovarianceType): Vcov[CovarianceType] {
  return withScratch(() => {
    const t = stage(root);
    if (type === "matrix") return realGram(splitColumns(t));
    const moments = product(t.transpose(), type === "conjugate" ? t.conjugate() : t);
    if (type === "conjugate") for (let j = 0; j < t.columns; j++) moments.setParts(j, j, moments.re(j, j), 0);
    return tabulate(moments, (i, j) => moments.get(i, j));
  });
}

/** V⁻¹ = T⁻¹·T⁻ᵀ */
export function informationOf(root: Dense): number[][] {
  return withScratch(() => {
    const inverse = uninitialised(root.rows, root.rows);
    setIdentity(inverse);
    solveUpperInPlace(splitColumns(stage(root)), inverse);
    return realGram(inverse.transpose());
  });
}

/** How many standard errors a bound lies from the estimate; NaN without degrees of freedom. */
export const criticalValue = (level: number, df: number, sides = 2): number =>
  df > 0 ? -studentQuantile((1 - level) / sides, df) : Number.NaN;

export function boundsOf(value: Complex, spread: Spread | null, critical: number): Bounds {
  const margin = spread && timesReal(deviations(spread), critical);
  return { lower: margin && minus(value, margin), upper: margin && plus(value, margin) };
}

export function tidyRows(coefficients: readonly Coefficient[], df: number, level: number): CoefficientRow[] {
  const critical = criticalValue(level, df);
  return coefficients.flatMap(({ term, value, spread }) => {
    const { lower, upper } = boundsOf(value, spread, critical);
    return (["re", "im"] as const).map((part) => {
      const stdError = spread && deviations(spread)[part];
      const statistic = stdError ? value[part] / stdError : null;
      const pValue = statistic === null ? null : studentPValue(statistic, df);
      return {
        term,
        part,
        estimate: value[part],
        stdError,
        statistic,
        pValue,
        lower: lower?.[part] ?? null,
        upper: upper?.[part] ?? null,
      };
    });
  });
}

/** A line that misses zero by less than this share of the estimate passes through it. */
const THROUGH_ZERO = 1e-8;

/** What tests and regions need to know of a covariance, besides its value. */
export type Freedom = Pick<Uncertainty, "df" | "chosen">;

/** The radius, in standard errors, of the confidence ellipse of two parts. */
export function ellipseRadius(freedom: Freedom, level: number): number {
  const df = jointDf(freedom, 2);
  return Math.sqrt(2 * fisher2Quantile(level, df) * (freedom.df / df));
}

export function jointTest({ term, value, spread }: Coefficient, freedom: Freedom, level: number): JointTest {
  const { df } = freedom;
  const untested = { term, statistic: null, df: null, pValue: null, ellipse: null };
  if (!spread) return untested;
  const { major, minor, angle } = principalAxes(spread);
  const ellipseOf = (radius: number) => ({
    center: value,
    major: radius * major,
    minor: radius * minor,
    angle,
  });
  if (!isOnLine({ major, minor })) {
    const denominator = jointDf(freedom, 2);
    const statistic = (absSquared(whiten(spread, value)) / 2) * (denominator / df);
    const ellipse = ellipseOf(ellipseRadius(freedom, level));
    return { term, statistic, df: 2, pValue: fisher2PValue(statistic, denominator), ellipse };
  }
  // The estimate varies only along a line. If that passes through zero, the test is the t test along it.
  const ellipse = ellipseOf(criticalValue(level, df));
  const { re: along, im: across } = times(value, complex(Math.cos(angle), -Math.sin(angle)));
  if (major === 0 || Math.abs(across) > THROUGH_ZERO * Math.max(abs(value), major))
    return { ...untested, ellipse };
  return { term, statistic: (along / major) ** 2, df: 1, pValue: studentPValue(along / major, df), ellipse };
}

type Criteria = Pick<RegressionStatistics, "logLik" | "aic" | "aicc" | "bic" | "bicc">;

/** The criteria count real numbers: K = 2·df parameters, Σ's three among them, and the `parts` of n rows. */
export function informationCriteria(logLik: number | null, df: number, n: number, parts = 2 * n): Criteria {
  if (logLik === null) return { logLik, aic: null, aicc: null, bic: null, bicc: null };
  const k = 2 * df;
  const spare = parts - k - 1;
  const aic = 2 * k - 2 * logLik;
  return {
    logLik,
    aic,
    aicc: spare > 0 ? aic + (2 * k * (k + 1)) / spare : null,
    bic: k * Math.log(n) - 2 * logLik,
    bicc: spare > 0 ? (k * Math.log(n) * parts) / spare - 2 * logLik : null,
  };
}
