import { adjoint, dense, entry, multiply } from "../../testing/dense.ts";
import { hermitianPart, unitary } from "../../testing/generate.ts";

export function withEigenvalues(values) {
  const q = unitary(values.length);
  const stretched = { ...q, data: q.data.map((x, k) => x * values[Math.floor(k / 2 / q.rows)]) };
  return hermitianPart(multiply(stretched, adjoint(q)));
}

/** The tridiagonal matrix of `d` and `e`, written out. */
export const denseTridiagonal = (d, e) =>
  dense(d.length, d.length, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0));

export const inTriangle = (uplo) => (i, j) => (uplo === "U" ? i <= j : i >= j);

/** One triangle of a Hermitian band matrix in LAPACK's band storage, as a matrix of kd + 1 rows. */
export const bandStorage = (a, uplo, kd) =>
  dense(kd + 1, a.columns, (row, j) => {
    const i = j + row - (uplo === "U" ? kd : 0);
    return i >= 0 && i < a.rows ? entry(a, i, j) : Number.NaN;
  });

/** The Hermitian matrix that such storage holds. */
export const fromBandStorage = (ab, uplo) =>
  dense(ab.columns, ab.columns, (i, j) => {
    if (Math.abs(i - j) >= ab.rows) return 0;
    const stored = (r, c) => entry(ab, r - c + (uplo === "U" ? ab.rows - 1 : 0), c);
    return inTriangle(uplo)(i, j) ? stored(i, j) : { re: stored(j, i).re, im: -stored(j, i).im };
  });

export const packedStorage = (a, uplo) =>
  a.data.filter((_, k) => inTriangle(uplo)((k >> 1) % a.rows, Math.floor(k / 2 / a.rows)));
