import { describe, expect, test } from "vitest";
import { withScratch } from "../core/arena.ts";
import { realZeros } from "../core/real-view.ts";
import {
  dense,
  diagonalOf,
  multiply,
  orthogonalityRatio,
  residualRatio,
  transpose,
} from "../testing/dense.ts";
import { uniforms } from "../testing/generate.ts";
import { SplitBasis } from "./basis.ts";
import { deflate, gather, risingOrder } from "./deflate.ts";
import { secularVectors, solveSecular } from "./solve.ts";

const plain = (view) => dense(view.rows, view.columns, (i, j) => view.get(i, j));
const listOf = (length, f) => Float64Array.from({ length }, (_, i) => f(i));

const poles = {
  even: (i, n) => i / n,
  clustered: (i) => (i === 0 ? 0 : 1 + i * 1e-14),
  graded: (i, n) => (i === 0 ? 0 : 1e-14 ** (1 - i / n)),
};
const weights = {
  level: (next) => next(),
  wild: (next) => Math.sign(next()) * 1e-14 ** Math.abs(next()),
};
const cases = Object.keys(poles).flatMap((pole) =>
  Object.keys(weights).flatMap((weight) => [1, 2, 3, 60].map((n) => ({ pole, weight, n }))),
);

describe.each(cases)("$n $pole poles with $weight weights", ({ pole, weight, n }) => {
  const next = uniforms(n);
  const [d, z] = [listOf(n, (i) => poles[pole](i, n)), listOf(n, () => weights[weight](next))];

  test("give the eigenvalues and vectors of D + z·zᵀ", () => {
    const solution = solveSecular({ d, z, squared: false });
    const v = withScratch(() => plain(secularVectors(solution)));
    const a = dense(n, n, (i, j) => z[i] * z[j] + (i === j ? d[i] : 0));
    expect(residualRatio(a, multiply(v, diagonalOf(solution.values), transpose(v)))).toBeLessThan(5);
    expect(orthogonalityRatio(v)).toBeLessThan(5);
  });

  test("give the SVD of D with zᵀ as its first row", () => {
    const solution = solveSecular({ d, z, squared: true });
    const [u, v] = withScratch(() => ["left", "right"].map((side) => plain(secularVectors(solution, side))));
    const a = dense(n, n, (i, j) => (i === 0 ? z[j] : i === j ? d[i] : 0));
    expect(residualRatio(a, multiply(u, diagonalOf(solution.values), transpose(v)))).toBeLessThan(5);
    expect(Math.max(orthogonalityRatio(u), orthogonalityRatio(v))).toBeLessThan(5);
  });
});

test("a merge deflates repeated poles and tiny weights, across the halves too", () => {
  const [d, z] = [
    Float64Array.of(3, 1, 2, 1, 2, 5, 1),
    Float64Array.of(0.5, 0.3, 1e-20, -0.4, 0.2, 0.1, 0.6),
  ];
  const a = dense(7, 7, (i, j) => z[i] * z[j] + (i === j ? d[i] : 0));
  const v = withScratch(() => {
    const q = realZeros(7, 7);
    for (let i = 0; i < 7; i++) q.set(i, i, 1);
    const basis = new SplitBasis(q, 3, 3);
    const kept = deflate(d, z, risingOrder(d), 1e-15, (...rotation) => basis.rotate(...rotation));
    expect(kept).toEqual([6, 4, 0, 5]);
    const solution = solveSecular({ d: gather(d, kept), z: gather(z, kept), squared: false });
    basis.combine(kept, secularVectors(solution));
    for (const [k, j] of kept.entries()) d[j] = solution.values[k];
    return plain(q);
  });
  expect(residualRatio(a, multiply(v, diagonalOf(d), transpose(v)))).toBeLessThan(5);
});

test("NaN ends the search", () => {
  const { values } = solveSecular({
    d: Float64Array.of(0, 1),
    z: Float64Array.of(Number.NaN, 1),
    squared: false,
  });
  expect(values[1]).toBeNaN();
});
