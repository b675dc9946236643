// Rows that are held for a while beside their totals: the first ones, for the checks, and those of a second pass.

import { headLength, rowsIn } from "../../covariance/checks/judged.ts";
import type { ClusterKey } from "../../covariance/cluster-labels.ts";
import type { Rows } from "../../estimate/rows.ts";

/** Consecutive rows of positive weight. */
export interface Piece {
  readonly rows: Rows;
  /** What identifies each column; see `columnKeys`. */
  readonly keys: readonly string[];
  readonly clusters: readonly ClusterKey[];
}

/** Rows that are added one by one would take too much room beyond this. */
const MOST_PIECES = 2048;

export const countOf = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, { rows }) => sum + rows.x.rows, 0);

export const isFullHead = (pieces: readonly Piece[], columns: number): boolean =>
  pieces.length >= MOST_PIECES || countOf(pieces) >= headLength(columns);

/** The pieces with one more, unless they are enough for the checks. */
export const extendHead = (pieces: readonly Piece[], next: Piece): readonly Piece[] =>
  isFullHead(pieces, next.keys.length) ? pieces : [...pieces, next];

/** The rows of all the pieces under these columns. One that a piece does not have is zero in it. */
export function joinPieces(pieces: readonly Piece[], keys: readonly string[]): Rows {
  const n = countOf(pieces);
  const [data, y] = [new Float64Array(2 * n * keys.length), new Float64Array(2 * n)];
  const weights = pieces[0]?.rows.weights ? new Float64Array(n) : null;
  const positions = new Map(keys.map((key, j) => [key, j]));
  let top = 0;
  for (const { rows, keys: own } of pieces) {
    const length = 2 * rows.x.rows;
    own.forEach((key, k) => {
      const j = positions.get(key);
      if (j !== undefined) data.set(rows.x.data.subarray(k * length, (k + 1) * length), 2 * (j * n + top));
    });
    y.set(rows.y, 2 * top);
    weights?.set(rows.weights ?? [], top);
    top += rows.x.rows;
  }
  return { x: { rows: n, columns: keys.length, data }, y, weights };
}

/** The first rows of some pieces, at most `count`, as one piece without clusters. */
export function firstRows(pieces: readonly Piece[], count: number): Piece {
  const keys = pieces.at(-1)?.keys ?? [];
  const rows = joinPieces(pieces, keys);
  return { rows: rowsIn(rows, [[0, Math.min(count, rows.x.rows)]]), keys, clusters: [] };
}
