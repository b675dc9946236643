import { afterEach, describe, expect, test, vi } from "vitest";
import * as iteration from "../../bidiagonal/iterate.ts";
import {
  ArgandError,
  complex,
  cond,
  lstsq,
  Matrix,
  norm,
  nullSpace,
  pinv,
  rank,
  singularValues,
  svd,
} from "../../index.ts";
import * as secular from "../../secular/solve.ts";
import {
  adjoint,
  dense,
  diagonalOf,
  multiply,
  norm1,
  orthogonalityRatio,
  residualRatio,
  scaled,
} from "../../testing/dense.ts";
import { graded, random, shapesOf, withSingularValues } from "../../testing/generate.ts";

const wrap = ({ rows, columns, data }) => Matrix.fromColumnMajor(rows, columns, data.slice());

function expectSvd(a, { u, values, v }) {
  const rebuilt = multiply(u, diagonalOf(values, u.columns, v.columns), adjoint(v));
  expect(Math.max(residualRatio(a, rebuilt), orthogonalityRatio(u), orthogonalityRatio(v))).toBeLessThan(30);
}

describe("svd", () => {
  afterEach(() => vi.restoreAllMocks());

  test.each(shapesOf([0, 1, 4, 30]))("decomposes $m × $n, thin and full", ({ m, n }) => {
    const a = random(m, n);
    const [thin, full] = [svd(wrap(a)), svd(wrap(a), { full: true })];
    expectSvd(a, thin);
    expectSvd(a, full);
    expect([thin.u, thin.v, full.u, full.v].map((x) => x.columns)).toEqual([
      Math.min(m, n),
      Math.min(m, n),
      m,
      n,
    ]);
    expect(singularValues(wrap(a))).toEqual(thin.values);
  });

  test("of a matrix of rank one has no NaN", () => {
    const a = Matrix.from([
      [1, 2],
      [2, 4],
    ]);
    const result = svd(a);
    expectSvd(a, result);
    expect(result.values).toEqual([expect.closeTo(5, 14), expect.closeTo(0, 14)]);
  });

  test("falls back to QR iteration if divide and conquer fails, and says so if that fails too", () => {
    const a = random(70, 70);
    const iterate = vi.spyOn(iteration, "iterateToSvd");
    svd(wrap(a));
    expect(iterate).not.toHaveBeenCalled();
    const { solveSecular } = secular;
    vi.spyOn(secular, "solveSecular").mockImplementation((problem) =>
      solveSecular(problem.d.length < 40 ? problem : { ...problem, z: problem.z.fill(Number.NaN) }),
    );
    expectSvd(a, svd(wrap(a)));
    expect(iterate).toHaveBeenCalledOnce();
    iterate.mockReturnValue(1);
    expect(() => svd(wrap(a))).toThrow(/did not converge/);
  });
});

describe.each([
  [6, 6, 6],
  [6, 4, 0],
  [9, 4, 3],
  [4, 9, 4],
  [40, 33, 20],
  [30, 70, 29],
  [0, 3, 0],
  [3, 0, 0],
])("a %i × %i matrix of rank %i", (m, n, r) => {
  const values = Array.from({ length: Math.min(m, n) }, (_, i) => (i < r ? 1 + i / r : 0));
  const a = withSingularValues(m, n, values);
  const inverse = adjoint(
    withSingularValues(
      m,
      n,
      values.map((value) => value && 1 / value),
    ),
  );

  test.each([1, 1e300, 1e-300])("times %d has that rank and its pseudoinverse", (size) => {
    const matrix = wrap(scaled(a, size));
    expect(rank(matrix)).toBe(r);
    expect(residualRatio(inverse, scaled(pinv(matrix), size))).toBeLessThan(30);
    const b = random(m, 2);
    expect(residualRatio(multiply(inverse, b), scaled(lstsq(matrix, wrap(b)).solution, size))).toBeLessThan(
      30,
    );
  });

  test("has a null space of the remaining dimension", () => {
    const basis = nullSpace(wrap(a));
    expect([basis.rows, basis.columns]).toEqual([n, n - r]);
    expect(orthogonalityRatio(basis)).toBeLessThan(30);
    expect(norm1(multiply(a, basis))).toBeLessThan(1e-13);
  });
});

test.each([
  [8, 8],
  [70, 30],
  [30, 35],
])("rank, lstsq and nullSpace agree at %i × %i with the tolerance on a value", (m, n) => {
  const a = wrap(withSingularValues(m, n, graded(Math.min(m, n), 1e15)));
  const values = singularValues(a);
  for (const value of values.slice(1)) {
    const options = { tolerance: value / values[0] };
    expect(lstsq(a, Matrix.zeros(m, 1), options).rank).toBe(rank(a, options));
    expect(nullSpace(a, options).columns).toBe(n - rank(a, options));
  }
});

test.each([7, 40])("lstsq keeps its digits when columns differ in size by 1e12, with %i rows", (m) => {
  const [b, x, sizes] = [random(m, 6), random(6, 1), graded(6, 1e12).reverse()];
  const { solution } = lstsq(wrap(multiply(b, diagonalOf(sizes))), wrap(multiply(b, x)));
  expect(residualRatio(x, multiply(diagonalOf(sizes), solution))).toBeLessThan(30);
});

test.each([
  [5, 5],
  [40, 30],
  [70, 30],
])("lstsq and rank agree on a well-conditioned %i × %i at any tolerance", (m, n) => {
  const a = wrap(withSingularValues(m, n, graded(n, 1e4)));
  for (const tolerance of [0, 1e-9, 0.9e-4, 1.1e-4, 0.5])
    expect(lstsq(a, Matrix.zeros(m, 1), { tolerance }).rank).toBe(rank(a, { tolerance }));
});

test("norms and condition numbers", () => {
  const a = [
    [3, 0],
    [complex(0, 4), 5],
  ]; // its singular values are √45 and √5
  const expected = { frobenius: 50 ** 0.5, two: 45 ** 0.5, nuclear: 80 ** 0.5, one: 7, infinity: 9, max: 5 };
  for (const [kind, size] of Object.entries(expected)) {
    expect(norm(a, kind)).toBeCloseTo(size, 13);
    expect(norm(Matrix.zeros(0, 2), kind)).toBe(0);
  }
  expect(norm([3e200, complex(0, 4e200)]) / 5e200).toBeCloseTo(1, 14);
  expect(cond(a)).toBeCloseTo(3, 13);
  expect(cond(Matrix.zeros(2, 2))).toBe(Number.POSITIVE_INFINITY);
  for (const n of [5, 40]) expect(cond(Matrix.diagonal(graded(n, 1e100))) / 1e100).toBeCloseTo(1, 13);
});

test.each([svd, singularValues, pinv, rank, cond, norm, nullSpace])(
  "$name refuses NaN and infinity",
  (run) => {
    expect(() =>
      run([
        [Infinity, 1, 1],
        [1, 1, 1],
        [1, 1, 1],
      ]),
    ).toThrow(/must be finite, but has Infinity at \(0, 0\)/);
    expect(() =>
      run([
        [0, NaN],
        [NaN, Infinity],
      ]),
    ).toThrow(/must be finite, but has NaN/);
  },
);

const huge = wrap(dense(3, 3, () => 1e308));

test.each([
  [/no option "thin"/, () => svd([[1]], { thin: true })],
  [/tolerance/, () => rank([[1]], { tolerance: 2 })],
  [/kind must be one of "frobenius"/, () => norm([[1]], 2)],
  [/empty/, () => cond(Matrix.zeros(0, 2))],
  [/overflows/, () => svd(huge)],
  [/overflows/, () => norm(huge, "two")],
  [/overflows/, () => pinv([[1e-310]])],
])("bad input is refused: %s", (message, run) => {
  expect(run).toThrow(ArgandError);
  expect(run).toThrow(message);
});
