// The generalised QR and RQ factorizations, and the two constrained problems that they solve (Anderson, Bai and
// Dongarra 1992, "Generalized QR factorization and its applications").
import { clearBelowDiagonal, copy, fill } from "../blas/entrywise.ts";
import { subtractProduct } from "../blas/product.ts";
import { indexOfZero } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import { type View, zeros } from "../core/view.ts";
import { qrInPlace } from "../qr/factor.ts";
import { applyQ } from "../qr/unitary.ts";
import { solveUpperInPlace } from "../triangular/apply.ts";
import { flip } from "./pencil.ts";

/** A matrix that is, or will be, overwritten by a triangle and reflectors. */
export interface Factored {
  readonly view: View;
  readonly taus: View;
}

export const withTaus = (view: View): Factored => ({ view, taus: zeros(Math.min(view.rows, view.columns)) });

/** RQ is QR on this. */
export const flipped = ({ view, taus }: Factored): Factored => ({
  view: flip(view),
  taus: taus.reverseRows(),
});

export const factor = ({ view, taus }: Factored): void => qrInPlace(view, taus);

/** C ← Qᴴ·C, for the Q of a QR factorization. */
export const applyAdjoint = ({ view, taus }: Factored, c: View): void => applyQ(view, taus, c, "adjoint");

/** x ← Qᴴ·x, for the Q of an RQ factorization. */
function rotateBack(rq: Factored, x: View): void {
  const { view, taus } = flipped(rq);
  applyQ(view, taus, x.reverseRows(), "plain");
}

/** A = Q·R and B = Q·T·Z. */
export function generalisedQr(a: Factored, b: Factored): void {
  factor(a);
  applyAdjoint(a, b.view);
  factor(flipped(b));
}

/** A = R·Q and B = Z·T·Q. */
export const generalisedRq = (a: Factored, b: Factored): void => generalisedQr(flipped(a), flipped(b));

const isSingular = (triangle: View): boolean => indexOfZero(triangle.diagonal()) >= 0;

/** Which triangle of a generalised factorization is singular, if either is. */
export type Deficiency = "none" | "R" | "T";

/**
 * The x that minimises ‖c − A·x‖ subject to B·x = d. A and B are left factored. The residual's norm is that of
 * c's entries past the count of free unknowns.
 */
export function solveConstrained(a: View, b: View, c: View, d: View, x: View): Deficiency {
  const [ofA, ofB, free] = [withTaus(a), withTaus(b), b.columns - b.rows];
  generalisedRq(ofB, ofA);
  const [r, t11] = [b.columnRange(free), a.block(0, 0, free, free)];
  if (isSingular(r)) return "R";
  if (isSingular(t11)) return "T";
  const [x1, x2] = x.splitRows(free);
  copy(x2, d);
  solveUpperInPlace(r, x2);
  const t2 = clone(a.columnRange(free));
  clearBelowDiagonal(t2.from(free));
  applyAdjoint(ofA, c);
  subtractProduct(c, t2, x2);
  copy(x1, c.rowRange(0, free));
  solveUpperInPlace(t11, x1);
  rotateBack(ofB, x);
  return "none";
}

/** The x and the shortest y for which d = A·x + B·y. A and B are left factored, and d is overwritten. */
export function solveGaussMarkov(a: View, b: View, d: View, x: View, y: View): Deficiency {
  const [ofA, ofB, m] = [withTaus(a), withTaus(b), a.columns];
  const idle = b.columns - (a.rows - m);
  generalisedQr(ofA, ofB);
  const [r, [, t12, , t22]] = [a.rowRange(0, m), b.split(m, idle)];
  if (isSingular(t22)) return "T";
  if (isSingular(r)) return "R";
  applyAdjoint(ofA, d);
  const [y1, y2] = y.splitRows(idle);
  fill(y1, 0);
  copy(y2, d.from(m));
  solveUpperInPlace(t22, y2);
  copy(x, d.rowRange(0, m));
  subtractProduct(x, t12, y2);
  solveUpperInPlace(r, x);
  rotateBack(ofB, y);
  return "none";
}
