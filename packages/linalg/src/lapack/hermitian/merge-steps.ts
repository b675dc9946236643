// One merge of divide and conquer on LAPACK's own data layout, in which Q is complex and the tridiagonal matrix's
// vectors are kept only as a tree of the merges that would make them.
import { copy, fill } from "../../blas/entrywise.ts";
import { permuteColumns } from "../../blas/permute.ts";
import { addMixedProduct } from "../../blas/real.ts";
import { rotate } from "../../blas/rotation.ts";
import { clone } from "../../blas/transfer.ts";
import type { View } from "../../core/view.ts";
import { gather, risingOrder } from "../../secular/deflate.ts";
import { deflateRankOne, solveRankOne } from "../../tridiagonal/divide.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Info, Reals } from "../convention/types.ts";
import {
  type Merge,
  MergeTree,
  type PlaneRotation,
  type TreeArguments,
  writeRotations,
} from "./merge-tree.ts";

interface Deflation extends Omit<Merge, "vectors"> {
  /** The secular equation's weights, from a z of norm 1, and its ρ. */
  readonly weights: Float64Array;
  readonly rho: number;
}

const fromOne = (indices: Int32Array): Int32Array => indices.map((index) => index + 1);

/** Deflates d and Q, and reorders them: first the columns that remain, by rising d, then the others. */
function deflateMerge(
  call: Call,
  d: Float64Array,
  q: View,
  z: Float64Array,
  cut: number,
  coupling: number,
): Deflation {
  const rho = 2 * Math.abs(coupling);
  const unit = z.map((entry, j) => (j >= cut && coupling < 0 ? -entry : entry) * Math.SQRT1_2);
  const rotations: PlaneRotation[] = [];
  const kept = deflateRankOne(
    d,
    unit,
    rho,
    (i, j, c, s) => rotations.push({ i, j, c, s }),
    call.machine.epsilon,
  );
  for (const { i, j, c, s } of rotations) rotate(q.column(i), q.column(j), c, s);
  const remains = new Set(kept);
  const deflated = risingOrder(d).filter((j) => !remains.has(j));
  // The reference's own zlaed7 expects them falling, whatever the manual says, unless there are no others.
  const order = Int32Array.from([...kept, ...(kept.length > 0 ? deflated.reverse() : deflated)]);
  d.set(gather(d, order));
  permuteColumns(q, order);
  return { rotations, order, weights: gather(unit, kept), rho };
}

function laed8(
  call: Call,
  n: number,
  qsiz: number,
  q: Reals,
  ldq: number,
  d: Reals,
  rho: number,
  cutpnt: number,
  z: Reals,
  dlamda: Reals,
  q2: Reals,
  ldq2: number,
  w: Reals,
  indxp: Int32Array,
  indx: Int32Array,
  indxq: Int32Array,
  perm: Int32Array,
  givcol: Int32Array,
  givnum: Reals,
): Info & Record<"k" | "rho" | "givptr", number> {
  call.reals({ rho });
  call.sizes({ n });
  call.within({ qsiz }, n);
  const [basis, values] = [call.inOut.matrix({ q, ldq }, qsiz, n), call.inOut.reals({ d }, n)];
  call.within({ cutpnt }, Math.min(1, n), n);
  const halves = call.inOut.integers({ indxq }, n);
  halves.set(halves.map((index, j) => (j < cutpnt ? index : index + cutpnt)));
  const isPermutation = halves
    .slice()
    .sort()
    .every((index, j) => index === j + 1);
  call.require({ indxq }, isPermutation, "hold a permutation of each half");
  const listed = halves.map((index) => index - 1);
  const sorting = risingOrder(gather(values, listed));
  const places = new Int32Array(n);
  for (const [place, j] of sorting.entries()) places[listed[j]] = place;

  const merge = deflateMerge(call, values, basis, call.in.reals({ z }, n), cutpnt, rho);
  const k = merge.weights.length;
  call.out.reals({ dlamda }, k).set(values.subarray(0, k));
  copy(call.out.matrix({ q2, ldq2 }, qsiz, k), basis.columnRange(0, k));
  call.out.reals({ w }, k).set(merge.weights);
  call.out.integers({ indxp }, n).set(merge.order.map((j) => places[j] + 1));
  call.out.integers({ indx }, n).set(fromOne(sorting));
  call.out.integers({ perm }, n).set(fromOne(merge.order));
  const givptr = merge.rotations.length;
  writeRotations(
    call.out.integers({ givcol }, 2 * givptr),
    call.out.reals({ givnum }, 2 * givptr),
    merge.rotations,
  );
  return { k, rho: merge.rho, givptr, info: 0 };
}
/** Sorts and deflates two halves' eigenvalues, ahead of a merge of divide and conquer. */
export const zlaed8 = /* @__PURE__ */ double("zlaed8", laed8);
/** {@link zlaed8} in single precision. */
export const claed8 = /* @__PURE__ */ single("claed8", laed8);

function laed7(
  call: Call,
  n: number,
  cutpnt: number,
  qsiz: number,
  tlvls: number,
  curlvl: number,
  curpbm: number,
  d: Reals,
  q: Reals,
  ldq: number,
  rho: number,
  indxq: Int32Array,
  ...stored: TreeArguments
): Info {
  call.reals({ rho });
  call.sizes({ n });
  call.within({ cutpnt }, Math.min(1, n), n);
  call.within({ qsiz }, n);
  const [values, basis] = [call.inOut.reals({ d }, n), call.inOut.matrix({ q, ldq }, qsiz, n)];
  if (n === 0) return { info: 0 };
  const tree = new MergeTree(call, tlvls, curlvl, curpbm, stored);
  const [last, first] = tree.rowsAtCut();
  call.require(
    { cutpnt },
    last.length === cutpnt && first.length === n - cutpnt,
    "agree with the stored tree, as must n",
  );
  const z = Float64Array.from([...last, ...first]);
  if (![...values, ...z, rho].every(Number.isFinite)) return { info: 1 };
  const merge = deflateMerge(call, values, basis, z, cutpnt, rho);
  const solution = solveRankOne(values.subarray(0, merge.weights.length), merge.weights, merge.rho);
  values.set(solution.values);
  const changed = basis.columnRange(0, merge.weights.length);
  const old = clone(changed);
  fill(changed, 0);
  addMixedProduct(changed, old, solution.vectors);
  call.out.integers({ indxq }, n).set(fromOne(risingOrder(values)));
  tree.record({ ...merge, vectors: solution.vectors });
  return { info: 0 };
}
/** One merge of divide and conquer, which it adds to the stored tree unless it is the last. */
export const zlaed7 = /* @__PURE__ */ double("zlaed7", laed7);
/** {@link zlaed7} in single precision. */
export const claed7 = /* @__PURE__ */ single("claed7", laed7);
