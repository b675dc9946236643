import { describe, expect, test } from "vitest";
import { withEigenvalues } from "../../hermitian/testing/problems.ts";
import { eigh, hermitianEigenvalues } from "../../index.ts";
import {
  adjoint,
  diagonalOf,
  identity,
  multiply,
  norm1,
  orthogonalityRatio,
  residualRatio,
  scaled,
} from "../../testing/dense.ts";
import { graded, hermitianPart, positiveDefinite, random } from "../../testing/generate.ts";
import { Matrix } from "../matrix.ts";

const matrix = ({ rows, columns, data }) => Matrix.fromColumnMajor(rows, columns, data);

function expectDecomposition(a, { values, vectors }) {
  const ratio = residualRatio(multiply(a, vectors), multiply(vectors, diagonalOf(values)), {
    size: norm1(a),
  });
  expect(ratio).toBeLessThan(30);
  expect(orthogonalityRatio(vectors)).toBeLessThan(30);
}

describe("eigh", () => {
  test("finds the eigenvalues ±1 of a Pauli matrix", () => {
    const { values } = eigh([
      [0, { re: 0, im: -1 }],
      [{ re: 0, im: 1 }, 0],
    ]);
    expect(values).toEqual([expect.closeTo(-1, 14), expect.closeTo(1, 14)]);
  });

  test.each([0, 1, 2, 32, 33, 70].flatMap((n) => [1, 1e-300, 1e300].map((size) => [n, size])))(
    "decomposes order %i at size %d",
    (n, size) => {
      const a = scaled(hermitianPart(random(n, n)), size);
      expectDecomposition(a, eigh(matrix(a)));
    },
  );

  test.each([
    ["clustered", Array.from({ length: 300 }, (_, i) => Math.floor(i / 100) + i * 1e-13)],
    ["graded", graded(300, 1e16).reverse()],
    ["repeated", Array.from({ length: 300 }, (_, i) => Math.floor(i / 60) - 2)],
  ])("recovers 300 %s eigenvalues", (_kind, values) => {
    const a = withEigenvalues(values);
    const result = eigh(matrix(a));
    expectDecomposition(a, result);
    expect(Math.max(...values.map((value, k) => Math.abs(value - result.values[k])))).toBeLessThan(1e-13);
  });

  test("solves a definite pair, with or without vectors", () => {
    const [a, b] = [hermitianPart(random(40, 40, 2)), positiveDefinite(40)];
    const { values, vectors } = eigh(matrix(a), matrix(b));
    expect(residualRatio(multiply(a, vectors), multiply(b, vectors, diagonalOf(values)))).toBeLessThan(30);
    expect(residualRatio(identity(40), multiply(adjoint(vectors), b, vectors))).toBeLessThan(30);
    expect(hermitianEigenvalues(matrix(a), matrix(b))).toEqual(values.map((x) => expect.closeTo(x, 14)));
  });

  // biome-ignore format: one case a line
  test.each([
    [[[1, 2], [3, 4]], undefined, "A must be Hermitian"],
    [[[{ re: 1, im: 1 }]], undefined, "A must be Hermitian"],
    [[[1, 2]], undefined, "A must be square"],
    [[[Number.NaN]], undefined, "A must be finite"],
    [[[1]], [[Number.POSITIVE_INFINITY]], "B must be finite"],
    [[[1]], [[0]], "B must be positive definite"],
    [[[1]], [[1, 0], [0, 1]], "B must be 1 × 1"],
    [[[1]], { vectors: false }, "B must be a Matrix"],
    [[[1e300]], [[1e-300]], "overflows"],
    [[[1e308, 1e308], [1e308, 1e308]], undefined, "overflows"],
  ])("refuses %j with %j", (a, b, message) => {
    for (const solver of [eigh, hermitianEigenvalues]) expect(() => solver(a, b)).toThrow(message);
  });
});
