// Routines that LAPACK's own tests reach only through its drivers, or not at all, beside the reference library.
import * as ours from "@argand/linalg/lapack";
import { describe, expect, test } from "vitest";
import { precisions } from "../../packages/linalg/src/testing/border.ts";
import { uniforms } from "../../packages/linalg/src/testing/generate.ts";
import { openNative } from "./native.mjs";

const reference = openNative("reference");

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  const next = uniforms(1);
  const entries = (count) => Type.from({ length: 2 * count }, next);
  const positives = (count) => entries(count).map((x) => 4 ** x);

  /** Gives both libraries copies of the arguments, and compares the results and every array. */
  function expectSame(name, ...args) {
    const [found, wanted] = [ours, reference].map((library) => {
      const copies = args.map((arg) => (ArrayBuffer.isView(arg) ? arg.slice() : arg));
      const result = library[name](...copies);
      return [
        ...Object.entries(result ?? {})
          .sort()
          .flat(),
        ...copies.filter(ArrayBuffer.isView).flatMap((array) => [...array]),
      ];
    });
    const isClose = (x, y) => x === y || Math.abs(x - y) <= 1000 * epsilon * Math.max(1, Math.abs(y));
    expect(found.map((x, k) => (isClose(x, wanted[k]) ? wanted[k] : x))).toEqual(wanted);
  }

  test.each([
    [1, 1],
    [7, 12],
    [12, 7],
    [19, 19],
  ])("the unblocked factorizations of a %i × %i matrix", (m, n) => {
    for (const name of [`${prefix}getf2`, `${prefix}getrf2`])
      expectSame(name, m, n, entries(20 * n), 20, new Int32Array(n));
    for (const [kl, ku] of [
      [0, 2],
      [2, 0],
      [3, 2],
    ]) {
      // The reference also clears places that stand for rows under the matrix.
      const rowOf = (k) => (k % 10) + Math.floor(k / 10) - kl - ku;
      const ab = entries(10 * n).map((x, k) => (rowOf(k >> 1) < m ? x : 0));
      expectSame(`${prefix}gbtf2`, m, n, kl, ku, ab, 10, new Int32Array(n));
    }
  });

  test.each(["UN", "UU", "LN", "LU"])("trti2 %s", ([uplo, diag]) => {
    const a = entries(90).map((x, k) => (k % 22 === 0 ? x + 3 : x));
    expectSame(`${prefix}trti2`, uplo, diag, 9, a, 10);
  });

  test.each([1, -1, 2, -2, 0])("laswp with increment %i", (incx) => {
    expectSame(`${prefix}laswp`, 3, entries(24), 8, 2, 5, Int32Array.of(9, 6, 1, 4, 7, 2, 5, 3), incx);
  });

  test.each([
    [1, 1, 1],
    [0.01, 1, 1],
    [1, 0.01, 1],
    [0.01, 0.01, 1],
    [1, 1, 1e-37],
    [1, 1, 1e300],
  ])("laqge and laqgb with rowcnd %d, colcnd %d and amax %d", (...figures) => {
    expectSame(`${prefix}laqge`, 5, 4, entries(24), 6, positives(5), positives(4), ...figures);
    expectSame(`${prefix}laqgb`, 5, 4, 2, 1, entries(24), 6, positives(5), positives(4), ...figures);
  });

  test.each([1, 2, 9])("the tridiagonal routines of order %i", (n) => {
    const [dl, d, du, du2, ipiv] = [entries(n), entries(n), entries(n), entries(n), new Int32Array(n)];
    for (const trans of "NTC")
      for (const [alpha, beta] of [
        [1, 0],
        [-1, 1],
        [0, -1],
        [2, 3],
      ])
        expectSame(`${prefix}lagtm`, trans, n, 2, alpha, dl, d, du, entries(20), 10, beta, entries(20), 10);
    expectSame(`${prefix}gttrf`, n, dl, d, du, du2, ipiv);
    reference[`${prefix}gttrf`](n, dl, d, du, du2, ipiv);
    for (const itrans of [0, 1, 2])
      expectSame(`${prefix}gtts2`, itrans, n, 2, dl, d, du, du2, ipiv, entries(20), 10);
  });

  test("gtsv leaves U in its arguments", () => {
    const diagonals = [entries(8), entries(9), entries(8)];
    const [factors, du2] = [diagonals.map((diagonal) => diagonal.slice()), entries(7)];
    ours[`${prefix}gttrf`](9, ...factors, du2, new Int32Array(9));
    ours[`${prefix}gtsv`](9, 1, ...diagonals, entries(9), 9);
    expect([diagonals[0].subarray(0, 14), diagonals[1], diagonals[2]]).toEqual([du2, factors[1], factors[2]]);
  });
});

test("band and tridiagonal work is not quadratic: order 300,000 is solved, with bounds", () => {
  const n = 300_000;
  const filled = (length, value = 0) => new Float64Array(length).fill(value);
  const [ferr, berr] = [filled(1), filled(1)];
  const factors = [...[0, 1, 2, 3].map(() => filled(2 * n)), new Int32Array(n)];
  const sides = [filled(2 * n, 6), n, filled(2 * n), n, ferr, berr];
  const { rcond } = ours.zgtsvx(
    "N",
    "N",
    n,
    1,
    filled(2 * n, 1),
    filled(2 * n, 4),
    filled(2 * n, 1),
    ...factors,
    ...sides,
  );
  expect([rcond, sides[2][n], ferr[0]]).toEqual([1 / 3, 1, 0].map((x) => expect.closeTo(x, 4)));

  // Each unknown is −2 times the one before, so the vector is scaled again at almost every step.
  const [ab, x] = [filled(4 * n).map((_, k) => [1, 0, 2, 0][k % 4]), filled(2 * n, 1)];
  expect(ours.zlatbs("L", "N", "N", "N", n, 1, ab, 2, x, filled(n)).scale).toBe(0);
  expect(x.at(-1) / x.at(-3)).toBe(-2);
});
