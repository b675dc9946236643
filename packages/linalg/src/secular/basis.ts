import { addRealProduct } from "../blas/real.ts";
import { withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { type RealView, realZeros } from "../core/real-view.ts";

const TOP = 1;
const BOTTOM = 2;

/** Column j of A ← column k of B, without the views that would cost more than a short copy. */
function copyColumn(a: RealView, j: number, b: RealView, k: number): void {
  engine.kernels.copyReal(a.rows, 1, a.addressOf(0, j), a.down, 0, b.addressOf(0, k), b.down, 0);
}

/** The columns at `indices`, as a new matrix. */
function gatherColumns(a: RealView, indices: readonly number[]): RealView {
  const result = realZeros(a.rows, indices.length);
  for (let j = 0; j < indices.length; j++) copyColumn(result, j, a, indices[j]);
  return result;
}

/**
 * The vectors of two halves of a problem, diag(Q₁, Q₂), while they are merged. It remembers which half of each
 * column is still zero, which halves the cost of the product that dominates divide and conquer.
 */
export class SplitBasis {
  private readonly q: RealView;
  private readonly topRows: number;
  private readonly halves: Uint8Array;

  /** Q₁ is the leading `topRows` × `leftColumns` block of `q`. */
  constructor(q: RealView, topRows: number, leftColumns: number) {
    this.q = q;
    this.topRows = topRows;
    this.halves = new Uint8Array(q.columns).fill(TOP, 0, leftColumns).fill(BOTTOM, leftColumns);
  }

  /** (qᵢ, qⱼ) ← (c·qᵢ + s·qⱼ, c·qⱼ − s·qᵢ) */
  rotate(i: number, j: number, c: number, s: number): void {
    const { q, halves } = this;
    for (let row = 0; row < q.rows; row++) {
      const x = q.get(row, i);
      const y = q.get(row, j);
      q.set(row, i, c * x + s * y);
      q.set(row, j, c * y - s * x);
    }
    halves[i] = halves[j] = halves[i] | halves[j];
  }

  /** Q[:, columns] ← Q[:, columns]·W, as the last step of a merge. */
  combine(columns: readonly number[], w: RealView): void {
    const [top, bottom] = this.q.splitRows(this.topRows);
    this.combineHalf(top, TOP, columns, w);
    this.combineHalf(bottom, BOTTOM, columns, w);
  }

  private combineHalf(part: RealView, half: number, columns: readonly number[], w: RealView): void {
    const used: number[] = [];
    for (let k = 0; k < columns.length; k++) if (this.halves[columns[k]] & half) used.push(k);
    withScratch(() => {
      const sources = gatherColumns(
        part,
        used.map((k) => columns[k]),
      );
      const result = realZeros(part.rows, columns.length);
      addRealProduct(result, sources, gatherColumns(w.transpose(), used).transpose());
      for (let k = 0; k < columns.length; k++) copyColumn(part, columns[k], result, k);
    });
  }
}
