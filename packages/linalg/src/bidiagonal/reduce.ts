// Householder reduction of a tall matrix to real upper bidiagonal form, A = Q·B·Pᴴ (Golub and Kahan 1965). A wide
// matrix is reduced on its adjoint view. Within a panel the matrix stands as A − V·Yᴴ − X·Uᴴ, where V and U hold the
// panel's left and right reflectors, so that half of the work is two matrix products (Dongarra, Hammarling and
// Sorensen 1989).
import { fill, scale } from "../blas/entrywise.ts";
import { addProduct, product, subtractProduct } from "../blas/product.ts";
import { withScratch } from "../core/arena.ts";
import { isCached, uninitialised, type View } from "../core/view.ts";
import { makeReflector, reduceFirstColumn } from "../qr/reflector.ts";
import { ONE, ZERO } from "../scalar/complex.ts";
import type { Bidiagonal } from "./bidiagonal.ts";

export const REDUCTION_BLOCK = 24;

/** B, and one τ for each column of A on either side. The last of `rightTaus` is 0. */
export interface Reduction extends Bidiagonal {
  readonly leftTaus: View;
  readonly rightTaus: View;
}

/**
 * Brings column j up to date, finds the reflector that clears it below row `top`, and makes column j of Y. Returns
 * the entry left at `top`, and stores the reflector's leading 1 there. A row is this with A adjoint and X and Y exchanged.
 */
function clearColumn(a: View, top: number, j: number, taus: View, x: View, y: View): number {
  const v = a.column(j, top);
  const earlierV = a.columnRange(0, j).from(top);
  const earlierX = x.columnRange(0, top).from(top);
  subtractProduct(v, earlierV, y.row(j, 0, j).adjoint());
  subtractProduct(v, earlierX, a.column(j, 0, top));
  const tau = makeReflector(v);
  const beta = v.re(0);
  taus.set(j, 0, tau);
  v.set(0, 0, ONE);
  withScratch(() => {
    const update = y.column(j, j + 1); // τ·(A − V·Yᴴ − X·Uᴴ)ᴴ·v
    fill(update, 0);
    addProduct(update, a.from(top, j + 1).adjoint(), v);
    subtractProduct(update, y.columnRange(0, j).from(j + 1), product(earlierV.adjoint(), v));
    subtractProduct(
      update,
      a
        .rowRange(0, top)
        .from(0, j + 1)
        .adjoint(),
      product(earlierX.adjoint(), v),
    );
    scale(update, tau);
  });
  return beta;
}

/**
 * Reduces as many leading rows and columns as X and Y have columns, and leaves the rest of A as it was. The
 * reflectors' leading ones stand where B belongs.
 */
export function reducePanel(a: View, { d, e, leftTaus, rightTaus }: Reduction, x: View, y: View): void {
  for (let j = 0; j < x.columns; j++) {
    d[j] = clearColumn(a, j, j, leftTaus, x, y);
    if (j + 1 < a.columns) e[j] = clearColumn(a.adjoint(), j + 1, j, rightTaus, y, x);
    else fill(rightTaus.row(j), 0);
  }
}

/** Reduces A from (start, start) on, a column and then a row at a time. */
function reduceByColumns(a: View, start: number, { d, e, leftTaus, rightTaus }: Reduction): void {
  for (let j = start; j < a.columns; j++) {
    leftTaus.set(j, 0, reduceFirstColumn(a.from(j, j)));
    d[j] = a.re(j, j);
    const isLast = j + 1 === a.columns;
    rightTaus.set(j, 0, isLast ? ZERO : reduceFirstColumn(a.from(j, j + 1).adjoint()));
    if (!isLast) e[j] = a.re(j, j + 1);
  }
}

/** Overwrites a tall A with B, Q's reflectors below it, and P's above it, as those of the adjoint view. */
export function bidiagonalizeInPlace(a: View, reduction: Reduction): void {
  const { d, e, leftTaus, rightTaus } = reduction;
  for (let j = 0; j < a.columns; j += REDUCTION_BLOCK) {
    const rest = a.from(j, j);
    if (isCached(rest)) {
      reduceByColumns(a, j, reduction);
      break;
    }
    const width = Math.min(REDUCTION_BLOCK, rest.columns);
    withScratch(() => {
      const [x, y] = [uninitialised(rest.rows, width), uninitialised(rest.columns, width)];
      const taus = { leftTaus: leftTaus.from(j), rightTaus: rightTaus.from(j) };
      reducePanel(rest, { d: d.subarray(j), e: e.subarray(j), ...taus }, x, y);
      const [, uAdjoint, v, trailing] = rest.split(width, width);
      subtractProduct(trailing, v, y.from(width).adjoint());
      subtractProduct(trailing, x.from(width), uAdjoint);
    });
  }
  for (let j = 0; j < d.length; j++) a.setParts(j, j, d[j], 0);
  for (let j = 0; j < e.length; j++) a.setParts(j, j + 1, e[j], 0);
}
