// The BLAS routines beside the reference's, under every option, with padded arrays.
import * as lapack from "@argand/linalg/lapack";
import { describe, expect, test } from "vitest";
import { openNative } from "./native.mjs";

const reference = openNative("reference");
const LD = 40;
const SHAPES = [
  [0, 3, 2],
  [3, 0, 2],
  [3, 2, 0],
  [1, 1, 1],
  [3, 4, 2],
  [37, 18, 9],
];
const [zero, one] = [
  { re: 0, im: 0 },
  { re: 1, im: 0 },
];
const WEIGHTS = [
  [
    { re: 0.5, im: -2 },
    { re: -1.5, im: 0.25 },
  ],
  [one, zero],
  [zero, one],
  [zero, zero],
];
const combinations = (...lists) =>
  lists.reduce((made, list) => made.flatMap((head) => [...list].map((item) => [...head, item])), [[]]);

describe.each([
  ["z", Float64Array, 1e-12],
  ["c", Float32Array, 1e-4],
])("%s", (p, Real, tolerance) => {
  /** Its diagonal is heavy, so that its triangles are well conditioned. What a zero weight multiplies is NaN. */
  const array = (seed, weight = one) =>
    new Real(2 * LD * LD).map((_, k) =>
      weight === zero ? Number.NaN : Math.sin(seed * k * k) / 4 + (k % (2 * LD + 2) === 0 ? 3 : 0),
    );

  function compare(name, ...args) {
    const [ours, theirs] = [lapack, reference].map((library) => {
      const copies = args.map((arg) => (arg instanceof Real ? arg.slice() : arg));
      library[name](...copies);
      return copies.at(-2);
    });
    const differs = (x, k) => !(Object.is(x, theirs[k]) || Math.abs(x - theirs[k]) < tolerance);
    expect(ours.findIndex(differs), JSON.stringify(args.filter((arg) => !(arg instanceof Real)))).toBe(-1);
  }

  test("gemm", () => {
    for (const [ta, tb, shape, [alpha, beta]] of combinations("NTC", "NTC", SHAPES, WEIGHTS))
      compare(
        `${p}gemm`,
        ta,
        tb,
        ...shape,
        alpha,
        array(1, alpha),
        LD,
        array(2),
        LD,
        beta,
        array(3, beta),
        LD,
      );
  });

  test("gemv", () => {
    for (const [trans, [m, n], [alpha, beta], incx, incy] of combinations(
      "NTC",
      SHAPES,
      WEIGHTS,
      [1, -2],
      [3, -1],
    ))
      compare(
        `${p}gemv`,
        trans,
        m,
        n,
        alpha,
        array(1, alpha),
        LD,
        array(2),
        incx,
        beta,
        array(3, beta),
        incy,
      );
  });

  test("herk", () => {
    for (const [uplo, trans, [n, , k], [alpha, beta]] of combinations("UL", "NC", SHAPES, WEIGHTS))
      compare(`${p}herk`, uplo, trans, n, k, alpha.re, array(1, alpha), LD, beta.re, array(3, beta), LD);
  });

  test("trsm", () => {
    for (const [[m, n], [alpha], ...letters] of combinations(SHAPES, WEIGHTS, "LR", "UL", "NTC", "NU"))
      compare(`${p}trsm`, ...letters, m, n, alpha, array(1, alpha), LD, array(2, alpha), LD);
  });

  test("an illegal argument is named", () => {
    const a = array(1);
    for (const [argument, name, ...args] of [
      ["transb", "gemm", "N", "X", 1, 1, 1, one, a, 1, a, 1, one, a, 1],
      ["lda", "gemm", "C", "N", 1, 1, 2, one, a, 1, a, 2, one, a, 1],
      ["incy", "gemv", "N", 1, 1, one, a, 1, a, 1, one, a, 0],
      ["trans", "herk", "U", "T", 1, 1, 1, a, 1, 1, a, 1],
      ["lda", "trsm", "R", "U", "N", "N", 1, 2, one, a, 1, a, 1],
    ])
      expect(() => lapack[p + name](...args)).toThrow(expect.objectContaining({ argument }));
  });
});
