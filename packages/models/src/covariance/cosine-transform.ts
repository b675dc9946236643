// The first terms of the cosine transform of columns that arrive a few rows at a time. Each row is spread by a
// Gaussian onto a grid that is only as fine as those terms need, and the Gaussian is divided out of the grid's
// Fourier transform (Greengard and Lee 2004). The time is linear in the rows, and the error about 1e-10.

import {
  addProduct,
  type Dense,
  planTransform,
  uninitialised,
  type View,
  withScratch,
  zeros,
} from "@argand/linalg/views";
import { pairsOf, stageVector } from "../estimate/parts.ts";

/** The grid has at least so many points for each term, and a row reaches so many to either side. */
const [OVERSAMPLING, REACH] = [8, 9];
/** The Gaussian is exp(−d²/4τ). This τ makes what is cut off as small as what is aliased. */
const TAU = 0.83;
const BELL = /* @__PURE__ */ Float64Array.from({ length: 2 * REACH }, (_, k) =>
  Math.exp(-((k + 1 - REACH) ** 2) / (4 * TAU)),
);

export interface CosineTransform {
  add(rows: View): void;
  /** Rows j = 1…`terms` of √2·Σᵢ cos(πj(i − ½)/n)·uᵢ. */
  finish(terms: number): Dense;
}

/** For each position, the Gaussian at the grid's points around it, as a column. */
function weightsAt(positions: Float64Array): View {
  const weights = uninitialised(2 * REACH, positions.length);
  const pairs = pairsOf(weights);
  for (let i = 0, at = 0; i < positions.length; i++) {
    const offset = positions[i] - Math.floor(positions[i]);
    const ratio = Math.exp(offset / (2 * TAU));
    let factor = Math.exp((offset * (2 - 2 * REACH - offset)) / (4 * TAU));
    for (let k = 0; k < BELL.length; k++, factor *= ratio) {
      pairs[at++] = factor * BELL[k];
      pairs[at++] = 0;
    }
  }
  return weights;
}

export function cosineTransform(n: number, columns: number, mostTerms: number): CosineTransform {
  const size = 2 ** Math.ceil(Math.log2(OVERSAMPLING * mostTerms));
  const grids = Array.from({ length: columns }, () => new Float64Array(2 * size));
  let seen = 0;
  return {
    add(rows) {
      const positions = new Float64Array(rows.rows).map((_, i) => (size * (seen + i + 0.5)) / (2 * n));
      seen += rows.rows;
      const weights = weightsAt(positions);
      const first = Math.floor(positions[0]);
      const window = zeros(Math.floor(positions[rows.rows - 1]) - first + 2 * REACH, columns);
      for (let start = 0, end = 0; start < rows.rows; start = end) {
        const cell = Math.floor(positions[start]);
        while (positions[end] < cell + 1) end++;
        const around = window.rowRange(cell - first, cell - first + 2 * REACH);
        addProduct(around, weights.columnRange(start, end), rows.rowRange(start, end));
      }
      grids.forEach((grid, j) => {
        const pairs = pairsOf(window.column(j));
        for (let at = 0; at < pairs.length; at++)
          grid[(at + 2 * (first + 1 - REACH + size)) % grid.length] += pairs[at];
      });
    },
    finish(terms) {
      const data = new Float64Array(2 * terms * columns);
      withScratch(() => {
        const transform = planTransform(size);
        grids.forEach((grid, column) => {
          withScratch(() => {
            // The Fourier transform's rounding would give a real column an imaginary part.
            const isReal = grid.every((value, at) => at % 2 === 0 || value === 0);
            const f = stageVector(grid);
            transform(f);
            for (let j = 1, at = 2 * terms * column; j <= terms; j++) {
              const gain = Math.exp(TAU * ((2 * Math.PI * j) / size) ** 2) / Math.sqrt(8 * Math.PI * TAU);
              data[at++] = gain * (f.re(j) + f.re(size - j));
              data[at++] = isReal ? 0 : gain * (f.im(j) + f.im(size - j));
            }
          });
        });
      });
      return { rows: terms, columns, data };
    },
  };
}
