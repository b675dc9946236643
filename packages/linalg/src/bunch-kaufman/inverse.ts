import { fill } from "../blas/entrywise.ts";
import { addLowerProduct } from "../blas/product.ts";
import { cleanDiagonal, mirror, swapRowsAndColumns } from "../blas/symmetry.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { invertLowerInPlace } from "../triangular/inverse.ts";
import type { BunchKaufman } from "./pivot.ts";
import { gatherFactors, solveBlocksInPlace } from "./solve.ts";

/** The product is summed over so many rows at a time, which leaves out most of the zeros over the diagonal. */
export const INVERSE_STRIP = 64;

/** Overwrites the factors with the lower triangle of A⁻¹ = Pᵀ·X*·D⁻¹·X·P, where X = L⁻¹. */
export function invertBunchKaufmanInPlace(factors: BunchKaufman): void {
  const { matrix: a, symmetry } = factors;
  withScratch(() => {
    const { swaps, l: x } = gatherFactors(factors);
    invertLowerInPlace(x, "unit");
    fill(x.diagonal(), 1);
    const y = clone(x);
    solveBlocksInPlace(factors, y);
    for (let j = 0; j < a.rows; j++) fill(a.column(j, j), 0);
    for (let i = 0; i < a.rows; i += INVERSE_STRIP) {
      const end = Math.min(i + INVERSE_STRIP, a.rows);
      const [xStrip, yStrip] = [x, y].map((matrix) => matrix.block(i, 0, end - i, end));
      addLowerProduct(a.block(0, 0, end, end), mirror(xStrip, symmetry), yStrip);
    }
    cleanDiagonal(a, symmetry);
    for (let i = a.rows - 1; i >= 0; i--) swapRowsAndColumns(a, symmetry, i, i + swaps[i]);
  });
}
