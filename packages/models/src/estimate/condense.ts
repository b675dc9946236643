// A real orthogonal map of the rows keeps every sum of products of real and imaginary parts. So n rows can be
// replaced by the triangular factor of [Re x₁, Im x₁, Re x₂, …], read again as complex columns: a handful of
// rows on which least squares, CLS and the likelihood give the same answers as on the data.
import {
  type Dense,
  fill,
  makeReflector,
  reflectSplit,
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

/** Sets all of `v` but its first entry to the real (0) or imaginary (1) part of a contiguous column. */
function copyPart(v: View, column: View, part: number): void {
  const target = pairsOf(v);
  const source = pairsOf(column);
  for (let at = 0; at < source.length; at += 2) target[at + 2] = source[at + part];
}

/** Updates a factor with more rows, which it destroys, by one real reflector for each part of each column. */
function absorb(factor: View, rows: View): void {
  const v = zeros(rows.rows + 1);
  for (let j = 0; j < factor.columns; j++) {
    for (let part = 0; part < 2; part++) {
      const k = 2 * j + part;
      v.setParts(0, 0, part === 0 ? factor.re(k, j) : factor.im(k, j), 0);
      copyPart(v, rows.column(j), part);
      const tau = makeReflector(v);
      reflectSplit(factor.row(k, j + part), rows.columnRange(j + part), v.from(1), tau);
      if (part === 0) factor.setParts(k, j, v.re(0), factor.im(k, j));
      else factor.setParts(k, j, 0, v.re(0));
    }
  }
}

export const toDense = (view: View): Dense => ({
  rows: view.rows,
  columns: view.columns,
  data: unstage(view),
});

/** The 2c rows that stand for a contiguous matrix of c columns, which is destroyed, and for any `earlier` ones. */
export function triangularRows(rows: View, earlier?: Dense): Dense {
  const factor = earlier ? stage(earlier) : zeros(2 * rows.columns, rows.columns);
  absorb(factor, rows);
  return toDense(factor);
}

/** Condenses rows of positive weight, in one pass and constant memory, on top of any `earlier` ones. */
export function condense({ x, y, weights }: Rows, earlier?: Condensed): Condensed {
  const p = x.columns;
  return withScratch(() => {
    const factor = earlier ? stage(earlier.factor) : zeros(2 * (p + 2), p + 2);
    forEachChunk(x, (start, end) => {
      const chunk = stageRows(x, start, end, 2);
      pairsOf(chunk.column(p)).set(y.subarray(2 * start, 2 * end));
      fill(chunk.column(p + 1), 1);
      if (weights) scaleRows(chunk, weights.subarray(start, end).map(Math.sqrt));
      absorb(factor, chunk);
    });
    const logWeights = weights?.reduce((sum, weight) => sum + Math.log(weight), 0) ?? 0;
    return {
      factor: toDense(factor),
      count: x.rows + (earlier?.count ?? 0),
      logWeights: logWeights + (earlier?.logWeights ?? 0),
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
    absorb(factor, stage(second.factor));
    return {
      factor: toDense(factor),
      count: first.count + second.count,
      logWeights: first.logWeights + second.logWeights,
    };
  });
}
