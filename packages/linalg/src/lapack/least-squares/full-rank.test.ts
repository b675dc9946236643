import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import { adjoint, dense, entry, multiply, residualRatio, scaled, submatrix } from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

describe.each(precisions)("$prefix least squares", ({ prefix, Type, epsilon }) => {
  const sizes = prefix === "z" ? [1, 1e-305, 1e305] : [1, 1e-30];
  const cases = ["N", "C"].flatMap((trans) =>
    sizes.flatMap((size) => [
      [trans, 20, 9, size],
      [trans, 9, 20, size],
    ]),
  );

  test.each(cases)("gels %s on %i × %i at scale %d recovers the shortest solution", (trans, m, n, size) => {
    const a = random(m, n);
    const operator = trans === "N" ? a : adjoint(a);
    const x = multiply(adjoint(operator), random(operator.rows, 2, 2)); // in the row space
    const b = scaled(multiply(operator, x), size);
    const matrix = argument(scaled(a, size), Type);
    const result = argument(
      dense(20, 2, (i, j) => (i < b.rows ? entry(b, i, j) : Number.NaN)),
      Type,
    );
    expect(lapack[`${prefix}gels`](trans, m, n, 2, matrix.data, matrix.ld, result.data, result.ld)).toEqual({
      info: 0,
    });
    expect(residualRatio(x, submatrix(result.read(), 0, 0, x.rows, 2), { epsilon })).toBeLessThan(30);
  });
});
