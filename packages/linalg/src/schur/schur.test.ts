import { describe, expect, test } from "vitest";
import { CACHED_ORDER, zeros } from "../core/view.ts";
import { HESSENBERG_PANEL } from "../hessenberg/reduce.ts";
import { conjugate } from "../scalar/complex.ts";
import { read, withBorders } from "../testing/border.ts";
import {
  adjoint,
  dense,
  identity,
  multiply,
  norm1,
  residualRatio,
  scaled,
  sum,
  upperOf,
} from "../testing/dense.ts";
import { random } from "../testing/generate.ts";
import { clusterCondition, clusterSeparation, eigenvectorSeparation } from "./condition.ts";
import { eigenInPlace, schurInPlace } from "./decompose.ts";
import { SMALL_BLOCK } from "./iterate.ts";
import { moveToFront } from "./reorder.ts";
import { solveSylvester } from "./sylvester.ts";
import { diagonalEntries, expectEigenvectors, expectSchurForm, problems } from "./testing/problems.ts";

const sizes = [0, 1, 2, 3, HESSENBERG_PANEL + 1, SMALL_BLOCK, SMALL_BLOCK + 1, CACHED_ORDER + 2];

describe.each(Object.entries(problems))("a %s matrix", (_kind, generate) => {
  test.each(sizes)("of order %i has a Schur form", (n) => {
    const a = generate(n);
    withBorders((bordered) => {
      const [t, z] = [bordered(a), bordered(random(n, n))];
      expect(schurInPlace(t, z)).toBe(0);
      expectSchurForm(a, read(z), read(t));
    });
  });

  test.each([1, 2, 7, SMALL_BLOCK + 5])("of order %i has left and right eigenvectors", (n) => {
    const a = generate(n);
    withBorders((bordered) => {
      const [t, left, right, alone] = [a, a, a, a].map((each) => bordered(each));
      expect(eigenInPlace(t, { left, right }).unconverged).toBe(0);
      const values = diagonalEntries(read(t));
      expectEigenvectors(a, values, read(right));
      expectEigenvectors(adjoint(a), values.map(conjugate), read(left));
      eigenInPlace(alone, { left: zeros(0), right: zeros(0) });
      expect(diagonalEntries(read(alone))).toEqual(values);
    });
  });
});

test("reordering keeps the form, and moves eigenvalues exactly", () => {
  const a = upperOf(random(6, 6));
  withBorders((bordered) => {
    const [t, z] = [bordered(a), bordered(identity(6))];
    moveToFront(t, z, [2, 5]);
    expectSchurForm(a, read(z), read(t));
    expect(diagonalEntries(read(t))).toEqual([2, 5, 0, 1, 3, 4].map((i) => diagonalEntries(a)[i]));
  });
});

describe("the triangular Sylvester equation", () => {
  const solve = (a, b, sign, c) =>
    withBorders((bordered) => {
      const x = bordered(c);
      const solution = solveSylvester({ a: bordered(a), b: bordered(b), sign }, x);
      const left = sum(multiply(a, read(x)), scaled(multiply(read(x), b), sign));
      const size = (norm1(a) + norm1(b)) * norm1(read(x));
      expect(residualRatio(scaled(c, solution.scale), left, { size })).toBeLessThan(30);
      return solution;
    });

  test.each([1, -1])("is solved with sign %i", (sign) => {
    const solution = solve(upperOf(random(20, 20)), upperOf(random(7, 7, 2)), sign, random(20, 7, 3));
    expect(solution).toEqual({ scale: 1, perturbed: false });
  });

  test("is scaled where X would overflow", () => {
    const [a, b] = [1, 2].map((seed) => scaled(upperOf(random(5, 5, seed)), 1e-100));
    const { scale } = solve(a, b, 1, scaled(random(5, 5, 3), 1e250));
    expect(scale > 0 && scale < 1e-40).toBe(true);
  });

  test("is perturbed where it is singular", () => {
    expect(solve(identity(2), identity(2), -1, random(2, 2)).perturbed).toBe(true);
  });
});

test.each([1e-300, 1, 1e300])("condition numbers of [1 3; 0 5]·%d are exact", (size) => {
  withBorders((bordered) => {
    const t = bordered(
      scaled(
        dense(2, 2, (i, j) => [1, 0, 3, 5][i + 2 * j]),
        size,
      ),
    );
    expect(clusterCondition(t, 1)).toBeCloseTo(0.8, 14);
    expect(clusterSeparation(t, 1) / size).toBeCloseTo(4, 14);
    expect(eigenvectorSeparation(t, 1) / size).toBeCloseTo(4, 14);
  });
});
