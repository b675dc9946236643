// Every Hermitian eigenproblem, dense or band, single or a pair, as a tridiagonal one and a way back from it.
import { makeHeadroom } from "../blas/range.ts";
import { addMixedProduct, copyReal } from "../blas/real.ts";
import { norm2 } from "../blas/reductions.ts";
import { type RealView, storedParts } from "../core/real-view.ts";
import { type View, zeros } from "../core/view.ts";
import { inUnits, type Tridiagonal } from "../tridiagonal/tridiagonal.ts";
import { type Band, tridiagonaliseBand } from "./band.ts";
import { type PairForm, recoverPairVectors, standardise } from "./pair.ts";
import { applyTridiagonalQ, tridiagonalise } from "./reduce.ts";
import { wholeMatrix } from "./triangle.ts";

export interface Reduction {
  /** It has the problem's eigenvalues. */
  readonly t: Tridiagonal;
  /** Fills a zero `z` with the problem's eigenvectors, from T's. */
  expand(z: View, vectors: RealView): void;
}

/** The problem Q·T·Qᴴ, or without `q` T itself. */
export function knownReduction(t: Tridiagonal, q?: View): Reduction {
  return {
    t,
    expand: (z, vectors) => (q ? addMixedProduct(z, q, vectors) : copyReal(storedParts(z)[0], vectors)),
  };
}

/** Ends that differ by less than this factor are no sign of grading. */
const GRADED = 4;

const isGradedUpwards = (a: View): boolean =>
  a.rows > 1 && norm2(a.column(a.rows - 1)) > GRADED * norm2(a.column(0));

/**
 * A graded matrix keeps its small eigenvalues only if the reduction starts from its large end. For L⁻¹·A·L⁻ᴴ with an
 * ill-conditioned L, that is usually the last column.
 */
export function reduceDense(lower: View): Reduction {
  const [whole, taus] = [wholeMatrix(lower), zeros(Math.max(0, lower.rows - 1))];
  const factor = makeHeadroom(whole);
  const reversed = isGradedUpwards(whole);
  const a = reversed ? whole.reverse() : whole;
  const t = tridiagonalise(a, taus);
  return {
    t: factor === 1 ? t : inUnits(t, factor),
    expand(z, vectors) {
      const rows = reversed ? z.reverseRows() : z;
      copyReal(storedParts(rows)[0], vectors);
      applyTridiagonalQ(a, taus, rows, "plain");
    },
  };
}

/** For B = L·Lᴴ. A is overwritten. */
export function reducePair(a: View, l: View, form: PairForm): Reduction {
  standardise(a, l, form);
  const { t, expand } = reduceDense(a);
  return {
    t,
    expand(z, vectors) {
      expand(z, vectors);
      recoverPairVectors(z, l, form);
    },
  };
}

/** Vectors need the band's Q. */
export const reduceBand = (band: Band): Reduction => knownReduction(tridiagonaliseBand(band), band.q);
