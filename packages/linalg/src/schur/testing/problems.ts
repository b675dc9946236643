// Matrices that trouble the QR algorithm, and the residuals that judge it.
import { expect } from "vitest";
import {
  adjoint,
  bandOf,
  dense,
  diagonalOf,
  entry,
  identity,
  multiply,
  norm1,
  orthogonalityRatio,
  residualRatio,
  scaled,
  sum,
} from "../../testing/dense.ts";
import { kinds, random, unitary } from "../../testing/generate.ts";

export const hessenbergOf = (a) => bandOf(a, 1, a.columns);
export const entriesOf = (vector) => Array.from({ length: vector.rows }, (_, i) => entry(vector, i));
export const diagonalEntries = (a) => Array.from({ length: a.rows }, (_, i) => entry(a, i, i));
export const minusShift = (a, z) => sum(a, scaled(diagonalOf(new Array(a.rows).fill(z)), -1));
const disguised = (t) => multiply(unitary(t.rows), t, adjoint(unitary(t.rows)));

function weighted(n, weight) {
  const a = random(n, n);
  return dense(n, n, (i, j) => ({
    re: entry(a, i, j).re * weight(i, j),
    im: entry(a, i, j).im * weight(i, j),
  }));
}

/** Each is a function of the order. */
export const problems = {
  ...Object.fromEntries(Object.entries(kinds).map(([name, generate]) => [name, (n) => generate(n, n)])),
  zero: (n) => dense(n, n, () => 0),
  cyclic: (n) => dense(n, n, (i, j) => Number(i === (j + 1) % n)),
  jordan: (n) => dense(n, n, (i, j) => Number(i === j || i + 1 === j)),
  disguisedJordan: (n) => disguised(dense(n, n, (i, j) => Number(i + 1 === j))),
  repeated: (n) => disguised(dense(n, n, (i, j) => (i === j ? i % 2 : 0))),
  rankOne: (n) => dense(n, n, () => 1),
  fallingGrades: (n) => weighted(n, (i, j) => 10 ** ((-140 * (i + j)) / n)),
  risingGrades: (n) => weighted(n, (i, j) => (i > j + 1 ? 0 : 10 ** ((-140 * (2 * n - 2 - i - j)) / n))),
  nearIdentity: (n) => sum(identity(n), scaled(random(n, n), 1e-15)),
};

/** Checks that Z is unitary and A = Z·B·Zᴴ. */
export function expectSimilar(a, z, b, options = {}) {
  expect(orthogonalityRatio(z, options)).toBeLessThan(30);
  expect(residualRatio(a, multiply(z, b, adjoint(z)), options)).toBeLessThan(30);
}

export function expectSchurForm(a, z, t, options = {}) {
  expect(norm1(bandOf(t, t.rows, -1))).toBe(0);
  expectSimilar(a, z, t, options);
}

/** Checks that A·V = V·diag(values), and that no column of V is far from length 1. */
export function expectEigenvectors(a, values, v, options = {}) {
  const size = norm1(a) * norm1(v);
  expect(residualRatio(multiply(a, v), multiply(v, diagonalOf(values)), { size, ...options })).toBeLessThan(
    30,
  );
  for (let j = 0; j < v.columns; j++)
    expect(Math.hypot(...v.data.subarray(2 * j * v.rows, 2 * (j + 1) * v.rows))).toBeGreaterThan(0.7);
}

/** Checks that each wanted number has a found one of its own within `tolerance` times its modulus. */
export function expectSameSet(found, wanted, tolerance) {
  const left = [...found];
  expect(left).toHaveLength(wanted.length);
  for (const { re, im } of wanted.map((z) => (typeof z === "number" ? { re: z, im: 0 } : z))) {
    const distances = left.map((z) => Math.hypot(z.re - re, z.im - im));
    const nearest = Math.min(...distances);
    expect(nearest).toBeLessThanOrEqual(tolerance * Math.hypot(re, im));
    left.splice(distances.indexOf(nearest), 1);
  }
}
