import { describe, expect, test } from "vitest";
import { read, withBorders } from "../testing/border.ts";
import {
  adjoint,
  conjugateOf,
  identity,
  lowerOf,
  multiply,
  residualRatio,
  scaled,
  solutionRatio,
  sum,
  unitLowerOf,
} from "../testing/dense.ts";
import { random } from "../testing/generate.ts";
import {
  multiplyLowerInPlace,
  multiplyUpperInPlace,
  solveLowerInPlace,
  solveUpperInPlace,
  TRIANGULAR_LEAF,
} from "./apply.ts";

const orders = [0, 1, 5, TRIANGULAR_LEAF, TRIANGULAR_LEAF + 1, 4 * TRIANGULAR_LEAF + 3];

describe.each(["stored", "unit"])("a triangle with a %s diagonal", (diagonal) => {
  test.each(orders.flatMap((n) => [0, 1, 64, 67].map((k) => [n, k])))(
    "of order %i acts on %i columns",
    (n, k) => {
      const stored = sum(lowerOf(random(n, n)), scaled(identity(n), 2));
      const l = diagonal === "unit" ? unitLowerOf(stored) : stored;
      const b = random(n, k, 2);
      withBorders((bordered) => {
        const view = bordered(stored, (i, j) => (diagonal === "unit" ? i > j : i >= j));
        const apply = (operation, triangle) => {
          const x = bordered(conjugateOf(b)).conjugate();
          operation(triangle, x, diagonal);
          return read(x);
        };
        expect(solutionRatio(l, apply(solveLowerInPlace, view), b)).toBeLessThan(30);
        expect(solutionRatio(adjoint(l), apply(solveUpperInPlace, view.adjoint()), b)).toBeLessThan(30);
        expect(residualRatio(multiply(l, b), apply(multiplyLowerInPlace, view))).toBeLessThan(30);
        expect(
          residualRatio(multiply(adjoint(l), b), apply(multiplyUpperInPlace, view.adjoint())),
        ).toBeLessThan(30);
      });
    },
  );
});
