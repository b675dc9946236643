import { addRealProduct, copyReal } from "../blas/real.ts";
import { withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { type RealView, realZeros } from "../core/real-view.ts";

const TOP = 1;
const BOTTOM = 2;

/** The rows at `indices`, as a new matrix. */
function gatherRows(a: RealView, indices: readonly number[]): RealView {
  const result = realZeros(indices.length, a.columns);
  const { doubles } = engine;
  for (let j = 0, to = result.address >>> 3; j < a.columns; j++)
    for (let i = 0; i < indices.length; i++) doubles[to++] = doubles[a.addressOf(indices[i], j) >>> 3];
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
    withScratch(() => {
      const used = [...columns.keys()].filter((k) => this.halves[columns[k]] & half);
      const [sources, result] = [realZeros(part.rows, used.length), realZeros(part.rows, columns.length)];
      for (const [j, k] of used.entries()) copyReal(sources.column(j), part.column(columns[k]));
      addRealProduct(result, sources, gatherRows(w, used));
      for (const [k, j] of columns.entries()) copyReal(part.column(j), result.column(k));
    });
  }
}
