// Matrix arithmetic in plain loops, so that tests do not judge the kernels by the kernels.

/** An m × n matrix with entries f(i, j), each a number or { re, im }. */
export function dense(rows, columns, f) {
  const data = new Float64Array(2 * rows * columns);
  for (let j = 0, k = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++) {
      const z = f(i, j);
      data[k++] = z.re ?? z;
      data[k++] = z.im ?? 0;
    }
  }
  return { rows, columns, data };
}

export const entry = ({ rows, data }, i, j = 0) => ({
  re: data[2 * (i + j * rows)],
  im: data[2 * (i + j * rows) + 1],
});
export const fromRows = (rows) => dense(rows.length, rows[0].length, (i, j) => rows[i][j]);
export const identity = (m, n = m) => dense(m, n, (i, j) => Number(i === j));
export const diagonalOf = (values, m = values.length, n = m) =>
  dense(m, n, (i, j) => (i === j ? values[i] : 0));
export const submatrix = (a, i, j, m, n) => dense(m, n, (r, c) => entry(a, i + r, j + c));
export const transpose = (a) => dense(a.columns, a.rows, (i, j) => entry(a, j, i));
export const conjugateOf = (a) => ({ ...a, data: a.data.map((x, k) => (k % 2 ? -x : x)) });
export const adjoint = (a) => conjugateOf(transpose(a));
export const scaled = (a, factor) => ({ ...a, data: a.data.map((x) => x * factor) });
export const sum = (a, b) => ({ ...a, data: a.data.map((x, k) => x + b.data[k]) });
export const difference = (a, b) => sum(a, scaled(b, -1));

/** A with zeros outside the band of `below` diagonals under the main one and `above` over it. */
export const bandOf = (a, below, above) =>
  dense(a.rows, a.columns, (i, j) => (i - j <= below && j - i <= above ? entry(a, i, j) : 0));
export const upperOf = (a) => bandOf(a, 0, a.columns);
export const lowerOf = (a) => bandOf(a, a.rows, 0);
export const unitLowerOf = (a) => sum(bandOf(a, a.rows, -1), identity(a.rows, a.columns));

function multiplyTwo({ rows: m, columns: k, data: a }, { rows, columns: n, data: b }) {
  if (rows !== k) throw new Error(`cannot multiply ${m} × ${k} by ${rows} × ${n}`);
  const c = new Float64Array(2 * m * n);
  for (let j = 0; j < n; j++) {
    for (let l = 0; l < k; l++) {
      const re = b[2 * (l + j * k)];
      const im = b[2 * (l + j * k) + 1];
      for (let p = 2 * l * m, q = 2 * j * m; p < 2 * (l + 1) * m; p += 2, q += 2) {
        c[q] += a[p] * re - a[p + 1] * im;
        c[q + 1] += a[p] * im + a[p + 1] * re;
      }
    }
  }
  return { rows: m, columns: n, data: c };
}

export const multiply = (...factors) => factors.reduce(multiplyTwo);

/** The largest column sum of |re| + |im|, or NaN if there is one. */
export function norm1({ rows, columns, data }) {
  let largest = 0;
  for (let j = 0; j < columns; j++) {
    let total = 0;
    for (let k = 2 * j * rows; k < 2 * (j + 1) * rows; k++) total += Math.abs(data[k]);
    largest = Math.max(largest, total);
  }
  return largest;
}

/** ‖expected − actual‖₁ / (n·size·ε), which is below 30 for a stable algorithm. `size` is ‖expected‖₁ unless given. */
export function residualRatio(expected, actual, { size = norm1(expected), epsilon = 2 ** -53 } = {}) {
  if (expected.rows !== actual.rows || expected.columns !== actual.columns)
    throw new Error("the shapes differ");
  const error = norm1(difference(expected, actual));
  return error === 0 ? 0 : error / size / Math.max(expected.rows, expected.columns) / epsilon;
}

/** The residual ratio of A·X = B. */
export const solutionRatio = (a, x, b, options = {}) =>
  residualRatio(b, multiply(a, x), { size: norm1(a) * norm1(x), ...options });

/** The residual ratio of Qᴴ·Q = I. */
export const orthogonalityRatio = (q, options = {}) =>
  residualRatio(identity(q.columns), multiply(adjoint(q), q), { size: q.rows / q.columns, ...options });
