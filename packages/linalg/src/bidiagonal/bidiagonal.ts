import { dividedBy, workArray } from "../blas/arrays.ts";

/** A real upper bidiagonal matrix: its diagonal `d`, and the diagonal `e` above it, which is one shorter. */
export interface Bidiagonal {
  readonly d: Float64Array;
  readonly e: Float64Array;
}

export const zeroBidiagonal = (n: number): Bidiagonal => ({
  d: workArray(n),
  e: workArray(Math.max(0, n - 1)),
});

export const cloneBidiagonal = ({ d, e }: Bidiagonal): Bidiagonal => ({
  d: dividedBy(d, 1),
  e: dividedBy(e, 1),
});

export function scaleBidiagonal({ d, e }: Bidiagonal, factor: number): void {
  for (let i = 0; i < d.length; i++) d[i] *= factor;
  for (let i = 0; i < e.length; i++) e[i] *= factor;
}
