import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import {
  adjoint,
  bandOf,
  diagonalOf,
  identity,
  multiply,
  norm1,
  residualRatio,
  solutionRatio,
  transpose,
} from "../../testing/dense.ts";
import { graded, positiveDefinite, random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";
import { BANDWIDTH, band, expectTightBounds, full, packed, solutions, spoiled } from "./testing/stored.ts";

const N = 20;
const a = bandOf(positiveDefinite(N), BANDWIDTH, BANDWIDTH);
const b = random(N, 2);
const cases = precisions.flatMap((precision) => ["U", "L"].map((uplo) => ({ ...precision, uplo })));

describe.each(cases)("$prefix, triangle $uplo", ({ prefix, Type, epsilon, uplo }) => {
  describe.each(Object.entries({ po: full, pp: packed, pb: band }))("%s", (family, storage) => {
    const store = (matrix) => storage(matrix, Type, uplo);
    const { sizes } = store(a);
    const run = (name, ...args) => lapack[prefix + family + name](uplo, N, ...sizes, ...args);
    const expert = (fact, ...args) => lapack[`${prefix}${family}svx`](fact, uplo, N, ...sizes, 2, ...args);

    test("sv, trf and trs solve; con estimates; rfs repairs a wrong solution", () => {
      const [factor, x, y] = [store(a), argument(b, Type), argument(b, Type)];
      expect(run("sv", 2, ...store(a).args, x.data, x.ld)).toEqual({ info: 0 });
      expect(run("trf", ...factor.args)).toEqual({ info: 0 });
      const l = uplo === "L" ? factor.read() : adjoint(factor.read());
      expect(residualRatio(a, multiply(l, adjoint(l)), { epsilon })).toBeLessThan(30);
      run("trs", 2, ...factor.args, y.data, y.ld);
      const refined = solutions(b, Type);
      run("rfs", 2, ...store(a).args, ...factor.args, ...refined.args);
      expectTightBounds(refined, epsilon);
      for (const z of [x, y, refined.x]) expect(solutionRatio(a, z.read(), b, { epsilon })).toBeLessThan(30);
      const { rcond } = run("con", ...factor.args, norm1(a));
      expect(rcond).toBeGreaterThan(0.5); // the diagonal dominates
      expect(rcond).toBeLessThan(1);
    });

    test("svx equilibrates a badly scaled matrix", () => {
      const scales = diagonalOf(graded(N, 1e10));
      const [skewed, result] = [multiply(scales, a, scales), solutions(b, Type)];
      const { equed, rcond, info } = expert(
        "E",
        ...store(skewed).args,
        ...store(a).args,
        "N",
        new Type(N),
        ...result.args,
      );
      expect([equed, info]).toEqual(["Y", 0]);
      expect(rcond).toBeGreaterThan(0.5);
      expect(
        solutionRatio(a, multiply(scales, result.x.read()), multiply(diagonalOf(graded(N, 1e-10)), b), {
          epsilon,
        }),
      ).toBeLessThan(30);
    });

    test.each([1000, Number.NaN, Number.POSITIVE_INFINITY])("the drivers refuse an entry of %d", (value) => {
      const [bad, x] = [spoiled(a, value), argument(b, Type)];
      expect(run("sv", 2, ...store(bad).args, x.data, x.ld)).toEqual({ info: 3 });
      expect(x.data).toEqual(argument(b, Type).data);
      const rest = ["N", new Type(N), ...solutions(b, Type).args];
      expect(expert("E", ...store(bad).args, ...store(a).args, ...rest)).toMatchObject({ rcond: 0, info: 3 });
    });
  });

  test.each(Object.entries({ po: full, pp: packed }))("%stri inverts", (family, storage) => {
    const matrix = storage(a, Type, uplo);
    for (const name of ["trf", "tri"])
      expect(lapack[prefix + family + name](uplo, N, ...matrix.args)).toEqual({ info: 0 });
    expect(solutionRatio(a, matrix.read(adjoint), identity(N), { epsilon })).toBeLessThan(30);
  });

  test.each([`${prefix}lauum`, `${prefix}lauu2`])("%s multiplies a triangle by its adjoint", (name) => {
    const matrix = full(random(37, 37), Type, uplo);
    const u = uplo === "U" ? matrix.read() : adjoint(matrix.read());
    expect(lapack[name](uplo, 37, ...matrix.args)).toEqual({ info: 0 });
    expect(residualRatio(multiply(u, adjoint(u)), matrix.read(adjoint), { epsilon })).toBeLessThan(30);
  });

  test.each([
    [`${prefix}laqhe`, full, adjoint],
    [`${prefix}laqhp`, packed, adjoint],
    [`${prefix}laqhb`, band, adjoint],
    [`${prefix}laqsy`, full, transpose],
    [`${prefix}laqsp`, packed, transpose],
    [`${prefix}laqsb`, band, transpose],
  ])("%s scales only when that is worthwhile", (name, storage, mirror) => {
    const matrix = storage(mirror === adjoint ? a : random(N, N), Type, uplo);
    const [before, s] = [matrix.read(), Type.from(graded(N, 20))];
    const scale = (scond) => lapack[name](uplo, N, ...matrix.sizes, ...matrix.args, s, scond, 1);
    expect(scale(0.5)).toEqual({ equed: "N" });
    expect(matrix.read()).toEqual(before);
    expect(scale(0.05)).toEqual({ equed: "Y" });
    const expected = multiply(diagonalOf(s), before, diagonalOf(s));
    expect(residualRatio(expected, matrix.read(), { epsilon })).toBeLessThan(30);
  });
});
