// The three sources of the matrix S: a table's rows, its Fourier coefficients near one frequency, or S itself.
import { ArgandError, fft, Matrix } from "@argand/linalg";
import {
  abs,
  absSquared,
  conjugate,
  copy,
  type Dense,
  dot,
  minus,
  option,
  overReal,
  type Phrase,
  phrase,
  product,
  stage,
  theOption,
  toMatrix,
  uninitialised,
  type View,
  withScratch,
} from "@argand/linalg/views";
import type { Table } from "@argand/tables";
import { formatNumber, quote, quoteList } from "@argand/tables/print";
import { requireHalfWidth } from "../spectra/scheme.ts";
import { centreTable, readMatrix } from "../statistics/columns.ts";
import { chooseHalfWidth } from "./half-width.ts";
import type { CglassoOptions } from "./types.ts";

export interface Sample {
  /** S scaled to a diagonal of ones. */
  readonly correlation: Dense;
  /** The square roots of S's diagonal. */
  readonly spreads: readonly number[];
  readonly nobs: number;
  /** The independent samples in S, which centring and mirroring make fewer than `nobs`. */
  readonly df: number;
  /** Real data have half the parameters and half the degrees of freedom. */
  readonly isReal: boolean;
  readonly frequency: number | null;
  readonly halfWidth: number | null;
  readonly warnings: readonly Phrase[];
}

/** Of a correlation, what is put down to rounding. */
const ROUNDING = 1e-10;

/** From the lower triangle of S, whose diagonal is positive. */
function normalised(s: View): Pick<Sample, "correlation" | "spreads" | "isReal"> {
  const spreads = Array.from({ length: s.rows }, (_, a) => Math.sqrt(s.re(a, a)));
  const r = uninitialised(s.rows, s.rows);
  let isReal = true;
  for (let a = 0; a < s.rows; a++) {
    r.setParts(a, a, 1, 0);
    for (let b = 0; b < a; b++) {
      const entry = overReal(s.get(a, b), spreads[a] * spreads[b]);
      r.set(a, b, entry);
      r.set(b, a, conjugate(entry));
      isReal &&= Math.abs(entry.im) < ROUNDING;
    }
  }
  return { correlation: toMatrix(r), spreads, isReal };
}

/** The mean of xxᴴ over the rows x, which are in `units`. */
function secondMoments(x: View, units: readonly number[]): ReturnType<typeof normalised> {
  const moments = normalised(product(x.transpose(), x.conjugate()));
  return { ...moments, spreads: moments.spreads.map((size, a) => (size * units[a]) / Math.sqrt(x.rows)) };
}

/** A pair's test is misled by a trait that both series have, in proportion to the product of their strengths. */
const NOTABLE = 0.35;

/** The tests take rows for independent and, unless real, for circular. `x` has columns of mean square 1. */
function assumptionWarnings(x: View, names: readonly string[], isReal: boolean): Phrase[] {
  const n = x.rows;
  // Pure chance takes one of the columns past this about once in fifty tables.
  const chance = (variance: number): number => Math.sqrt((variance * Math.log(50 * names.length)) / n);
  const having = (bound: number, sum: (column: View) => number): string[] =>
    names.filter((_, j) => sum(x.column(j)) / n > Math.max(NOTABLE, bound));
  const serial = having(chance(isReal ? 2 : 1), (z) => abs(dot(z.rowRange(0, n - 1), z.rowRange(1))));
  const improper = isReal ? [] : having(chance(2), (z) => abs(dot(z.conjugate(), z)));
  const harm = "so the tests and EBIC may find too many edges.";
  const warnings: Phrase[] = [];
  if (serial.length > 1)
    warnings.push(
      phrase`${quoteList(serial, 3)} are correlated from row to row, ${harm} For series in time, give ${option("frequency")}.`,
    );
  if (improper.length > 1)
    warnings.push(
      `${quoteList(improper, 3)} are not circular, ${harm} Give their real and imaginary parts as real columns.`,
    );
  return warnings;
}

function ofRows(table: Table, names: readonly string[]): Sample {
  const { standardised, spreads, warnings } = centreTable(table, names, "cglasso");
  return withScratch(() => {
    const x = stage(standardised);
    const moments = secondMoments(x, spreads);
    warnings.push(...assumptionWarnings(x, names, moments.isReal));
    return { ...moments, nobs: x.rows, df: x.rows - 1, frequency: null, halfWidth: null, warnings };
  });
}

function atFrequency(
  table: Table,
  names: readonly string[],
  wanted: number,
  options: CglassoOptions,
): Sample {
  const { rate = 1 } = options;
  if (Math.abs(wanted) > rate / 2) {
    const limit = `is past Nyquist's frequency, which is ${formatNumber(rate / 2)}`;
    throw new ArgandError(
      "option",
      phrase`${option("frequency", wanted)} ${limit} at ${option("rate", rate)}.`,
    );
  }
  const { standardised, spreads, firstGap } = centreTable(table, names, "cglasso");
  if (firstGap >= 0)
    throw new ArgandError(
      "data",
      phrase`${theOption("frequency")} needs series without gaps, but ${table.locate(firstGap)} has a missing value. Fill it, or cut the table there.`,
    );
  const n = table.rows;
  const d = fft(Matrix.fromColumnMajor(n, names.length, standardised.data));
  const periodogram = (j: number) => new Float64Array(n).map((_, k) => absSquared(d.get(k, j)) / n);
  const m = options.halfWidth ?? chooseHalfWidth(names.map((_, j) => periodogram(j)));
  requireHalfWidth(m, n);
  const nearest = Math.round((wanted / rate) * n) + 0;
  const centre = Math.sign(nearest) * Math.min(Math.abs(nearest), Math.floor(n / 2));
  const bins = Array.from({ length: 2 * m + 1 }, (_, k) => (centre - m + k + 2 * n) % n);
  const silent = names.find((_, j) => bins.every((k) => absSquared(d.get(k, j)) < 1e-26 * n));
  if (silent !== undefined)
    throw new ArgandError(
      "data",
      phrase`${quote(silent)} has no power near this frequency. Leave it out, or raise ${option("halfWidth")}.`,
    );
  const moments = withScratch(() => {
    const [all, band] = [stage(d), uninitialised(bins.length, names.length)];
    for (const [row, k] of bins.entries()) copy(band.row(row), all.row(k));
    return secondMoments(
      band,
      spreads.map((spread) => spread / Math.sqrt(n * rate)),
    );
  });
  // Frequency 0 is empty. Of real series −k repeats k, though a band that is all mirrored is as many real samples.
  const filled = bins.filter((k) => k > 0);
  const mirrors = !moments.isReal && standardised.data.every((part, at) => at % 2 === 0 || part === 0);
  const df = mirrors ? new Set(filled.map((k) => Math.min(k, n - k))).size : filled.length;
  const repeats = phrase`The band passes 0 or Nyquist's frequency, where real series repeat themselves, so the tests and EBIC may find too many edges. Lower ${option("halfWidth")}.`;
  const warnings = df < filled.length ? [repeats] : [];
  return { ...moments, nobs: bins.length, df, frequency: (centre * rate) / n, halfWidth: m, warnings };
}

function ofMatrix(table: Table, names: readonly string[], nobs: number): Sample {
  const all = table.variables;
  const refuse = (fault: string): ArgandError =>
    new ArgandError(
      "model",
      phrase`With ${option("nobs")} the data must be a Hermitian covariance matrix, but ${fault}.`,
    );
  if (table.rows !== all.length) throw refuse(`they are ${table.rows} × ${all.length}`);
  const places = names.map((name) => all.indexOf(name));
  if (places.includes(-1)) throw refuse(`${quote(names[places.indexOf(-1)])} is not one of its columns`);
  return withScratch(() => {
    const [whole, s] = [stage(readMatrix(table, names)), uninitialised(names.length, names.length)];
    for (const [a, place] of places.entries()) copy(s.row(a), whole.row(place));
    for (let a = 0; a < s.rows; a++) {
      if (!(s.re(a, a) > 1e-290)) throw refuse(`the variance of ${quote(names[a])} is ${s.re(a, a)}`);
      for (let b = 0; b <= a; b++) {
        const skew = abs(minus(s.get(a, b), conjugate(s.get(b, a))));
        if (skew <= ROUNDING * Math.sqrt(s.re(a, a)) * Math.sqrt(s.re(b, b))) continue;
        const [i, j] = [places[a] + 1, places[b] + 1];
        throw refuse(
          `row ${i}, column ${j} is not ${a === b ? "real" : `the conjugate of row ${j}, column ${i}`}`,
        );
      }
    }
    return { ...normalised(s), nobs, df: nobs - 1, frequency: null, halfWidth: null, warnings: [] };
  });
}

/** Whether a table is its own adjoint, as no rows of data would be. */
function isHermitian(table: Table, names: readonly string[]): boolean {
  if (table.rows !== names.length) return false;
  const s = Matrix.from(readMatrix(table, names) as Matrix);
  const mirror = s.adjoint().data;
  return s.data.every(
    (part, at) =>
      Math.abs(part - mirror[at]) <= ROUNDING * abs(s.get((at >> 1) % s.rows, (at >> 1) % s.rows)),
  );
}

export function sampleOf(table: Table, names: readonly string[], options: CglassoOptions): Sample {
  if (options.nobs !== undefined) return ofMatrix(table, names, options.nobs);
  if (isHermitian(table, names))
    throw new ArgandError(
      "option",
      phrase`The data are a Hermitian matrix, so ${option("nobs")} must say how many rows it came from.`,
    );
  return options.frequency === undefined
    ? ofRows(table, names)
    : atFrequency(table, names, options.frequency, options);
}
