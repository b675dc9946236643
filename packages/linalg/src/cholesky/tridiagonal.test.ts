import { expect, test } from "vitest";
import { matrixNorm } from "../blas/norms.ts";
import { read, withBorders } from "../testing/border.ts";
import { bandOf, entry, identity, scaled, solutionRatio } from "../testing/dense.ts";
import { positiveDefinite } from "../testing/generate.ts";
import { solveTridiagonalLdlInPlace, tridiagonalInverseNorm, tridiagonalLdlInPlace } from "./tridiagonal.ts";

const diagonalOf = (a) => Float64Array.from({ length: a.rows }, (_, i) => entry(a, i, i).re);

test.each([0, 1, 2, 9].flatMap((n) => [1, 1e-292, 1e290].map((size) => [n, size])))(
  "order %i at scale %d is inverted, and the inverse has the predicted norm",
  (n, size) => {
    const a = scaled(bandOf(positiveDefinite(n), 1, 1), size);
    withBorders((bordered) => {
      for (const below of [bordered(a).diagonal(-1), bordered(a).diagonal(1).conjugate()]) {
        const [factors, x] = [{ diagonal: diagonalOf(a), below }, bordered(identity(n))];
        expect(tridiagonalLdlInPlace(factors)).toBe(-1);
        solveTridiagonalLdlInPlace(factors, x);
        expect(solutionRatio(a, read(x), identity(n))).toBeLessThan(30);
        expect(tridiagonalInverseNorm(factors) * size).toBeCloseTo(matrixNorm(x, "one") * size, 14);
      }
    });
  },
);

test.each([0, -1, Number.NaN])("a last diagonal entry of %d is a bad pivot", (value) => {
  const a = positiveDefinite(4);
  withBorders((bordered) => {
    const diagonal = diagonalOf(a).fill(value, 3);
    expect(tridiagonalLdlInPlace({ diagonal, below: bordered(a).diagonal(-1) })).toBe(3);
  });
});
