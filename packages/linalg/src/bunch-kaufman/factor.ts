// Diagonal pivoting (Bunch and Kaufman 1977, "Some stable methods for calculating inertia and solving symmetric
// linear systems"), on the lower triangle. For A = U·D·U*, pass the reversed view.
import { copy, swap } from "../blas/entrywise.ts";
import { addLowerProduct, subtractProduct } from "../blas/product.ts";
import { indexOfLargest } from "../blas/reductions.ts";
import { cleanDiagonal, mirror, type Symmetry, swapRowsAndColumns } from "../blas/symmetry.ts";
import { withScratch } from "../core/arena.ts";
import { isCached, uninitialised, type View, zeros } from "../core/view.ts";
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

const largestSize = (x: View): number => (x.isEmpty ? 0 : x.size(indexOfLargest(x)));

/** Writes to `target` column j of what remains after k columns are eliminated. */
function loadColumn({ a, symmetry, l, w }: Panel, k: number, j: number, target: View): void {
  copy(target.rowRange(k, j), mirror(a.row(j, k, j), symmetry));
  copy(target.rowRange(j), a.column(j, j));
  subtractProduct(target.rowRange(k), l.block(k, 0, a.rows - k, k), mirror(w.row(j, 0, k), symmetry));
  cleanDiagonal(target.row(j), symmetry);
}

/** Column j of what remains, from the first row that does: its entries above the diagonal, and the others. */
type Rival = (j: number) => { readonly above: View; readonly rest: View };

/** Chooses the pivot at row k, given column k from there down. NaN leads to a 1 × 1 pivot. */
function choosePivot(k: number, column: View, rival: Rival): Pivot {
  const inPlace = { start: k, end: k + 1, partner: k };
  if (column.rows === 1) return inPlace;
  const diagonal = column.size(0);
  const distance = 1 + indexOfLargest(column.from(1));
  const lambda = column.size(distance);
  if (!(diagonal < ALPHA * lambda)) return inPlace;

  const partner = k + distance;
  const { above, rest } = rival(partner);
  const sigma = Math.max(lambda, largestSize(above), largestSize(rest.from(1)));
  if (diagonal > ALPHA * lambda * (lambda / sigma)) return inPlace;
  return { start: k, end: rest.size(0) < ALPHA * sigma ? k + 2 : k + 1, partner };
}

/** Chooses the pivot at row k, and leaves its columns in W. */
function loadPivot(panel: Panel, k: number): Pivot {
  const [column, rival] = [panel.w.column(k), panel.w.column(k + 1)];
  loadColumn(panel, k, k, column);
  const pivot = choosePivot(k, column.from(k), (j) => {
    loadColumn(panel, k, j, rival);
    return { above: rival.rowRange(k, j), rest: rival.from(j) };
  });
  if (pivot.end === k + 1 && pivot.partner !== k) copy(column.from(k), rival.from(k));
  return pivot;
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
      const pivot = loadPivot(panel, k);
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

/** Takes the pivot at row k, and updates the rest of A at once. `room` has two columns. */
function takePivot(a: View, symmetry: Symmetry, k: number, room: View): Pivot {
  const fromDiagonal = (j: number): View => {
    if (symmetry === "hermitian") a.setParts(j, j, a.re(j, j), 0);
    return a.column(j, j);
  };
  const pivot = choosePivot(k, fromDiagonal(k), (j) => ({
    above: a.row(j, k, j).transpose(),
    rest: fromDiagonal(j),
  }));
  const { end, partner } = pivot;
  if (partner !== end - 1) swapRowsAndColumns(a.from(k, k), symmetry, end - 1 - k, partner - k);
  const block = blockOf(a, pivot);
  const l = a.block(end, k, a.rows - end, end - k);
  const w = room.block(0, 0, l.rows, l.columns);
  copy(w, l);
  if (!isSingular(block)) solveBlockInPlace(block, symmetry, mirror(l, symmetry)); // L = W·D⁻¹
  addLowerProduct(a.from(end, end), l, mirror(w, symmetry), -1); // A22 ← A22 − L·D·L*
  return pivot;
}

/** Overwrites the lower triangle of A with the factors of A = L·D·L*. A singular A leaves a zero block in D. */
export function bunchKaufmanInPlace(a: View, symmetry: Symmetry): BunchKaufman {
  const pivots: Pivot[] = [];
  let k = 0;
  for (; !isCached(a.from(k, k)); k = pivots[pivots.length - 1].end) {
    for (const { start, end, partner } of factorPanel(a.from(k, k), symmetry, PANEL_WIDTH))
      pivots.push({ start: k + start, end: k + end, partner: k + partner });
  }
  withScratch(() => {
    const room = uninitialised(a.rows - k, 2);
    for (; k < a.rows; k = pivots[pivots.length - 1].end) pivots.push(takePivot(a, symmetry, k, room));
  });
  return { matrix: a, symmetry, pivots };
}
