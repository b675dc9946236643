import { allFinite, largestPart, norm2 } from "../../blas/reductions.ts";
import type { Span } from "../../core/span.ts";
import { type Complex, complex, minus, over, overReal, times, timesReal } from "../../scalar/complex.ts";
import { EPSILON, SAFE_MINIMUM } from "../../scalar/machine.ts";
import { lastBlock } from "../../schur/deflation.ts";
import { nearerEigenvalue, shiftBeside } from "../../schur/shifts.ts";
import { type Equivalence, type Pair, type Pencil, type Ratio, subpair } from "../pencil.ts";
import { deflateEarly, deflateInfinite } from "./deflation.ts";
import { sweepOnce, sweepTrain } from "./sweep.ts";

/** Up to this order, a block takes one shift at a time. */
export const SMALL_PENCIL = 60;
const STEPS_PER_EIGENVALUE = 30;
/** After every so many steps without a deflation, one takes an exceptional shift. */
const PATIENCE = 10;

/** A shift for the QR algorithm on A·B⁻¹, from the 2 × 2 blocks that end at `end`. */
function cornerShift({ a, b }: Pair, end: number, stalled: number): Ratio {
  const [i, j] = [end - 2, end - 1];
  const aUnit = largestPart(a.block(i, i, 2, 2));
  const bUnit = largestPart(b.block(i, i, 2, 2));
  const ofA = (row: number, column: number): Complex => overReal(a.get(row, column), aUnit);
  const ofB = (row: number, column: number): Complex => overReal(b.get(row, column), bUnit);
  // H·B = A, a column at a time
  const h11 = over(ofA(i, i), ofB(i, i));
  const h21 = over(ofA(j, i), ofB(i, i));
  const h12 = over(minus(ofA(i, j), times(h11, ofB(i, j))), ofB(j, j));
  const h22 = over(minus(ofA(j, j), times(h21, ofB(i, j))), ofB(j, j));
  const lambda =
    stalled % PATIENCE === 0 ? shiftBeside(h22, h21, stalled) : nearerEigenvalue(h11, h12, h21, h22);
  // λ is below 1/ε², but its product with a huge unit could still overflow.
  const excess = aUnit > 1e250 ? 2 ** -120 : 1;
  return { alpha: timesReal(lambda, aUnit * excess), beta: complex(bUnit * excess) };
}

/** Deflates what it can at the bottom of a large block, and sweeps the rest with the shifts found on the way. */
function multishiftStep(target: Equivalence, block: Span): void {
  const size = Math.min(Math.max((block.end - block.start) >> 3, 16), 96);
  const { deflated, shifts } = deflateEarly(target, block, size, iterateToSchur);
  if (4 * deflated > size) return; // another window is likely to do more good than a sweep
  sweepTrain(target, { start: block.start, end: block.end - deflated }, shifts.slice(0, (3 * size) >> 2));
}

/** The part of the pencil that rotations within a block must reach, and where the block lies in that part. */
function reachOf(target: Equivalence, block: Span): [Pencil, Span] {
  if (target.whole) return [target, block];
  const { start, end } = block;
  const { a, b } = subpair(target, block);
  return [
    { a, b, q: target.q.columnRange(start, end), z: target.z.columnRange(start, end) },
    { start: 0, end: end - start },
  ];
}

/**
 * The QZ iteration (Moler and Stewart 1973) on a span that has split from the rest of a Hessenberg-triangular pencil.
 * Returns 0 once the span is triangular, or else the end of the rows that have not converged. Run it `withHeadroom`.
 */
export function iterateToSchur(target: Equivalence, span: Span): number {
  const { a, b } = subpair(target, span);
  if (!(allFinite(a) && allFinite(b))) return span.end;
  const [aNorm, bFloor] = [norm2(a), Math.max(2 * EPSILON * norm2(b), SAFE_MINIMUM)];
  let budget = STEPS_PER_EIGENVALUE * Math.max(a.rows, PATIENCE);
  let stalled = 0;
  for (let end = span.end; end > span.start; ) {
    // An entry should be negligible beside its neighbours. If that is slow to come, beside the norm will do.
    const block = lastBlock(target.a, { start: span.start, end }, stalled > PATIENCE ? aNorm : 0);
    const [pencil, place] = reachOf(target, block);
    const infinite = deflateInfinite(pencil, place, bFloor);
    if (block.start === end - 1) [end, stalled] = [end - 1, 0];
    else if (infinite) stalled = 0;
    else if (budget-- === 0) return end;
    else if (++stalled % PATIENCE !== 0 && end - block.start > SMALL_PENCIL) multishiftStep(target, block);
    else sweepOnce(pencil, place, cornerShift(target, end, stalled));
  }
  return 0;
}
