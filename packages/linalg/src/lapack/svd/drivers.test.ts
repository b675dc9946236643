import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import {
  adjoint,
  dense,
  diagonalOf,
  entry,
  identity,
  lowerOf,
  multiply,
  orthogonalityRatio,
  residualRatio,
  scaled,
  submatrix,
  upperOf,
} from "../../testing/dense.ts";
import { graded, kinds, random, unitary, withSingularValues } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

const shapes = [
  [1, 1],
  [5, 3],
  [3, 5],
  [50, 28],
  [28, 31],
];

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  const expectClose = (expected, actual) =>
    expect(residualRatio(expected, actual, { epsilon })).toBeLessThan(30);

  test.each(shapes)("gesdd and gesvd decompose %i × %i for every job", (m, n) => {
    const [a, k] = [random(m, n), Math.min(m, n)];
    for (const jobs of ["A", "S", "O", "AA", "SS", "OS", "AO"]) {
      const [factors, u, vt] = [a, identity(m), identity(n)].map((matrix) => argument(matrix, Type));
      const s = new Type(k);
      const driver = jobs.length === 1 ? lapack[`${prefix}gesdd`] : lapack[`${prefix}gesvd`];
      expect(driver(...jobs, m, n, factors.data, factors.ld, s, u.data, u.ld, vt.data, vt.ld).info).toBe(0);
      const overwritten = jobs === "O" ? Number(m < n) : jobs.indexOf("O");
      const [left, right] = [u, vt].map((array, side) => (side === overwritten ? factors : array).read());
      expectClose(a, multiply(submatrix(left, 0, 0, m, k), diagonalOf(s), submatrix(right, 0, 0, k, n)));
    }
  });

  test.each(shapes)("gelsd and gelss find the shortest minimiser at %i × %i", (m, n) => {
    const values = Array.from({ length: Math.min(m, n) }, (_, i) => Number(i % 3 !== 1));
    const [a, b] = [withSingularValues(m, n, values), random(Math.max(m, n), 2)];
    for (const driver of [lapack[`${prefix}gelsd`], lapack[`${prefix}gelss`]]) {
      const [factors, x] = [argument(a, Type), argument(b, Type)];
      const result = driver(m, n, 2, factors.data, factors.ld, x.data, x.ld, new Type(values.length), 1e-4);
      expect(result).toEqual({ rank: values.filter(Boolean).length, info: 0 });
      expectClose(multiply(adjoint(a), submatrix(b, 0, 0, m, 2)), submatrix(x.read(), 0, 0, n, 2)); // A⁺ = Aᴴ
    }
  });

  test("gelss leaves Vᴴ in A", () => {
    const [a, s] = [random(7, 4), new Type(4)];
    const factors = argument(a, Type);
    lapack[`${prefix}gelss`](7, 4, 0, factors.data, factors.ld, new Type(0), 7, s, -1);
    const av = multiply(a, adjoint(submatrix(factors.read(), 0, 0, 4, 4)));
    expectClose(multiply(diagonalOf(s), diagonalOf(s)), multiply(adjoint(av), av));
  });

  test.each([Number.NaN, Number.POSITIVE_INFINITY])("every driver reports %d in info", (bad) => {
    for (const n of [1, 3, 30]) {
      const a = () => new Type(2 * n * n).fill(1).fill(bad, 0, 1);
      const room = () => new Type(2 * n * n + 6);
      const vectors = () => [n, n, a(), n, room(), room(), n, room(), n];
      expect(lapack[`${prefix}gesdd`]("A", ...vectors()).info).toBe(-4);
      expect(lapack[`${prefix}gesvd`]("A", "A", ...vectors()).info).toBe(1);
      expect(lapack[`${prefix}gesvj`]("G", "U", "V", n, n, a(), n, room(), 0, room(), n, room()).info).toBe(
        1,
      );
      for (const driver of [lapack[`${prefix}gelsd`], lapack[`${prefix}gelss`]])
        expect(driver(n, n, 1, a(), n, room(), n, room(), -1).info).toBeGreaterThan(0);
    }
  });
});

describe("zgesvj", () => {
  function jacobi(a, jobs = "GUV", start = identity(a.columns)) {
    const [u, v, sva, rwork] = [
      argument(a),
      argument(start),
      new Float64Array(a.columns),
      new Float64Array(6).fill(8),
    ];
    const { info } = lapack.zgesvj(
      ...jobs,
      a.rows,
      a.columns,
      u.data,
      u.ld,
      sva,
      start.rows,
      v.data,
      v.ld,
      rwork,
    );
    expect(info).toBe(0);
    return { u: u.read(), v: v.read(), sva, rwork };
  }

  const awkward = {
    ...kinds,
    zero: (m, n) => dense(m, n, () => 0),
    ones: (m, n) => dense(m, n, () => 1),
    mostlyZeroRows: (m, n) => multiply(identity(m, Math.min(m, 3)), random(Math.min(m, 3), n)),
  };

  test.each(Object.entries(awkward))("decomposes a %s matrix", (_, generate) => {
    for (const [m, n] of [
      [0, 0],
      [1, 1],
      [2, 2],
      [9, 4],
      [20, 20],
    ]) {
      const a = generate(m, n);
      const { u, v, sva, rwork } = jacobi(a);
      const rebuilt = scaled(multiply(u, diagonalOf(sva), adjoint(v)), rwork[0]);
      expect(Math.max(residualRatio(a, rebuilt), orthogonalityRatio(u), orthogonalityRatio(v))).toBeLessThan(
        30,
      );
      expect([...sva]).toEqual([...sva].sort((x, y) => y - x));
    }
  });

  test.each([1e30, 1e300])(
    "keeps the digits of every value when columns span %d and its reciprocal",
    (range) => {
      // With columns this unlike, the singular values are R's diagonal, taken with the longest column first.
      const sizes = graded(5, range).map((size) => size * (size * range));
      const r = dense(5, 5, (i, j) => (i === j ? 1 : i < j ? entry(random(5, 5), i, j) : 0));
      const a = multiply(
        unitary(5),
        r,
        dense(5, 5, (i, j) => (i + j === 4 ? sizes[i] : 0)),
      );
      const { sva, rwork } = jacobi(a);
      for (const [i, size] of sizes.entries()) expect((sva[i] * rwork[0]) / size).toBeCloseTo(1, 13);
    },
  );

  test("reports values past overflow with a scale", () => {
    const { sva, rwork } = jacobi(dense(4, 1, () => 1.5e308));
    expect((sva[0] / 1.5e308) * rwork[0]).toBeCloseTo(2, 14);
  });

  test("takes a triangle, a tolerance and a matrix to rotate, and can leave U·Σ", () => {
    const [a, start] = [random(6, 6), random(2, 6, 2)];
    for (const [shape, triangle] of [
      ["U", upperOf(a)],
      ["L", lowerOf(a)],
    ]) {
      const { u, v, sva } = jacobi(triangle, `${shape}CV`);
      const other = jacobi(triangle, `${shape}NA`, start);
      expect(residualRatio(triangle, multiply(u, diagonalOf(sva), adjoint(v)))).toBeLessThan(30);
      expect(residualRatio(multiply(start, v), other.v)).toBeLessThan(30);
      expect(residualRatio(multiply(triangle, v), other.u)).toBeLessThan(30);
    }
  });
});
