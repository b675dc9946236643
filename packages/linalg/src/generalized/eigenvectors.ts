import { addScaled, copy, divide, fill, scale } from "../blas/entrywise.ts";
import { product } from "../blas/product.ts";
import { largestPart } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { triangular } from "../linear-system/structured.ts";
import { abs1, complex, negate, overReal } from "../scalar/complex.ts";
import { EPSILON, powerOfTwoNear } from "../scalar/machine.ts";
import { TINY } from "../schur/deflation.ts";
import { allPositions, type VectorSide } from "../schur/eigenvectors.ts";
import { normaliseByLargest } from "../schur/normalise.ts";
import { solveTriangularSafely } from "../triangular/safe-solve.ts";
import { flip, type Pair, ratioAt, subpair } from "./pencil.ts";

function nearOne(t: View): View {
  const scaled = clone(t);
  divide(scaled, powerOfTwoNear(largestPart(t)));
  return scaled;
}

/** Overwrites x with the null vector of M = β·A − α·B, for the last eigenvalue. `m` is room for M. */
function lastEigenvector(pair: Pair, m: View, x: View): void {
  const { a, b } = pair;
  const k = a.rows - 1;
  const ratio = ratioAt(pair, k);
  const unit = Math.max(abs1(ratio.alpha), abs1(ratio.beta));
  x.setParts(k, 0, 1, 0);
  if (unit === 0) return; // M = 0, so any vector will do
  const [alpha, beta] = [overReal(ratio.alpha, unit), overReal(ratio.beta, unit)];
  const minusAlpha = negate(alpha);
  for (let j = 0; j <= k; j++) {
    const column = m.column(j, 0, j + 1);
    fill(column, 0);
    addScaled(column, a.column(j, 0, j + 1), beta);
    addScaled(column, b.column(j, 0, j + 1), minusAlpha);
    // A repeated eigenvalue is moved by a rounding error, which gives the vector that its twins share.
    const floor = Math.max(EPSILON * abs1(beta) * abs1(a.get(j, j)), TINY);
    if (abs1(m.get(j, j)) < floor) m.set(j, j, complex(floor));
  }
  const head = x.rowRange(0, k);
  copy(head, m.column(k, 0, k));
  scale(head, -1);
  x.setParts(k, 0, solveTriangularSafely(triangular(m.block(0, 0, k, k), "upper"), head), 0);
}

/**
 * The eigenvectors of a triangular pair for the eigenvalues at these positions, as a new matrix: β·A·x = α·B·x, or
 * β·yᴴ·A = α·yᴴ·B. The largest |re| + |im| in each is 1.
 */
export function pairEigenvectors({ a, b }: Pair, side: VectorSide, positions = allPositions(a.rows)): View {
  const n = a.rows;
  const vectors = uninitialised(n, positions.length);
  fill(vectors, 0);
  withScratch(() => {
    const orient = (t: View): View => nearOne(side === "right" ? t : flip(t));
    const [pair, room] = [{ a: orient(a), b: orient(b) }, uninitialised(n, n)];
    const oriented = side === "right" ? vectors : vectors.reverseRows();
    for (const [j, k] of positions.entries()) {
      const end = side === "right" ? k + 1 : n - k;
      lastEigenvector(subpair(pair, { start: 0, end }), room, oriented.column(j));
    }
  });
  normaliseByLargest(vectors);
  return vectors;
}

/** Overwrites the Schur vectors of one side with all the eigenvectors of that side, of no particular length. */
export function eigenvectorsFromPair(pair: Pair, side: VectorSide, basis: View): void {
  withScratch(() => copy(basis, product(basis, pairEigenvectors(pair, side))));
}
