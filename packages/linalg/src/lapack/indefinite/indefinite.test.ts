import { describe, expect, test } from "vitest";
import { indefinite, indefiniteKinds } from "../../bunch-kaufman/testing/generate.ts";
import { argument, precisions } from "../../testing/border.ts";
import {
  adjoint,
  dense,
  entry,
  identity,
  multiply,
  residualRatio,
  solutionRatio,
  submatrix,
  sum,
  transpose,
} from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import { expectTightBounds, full, packed, solutions, spoiled } from "../definite/testing/stored.ts";
import * as lapack from "../index.ts";

const N = 12;
const b = random(N, 2);
const cases = precisions.flatMap((precision) => ["U", "L"].map((uplo) => ({ ...precision, uplo })));
const families = [
  ["he", full, adjoint],
  ["hp", packed, adjoint],
  ["sy", full, transpose],
  ["sp", packed, transpose],
];

describe.each(cases)("$prefix, triangle $uplo", ({ prefix, Type, epsilon, uplo }) => {
  describe.each(families)("%s", (family, storage, mirror) => {
    const a = indefiniteKinds.hollow(N, mirror);
    const store = (matrix) => storage(matrix, Type, uplo);
    const run = (name, ...args) => lapack[prefix + family + name](uplo, N, ...args);
    const expert = (matrix, { args }) =>
      lapack[`${prefix}${family}svx`](
        "N",
        uplo,
        N,
        2,
        ...store(matrix).args,
        ...store(a).args,
        new Int32Array(N),
        ...args,
      );

    test("sv, trs, rfs and svx solve, and tri inverts", () => {
      const [factors, ipiv, x, y] = [store(a), new Int32Array(N), argument(b, Type), argument(b, Type)];
      const [refined, bounded] = [solutions(b, Type), solutions(b, Type)];
      expect(run("sv", 2, ...factors.args, ipiv, x.data, x.ld)).toEqual({ info: 0 });
      expect(Math.min(...ipiv), "a 2 × 2 pivot").toBeLessThan(0);
      run("trs", 2, ...factors.args, ipiv, y.data, y.ld);
      run("rfs", 2, ...store(a).args, ...factors.args, ipiv, ...refined.args);
      expect(expert(a, bounded).info).toBe(0);
      for (const result of [refined, bounded]) expectTightBounds(result, epsilon);
      for (const z of [x, y, refined.x, bounded.x])
        expect(solutionRatio(a, z.read(), b, { epsilon })).toBeLessThan(30);
      expect(run("tri", ...factors.args, ipiv)).toEqual({ info: 0 });
      expect(solutionRatio(a, factors.read(mirror), identity(N), { epsilon })).toBeLessThan(30);
    });

    test("a zero matrix is singular at the first row to be eliminated", () => {
      const [factors, ipiv] = [store(dense(N, N, () => 0)), new Int32Array(N)];
      for (const name of ["trf", "tri"])
        expect(run(name, ...factors.args, ipiv)).toEqual({ info: uplo === "U" ? N : 1 });
      expect(run("con", ...factors.args, ipiv, 1)).toEqual({ rcond: 0, info: 0 });
    });

    test.each([Number.NaN, Number.POSITIVE_INFINITY])("the drivers return from an entry of %d", (value) => {
      const [bad, x] = [spoiled(a, value), argument(b, Type)];
      expect(run("sv", 2, ...store(bad).args, new Int32Array(N), x.data, x.ld).info).toBeLessThanOrEqual(N);
      expect(expert(bad, solutions(b, Type)).info).toBeGreaterThan(0);
    });

    test.each([0, N + 1, -N - 1, -5])("a pivot of %i among plain ones is refused", (value) => {
      const ipiv = Int32Array.from({ length: N }, (_, i) => (i === 4 ? value : i + 1));
      expect(() => run("tri", ...store(a).args, ipiv)).toThrow(
        `ipiv must hold a factorization's pivots, but its entry 5 is ${value}`,
      );
    });
  });

  test.each([
    [`${prefix}lahef`, `${prefix}hetrf`, adjoint],
    [`${prefix}lasyf`, `${prefix}sytrf`, transpose],
  ])("%s, then %s on the rest, is a factorization", (panel, factor, mirror) => {
    const a = indefinite(N, mirror);
    const [{ args, read }, ipiv, x] = [full(a, Type, uplo), new Int32Array(N), argument(b, Type)];
    const [data, ld] = args;
    const { kb, info } = lapack[panel](uplo, N, 5, data, ld, ipiv, new Type(2 * N * 5), N);
    expect([4, 5]).toContain(kb);
    expect([info, ipiv.filter(Boolean).length]).toEqual([0, kb]);
    const first = uplo === "U" ? 0 : kb;
    const rest = ipiv.subarray(first, first + N - kb);
    lapack[factor](uplo, N - kb, data.subarray(2 * first * (ld + 1)), ld, rest);
    rest.set(rest.map((row) => row + Math.sign(row) * first));
    read();
    lapack[factor.replace("trf", "trs")](uplo, N, 2, data, ld, ipiv, x.data, x.ld);
    expect(solutionRatio(a, x.read(), b, { epsilon })).toBeLessThan(30);
  });

  describe.each([
    [`${prefix}symv`, `${prefix}syr`, full],
    [`${prefix}spmv`, `${prefix}spr`, packed],
  ])("%s and %s", (product, update, storage) => {
    const [a, alpha, beta] = [indefinite(N, transpose), { re: 2, im: -1 }, { re: 0.5, im: 3 }];
    const [x, y] = [0, 1].map((j) => submatrix(b, 0, j, N, 1));
    const times = (v, z) =>
      multiply(
        v,
        dense(1, 1, () => z),
      );
    const backward = argument(
      dense(1, N, (_, j) => entry(x, N - 1 - j)),
      Type,
    );

    test.each([beta, { re: 0, im: 0 }])("y ← α·A·x + β·y for β = %o, which if zero hides NaN", (factor) => {
      const result = argument(factor === beta ? y : dense(N, 1, () => Number.NaN), Type);
      lapack[product](
        uplo,
        N,
        alpha,
        ...storage(a, Type, uplo).args,
        backward.data,
        -backward.ld,
        factor,
        result.data,
        1,
      );
      const expected = sum(times(multiply(a, x), alpha), times(y, factor));
      expect(residualRatio(expected, result.read(), { epsilon })).toBeLessThan(30);
    });

    test("A ← A + α·x·xᵀ, unless x has no increment or α is not complex", () => {
      const matrix = storage(a, Type, uplo);
      const add = (scalar, incx) => lapack[update](uplo, N, scalar, backward.data, incx, ...matrix.args);
      expect(() => add(alpha, 0)).toThrow("incx must not be zero");
      expect(() => add(2, 1)).toThrow("alpha must be a complex number");
      add(alpha, -backward.ld);
      const expected = sum(a, multiply(times(x, alpha), transpose(x)));
      expect(residualRatio(expected, matrix.read(transpose), { epsilon })).toBeLessThan(30);
    });
  });
});
