import type { Span } from "../core/span.ts";
import type { View } from "../core/view.ts";

/** What a unitary similarity changes: H ← Uᴴ·H·U and Z ← Z·U. */
export interface Similarity {
  /** Upper Hessenberg, with zeros stored below the subdiagonal. Not a conjugated view. */
  readonly h: View;
  /** It has no rows if no vectors are wanted. */
  readonly z: View;
  /** Whether all of H is kept up to date. The eigenvalues need only the active block. */
  readonly whole: boolean;
}

/** Some pieces of matrices, to be multiplied by U from the right and by Uᴴ from the left. */
export interface Surroundings {
  readonly fromRight: View[];
  readonly fromLeft: View[];
}

/**
 * What a similarity on a window of the active block changes outside that window. The block's own pieces are
 * listed apart, so that the eigenvalues are rounded alike whatever else is wanted.
 */
export function surroundings({ h, z, whole }: Similarity, block: Span, { start, end }: Span): Surroundings {
  const [columns, rows] = [h.columnRange(start, end), h.rowRange(start, end)];
  const fromRight = [columns.rowRange(block.start, start), z.columnRange(start, end)];
  const fromLeft = [rows.columnRange(end, block.end)];
  if (whole) {
    fromRight.push(columns.rowRange(0, block.start));
    fromLeft.push(rows.columnRange(block.end));
  }
  return { fromRight, fromLeft };
}
