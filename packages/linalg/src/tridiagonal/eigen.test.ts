import { describe, expect, test } from "vitest";
import { withScratch } from "../core/arena.ts";
import { uniforms } from "../testing/generate.ts";
import { bisectValues } from "./bisection.ts";
import { byDivideAndConquer, DIVIDE_LEAF } from "./divide.ts";
import { tridiagonalEigen } from "./eigen.ts";
import { byBisection, inverseIteration } from "./inverse-iteration.ts";
import { byQrIteration } from "./qr-iteration.ts";
import { byRepresentations, byRepresentationsAlone, isAccurate } from "./robust.ts";
import { accuracyOf, families, glued, tridiagonal } from "./testing/matrices.ts";
import { inUnits } from "./tridiagonal.ts";

// Without their fallbacks, so that each method answers for itself.
const methods = {
  "QR iteration": byQrIteration,
  "divide and conquer": byDivideAndConquer,
  representations: byRepresentationsAlone,
  "inverse iteration": (t, { first, values, vectors }) => {
    bisectValues(t, first, values);
    return !vectors || inverseIteration(t, values, vectors).length === 0;
  },
};

const solve = (t, method, selection) =>
  withScratch(() => {
    const { values, vectors, converged } = tridiagonalEigen(t, method, true, selection);
    expect(converged).toBe(true);
    expect(accuracyOf(t, values, vectors)).toBeLessThan(10);
    expect(values).toEqual(values.slice().sort());
    return values;
  });

const farthest = (x, y) => Math.max(...x.map((entry, k) => Math.abs(entry - y[k])));

describe.each(Object.entries(methods))("%s", (_name, method) => {
  test.each(Object.entries(families))("solves a %s matrix of order 105", (_kind, family) => {
    expect(solve(family(105), method)).toHaveLength(105);
  });

  test.each([0, 1, 2, DIVIDE_LEAF, DIVIDE_LEAF + 1])(
    "gives the known spectrum of order %i at any scale",
    (n) => {
      const exact = Float64Array.from(
        { length: n },
        (_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / (n + 1)),
      );
      for (const unit of [1, 1e-300, 1e305]) {
        const values = solve(inUnits(families.toeplitz(n), unit), method).map((value) => value * unit);
        expect(farthest(values, exact)).toBeLessThan(1e-14);
      }
    },
  );
});

test.each(["glued by 1e-8", "long glued", "clustered", "two clusters", "graded", "repeated"])(
  "a %s matrix of order 300 goes deep into the recursive methods",
  (kind) => {
    const t = families[kind](300);
    expect(farthest(solve(t, byDivideAndConquer), solve(t, byRepresentationsAlone))).toBeLessThan(1e-12);
  },
);

describe.each(Object.entries(methods))("selection by %s", (_name, method) => {
  test.each([0, 1e-12, 1])("cuts through clusters and ties of blocks glued by %d", (glue) => {
    const t = glued(63, 7, glue);
    const all = solve(t, byQrIteration);
    for (const [first, end] of [
      [0, 1],
      [4, 22],
      [30, 31],
      [50, 63],
    ]) {
      const values = solve(t, method, { first, end });
      expect(values).toHaveLength(end - first);
      expect(farthest(values, all.subarray(first))).toBeLessThan(1e-13);
    }
    expect(solve(t, method, { low: 0.5, high: 2.5 })).toHaveLength(
      all.filter((x) => x > 0.5 && x <= 2.5).length,
    );
  });

  test("takes an interval as open below and closed above", () => {
    const t = tridiagonal(
      4,
      (i) => 3 - i,
      () => 0,
    );
    expect([...solve(t, method, { low: 0, high: 2 })]).toEqual([1, 2]);
    expect(solve(t, method, { low: -Infinity, high: Infinity })).toHaveLength(4);
  });
});

test("QR in either direction and bisection agree on a graded matrix's smallest eigenvalues", () => {
  const t = families.graded(12);
  const exact = solve(t, byBisection);
  for (const matrix of [t, { d: t.d.slice().reverse(), e: t.e.slice().reverse() }])
    expect(
      farthest(
        solve(matrix, byQrIteration).map((value, k) => value / exact[k]),
        exact.map(() => 1),
      ),
    ).toBeLessThan(1e-13);
});

test("the shifts of inverse iteration stay near the many tiny values of a graded matrix", () => {
  const t = families.graded(400);
  withScratch(() => {
    const { values, vectors } = tridiagonalEigen(t, methods["inverse iteration"], true);
    expect(accuracyOf(t, values, vectors)).toBeLessThan(0.3);
  });
});

test("the check behind the representations sees a repeated vector and a wrong value", () => {
  const t = families.clustered(30);
  withScratch(() => {
    const { values, vectors } = tridiagonalEigen(t, byRepresentations, true);
    expect(isAccurate(t, { values, vectors })).toBe(true);
    expect(isAccurate(t, { values: values.map((value) => value + 1e-12), vectors })).toBe(false);
    for (let i = 0; i < 30; i++) vectors.set(i, 14, vectors.get(i, 15));
    expect(isAccurate(t, { values, vectors })).toBe(false);
  });
});

test("representations part the near ties of weakly coupled integer matrices", () => {
  const next = uniforms(3);
  const coupling = () => [1, 1, 1e-8, 1e-15][Math.floor(4 * Math.abs(next()))];
  for (let trial = 0; trial < 100; trial++)
    solve(
      tridiagonal(24, () => Math.round(2 * next()), coupling),
      byRepresentationsAlone,
    );
});

test("many vectors by representations come with the small eigenvalues of a graded matrix", () => {
  const d = Float64Array.from({ length: 2 * DIVIDE_LEAF }, (_, i) => 4 ** -i);
  const t = { d, e: d.slice(1).map((entry) => entry / 2) };
  const [found, expected] = [byRepresentations, byQrIteration].map((method) => solve(t, method, "all"));
  for (const [i, value] of expected.entries()) expect(found[i] / value).toBeCloseTo(1, 13);
});

test.each([1.02, 9])(
  "values alone keep their digits where the rows shrink by %d towards the middle",
  (ratio) => {
    const d = Float64Array.from({ length: 40 }, (_, i) => ratio ** Math.abs(i - 20));
    const t = { d, e: d.slice(1).map((entry) => entry / 20) };
    const expected = solve(t, byBisection, "all");
    const { values } = withScratch(() => tridiagonalEigen(t, byQrIteration, false));
    for (const [i, value] of expected.entries()) expect(values[i] / value).toBeCloseTo(1, 13);
  },
);
