// A path, and its mean loss on any rows, depend on the rows only through their means and their cross-products about
// them. So a triangular summary is replaced by a few ordinary rows that have the same, and all else works on those.
import type { Complex } from "@argand/linalg";
import {
  abs,
  addScaled,
  type Dense,
  divide,
  dot,
  fill,
  minus,
  negate,
  norm2,
  stage,
  withScratch,
} from "@argand/linalg/views";
import { type Condensed, toDense } from "../estimate/condense.ts";
import type { Rows } from "../estimate/rows.ts";

/** Of the columns of [X y]. */
interface Moments {
  readonly weight: number;
  readonly centres: Complex[];
  /** D, where DᴴD is the weighted mean of the cross-products about the centres. */
  readonly deviations: Dense;
  /** The norms of D's columns. */
  readonly spreads: number[];
}

/** The share of a column's mean that rounding can leave in its spread, in a summary of this many rows. */
const roundingIn = (count: number): number => Number.EPSILON * (16 + Math.sqrt(count));

/** The factor's last column is √w. Its multiples are taken from the others before any product can square them. */
function momentsOf({ factor, count }: Condensed): Moments {
  return withScratch(() => {
    const [columns, root] = stage(factor).splitColumns(factor.columns - 1);
    const size = norm2(root);
    divide(columns, size);
    divide(root, size);
    const centres: Complex[] = [];
    const spreads = Array.from({ length: columns.columns }, (_, j) => {
      const column = columns.column(j);
      centres.push(dot(root, column));
      addScaled(column, root, negate(centres[j]));
      if (norm2(column) <= roundingIn(count) * abs(centres[j])) fill(column, 0);
      return norm2(column);
    });
    return { weight: size * size, centres, spreads, deviations: toDense(columns) };
  });
}

/** Gives a column one value in all the sets in which it has the same constant, so that it is constant over them. */
function alignConstants(sets: readonly Moments[], rounding: number): void {
  for (const j of sets[0].centres.keys()) {
    const constants: Complex[] = [];
    for (const { centres, spreads } of sets) {
      if (spreads[j] > 0) continue;
      const same = constants.find((value) => abs(minus(value, centres[j])) <= rounding * abs(value));
      if (same) centres[j] = same;
      else constants.push(centres[j]);
    }
  }
}

/** For each summary in turn, as many rows: centres ± √m·d, for each of the m rows d of its deviations. */
export function standIns(summaries: readonly Condensed[]): Rows {
  const sets = summaries.map(momentsOf);
  alignConstants(sets, 2 * roundingIn(summaries.reduce((sum, { count }) => sum + count, 0)));
  const { rows: m, columns } = sets[0].deviations;
  const [rows, stretch] = [2 * m * sets.length, Math.sqrt(m)];
  const [data, weights] = [new Float64Array(2 * rows * columns), new Float64Array(rows)];
  for (const [k, { weight, centres, deviations }] of sets.entries()) {
    weights.fill(weight / (2 * m), 2 * m * k, 2 * m * (k + 1));
    for (const [j, { re, im }] of centres.entries()) {
      const top = 2 * (j * rows + 2 * m * k);
      for (let at = 0; at < 2 * m; at++) {
        const step = stretch * deviations.data[2 * m * j + at];
        data[top + at] = (at % 2 ? im : re) + step;
        data[top + at + 2 * m] = (at % 2 ? im : re) - step;
      }
    }
  }
  const end = 2 * rows * (columns - 1);
  return { x: { rows, columns: columns - 1, data: data.subarray(0, end) }, y: data.subarray(end), weights };
}
