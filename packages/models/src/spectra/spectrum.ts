import { ArgandError } from "@argand/linalg";
import { option, type Phrase, phrase } from "@argand/linalg/views";
import { concatenate, type Data, type NumericColumn, sliceColumn, type Table, toTable } from "@argand/tables";
import { counted, formatCount } from "@argand/tables/print";
import { DEFAULT_LEVEL } from "../fit/options.ts";
import {
  chooseColumns,
  clockWarnings,
  constantError,
  numericColumn,
  rangeError,
  theColumns,
} from "../statistics/columns.ts";
import { printedResult } from "../statistics/result.ts";
import { densitiesOf } from "./densities.ts";
import { pairSpectra, seriesSpectra } from "./estimates.ts";
import { checkSpectrumOptions, SHORTEST_SEGMENT } from "./options.ts";
import { Periodograms } from "./periodograms.ts";
import { formatSpectrum } from "./print.ts";
import { rowsToDecide, schemeOf, segmentFor } from "./scheme.ts";
import type { Spectrum, SpectrumOptions } from "./types.ts";
import { spectrumWarnings } from "./warnings.ts";

const MOST_SERIES = 100;
const LONGEST_SEGMENT = 2 ** 22;
/** Pairs times frequencies. The JSON of so many is about half the longest string. */
const MOST_CELLS = 500_000;

function requireRoom(series: number, segment: number): void {
  const pairs = (series * (series - 1)) / 2;
  const longest = Math.min(LONGEST_SEGMENT, Math.floor(MOST_CELLS / pairs));
  if (segment <= longest) return;
  const limit = `With ${formatCount(series)} series, a segment holds at most ${formatCount(longest)} rows.`;
  const fewer = pairs > 1 ? phrase`, or name fewer ${theColumns()}` : "";
  throw new ArgandError("limit", phrase`${limit} Give a shorter ${option("segment")}${fewer}.`);
}

function hasImaginaryPart({ im }: NumericColumn): boolean {
  for (let row = 0; row < im.length; row++) if (im[row]) return true;
  return false;
}

/** A spectrum of rows that arrive in batches. It holds no more of them than it must. */
export class SpectrumReader {
  private readonly options: SpectrumOptions;
  private names: string[] = [];
  private isReal: boolean[] = [];
  private warnings: Phrase[] = [];
  private rows = 0;
  /** Batches of columns whose segments are yet to be summed. */
  private waiting: NumericColumn[][] = [];
  private waitingRows = 0;
  private periodograms: Periodograms | undefined;

  constructor(options: SpectrumOptions | undefined) {
    this.options = checkSpectrumOptions(options);
  }

  add(table: Table): void {
    if (this.names.length === 0) {
      this.names = chooseColumns(table, this.options, [1, MOST_SERIES], "spectrum");
      this.warnings = clockWarnings(table, this.names, this.options);
    }
    const columns = this.names.map((name) => numericColumn(table, name));
    this.isReal = columns.map((column, j) => this.isReal[j] !== false && !hasImaginaryPart(column));
    this.rows += table.rows;
    this.waitingRows += table.rows;
    this.waiting.push(columns);
    if (!this.periodograms) requireRoom(this.names.length, segmentFor(this.rows, this.options));
    if (this.rows >= rowsToDecide(this.options)) this.sum();
  }

  private sum(): Periodograms {
    const { names, options, waiting } = this;
    this.periodograms ??= new Periodograms(schemeOf(segmentFor(this.rows, options), options), names.length);
    if (this.waitingRows < this.periodograms.scheme.segment) return this.periodograms;
    const columns =
      waiting.length === 1
        ? waiting[0]
        : names.map((_, j) => concatenate(waiting.map((batch) => batch[j])) as NumericColumn);
    const done = this.periodograms.add(columns);
    this.waiting = [columns.map((column) => sliceColumn(column, done) as NumericColumn)];
    this.waitingRows -= done;
    return this.periodograms;
  }

  /** `ownRate` is that of the recording, which the options override. */
  finish(ownRate = 1): Spectrum {
    const { names, isReal, rows: nobs } = this;
    const { method = "welch", rate = ownRate, level = DEFAULT_LEVEL } = this.options;
    const segment = segmentFor(nobs, this.options);
    const shorter = nobs < SHORTEST_SEGMENT ? "" : phrase` Give a shorter ${option("segment")}.`;
    if (nobs < segment)
      throw new ArgandError(
        "data",
        phrase`A segment needs ${counted(segment, "row")}, but the data have ${formatCount(nobs)}.${shorter}`,
      );
    const periodograms = this.sum();
    const [segments] = periodograms.pairs;
    if (segments === 0)
      throw new ArgandError(
        "data",
        phrase`Every segment of ${counted(segment, "row")} has a missing value.${shorter}`,
      );
    const { frequency, df, ...estimates } = densitiesOf(periodograms, isReal, rate);
    const densities = { ...estimates, names, level };
    const series = seriesSpectra(densities);
    for (const [j, { name, power }] of series.entries()) {
      if (!periodograms.varies[j]) throw constantError(name, "spectrum");
      const peak = power.reduce((most, value) => Math.max(most, value));
      if (!(peak > 1e-290 && peak < 1e290)) throw rangeError(name);
    }
    const pairs = pairSpectra(densities);
    const oneSided = isReal.every(Boolean);
    const result = {
      kind: "spectrum" as const,
      method,
      rate,
      nobs,
      segment,
      segments,
      df,
      level,
      oneSided,
      frequency,
      series,
      pairs,
    };
    const warnings = [...this.warnings, ...spectrumWarnings(result, periodograms)];
    return printedResult<Spectrum>(result, warnings, formatSpectrum);
  }
}

/** The power of each series at each frequency, and the coherence and transfer function of each pair. */
export function spectrum(data: Data, options?: SpectrumOptions): Spectrum {
  const reader = new SpectrumReader(options);
  reader.add(toTable(data, [], { borrows: true }));
  return reader.finish();
}
