import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import { adjoint, fromRows, solutionRatio, transpose } from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

describe.each(precisions)("$prefix LU", ({ prefix, Type, epsilon }) => {
  test.each([0, 1, 30])("gesv solves order %i, and getrs reuses its factors", (n) => {
    const [a, b] = [random(n, n), random(n, 2, 2)];
    const [lu, x, ipiv] = [argument(a, Type), argument(b, Type), new Int32Array(n)];
    expect(lapack[`${prefix}gesv`](n, 2, lu.data, lu.ld, ipiv, x.data, x.ld)).toEqual({ info: 0 });
    expect(solutionRatio(a, x.read(), b, { epsilon })).toBeLessThan(30);
    for (const [trans, matrix] of Object.entries({ n: a, T: transpose(a), c: adjoint(a) })) {
      const y = argument(b, Type);
      lapack[`${prefix}getrs`](trans, n, 2, lu.data, lu.ld, ipiv, y.data, y.ld);
      expect(solutionRatio(matrix, y.read(), b, { epsilon })).toBeLessThan(30);
    }
  });

  test("getrf numbers pivots and the singular column from 1", () => {
    const [lu, ipiv] = [
      argument(
        fromRows([
          [1, 2],
          [2, 4],
        ]),
        Type,
      ),
      new Int32Array(2),
    ];
    expect(lapack[`${prefix}getrf`](2, 2, lu.data, lu.ld, ipiv)).toEqual({ info: 2 });
    expect([...ipiv]).toEqual([2, 2]);
    expect(lu.read()).toEqual(
      fromRows([
        [2, 4],
        [0.5, 0],
      ]),
    );
  });
});
