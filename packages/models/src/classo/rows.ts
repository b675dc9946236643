// A term's coefficients, or its correlations, are a row with an entry for each response.
import { engine, uninitialised, type View } from "@argand/linalg/views";

/** Re(aᵢ·bⱼᴴ), for rows of views that are not conjugated. */
export function rowProduct(a: View, i: number, b: View, j: number): number {
  const { doubles } = engine;
  let sum = 0;
  for (let l = 0; l < a.columns; l++) {
    const left = a.addressOf(i, l) >>> 3;
    const right = b.addressOf(j, l) >>> 3;
    sum += doubles[left] * doubles[right] + doubles[left + 1] * doubles[right + 1];
  }
  return sum;
}

/** |vⱼ|, for the standardised problem, where squares are in range. */
export const modulus = (v: View, j: number): number => Math.sqrt(rowProduct(v, j, v, j));

/** Fills `sizes` with each |vⱼ|, for a view whose columns are contiguous. */
export function measureRows(sizes: Float64Array, v: View): Float64Array {
  const { doubles } = engine;
  sizes.fill(0);
  for (let l = 0; l < v.columns; l++) {
    for (let j = 0, at = v.addressOf(0, l) >>> 3; j < sizes.length; j++, at += 2)
      sizes[j] += doubles[at] * doubles[at] + doubles[at + 1] * doubles[at + 1];
  }
  for (let j = 0; j < sizes.length; j++) sizes[j] = Math.sqrt(sizes[j]);
  return sizes;
}

export function isActive(b: View, j: number): boolean {
  for (let l = 0; l < b.columns; l++) if (b.re(j, l) !== 0 || b.im(j, l) !== 0) return true;
  return false;
}

/** The entries in these rows and columns, as a new matrix. Either list defaults to all. */
export function submatrix(a: View, rows?: Int32Array, columns?: Int32Array): View {
  const part = uninitialised(rows?.length ?? a.rows, columns?.length ?? a.columns);
  for (let l = 0; l < part.columns; l++) {
    const j = columns ? columns[l] : l;
    for (let k = 0; k < part.rows; k++) {
      const i = rows ? rows[k] : k;
      part.setParts(k, l, a.re(i, j), a.im(i, j));
    }
  }
  return part;
}

/** Re tr(AᴴB) */
export function innerProduct(a: View, b: View): number {
  let sum = 0;
  for (let i = 0; i < a.rows; i++) sum += rowProduct(a, i, b, i);
  return sum;
}
