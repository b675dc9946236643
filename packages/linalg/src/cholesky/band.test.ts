import { expect, test } from "vitest";
import { read, withBorders } from "../testing/border.ts";
import { adjoint, bandOf, multiply, residualRatio, scaled, solutionRatio } from "../testing/dense.ts";
import { positiveDefinite, random } from "../testing/generate.ts";
import { BAND_PANEL, bandCholeskyInPlace, solveBandCholeskyInPlace, WIDE_BAND } from "./band.ts";

const bandwidths = [0, 1, 5, WIDE_BAND - 1, WIDE_BAND, WIDE_BAND + 7];
const cases = [
  ...[0, 1, 2 * BAND_PANEL, 3 * BAND_PANEL + 2].flatMap((n) => bandwidths.map((width) => [n, width, 1])),
  ...[1e-292, 1e300].flatMap((size) => [2, WIDE_BAND].map((width) => [50, width, size])),
];

test.each(cases)("order %i, bandwidth %i, scale %d factors and solves inside the band", (n, width, size) => {
  const [a, b] = [scaled(bandOf(positiveDefinite(n), width, width), size), random(n, 3)];
  const inBand = (i, j) => i >= j && i - j <= width;
  withBorders((bordered) => {
    for (const view of [bordered(a, inBand), bordered(a, (i, j) => inBand(j, i)).adjoint()]) {
      expect(bandCholeskyInPlace(view, width)).toBe(-1);
      const [l, x] = [bandOf(read(view), width, 0), bordered(b)];
      expect(residualRatio(a, multiply(l, adjoint(l)))).toBeLessThan(30);
      solveBandCholeskyInPlace(view, width, x);
      expect(solutionRatio(a, read(x), b)).toBeLessThan(30);
    }
  });
});

test.each([2, WIDE_BAND])("a bad pivot is found at bandwidth %i", (width) => {
  withBorders((bordered) => {
    for (const value of [0, -1, Number.NaN]) {
      const a = bordered(positiveDefinite(60));
      a.setParts(50, 50, value, 0);
      expect(bandCholeskyInPlace(a, width)).toBe(50);
    }
  });
});
