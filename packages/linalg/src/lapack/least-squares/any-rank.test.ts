import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import { adjoint, dense, entry, multiply, residualRatio, scaled, submatrix } from "../../testing/dense.ts";
import { random, withSingularValues } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

describe.each(precisions)("$prefix least squares of any rank", ({ prefix, Type, epsilon }) => {
  function solve(a, b, jpvt = new Int32Array(a.columns)) {
    const matrix = argument(a, Type);
    const result = argument(
      dense(Math.max(a.rows, a.columns), b.columns, (i, j) => (i < b.rows ? entry(b, i, j) : Number.NaN)),
      Type,
    );
    const { rank } = lapack[`${prefix}gelsy`](
      a.rows,
      a.columns,
      b.columns,
      matrix.data,
      matrix.ld,
      result.data,
      result.ld,
      jpvt,
      1e-4,
    );
    matrix.read();
    return { rank, x: submatrix(result.read(), 0, 0, a.columns, b.columns) };
  }

  const shapes = [
    [0, 3, 0],
    [3, 0, 0],
    [5, 4, 0],
    [20, 9, 9],
    [20, 9, 4],
    [9, 20, 9],
    [50, 45, 35],
  ];
  const cases = (prefix === "z" ? [1, 1e-300, 1e305] : [1, 1e-30]).flatMap((size) =>
    shapes.map((shape) => [...shape, size]),
  );
  test.each(cases)("%i × %i of rank %i at scale %d gives the shortest solution", (m, n, rank, size) => {
    const a = withSingularValues(
      m,
      n,
      Array.from({ length: Math.min(m, n) }, (_, i) => (i < rank ? 1 + i / rank : 0)),
    );
    const x = multiply(adjoint(a), random(m, 2, 2)); // in the row space
    const found = solve(scaled(a, size), scaled(multiply(a, x), size));
    expect(found.rank).toBe(rank);
    expect(residualRatio(x, found.x, { epsilon })).toBeLessThan(30);
  });

  test("marked columns go first", () => {
    const jpvt = Int32Array.of(0, 0, 7, 0, 1);
    solve(random(6, 5), random(6, 1), jpvt);
    expect([...jpvt.subarray(0, 2), ...jpvt.slice(2).sort()]).toEqual([3, 5, 1, 2, 4]);
  });

  test.each([Number.NaN, Number.POSITIVE_INFINITY])("an entry of %d shows in the solution", (value) => {
    const a = random(40, 36);
    a.data[10] = value;
    expect(solve(a, random(40, 1)).x.data.some(Number.isNaN)).toBe(true);
  });
});

test.each([1e-150, 1e-9, 1, 1e9, 1e150])(
  "the two estimates for a column of size %d multiply to the determinant",
  (size) => {
    const [largest, smallest] = [1, 2].map(
      (job) =>
        lapack.zlaic1(job, 1, Float64Array.of(1, 0), 0.5, Float64Array.of(0, size), { re: 3, im: 4 }).sestpr,
    );
    expect(largest * smallest).toBeCloseTo(2.5, 14);
    expect(Math.hypot(largest, smallest) / Math.hypot(0.5, size, 5)).toBeCloseTo(1, 14);
  },
);
