// Seeded test matrices.
import { adjoint, bandOf, dense, diagonalOf, entry, identity, multiply, scaled, sum } from "./dense.ts";

/** Uniform numbers in (−1, 1), from Park and Miller's generator. */
export function uniforms(seed) {
  let state = ((seed * 2654435761) % 2147483646) + 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 1073741823.5 - 1;
  };
}

export function random(m, n, seed = 1) {
  const next = uniforms(seed);
  return dense(m, n, () => ({ re: next(), im: next() }));
}

/** A dense unitary matrix: the Fourier matrix with random phases on its rows and columns. */
export function unitary(n, seed = 1) {
  const next = uniforms(seed);
  const [left, right] = [0, 1].map(() => Array.from({ length: n }, next));
  return dense(n, n, (i, j) => {
    const angle = Math.PI * ((2 * ((i * j) % n)) / n + left[i] + right[j]);
    return { re: Math.cos(angle) / Math.sqrt(n), im: Math.sin(angle) / Math.sqrt(n) };
  });
}

export const withSingularValues = (m, n, values, seed = 1) =>
  multiply(unitary(m, seed), diagonalOf(values, m, n), unitary(n, seed + 1));

/** `count` values that fall geometrically from 1 to 1/condition. */
export const graded = (count, condition) =>
  Array.from({ length: count }, (_, i) => condition ** (-i / Math.max(1, count - 1)));

export const hermitianPart = (a) => scaled(sum(a, adjoint(a)), 0.5);

export const positiveDefinite = (n, seed = 1) =>
  sum(hermitianPart(random(n, n, seed)), scaled(identity(n), 2 * n));

/** The kinds of matrix that every factorization is tried on, each a function of (m, n). */
export const kinds = {
  random,
  diagonal: (m, n) => bandOf(random(m, n), 0, 0),
  illConditioned: (m, n) => withSingularValues(m, n, graded(Math.min(m, n), 1e14)),
  zeroColumn: (m, n) => {
    const a = random(m, n);
    return dense(m, n, (i, j) => (j === n >> 1 ? 0 : entry(a, i, j)));
  },
  nearUnderflow: (m, n) => scaled(random(m, n), 1e-292),
  nearOverflow: (m, n) => scaled(random(m, n), 1e300),
};

export const shapesOf = (sizes) => sizes.flatMap((m) => sizes.map((n) => ({ m, n })));
