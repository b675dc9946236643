import { expect, test } from "vitest";
import { fill } from "../blas/entrywise.ts";
import { stage, unstage } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, zeros } from "../core/view.ts";
import { absorbParts, absorbRows } from "./parts.ts";

const COLUMNS = 3;
const partsOf = (data, rows) =>
  Array.from({ length: 2 * COLUMNS }, (_, k) =>
    Float64Array.from({ length: rows }, (_, i) => data[2 * ((k >> 1) * rows + i) + (k & 1)]),
  );
const gram = (parts, unit) =>
  parts.flatMap((a) => parts.map((b) => a.reduce((sum, x, i) => sum + (x / unit) * (b[i] / unit), 0)));

/** The factor after `absorb` has been called twice, in an arena full of NaN. */
const twice = (absorb) =>
  withScratch(() => {
    withScratch(() => fill(uninitialised(10_000), Number.NaN));
    const factor = zeros(2 * COLUMNS, COLUMNS);
    absorb(factor);
    absorb(factor);
    return unstage(factor);
  });

test.each([0, 1, 2, 7, 8, 9, 400, 411].flatMap((rows) => [1, 1e-300, 1e300].map((unit) => [rows, unit])))(
  "the factor of %i rows of size %d is triangular, has their sums of products, and is the same from their parts",
  (rows, unit) => {
    const data = Float64Array.from({ length: 2 * rows * COLUMNS }, (_, k) => unit * Math.sin(k * k + 1));
    const factor = twice((into) => absorbRows(into, stage({ rows, columns: COLUMNS, data })));
    const [r, parts] = [partsOf(factor, 2 * COLUMNS), partsOf(data, rows)];
    expect(r.every((column, k) => column.subarray(k + 1).every((x) => x === 0))).toBe(true);
    const expected = gram(parts, unit);
    for (const [k, sum] of gram(r, unit).entries())
      expect(Math.abs(sum - 2 * expected[k])).toBeLessThanOrEqual(1e-14 * rows);
    expect(twice((into) => absorbParts(into, parts, 0, rows))).toEqual(factor);
  },
);

test("a number stands for a constant column, and only the rows asked for are read", () => {
  const [x, ones] = [Float64Array.of(Number.NaN, 3, 4, 12, Number.NaN), new Float64Array(5).fill(1)];
  const factor = twice((into) => absorbParts(into, [x, 1, 0, 0, x, 0], 1, 4));
  expect(Math.abs(factor[0])).toBeCloseTo(13 * Math.SQRT2, 13);
  expect(factor).toEqual(twice((into) => absorbParts(into, [x, ones, 0, 0, x, 0], 1, 4)));
});
