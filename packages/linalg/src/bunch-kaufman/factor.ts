// Diagonal pivoting (Bunch and Kaufman 1977, "Some stable methods for calculating inertia and solving symmetric
// linear systems"), on the lower triangle. For A = U·D·U*, pass the reversed view.
import { copy, swap } from "../blas/entrywise.ts";
import { addLowerProduct, subtractProduct } from "../blas/product.ts";
import { indexOfLargest } from "../blas/reductions.ts";
import { cleanDiagonal, mirror, type Symmetry, swapRowsAndColumns } from "../blas/symmetry.ts";
import { withScratch } from "../core/arena.ts";
import { type View, zeros } from "../core/view.ts";
import { abs1 } from "../scalar/complex.ts";
import { type BunchKaufman, blockOf, isSingular, type Pivot, solveBlockInPlace } from "./pivot.ts";

export const PANEL_WIDTH = 32;

/** (1 + √17)/8, at which entries can grow as much in one 2 × 2 step as in two 1 × 1 steps. */
const ALPHA = 0.6403882032022076;

/** Eliminations whose updates are put off: what remains to be factored is A − L·W*, where W = L·D. */
interface Panel {
  readonly a: View;
  readonly symmetry: Symmetry;
  readonly l: View;
  readonly w: View;
}

const largestSize = (x: View): number => (x.isEmpty ? 0 : abs1(x.get(indexOfLargest(x))));

/** Writes to `target` column j of what remains after k columns are eliminated. */
function loadColumn({ a, symmetry, l, w }: Panel, k: number, j: number, target: View): void {
  copy(target.rowRange(k, j), mirror(a.row(j, k, j), symmetry));
  copy(target.rowRange(j), a.column(j, j));
  subtractProduct(target.rowRange(k), l.block(k, 0, a.rows - k, k), mirror(w.row(j, 0, k), symmetry));
  cleanDiagonal(target.row(j), symmetry);
}

/** Chooses the pivot at row k, and leaves its columns in W. NaN leads to a 1 × 1 pivot. */
function choosePivot(panel: Panel, k: number): Pivot {
  const inPlace = { start: k, end: k + 1, partner: k };
  const [column, rival] = [panel.w.column(k), panel.w.column(k + 1)];
  loadColumn(panel, k, k, column);
  const diagonal = abs1(column.get(k));
  const lambda = largestSize(column.from(k + 1));
  if (!(diagonal < ALPHA * lambda)) return inPlace;

  const partner = k + 1 + indexOfLargest(column.from(k + 1));
  loadColumn(panel, k, partner, rival);
  const sigma = Math.max(
    lambda,
    largestSize(rival.rowRange(k, partner)),
    largestSize(rival.from(partner + 1)),
  );
  if (diagonal > ALPHA * lambda * (lambda / sigma)) return inPlace;
  if (abs1(rival.get(partner)) < ALPHA * sigma) return { start: k, end: k + 2, partner };
  copy(column.from(k), rival.from(k));
  return { start: k, end: k + 1, partner };
}

/** Makes the pivot's exchange, and stores its block and multipliers. */
function eliminate({ a, symmetry, l, w }: Panel, pivot: Pivot): void {
  const { start, end, partner } = pivot;
  if (partner !== end - 1) {
    swapRowsAndColumns(a.from(start, start), symmetry, end - 1 - start, partner - start);
    swap(l.row(end - 1, 0, start), l.row(partner, 0, start));
    swap(w.row(end - 1, 0, end), w.row(partner, 0, end));
  }
  const under = (matrix: View): View => matrix.block(end, start, a.rows - end, end - start);
  const block = blockOf(w, pivot);
  copy(under(l), under(w));
  if (!isSingular(block)) solveBlockInPlace(block, symmetry, mirror(under(l), symmetry)); // L = W·D⁻¹
  for (let j = start; j < end; j++) copy(a.column(j, j, end), w.column(j, j, end));
  copy(under(a), under(l));
}

/**
 * Eliminates `width` or `width` − 1 columns, or all if there are no more than `width`, and updates the rest of A with
 * one product. Returns the pivots that it took.
 */
export function factorPanel(a: View, symmetry: Symmetry, width: number): Pivot[] {
  return withScratch(() => {
    const enough = a.rows <= width ? a.rows : width - 1;
    const panel = { a, symmetry, l: zeros(a.rows, enough + 1), w: zeros(a.rows, enough + 1) };
    const pivots: Pivot[] = [];
    let k = 0;
    while (k < enough) {
      const pivot = choosePivot(panel, k);
      eliminate(panel, pivot);
      pivots.push(pivot);
      k = pivot.end;
    }
    const [l21, w21] = [panel.l, panel.w].map((matrix) => matrix.block(k, 0, a.rows - k, k));
    addLowerProduct(a.from(k, k), l21, mirror(w21, symmetry), -1); // A22 ← A22 − L21·D·L21*
    cleanDiagonal(a.from(k, k), symmetry);
    return pivots;
  });
}

/** Overwrites the lower triangle of A with the factors of A = L·D·L*. A singular A leaves a zero block in D. */
export function bunchKaufmanInPlace(a: View, symmetry: Symmetry): BunchKaufman {
  const pivots: Pivot[] = [];
  for (let k = 0; k < a.rows; k = pivots[pivots.length - 1].end) {
    for (const { start, end, partner } of factorPanel(a.from(k, k), symmetry, PANEL_WIDTH))
      pivots.push({ start: k + start, end: k + end, partner: k + partner });
  }
  return { matrix: a, symmetry, pivots };
}
