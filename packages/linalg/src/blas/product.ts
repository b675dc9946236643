import { engine } from "../core/engine.ts";
import { type View, zeros } from "../core/view.ts";
import { realPart, type Scalar, storedImaginaryPart } from "./entrywise.ts";
import { multiplyPacked } from "./packed.ts";

/** Packing repays its cost once every dimension of the product exceeds this. */
export const THIN = 4;

/** C ← C + α·A·B, on the entries with i − j ≥ `lowest`. */
function multiply(c: View, a: View, b: View, alpha: Scalar, lowest: number): void {
  const { rows: m, columns: n } = c;
  const k = a.columns;
  if (m === 0 || n === 0 || k === 0) return;
  // Kernels write C as it is stored, so a conjugated C conjugates the whole equation.
  const aFlip = a.conjugated !== c.conjugated;
  const bFlip = b.conjugated !== c.conjugated;
  const re = realPart(alpha);
  const im = storedImaginaryPart(alpha, c);
  if (Math.min(m, n, k) > THIN) {
    multiplyPacked({ c, a, b, aFlip, bFlip, re, im, lowest, real: false });
    return;
  }
  // biome-ignore format: one operand a line
  engine.kernels.multiplyDirect(
    m, n, k,
    c.address, c.down, c.across,
    a.address, a.down, a.across, aFlip,
    b.address, b.down, b.across, bFlip,
    re, im, lowest,
  );
}

/** C ← C + α·A·B. With vectors this is also the matrix-vector product and the rank-one update. */
export function addProduct(c: View, a: View, b: View, alpha: Scalar = 1): void {
  // The kernels run down C's columns, so a flat C, or one stored by rows, is computed as Cᵀ = Bᵀ·Aᵀ.
  const transposed = Math.min(c.rows, c.columns) <= THIN ? c.rows < c.columns : c.runsAcross;
  if (transposed) multiply(c.transpose(), b.transpose(), a.transpose(), alpha, -c.rows);
  else multiply(c, a, b, alpha, -c.columns);
}

/** C ← C − A·B */
export const subtractProduct = (c: View, a: View, b: View): void => addProduct(c, a, b, -1);

/** C ← C + α·A·B on and below the diagonal, at half the cost. The rest of C is neither read nor written. */
export const addLowerProduct = (c: View, a: View, b: View, alpha: Scalar = 1): void =>
  multiply(c, a, b, alpha, 0);

/** A·B, as a new matrix in the arena. */
export function product(a: View, b: View): View {
  const c = zeros(a.rows, b.columns);
  addProduct(c, a, b);
  return c;
}
