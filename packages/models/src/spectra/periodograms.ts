// Sums of the segments' cross-periodograms, which grow as the rows arrive.
import {
  addEntrywiseProduct,
  addScaled,
  fill,
  largestPart,
  planTransform,
  stage,
  taperSegment,
  uninitialised,
  unstage,
  type View,
  withScratch,
} from "@argand/linalg/views";
import type { NumericColumn } from "@argand/tables";
import type { Scheme } from "./scheme.ts";

/** Where the sums of the series a ≤ b stand among all. */
export const pairIndex = (a: number, b: number): number => (b * (b + 1)) / 2 + a;

/** x ← taper·(segment − its mean). False if a value is missing. */
const loadSegment = (x: View, { re, im }: NumericColumn, start: number, taper: Float64Array): boolean =>
  taperSegment(x, re.subarray(start, start + x.rows), im.subarray(start, start + x.rows), taper);

export class Periodograms {
  readonly scheme: Scheme;
  /** For each a ≤ b, a column of Σ conj(Aₖ)·Bₖ over segments and tapers. */
  sums: Float64Array;
  /** For each series, a column of Σ |Aₖ|⁴. */
  squares: Float64Array;
  /** For each lag at which segments overlap, how many pairs of them were summed. So the first counts the segments. */
  readonly pairs: number[];
  /** The segments that had a missing value. */
  skipped = 0;
  /** Whether each series has varied within a segment that was summed. */
  readonly varies: boolean[] = [];
  /** Whether each of the latest segments was summed, newest first. */
  private readonly recent: boolean[] = [];

  constructor(scheme: Scheme, series: number) {
    this.scheme = scheme;
    this.sums = new Float64Array(2 * scheme.segment * pairIndex(0, series));
    this.squares = new Float64Array(2 * scheme.segment * series);
    this.pairs = new Array(Math.ceil(scheme.segment / scheme.step)).fill(0);
  }

  /** Adds every whole segment of these rows, and gives the row at which the next begins. */
  add(columns: readonly NumericColumn[]): number {
    const { segment, step, tapers } = this.scheme;
    return withScratch(() => {
      const sums = stage({ rows: segment, columns: pairIndex(0, columns.length), data: this.sums });
      const squares = stage({ rows: segment, columns: columns.length, data: this.squares });
      const power = uninitialised(segment);
      const transform = planTransform(segment);
      const spectra = columns.map(() => uninitialised(segment));
      const addTapered = (start: number, taper: Float64Array): boolean => {
        if (!columns.every((column, j) => loadSegment(spectra[j], column, start, taper))) return false;
        for (let b = 0; b < spectra.length; b++) {
          this.varies[b] ||= largestPart(spectra[b]) !== 0;
          transform(spectra[b]);
          fill(power, 0);
          addEntrywiseProduct(power, spectra[b].conjugate(), spectra[b]);
          addScaled(sums.column(pairIndex(b, b)), power, 1);
          addEntrywiseProduct(squares.column(b), power, power);
          for (let a = 0; a < b; a++)
            addEntrywiseProduct(sums.column(pairIndex(a, b)), spectra[a].conjugate(), spectra[b]);
        }
        return true;
      };
      let start = 0;
      for (; start + segment <= columns[0].re.length; start += step)
        this.count(tapers.every((taper) => addTapered(start, taper)));
      [this.sums, this.squares] = [sums, squares].map(unstage);
      return start;
    });
  }

  private count(isSummed: boolean): void {
    const { recent, pairs } = this;
    if (recent.unshift(isSummed) > pairs.length) recent.pop();
    if (isSummed) for (let lag = 0; lag < recent.length; lag++) pairs[lag] += Number(recent[lag]);
    else this.skipped++;
  }
}
