import { makeRotation } from "../blas/rotation.ts";
import type { View } from "../core/view.ts";
import { rotateColumns, rotateRows } from "../rotation/adjacent.ts";
import { minus } from "../scalar/complex.ts";

/** Exchanges the eigenvalues at i and i + 1, by turning the second one's eigenvector onto the first axis. */
function exchange(t: View, z: View, i: number): void {
  const first = t.get(i, i);
  const second = t.get(i + 1, i + 1);
  const rotation = makeRotation(t.get(i, i + 1), minus(second, first));
  // A rotation with a real cosine leaves the entry between the two as it was.
  rotateRows(t, i, rotation, i + 2);
  rotateColumns(t, i, rotation, i);
  rotateColumns(z, i, rotation);
  t.set(i, i, second);
  t.set(i + 1, i + 1, first);
}

/** Moves an eigenvalue along the diagonal of a Schur form Z·T·Zᴴ. Z may have no rows. */
export function moveEigenvalue(t: View, z: View, from: number, to: number): void {
  for (let i = from; i < to; i++) exchange(t, z, i);
  for (let i = from; i > to; i--) exchange(t, z, i - 1);
}

/** Moves the eigenvalues at these rising positions to the top left. Both groups keep their order. */
export function moveToFront(t: View, z: View, positions: readonly number[]): void {
  for (const [to, from] of positions.entries()) moveEigenvalue(t, z, from, to);
}
