// Reduces a definite pair to a standard problem, given B = L·Lᴴ (Martin and Wilkinson 1968), by recursion on halves.
import { addScaled } from "../blas/entrywise.ts";
import { product } from "../blas/product.ts";
import { withScratch } from "../core/arena.ts";
import type { View } from "../core/view.ts";
import {
  multiplyLowerInPlace,
  multiplyUpperInPlace,
  solveLowerInPlace,
  solveUpperInPlace,
  splitPoint,
} from "../triangular/apply.ts";
import { addSymmetrisedProduct, wholeMatrix } from "./triangle.ts";

/** The three definite problems. */
export type PairForm = "Ax=λBx" | "ABx=λx" | "BAx=λx";

/** A ← L⁻¹·A·L⁻ᴴ */
function divideBothSides(a: View, l: View): void {
  if (a.rows === 1) a.setParts(0, 0, a.re(0) / l.re(0) / l.re(0), 0);
  if (a.rows <= 1) return;
  const k = splitPoint(a.rows);
  const [[a11, , a21, a22], [l11, , l21, l22]] = [a.split(k, k), l.split(k, k)];
  divideBothSides(a11, l11);
  solveLowerInPlace(l11, a21.adjoint());
  withScratch(() => {
    const correction = product(l21, wholeMatrix(a11)); // taken in two halves, it makes A22's update symmetric
    addScaled(a21, correction, -0.5);
    addSymmetrisedProduct(a22, a21, l21, -1);
    addScaled(a21, correction, -0.5);
  });
  solveLowerInPlace(l22, a21);
  divideBothSides(a22, l22);
}

/** A ← Lᴴ·A·L */
function multiplyBothSides(a: View, l: View): void {
  if (a.rows === 1) a.setParts(0, 0, a.re(0) * l.re(0) * l.re(0), 0);
  if (a.rows <= 1) return;
  const k = splitPoint(a.rows);
  const [[a11, , a21, a22], [l11, , l21, l22]] = [a.split(k, k), l.split(k, k)];
  multiplyBothSides(a11, l11);
  multiplyUpperInPlace(l11.adjoint(), a21.adjoint());
  withScratch(() => {
    const correction = product(wholeMatrix(a22), l21);
    addScaled(a21, correction, 0.5);
    addSymmetrisedProduct(a11, a21.adjoint(), l21.adjoint(), 1);
    addScaled(a21, correction, 0.5);
  });
  multiplyUpperInPlace(l22.adjoint(), a21);
  multiplyBothSides(a22, l22);
}

/** Overwrites A with a Hermitian matrix that has the pair's eigenvalues. */
export function standardise(a: View, l: View, form: PairForm): void {
  if (form === "Ax=λBx") divideBothSides(a, l);
  else multiplyBothSides(a, l);
}

/** Turns that matrix's eigenvectors into the pair's. */
export function recoverPairVectors(z: View, l: View, form: PairForm): void {
  if (form === "BAx=λx") multiplyLowerInPlace(l, z);
  else solveUpperInPlace(l.adjoint(), z);
}
