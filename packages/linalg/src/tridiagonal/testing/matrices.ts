// Tridiagonal matrices that are hard for one method or another, and plain loops that judge their eigenpairs.
import { uniforms } from "../../testing/generate.ts";

export const tridiagonal = (n, d, e) => ({
  d: Float64Array.from({ length: n }, (_, i) => d(i)),
  e: Float64Array.from({ length: Math.max(0, n - 1) }, (_, i) => e(i)),
});

/** Copies of Wilkinson's matrix of odd order `size`, joined by `glue`. */
export const glued = (n, size, glue) =>
  tridiagonal(
    n,
    (i) => Math.abs((i % size) - (size - 1) / 2),
    (i) => (i % size === size - 1 ? glue : 1),
  );

export const families = {
  random: (n, next = uniforms(n)) => tridiagonal(n, next, next),
  toeplitz: (n) =>
    tridiagonal(
      n,
      () => 2,
      () => -1,
    ),
  clement: (n) =>
    tridiagonal(
      n,
      () => 0,
      (i) => Math.sqrt((i + 1) * (n - 1 - i)),
    ),
  wilkinson: (n) => glued(n, n | 1, 0),
  "glued by 1e-4": (n) => glued(n, 21, 1e-4),
  "glued by 1e-8": (n) => glued(n, 21, 1e-8),
  "glued by 1e-14": (n) => glued(n, 21, 1e-14),
  "long glued": (n) => glued(n, 101, 1e-8),
  repeated: (n) => glued(n, 5, 0),
  clustered: (n, next = uniforms(n)) =>
    tridiagonal(
      n,
      () => 1 + 1e-15 * next(),
      () => 1e-14 * next(),
    ),
  "two clusters": (n, next = uniforms(n)) =>
    tridiagonal(
      n,
      () => 0,
      (i) => (i % 2 ? 1e-13 * next() : 1),
    ),
  graded: (n) =>
    tridiagonal(
      n,
      (i) => 1e-30 ** (i / n),
      (i) => 1e-30 ** ((i + 0.5) / n) / 3,
    ),
  valley: (n) =>
    tridiagonal(
      n,
      () => 0,
      (i) => 1e-200 ** (1 - Math.abs((2 * i) / n - 1)),
    ),
};

/** The largest residual or departure from orthonormality, in units of n·ε. */
export function accuracyOf({ d, e }, values, view) {
  const n = d.length;
  const size = Math.max(...d.map(Math.abs), ...e.map(Math.abs)) || 1;
  const columns = Array.from(values, (_, k) => d.map((_, i) => view.get(i, k)));
  let [residual, orthogonality] = [0, 0];
  for (const [k, z] of columns.entries()) {
    for (let i = 0; i < n; i++) {
      const beside = (i > 0 ? e[i - 1] * z[i - 1] : 0) + (i < n - 1 ? e[i] * z[i + 1] : 0);
      residual = Math.max(residual, Math.abs((d[i] - values[k]) * z[i] + beside) / size);
    }
    for (let j = 0; j <= k; j++) {
      const other = columns[j];
      let sum = j === k ? -1 : 0;
      for (let i = 0; i < n; i++) sum += z[i] * other[i];
      orthogonality = Math.max(orthogonality, Math.abs(sum));
    }
  }
  return Math.max(residual, orthogonality) / Math.max(n, 1) / 2 ** -53;
}
