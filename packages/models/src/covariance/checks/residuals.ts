// The checks that any regression can make of its residuals.

import { type Dense, type Phrase, phrase } from "@argand/linalg/views";
import type { Estimate } from "../../estimate/estimate.ts";
import { isOnLine, NEGLIGIBLE, principalAxes, spreadOf } from "../../estimate/spread.ts";
import type { UncertaintyOptions } from "../estimator.ts";
import { checkAutocorrelation, type Standardised } from "./autocorrelation.ts";
import type { Finding } from "./check.ts";
import { checkSpread } from "./unequal-spread.ts";

/** Fewer residual degrees of freedom than this cannot show a fault. */
export const FEWEST_TO_CHECK = 6;
/** Residuals are cut off at so many times their median size, so that a few outliers neither hide a fault nor feign one. */
const CLIP = 5;
const MEDIAN_SAMPLE = 255;

/** Rows of positive weight, in their order. */
export interface ResidualRows {
  /** The regressors, or whatever else the spread might follow. */
  readonly x: Dense;
  readonly fitted: Float64Array;
  /** Unweighted. */
  readonly residuals: Float64Array;
  readonly weights: Float64Array | null;
}

/** How a kind of model differs, in what its warnings advise and in what it allows for. */
export interface ResidualAdvice {
  /** What follows "Use HAC, or". */
  readonly cure?: Phrase | undefined;
  /** What follows "Use HC3, or". */
  readonly spreadCure?: Phrase | undefined;
  /** Set if the default covariance holds for errors of unequal spread. */
  readonly allowsSpread?: boolean | undefined;
}

export const LACK_OF_FIT = "add what the model lacks, if the rows are a sweep";

/** Divides by `size`, and cuts off the outliers. */
function clip(e: Float64Array, size: number): void {
  const n = e.length / 2;
  const sizes = new Float64Array(Math.min(n, MEDIAN_SAMPLE)).map((_, k, { length }) => {
    const i = Math.floor((k * n) / length);
    return (e[2 * i] / size) ** 2 + (e[2 * i + 1] / size) ** 2;
  });
  const most = CLIP ** 2 * sizes.sort()[sizes.length >> 1];
  for (let at = 0; at < e.length; at += 2) {
    const re = e[at] / size;
    const im = e[at + 1] / size;
    const square = re * re + im * im;
    const kept = square > most && most >= NEGLIGIBLE ** 2 ? Math.sqrt(most / square) : 1;
    e[at] = kept * re;
    e[at + 1] = kept * im;
  }
}

/** Null if the residuals are only rounding error. */
function standardise({ fitted, residuals, weights }: ResidualRows): Standardised | null {
  const e = new Float64Array(residuals.length);
  let size = Number.MIN_VALUE;
  for (let at = 0; at < e.length; at++) {
    const root = weights ? Math.sqrt(weights[at >> 1]) : 1;
    e[at] = root * residuals[at];
    size = Math.max(size, Math.abs(e[at]), Math.abs(root * fitted[at]));
  }
  clip(e, size);
  const root = Math.sqrt(e.length / 2);
  const { major, minor, angle } = principalAxes(spreadOf(e));
  if (!(major > NEGLIGIBLE * root)) return null;
  const isReal = isOnLine({ major, minor }, root);
  const [along, across] = isReal
    ? [root / major, 0]
    : [major, minor].map((axis) => (root * Math.SQRT1_2) / axis);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let at = 0; at < e.length; at += 2) {
    const re = e[at];
    e[at] = along * (cos * re + sin * e[at + 1]);
    e[at + 1] = across * (cos * e[at + 1] - sin * re);
  }
  return { e, isReal };
}

/** Checks for autocorrelation and unequal spread, unless the options allow for them. `read` is called only if needed. */
export function checkResiduals(
  { nobs, df }: Pick<Estimate, "nobs" | "df">,
  { covariance, cluster }: UncertaintyOptions,
  read: () => ResidualRows,
  { cure = LACK_OF_FIT, spreadCure, allowsSpread = false }: ResidualAdvice = {},
): Finding[] {
  if (covariance === "HAC" || cluster !== undefined || nobs - df < FEWEST_TO_CHECK) return [];
  const rows = read();
  const residuals = rows.x.rows >= FEWEST_TO_CHECK && standardise(rows);
  if (!residuals) return [];
  const serial = checkAutocorrelation(residuals, df / (nobs - df), cure);
  const spread =
    !allowsSpread && covariance !== "HC3" && checkSpread(residuals.e, rows.fitted, rows.x, spreadCure);
  if (!spread) return [serial];
  const { warning } = spread;
  return [
    serial,
    warning && serial.warning ? { ...spread, warning: phrase`${warning} HAC allows for this too.` } : spread,
  ];
}
