// Test pairs, and checks of the equations that define their decompositions.
import { expect } from "vitest";
import { abs, negate, times } from "../../../scalar/complex.ts";
import { argument } from "../../../testing/border.ts";
import {
  adjoint,
  bandOf,
  dense,
  entry,
  identity,
  multiply,
  norm1,
  orthogonalityRatio,
  residualRatio,
  scaled,
  sum,
  upperOf,
} from "../../../testing/dense.ts";
import { graded, random, withSingularValues } from "../../../testing/generate.ts";

/** The kinds of pair that the drivers are tried on, each a function of the order. */
export const pairs = {
  random: (n) => [random(n, n, 1), random(n, n, 2)],
  halfInfinite: (n) => [
    random(n, n),
    withSingularValues(
      n,
      n,
      graded(n, 10).map((x, i) => x * (i % 2)),
    ),
  ],
  singular: (n) =>
    [3, 4].map((seed) => multiply(random(n, n, seed), withSingularValues(n, n, graded(n, 2).fill(0, -1)))),
  cyclic: (n) => [dense(n, n, (i, j) => Number(i === (j + 1) % n)), identity(n)],
  zero: (n) => [dense(n, n, () => 0), dense(n, n, () => 0)],
};

export const extremePairs = {
  hugeOverTiny: (n) => [scaled(random(n, n, 1), 1e300), scaled(random(n, n, 2), 1e-292)],
  tinyOverHuge: (n) => [scaled(random(n, n, 1), 1e-292), scaled(random(n, n, 2), 1e300)],
};

export const triangles = (n, seed = 1) => [upperOf(random(n, n, seed)), upperOf(random(n, n, seed + 1))];
export const hessenbergTriangular = (n) => [bandOf(random(n, n, 1), 1, n), upperOf(random(n, n, 2))];

/** A bordered argument, with `args` to spread into a call. */
export function operand(a, Type) {
  const staged = argument(a, Type);
  return { ...staged, args: [staged.data, staged.ld] };
}

/** The arguments of a routine that transforms a pair. Q and Z start as the identity. */
export function pencilOf([a, b], Type) {
  const n = a.rows;
  const [s, t, q, z] = [a, b, identity(n), identity(n)].map((m) => operand(m, Type));
  const ratios = [new Type(2 * n), new Type(2 * n)];
  const ratio = (i) => ratios.map((data) => entry({ rows: n, data }, i));
  return { s, t, q, z, ratios, ratio, pair: [...s.args, ...t.args], bases: [...q.args, ...z.args] };
}

/** Expects (A, B) = Q·(S, T)·Zᴴ, with T triangular and S zero under `below` subdiagonals. */
export function expectEquivalent([a, b], { s, t, q, z }, epsilon, below = 0) {
  for (const [original, form] of [
    [a, bandOf(s.read(), below, a.rows)],
    [b, upperOf(t.read())],
  ])
    expect(residualRatio(original, multiply(q.read(), form, adjoint(z.read())), { epsilon })).toBeLessThan(
      30,
    );
  for (const basis of [q, z]) expect(orthogonalityRatio(basis.read(), { epsilon })).toBeLessThan(30);
}

/** The residual ratio of β·A·x = α·B·x for the columns of X, where `ratio(j)` is [α, β]. */
export function eigenRatio([a, b], x, ratio, epsilon) {
  const [aSize, bSize] = [norm1(a) || 1, norm1(b) || 1];
  const weights = Array.from({ length: x.columns }, (_, j) => {
    const [alpha, beta] = ratio(j).map(({ re, im }, k) => ({
      re: re / [aSize, bSize][k],
      im: im / [aSize, bSize][k],
    }));
    const unit = Math.max(abs(alpha), abs(beta)) || 1;
    return [beta, negate(alpha)].map(({ re, im }) => ({ re: re / unit, im: im / unit }));
  });
  const [left, right] = [scaled(a, 1 / aSize), scaled(b, 1 / bSize)].map((m, k) =>
    multiply(
      m,
      dense(x.rows, x.columns, (i, j) => times(entry(x, i, j), weights[j][k])),
    ),
  );
  return x.rows === 0 ? 0 : norm1(sum(left, right)) / norm1(x) / x.rows / epsilon;
}
