import { describe, expect, test } from "vitest";
import { det, eig, eigenvalues, expm, logDet, roots, schur, sylvester } from "../../index.ts";
import { complex } from "../../scalar/complex.ts";
import {
  diagonalEntries,
  expectEigenvectors,
  expectSameSet,
  expectSchurForm,
} from "../../schur/testing/problems.ts";
import {
  adjoint,
  dense,
  diagonalOf,
  entry,
  multiply,
  norm1,
  residualRatio,
  scaled,
  sum,
  transpose,
} from "../../testing/dense.ts";
import { random, unitary } from "../../testing/generate.ts";
import { Matrix } from "../matrix.ts";

const matrix = ({ rows, columns, data }) => Matrix.fromColumnMajor(rows, columns, data);
/** The square matrix with these entries, row by row. */
const square = (...entries) => {
  const n = Math.sqrt(entries.length);
  return matrix(dense(n, n, (i, j) => entries[n * i + j]));
};
const polar = (size, angle) => complex(size * Math.cos(angle), size * Math.sin(angle));
const disguised = (a) => matrix(multiply(unitary(a.rows), a, adjoint(unitary(a.rows))));

describe.each(Object.entries({ eig, eigenvalues, schur, det, logDet, expm }))("%s", (name, run) => {
  test("refuses NaN, infinity and a matrix that is not square", () => {
    expect(() => run(square(1, Number.NaN, 0, 1))).toThrow(
      `${name}: A must be finite, but has NaN at (0, 1)`,
    );
    expect(() => run([[Infinity]])).toThrow("must be finite");
    expect(() => run([[1, 2]])).toThrow("must be square, but is 1 × 2");
  });

  test("leaves its input alone", () => {
    const a = matrix(random(4, 4));
    run(a);
    expect(a.data).toEqual(random(4, 4).data);
  });
});

test("an empty matrix has empty results, and determinant 1", () => {
  expect([eig([]).values, eigenvalues([]), schur([]).values]).toEqual([[], [], []]);
  expect([expm([]).rows, sylvester([], [], []).rows]).toEqual([0, 0]);
  expect([det([]), logDet([])]).toEqual([complex(1), complex(0)]);
});

describe("eig", () => {
  test("solves a complex symmetric matrix", () => {
    const a = square(1, 2, 3, 2, 4, 0, 3, 0, 1).times(polar(1, -0.1));
    const { values, vectors } = eig(a);
    const wanted = [
      complex(-2.32076242898, 0.2328529373),
      complex(2.765729179802, -0.277498530333),
      complex(5.525058240846, -0.554354906848),
    ];
    expectSameSet(values, wanted, 1e-12);
    expectEigenvectors(a, values, vectors);
    expect(eigenvalues(a)).toEqual(values);
  });

  test("repeats the one eigenvector of a defective matrix", () => {
    const { values, vectors } = eig(square(2, 0, 0, -1, -1, 9, 0, -1, 5));
    expectSameSet(values, [2, 2, 2], 5e-5);
    const wanted = dense(3, 3, (i) => [0, 3, 1][i] / Math.sqrt(10));
    for (const [k, part] of wanted.data.entries()) expect(vectors.data[k]).toBeCloseTo(part, 4);
  });

  test("balances a badly scaled matrix", () => {
    expectSameSet(eigenvalues(square(1, 4e250, 1e-250, 1)), [3, -1], 1e-15);
    expectSameSet(eigenvalues(square(1e300, 1, 0, 1e-300)), [1e300, 1e-300], 0);
  });

  test("reaches both ends of the range, and refuses to overflow", () => {
    for (const size of [1e-310, 5e307])
      expectSameSet(eigenvalues(square(1, 2, 2, 1).times(size)), [3 * size, -size], 1e-13);
    expect(() => eig(square(1, 1, 1, 1).times(1e308))).toThrow("overflows");
  });
});

describe("schur", () => {
  const a = matrix(random(12, 12));

  test("puts the selected eigenvalues first", () => {
    const { q, t, values, selected } = schur(a, { select: (z) => z.re < 0 });
    expectSchurForm(a, q, t);
    expect(values).toEqual(diagonalEntries(t));
    expect(values.map((z) => z.re < 0)).toEqual(values.map((_, i) => i < selected));
    expect([selected > 0, schur(a).selected]).toEqual([true, 0]);
  });

  test("lets select call the library, or throw", () => {
    const plain = schur(a, { select: (z) => z.im > 0 });
    expect(schur(a, { select: (z) => det(Matrix.identity(40).times(2)).re > 0 && z.im > 0 })).toEqual(plain);
    expect(() => schur(a, { select: () => det([[1, 2]]) })).toThrow("det: A must be square");
    expect(schur(a, { select: (z) => z.im > 0 })).toEqual(plain);
  });

  test("refuses bad options", () => {
    expect(() => schur(a, { sort: "lhp" })).toThrow('no option "sort"');
    expect(() => schur(a, { select: "lhp" })).toThrow("select must be a function");
  });
});

describe("det and logDet", () => {
  test("match values worked by hand", () => {
    expect(det(square(0, 1, 1, 0))).toEqual(complex(-1));
    expectSameSet([det(square(complex(1, 1), 2, 3, complex(0, 4)))], [complex(-10, 4)], 1e-15);
    expect(logDet(square(0, 1, 1, 0))).toEqual(complex(0, Math.PI));
    expect(logDet([[-2]])).toEqual(complex(Math.LN2, Math.PI));
    expect([det(square(1, 2, 2, 4)), logDet(square(1, 2, 2, 4))]).toEqual([complex(0), complex(-Infinity)]);
  });

  test("give the product of the eigenvalues", () => {
    const a = disguised(diagonalOf(new Array(30).fill(polar(2, 0.1))));
    expectSameSet([det(a), logDet(a)], [polar(2 ** 30, 3), complex(30 * Math.LN2, 3)], 1e-13);
  });

  test("survive partial products that are out of range", () => {
    expectSameSet([det(Matrix.diagonal([1e300, 1e300, 1e-300, 1e-300]))], [1], 1e-15);
    expect(det(Matrix.diagonal([1e300, 1e300, 1e300, 1e300, 0]))).toEqual(complex(0));
    const huge = square(1, 1, -1, 1).times(1.5e308);
    expect(() => det(huge)).toThrow("logDet gives its logarithm");
    expect(logDet(huge).re).toBeCloseTo(Math.LN2 + 2 * Math.log(1.5e308), 11);
    expect(logDet(Matrix.identity(3).times(1e-320)).re).toBeCloseTo(3 * Math.log(1e-320), 11);
  });
});

describe("sylvester", () => {
  test.each([
    [1, 1],
    [1e-300, 1e-290],
    [1e300, 1e290],
    [1e150, 1e-100],
  ])("solves with A and B near %d and C near %d", (size, rightSize) => {
    const [a, b, c] = [
      scaled(random(20, 20), size),
      scaled(random(7, 7, 2), size),
      scaled(random(20, 7, 3), rightSize),
    ];
    const x = sylvester(matrix(a), matrix(b), matrix(c));
    expect(residualRatio(c, sum(multiply(a, x), multiply(x, b)), { size: norm1(a) * norm1(x) })).toBeLessThan(
      30,
    );
  });

  test("refuses a singular equation, a wrong shape and NaN", () => {
    for (const n of [1, 2, 3, 10, 30]) {
      const a = matrix(random(n, n));
      expect(() => sylvester(a, matrix(scaled(transpose(a), -1)), matrix(random(n, n, 2)))).toThrow(
        "no unique solution",
      );
    }
    expect(() => sylvester([[1]], [[1]], [[1, 2]])).toThrow("C must be 1 × 1 to match A and B, but is 1 × 2");
    expect(() => sylvester([[1]], [[1]], [[Number.NaN]])).toThrow("sylvester: C must be finite");
  });
});

describe("expm", () => {
  const expectEntries = (found, wanted, tolerance) => {
    for (const [k, value] of wanted.entries())
      expectSameSet([entry(found, Math.floor(k / found.rows), k % found.rows)], [value], tolerance);
  };

  test.each([0, 1e-3, 0.1, 0.6, 1.5, 3, 50])(
    "exponentiates the eigenvalues of a normal matrix of norm %d",
    (size) => {
      const values = Array.from({ length: 9 }, (_, k) => polar(size, k));
      const wanted = disguised(diagonalOf(values.map(({ re, im }) => polar(Math.exp(re), im))));
      expect(residualRatio(wanted, expm(disguised(diagonalOf(values))))).toBeLessThan(5 * Math.max(1, size));
    },
  );

  test("matches Moler and Van Loan's example", () => {
    const [p, q] = [Math.exp(-1), Math.exp(-17)];
    expectEntries(
      expm(square(-49, 24, -64, 31)),
      [3 * q - 2 * p, 1.5 * (p - q), 4 * (q - p), 3 * p - 2 * q],
      1e-13,
    );
  });

  test.each([1e3, 1e17, 1e200])("is not overscaled by an off-diagonal entry of %d", (b) => {
    expectEntries(expm(square(1, b, 0, -1)), [Math.E, b * Math.sinh(1), 0, 1 / Math.E], 1e-15);
    expectEntries(expm(square(1, 0, b, 1)), [Math.E, 0, b * Math.E, Math.E], 1e-15);
    const [cosh, sinh] = [Math.cosh(1), Math.sinh(1)];
    expectEntries(expm(square(0, b, 1 / b, 0)), [cosh, b * sinh, sinh / b, cosh], 1e-14);
  });

  test("sums the finite series of a nilpotent matrix", () => {
    expectEntries(expm(square(0, 6, 0, 0, 0, 6, 0, 0, 0)), [1, 6, 18, 0, 1, 6, 0, 0, 1], 1e-15);
  });

  test("underflows to zero, and refuses to overflow", () => {
    expect(norm1(expm(square(-2, 1, 1, -2).times(1e300)))).toBe(0);
    expect(() => expm(square(700, 20, 20, 700))).toThrow("overflows");
  });
});

describe("roots", () => {
  test("takes the highest power first", () => {
    expectSameSet(roots([1, -6, 11, -6]), [1, 2, 3], 1e-14);
    expectSameSet(roots([2, complex(-2, -4), complex(0, 4)]), [1, complex(0, 2)], 1e-15);
  });

  test("drops leading zeros, and finds zero roots exactly", () => {
    expect(roots([0, 0, 2, -4, 0, 0])).toEqual([2, 0, 0].map((x) => complex(x)));
    expect(roots(Float64Array.of(0, 5))).toEqual([]);
  });

  test.each([1, 1e-3, 1e4])("finds 70 roots on a circle of radius %d", (radius) => {
    const wanted = Array.from({ length: 70 }, (_, k) => polar(radius, (2 * Math.PI * k) / 70));
    expectSameSet(roots([1, ...new Array(69).fill(0), -(radius ** 70)]), wanted, 1e-13);
  });

  test("takes coefficients whose ratios are out of range", () => {
    expectSameSet(roots([1e-300, 0, 1e300]), [complex(0, 1e300), complex(0, -1e300)], 1e-15);
    expectSameSet(roots([1, -1e100, 1]), [1e100, 1e-100], 1e-15);
    expect(() => roots([1e-300, 1e300])).toThrow("a root overflows");
  });

  test("refuses the zero polynomial, a matrix and NaN", () => {
    for (const none of [[], [0, 0]]) expect(() => roots(none)).toThrow("every number is a root");
    expect(() => roots([[1, 2]])).toThrow("must be a flat array");
    expect(() => roots([1, Number.NaN])).toThrow("must be finite");
  });
});
