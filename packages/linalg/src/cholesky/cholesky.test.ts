import { expect, test } from "vitest";
import { read, withBorders } from "../testing/border.ts";
import { adjoint, lowerOf, multiply, residualRatio, scaled, solutionRatio } from "../testing/dense.ts";
import { positiveDefinite, random } from "../testing/generate.ts";
import { CHOLESKY_LEAF, choleskyInPlace } from "./factor.ts";
import { solveCholeskyInPlace } from "./solve.ts";

const orders = [0, 1, 2, CHOLESKY_LEAF, CHOLESKY_LEAF + 1, 4 * CHOLESKY_LEAF + 3];

test.each(orders.flatMap((n) => [1, 1e-292, 1e300].map((size) => [n, size])))(
  "order %i at scale %d factors from either triangle and solves",
  (n, size) => {
    const [a, b] = [scaled(positiveDefinite(n), size), random(n, 3)];
    withBorders((bordered) => {
      for (const view of [bordered(a, (i, j) => i >= j), bordered(a, (i, j) => i <= j).adjoint()]) {
        expect(choleskyInPlace(view)).toBe(-1);
        const [l, x] = [lowerOf(read(view)), bordered(b)];
        expect(residualRatio(a, multiply(l, adjoint(l)))).toBeLessThan(30);
        solveCholeskyInPlace(view, x);
        expect(solutionRatio(a, read(x), b)).toBeLessThan(30);
      }
    });
  },
);

test.each([
  [0, 0],
  [7, -1],
  [39, Number.NaN],
])("a bad pivot at %i (%d) is found", (index, value) => {
  withBorders((bordered) => {
    const a = bordered(positiveDefinite(40));
    a.setParts(index, index, value, 0);
    expect(choleskyInPlace(a)).toBe(index);
  });
});
