import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import { bandOf, conjugateOf, dense, entry, solutionRatio } from "../../testing/dense.ts";
import { positiveDefinite, random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";
import { expectTightBounds, solutions, spoiled } from "./testing/stored.ts";

const N = 9;
const [a, b] = [bandOf(positiveDefinite(N), 1, 1), random(N, 2)];

describe.each(precisions)("$prefix positive definite tridiagonal", ({ prefix, Type, epsilon }) => {
  const store = (matrix) => [
    Type.from({ length: N }, (_, i) => entry(matrix, i, i).re),
    argument(
      dense(N - 1, 1, (i) => entry(matrix, i + 1, i)),
      Type,
    ).data,
  ];

  test("ptsv solves, and ptts2 reads its factors as either triangle", () => {
    const [factors, x] = [store(a), argument(b, Type)];
    expect(lapack[`${prefix}ptsv`](N, 2, ...factors, x.data, x.ld)).toEqual({ info: 0 });
    expect(solutionRatio(a, x.read(), b, { epsilon })).toBeLessThan(30);
    for (const [iuplo, matrix] of [a, conjugateOf(a)].entries()) {
      const y = argument(b, Type);
      lapack[`${prefix}ptts2`](iuplo, N, 2, ...factors, y.data, y.ld);
      expect(solutionRatio(matrix, y.read(), b, { epsilon })).toBeLessThan(30);
    }
  });

  test("ptsvx solves and bounds the errors", () => {
    const result = solutions(b, Type);
    expect(lapack[`${prefix}ptsvx`]("N", N, 2, ...store(a), ...store(a), ...result.args).info).toBe(0);
    expect(solutionRatio(a, result.x.read(), b, { epsilon })).toBeLessThan(30);
    expectTightBounds(result, epsilon);
  });

  test("ptcon is exact, and 0 for factors that are not definite", () => {
    const condition = (last) => lapack[`${prefix}ptcon`](2, Type.of(2, last), Type.of(0, 0.5), 3).rcond;
    expect(condition(1.5)).toBeCloseTo(Type.of(1 / 3)[0], 15); // A = [2 −i; i 2], whose inverse has norm 1
    expect(condition(-1.5)).toBe(0);
  });

  test.each([1000, Number.NaN, Number.POSITIVE_INFINITY])("the drivers refuse an entry of %d", (value) => {
    const [bad, x, { args }] = [spoiled(a, value), argument(b, Type), solutions(b, Type)];
    expect(lapack[`${prefix}ptsv`](N, 2, ...store(bad), x.data, x.ld)).toEqual({ info: 3 });
    expect(lapack[`${prefix}ptsvx`]("N", N, 2, ...store(bad), ...store(a), ...args)).toEqual({
      rcond: 0,
      info: 3,
    });
  });
});
