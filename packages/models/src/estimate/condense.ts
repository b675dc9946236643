// A real orthogonal map of the rows keeps every sum of products of real and imaginary parts. So n rows can be
// replaced by the triangular factor of [Re x₁, Im x₁, Re x₂, …], read again as complex columns: a handful of
// rows on which least squares, CLS and the likelihood give the same answers as on the data.
import {
  absorbParts,
  absorbRows,
  type Dense,
  fill,
  scaleRows,
  stage,
  unstage,
  type View,
  withScratch,
  zeros,
} from "@argand/linalg/views";
import { pairsOf } from "./parts.ts";
import { forEachChunk, pickColumns, type Rows, stageRows } from "./rows.ts";

/** What the quadratic losses need to know of any number of rows. */
export interface Condensed {
  /** The 2(p + 2) rows that stand for √w·[X, y, 1]. The ones give the spread of y about its mean. */
  readonly factor: Dense;
  readonly count: number;
  /** Σ log w */
  readonly logWeights: number;
}

export const toDense = (view: View): Dense => ({
  rows: view.rows,
  columns: view.columns,
  data: unstage(view),
});

/** The 2c rows that stand for a contiguous matrix of c columns, and for any `earlier` ones. */
export function triangularRows(rows: View, earlier?: Dense): Dense {
  const factor = earlier ? stage(earlier) : zeros(2 * rows.columns, rows.columns);
  absorbRows(factor, rows);
  return toDense(factor);
}

const startFactor = (p: number, earlier?: Condensed): View =>
  earlier ? stage(earlier.factor) : zeros(2 * (p + 2), p + 2);

/** Condenses rows of positive weight, in one pass and constant memory, on top of any `earlier` ones. */
export function condense({ x, y, weights }: Rows, earlier?: Condensed): Condensed {
  const p = x.columns;
  return withScratch(() => {
    const factor = startFactor(p, earlier);
    forEachChunk(x, (start, end) => {
      const chunk = stageRows(x, start, end, 2);
      pairsOf(chunk.column(p)).set(y.subarray(2 * start, 2 * end));
      fill(chunk.column(p + 1), 1);
      if (weights) scaleRows(chunk, weights.subarray(start, end).map(Math.sqrt));
      absorbRows(factor, chunk);
    });
    const logWeights = weights?.reduce((sum, weight) => sum + Math.log(weight), 0) ?? 0;
    return {
      factor: toDense(factor),
      count: x.rows + (earlier?.count ?? 0),
      logWeights: logWeights + (earlier?.logWeights ?? 0),
    };
  });
}

/** The same for unweighted rows that are given as the real and imaginary parts of each column of [X, y]. */
export function condenseParts(
  parts: readonly (Float64Array | number)[],
  rows: number,
  earlier?: Condensed,
): Condensed {
  const columns = parts.length / 2 - 1;
  return withScratch(() => {
    const factor = startFactor(columns, earlier);
    forEachChunk({ rows, columns }, (start, end) => absorbParts(factor, [...parts, 1, 0], start, end));
    return {
      factor: toDense(factor),
      count: rows + (earlier?.count ?? 0),
      logWeights: earlier?.logWeights ?? 0,
    };
  });
}

/** What condensing only these columns of X gives. */
export function keepCondensed(all: Condensed, columns: readonly number[]): Condensed {
  const p = all.factor.columns - 2;
  return { ...all, factor: pickColumns(all.factor, [...columns, p, p + 1]) };
}

/** What condensing both sets of rows together gives. */
export function merge(first: Condensed, second: Condensed): Condensed {
  return withScratch(() => {
    const factor = stage(first.factor);
    absorbRows(factor, stage(second.factor));
    return {
      factor: toDense(factor),
      count: first.count + second.count,
      logWeights: first.logWeights + second.logWeights,
    };
  });
}
