// A matrix as the arguments of each storage scheme, with NaN wherever a routine must not look.
import { argument } from "../../../testing/border.ts";
import { dense, entry } from "../../../testing/dense.ts";

/** Band storage, under `room` rows that are written but not read. */
export function bandArgument(a, below, above, Type, room = 0) {
  const rowOf = (k, j) => k + j - above - room;
  const isInside = (k, j) => rowOf(k, j) >= 0 && rowOf(k, j) < a.rows;
  const stored = dense(room + above + below + 1, a.columns, (k, j) =>
    k >= room && isInside(k, j) ? entry(a, rowOf(k, j), j) : Number.NaN,
  );
  return argument(stored, Type, isInside);
}

export function diagonalArgument(a, k, Type) {
  const length = Math.max(0, a.rows - Math.abs(k));
  return argument(
    dense(length, 1, (i) => entry(a, i + Math.max(0, -k), i + Math.max(0, k))),
    Type,
  );
}

/** A with its entries rounded to the precision of `Type`. */
export const rounded = (a, Type) => ({ ...a, data: Float64Array.from(Type.from(a.data)) });

export const largestModulus = ({ data }) =>
  data.reduce((most, re, k) => (k % 2 ? most : Math.max(most, Math.hypot(re, data[k + 1]))), 0);
