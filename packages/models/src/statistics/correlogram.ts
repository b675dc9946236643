import type { Complex } from "@argand/linalg";
import { abs, absSquared, conjugate, minus, ONE, overReal, plus, times, ZERO } from "@argand/linalg/views";
import type { ColumnInput } from "@argand/tables";
import { checkOptions, fraction, oneOf } from "@argand/tables/options";
import {
  counted,
  formatNumber,
  formatTable,
  type PrintedColumn,
  printsAs,
  warningLines,
} from "@argand/tables/print";
import type { RegressionFit } from "../fit/types.ts";
import { lagMaxOption, pairsAt, readSeries, requireLags, type Series } from "./series.ts";
import { METHODS, type Method, sumOfProducts } from "./values.ts";

/** The options of `cacf` and `cpacf`. */
export interface CorrelogramOptions {
  /** Products zₜ·zₜ₋ₖ ("direct", the default, as in R) or zₜ·z̄ₜ₋ₖ ("conjugate"). */
  readonly method?: Method | undefined;
  /** The last lag, at most 1,000. Defaults to 10·log₁₀ n. */
  readonly lagMax?: number | undefined;
  /** The chance that white noise stays within the bound at one lag. Defaults to 0.95. */
  readonly level?: number | undefined;
}

/** One lag. Its values are null where gaps leave it undefined. */
export interface CorrelogramRow {
  readonly lag: number;
  readonly re: number | null;
  readonly im: number | null;
  readonly modulus: number | null;
  /** For white noise, circular or not, `modulus` is below this with probability `level`. */
  readonly bound: number | null;
  readonly significant: boolean | null;
}

/** Plain data that prints as a table. */
export interface Correlogram {
  readonly type: "correlation" | "partial";
  readonly method: Method;
  readonly level: number;
  readonly nobs: number;
  /** From lag 1. */
  readonly rows: readonly CorrelogramRow[];
  readonly warnings: readonly string[];
  toString(): string;
}

export function checkCorrelogramOptions(given: unknown, caller: string): CorrelogramOptions {
  return checkOptions({ method: oneOf(METHODS), lagMax: lagMaxOption(), level: fraction() }, given, caller);
}

const ANGLES = 128;

/** The `level` quantile of |w|, for a normal w with E|w|² = 1 and |E w²| = `pseudo` (Hoyt's distribution). */
function modulusQuantile(level: number, pseudo: number): number {
  // P(|w| > b) is the mean over θ of exp(−b²/(1 + pseudo·cos θ)).
  const widths = Array.from(
    { length: ANGLES },
    (_, k) => 1 + pseudo * Math.cos((Math.PI * (k + 0.5)) / ANGLES),
  );
  let [low, high] = [0, 10];
  for (let step = 0; step < 50; step++) {
    const b = (low + high) / 2;
    const tail = widths.reduce((sum, width) => sum + Math.exp((-b * b) / width), 0) / ANGLES;
    if (tail > 1 - level) low = b;
    else high = b;
  }
  return high;
}

/**
 * The correlation of zₜ with zₜ₋ₖ, once the values between have been regressed out of both, for k = 1, 2, ….
 * The regressions come from the conjugate autocorrelations r by Durbin and Levinson's recursion.
 */
function partials(r: readonly Complex[], direct: readonly Complex[] | null): Complex[] {
  const values: Complex[] = [];
  let filter = [ONE]; // the forward error is Σ aⱼ·zₜ₋ⱼ, and the backward one Σ āⱼ·zₜ₋ₖ₊ⱼ
  let variance = 1;
  for (let k = 1; k < r.length; k++) {
    const filtered = (at: (j: number) => Complex) =>
      filter.reduce((sum, a, j) => plus(sum, times(a, at(j))), ZERO);
    const reflection = overReal(
      filtered((j) => r[k - j]),
      variance,
    );
    if (!(absSquared(reflection) < 1)) break;
    if (direct === null) values.push(reflection);
    else {
      const forward = (j: number) => filtered((i) => direct[Math.abs(k - i - j)]);
      values.push(overReal(conjugate(filtered((j) => conjugate(forward(j)))), variance));
    }
    filter = [...filter, ZERO].map((a, j, all) => minus(a, times(reflection, conjugate(all[k - j]))));
    variance *= 1 - absSquared(reflection);
  }
  return values;
}

export function correlogram(
  series: Series,
  type: Correlogram["type"],
  options: CorrelogramOptions,
): Correlogram {
  const { deviations, count } = series;
  const {
    method = "direct",
    level = 0.95,
    lagMax = Math.min(Math.floor(10 * Math.log10(count)), count - 1),
  } = options;
  requireLags(series, lagMax, "the autocorrelations");
  const pairs = Array.from({ length: lagMax + 1 }, (_, lag) => pairsAt(series, lag));
  const variance = sumOfProducts(deviations, deviations, "conjugate").re / count;
  // The divisor is n without gaps. With no pairs at all the correlation is NaN.
  const correlations = (kind: Method): Complex[] =>
    pairs.map((m, lag) =>
      overReal(sumOfProducts(deviations, deviations, kind, lag), m && (m + lag) * variance),
    );
  const values =
    type === "correlation"
      ? correlations(method).slice(1)
      : partials(correlations("conjugate"), method === "direct" ? correlations(method) : null);

  const circularity = abs(sumOfProducts(deviations, deviations, "direct")) / (count * variance);
  const critical = modulusQuantile(level, Math.min(1, circularity ** 2));
  const rows = pairs.slice(1).map((m, at): CorrelogramRow => {
    const [lag, value] = [at + 1, values[at]];
    if (!value || m === 0) return { lag, re: null, im: null, modulus: null, bound: null, significant: null };
    const [modulus, bound] = [abs(value), (critical * Math.sqrt(m)) / (m + lag)];
    return { lag, re: value.re, im: value.im, modulus, bound, significant: modulus > bound };
  });
  const result: Correlogram = { type, method, level, nobs: count, rows, warnings: series.warnings };
  return printsAs(result, () => [formatCorrelograms([result]), ...warningLines(result)].join("\n"));
}

const fixed = (x: number | null): string => (x === null ? "NA" : x.toFixed(3).replace("-0.000", "0.000"));

function printedColumns({ method, rows }: Correlogram): PrintedColumn[] {
  const value = ({ re, im }: CorrelogramRow): string =>
    im === null ? "NA" : `${fixed(re)}${fixed(im).replace(/^\d/, "+$&")}i`;
  return [
    { heading: method === "direct" ? "Direct" : "Conjugate", cells: rows.map(value) },
    { heading: "Modulus", cells: rows.map((row) => fixed(row.modulus)) },
    { heading: "", cells: rows.map((row) => (row.significant ? "*" : "")) },
  ];
}

/** Correlograms of one series, type and level, side by side. */
export function formatCorrelograms(correlograms: readonly Correlogram[]): string {
  const [{ type, nobs, level, rows }] = correlograms;
  const title = type === "partial" ? "Partial autocorrelations" : "Autocorrelations";
  const table = formatTable([
    { heading: "Lag", cells: rows.map((row) => String(row.lag)) },
    ...correlograms.flatMap(printedColumns),
    { heading: "Bound", cells: rows.map((row) => fixed(row.bound)) },
  ]);
  return `${title} of ${counted(nobs, "value")} (* beyond the ${formatNumber(100 * level)}% bound of white noise)\n\n${table}`;
}

/** The autocorrelations of a series, or of a fit's residuals, with their significance bounds. */
export const cacf = (x: ColumnInput | RegressionFit, options?: CorrelogramOptions): Correlogram =>
  correlogram(readSeries(x, "cacf"), "correlation", checkCorrelogramOptions(options, "cacf"));

/** The partial autocorrelations, which vanish beyond lag p for an AR(p) series. */
export const cpacf = (x: ColumnInput | RegressionFit, options?: CorrelogramOptions): Correlogram =>
  correlogram(readSeries(x, "cpacf"), "partial", checkCorrelogramOptions(options, "cpacf"));
