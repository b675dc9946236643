import { copy, divide, scale } from "../blas/entrywise.ts";
import type { Diagonal } from "../blas/operation.ts";
import { subtractProduct } from "../blas/product.ts";
import { withScratch } from "../core/arena.ts";
import { type View, zeros } from "../core/view.ts";
import { multiplyLowerInPlace, solveUpperInPlace, splitPoint, TRIANGULAR_LEAF } from "./apply.ts";

/** Column j of X·L = I gives that of X from those after it. X's zeros are written out, to make this one product. */
function invertByColumns(l: View, diagonal: Diagonal): void {
  const x = zeros(l.rows, l.rows);
  for (let j = l.rows - 1; j >= 0; j--) {
    const first = diagonal === "stored" ? j : j + 1;
    x.setParts(j, j, 1, 0);
    subtractProduct(x.column(j, j + 1), x.from(j + 1, j + 1), l.column(j, j + 1));
    const column = x.column(j, first);
    if (diagonal === "stored") divide(column, l.get(j, j));
    copy(l.column(j, first), column);
  }
}

/**
 * L ← L⁻¹, by halves. Each row of the result is what substitution would give, so X·L − I is small (Du Croz and
 * Higham 1992, "Stability of methods for matrix inversion"). An inverse such as Xᴴ·X needs that, not a small L·X − I.
 */
export function invertLowerInPlace(l: View, diagonal: Diagonal = "stored"): void {
  if (l.rows <= TRIANGULAR_LEAF) {
    withScratch(() => invertByColumns(l, diagonal));
    return;
  }
  const k = splitPoint(l.rows);
  const [l11, , l21, l22] = l.split(k, k);
  invertLowerInPlace(l22, diagonal);
  multiplyLowerInPlace(l22, l21, diagonal); // L21 ← X22·L21
  solveUpperInPlace(l11.transpose(), l21.transpose(), diagonal); // X21 = −X22·L21·L11⁻¹
  scale(l21, -1);
  invertLowerInPlace(l11, diagonal);
}

/** U ← U⁻¹, such that X·U − I is small. */
export function invertUpperInPlace(u: View, diagonal: Diagonal = "stored"): void {
  invertLowerInPlace(u.reverse(), diagonal);
}
