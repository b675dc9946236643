// QR with column pivoting (Businger and Golub 1965), in panels that put off half of the work into one
// matrix product (Quintana-Ortí, Sun and Bischof 1998).
import { fill, swap } from "../blas/entrywise.ts";
import { addProduct, product, subtractProduct } from "../blas/product.ts";
import { norm2 } from "../blas/reductions.ts";
import { withScratch } from "../core/arena.ts";
import { isCached, uninitialised, type View } from "../core/view.ts";
import { hypot, negate, ONE } from "../scalar/complex.ts";
import { EPSILON } from "../scalar/machine.ts";
import { makeReflector, reduceFirstColumn } from "./reflector.ts";
import { QR_BLOCK } from "./unitary.ts";

/** What pivoting keeps for each column. */
export interface Pivoting {
  /** Any labels, exchanged along with the columns. */
  readonly order: Int32Array;
  /** The norm of the part not yet reduced, kept up by downdating. */
  readonly norms: Float64Array;
  /** That norm when it was last computed afresh. */
  readonly freshNorms: Float64Array;
}

/** Moves the column of largest norm, among j and those after it, to j. Returns where it was. */
function choosePivot({ order, norms, freshNorms }: Pivoting, j: number): number {
  let best = j;
  for (let k = j + 1; k < norms.length; k++) if (norms[k] > norms[best]) best = k;
  [order[j], order[best]] = [order[best], order[j]];
  norms[best] = norms[j];
  freshNorms[best] = freshNorms[j];
  return best;
}

/** Takes row j of R out of the norms. Returns the columns where too many digits cancelled (Drmač and Bujanović 2008). */
function downdateNorms({ norms, freshNorms }: Pivoting, row: View, j: number): number[] {
  const stale: number[] = [];
  for (let k = j + 1; k < norms.length; k++) {
    if (norms[k] === 0) continue;
    const share = hypot(row.re(0, k), row.im(0, k)) / norms[k];
    const kept = Math.max(0, (1 - share) * (1 + share));
    const shrunk = norms[k] / freshNorms[k];
    if (kept * shrunk * shrunk <= Math.sqrt(EPSILON)) stale.push(k);
    else norms[k] *= Math.sqrt(kept);
  }
  return stale;
}

function refreshNorms({ norms, freshNorms }: Pivoting, rest: View, stale: readonly number[]): void {
  for (const k of stale) norms[k] = freshNorms[k] = norm2(rest.column(k));
}

/**
 * Takes up to `taus.rows` steps on the rows of `whole` from `top` down, and returns how many: it stops once a norm
 * must be computed afresh. The other columns get A ← A − V·Fᴴ at the end; `f` has a row for each column of A.
 */
export function pivotedQrPanel(whole: View, top: number, taus: View, pivoting: Pivoting, f: View): number {
  const a = whole.from(top);
  let stale: number[] = [];
  let j = 0;
  for (; j < taus.rows && stale.length === 0; j++) {
    const best = choosePivot(pivoting, j);
    swap(whole.column(j), whole.column(best));
    swap(f.row(j, 0, j), f.row(best, 0, j));
    const [earlier, v] = [a.block(j, 0, a.rows - j, j), a.column(j, j)];
    subtractProduct(v, earlier, f.row(j, 0, j).adjoint());
    const tau = makeReflector(v);
    const beta = v.get(0);
    taus.set(j, 0, tau);
    v.set(0, 0, ONE);
    const later = f.block(j + 1, 0, f.rows - j - 1, j + 1);
    fill(f.column(j), 0); // fⱼ = τ·(A − V·Fᴴ)ᴴ·v
    addProduct(later.column(j), a.from(j, j + 1).adjoint(), v, tau);
    withScratch(() =>
      addProduct(later.column(j), later.columnRange(0, j), product(earlier.adjoint(), v), negate(tau)),
    );
    subtractProduct(a.row(j, j + 1), a.row(j, 0, j + 1), later.adjoint());
    v.set(0, 0, beta);
    if (j + 1 < a.rows) stale = downdateNorms(pivoting, a.row(j), j);
  }
  subtractProduct(a.from(j, j), a.block(j, 0, a.rows - j, j), f.block(j, 0, f.rows - j, j).adjoint());
  refreshNorms(pivoting, a.from(j), stale);
  return j;
}

function pivotByColumns(whole: View, top: number, taus: View, pivoting: Pivoting): void {
  const a = whole.from(top);
  for (let j = 0; j < taus.rows; j++) {
    swap(whole.column(j), whole.column(choosePivot(pivoting, j)));
    taus.set(j, 0, reduceFirstColumn(a.from(j, j)));
    if (j + 1 < a.rows) refreshNorms(pivoting, a.from(j + 1), downdateNorms(pivoting, a.row(j), j));
  }
}

/** Takes all `taus.rows` steps on the rows of `whole` from `top` down. */
export function continuePivotedQr(whole: View, top: number, taus: View, pivoting: Pivoting): void {
  if (isCached(whole)) {
    pivotByColumns(whole, top, taus, pivoting);
    return;
  }
  const { order, norms, freshNorms } = pivoting;
  withScratch(() => {
    const f = uninitialised(whole.columns, Math.min(QR_BLOCK, taus.rows));
    for (let j = 0; j < taus.rows; ) {
      const rest = {
        order: order.subarray(j),
        norms: norms.subarray(j),
        freshNorms: freshNorms.subarray(j),
      };
      const panelTaus = taus.rowRange(j, Math.min(j + QR_BLOCK, taus.rows));
      j += pivotedQrPanel(whole.columnRange(j), top + j, panelTaus, rest, f.from(j));
    }
  });
}

/**
 * As `qrInPlace`, for A·P = Q·R with |R|'s diagonal falling. `order` is exchanged along with the columns.
 * The first `done` rows and columns are taken to be factored already.
 */
export function pivotedQrInPlace(a: View, taus: View, order: Int32Array, done = 0): void {
  const [free, freeOrder] = [a.columnRange(done), order.subarray(done)];
  const norms = new Float64Array(free.columns);
  for (let k = 0; k < norms.length; k++) norms[k] = norm2(free.column(k, done));
  continuePivotedQr(free, done, taus.from(done), { order: freeOrder, norms, freshNorms: norms.slice() });
}
