import { describe, expect, test } from "vitest";
import { read, withBorders } from "../testing/border.ts";
import {
  adjoint,
  dense,
  entry,
  multiply,
  residualRatio,
  solutionRatio,
  submatrix,
  transpose,
  unitLowerOf,
  upperOf,
} from "../testing/dense.ts";
import { kinds, random, shapesOf } from "../testing/generate.ts";
import { LU_LEAF, luInPlace } from "./factor.ts";
import { solveLuInPlace } from "./solve.ts";

function pivoted(a, swaps) {
  const order = Array.from({ length: a.rows }, (_, i) => i);
  for (const [i, distance] of swaps.entries())
    [order[i], order[i + distance]] = [order[i + distance], order[i]];
  return dense(a.rows, a.columns, (i, j) => entry(a, order[i], j));
}

describe.each(Object.entries(kinds))("LU of a %s matrix", (_kind, generate) => {
  test.each(shapesOf([0, 1, 2, LU_LEAF, LU_LEAF + 1, 4 * LU_LEAF + 3]))(
    "$m × $n multiplies back",
    ({ m, n }) => {
      const [a, k] = [generate(m, n), Math.min(m, n)];
      withBorders((bordered) => {
        const [view, swaps] = [bordered(a), new Int32Array(k)];
        luInPlace(view, swaps);
        const l = unitLowerOf(submatrix(read(view), 0, 0, m, k));
        const u = upperOf(submatrix(read(view), 0, 0, k, n));
        expect(residualRatio(pivoted(a, swaps), multiply(l, u))).toBeLessThan(30);
        expect(l.data.every((part) => Math.abs(part) < 1.5)).toBe(true); // pivots are chosen by |re| + |im|
      });
    },
  );
});

test.each(Object.entries({ plain: (a) => a, transpose, adjoint }))(
  "the factors solve the %s system",
  (name, operate) => {
    const [a, b] = [random(37, 37), random(37, 6, 2)];
    withBorders((bordered) => {
      const [lu, x, swaps] = [bordered(a), bordered(b), new Int32Array(37)];
      luInPlace(lu, swaps);
      solveLuInPlace(lu, swaps, x, name);
      expect(solutionRatio(operate(a), read(x), b)).toBeLessThan(30);
    });
  },
);
