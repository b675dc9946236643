// Solves and products with a triangle, from the left. From the right, transpose: B·T⁻¹ = (T⁻ᵀ·Bᵀ)ᵀ.
// Only the named triangle is read, and of a unit triangle not even the diagonal.
import type { Diagonal } from "../blas/operation.ts";
import { addProduct, subtractProduct } from "../blas/product.ts";
import { engine } from "../core/engine.ts";
import type { View } from "../core/view.ts";

export const TRIANGULAR_LEAF = 16;

function applyLeaf(l: View, b: View, diagonal: Diagonal, inverse: boolean): void {
  // biome-ignore format: one operand a line
  engine.kernels.applyLower(
    b.rows, b.columns,
    b.address, b.down, b.across,
    l.address, l.down, l.across, l.conjugated !== b.conjugated,
    diagonal === "unit", inverse,
  );
}

/** Where to split a recursion: near the middle, and at a multiple of four so that kernels get whole tiles. */
export const splitPoint = (n: number): number => (n < 8 ? n >> 1 : (n >> 3) << 2);

/** B ← L⁻¹·B */
export function solveLowerInPlace(l: View, b: View, diagonal: Diagonal = "stored"): void {
  if (l.rows <= TRIANGULAR_LEAF || b.isEmpty) {
    applyLeaf(l, b, diagonal, true);
    return;
  }
  const k = splitPoint(l.rows);
  const [l11, , l21, l22] = l.split(k, k);
  const [b1, b2] = b.splitRows(k);
  solveLowerInPlace(l11, b1, diagonal);
  subtractProduct(b2, l21, b1);
  solveLowerInPlace(l22, b2, diagonal);
}

/** B ← L·B */
export function multiplyLowerInPlace(l: View, b: View, diagonal: Diagonal = "stored"): void {
  if (l.rows <= TRIANGULAR_LEAF || b.isEmpty) {
    applyLeaf(l, b, diagonal, false);
    return;
  }
  const k = splitPoint(l.rows);
  const [l11, , l21, l22] = l.split(k, k);
  const [b1, b2] = b.splitRows(k);
  multiplyLowerInPlace(l22, b2, diagonal);
  addProduct(b2, l21, b1);
  multiplyLowerInPlace(l11, b1, diagonal);
}

/** B ← U⁻¹·B */
export function solveUpperInPlace(u: View, b: View, diagonal: Diagonal = "stored"): void {
  solveLowerInPlace(u.reverse(), b.reverseRows(), diagonal);
}

/** B ← U·B */
export function multiplyUpperInPlace(u: View, b: View, diagonal: Diagonal = "stored"): void {
  multiplyLowerInPlace(u.reverse(), b.reverseRows(), diagonal);
}
