import { allFinite, largestPart } from "../blas/reductions.ts";
import type { Span } from "../core/span.ts";
import { abs1 } from "../scalar/complex.ts";
import { deflateEarly, lastBlock } from "./deflation.ts";
import { exceptionalShift, wilkinsonShift } from "./shifts.ts";
import type { Similarity } from "./similarity.ts";
import { sweep } from "./sweep.ts";

/** Up to this order, a block takes one shift at a time. */
export const SMALL_BLOCK = 60;
const STEPS_PER_EIGENVALUE = 30;
/** After every so many steps without a deflation, one takes an exceptional shift. */
const PATIENCE = 10;
/** If this share of a window deflates, another window is likely to do more good than a sweep. */
const GOOD_YIELD = 0.15;

/** The order of the deflation window for a block of order n. */
const windowSize = (n: number): number => Math.min(Math.max(Math.round(n / 10), 16), 128);

/** Deflates what it can at the bottom of a large block, and sweeps the rest with the shifts found on the way. */
function multishiftStep(target: Similarity, block: Span, order: number): void {
  const size = Math.min(windowSize(order), (block.end - block.start) >> 1);
  const { deflated, shifts } = deflateEarly(target, block, size, triangularise);
  if (deflated >= GOOD_YIELD * size) return;
  // Small shifts suit a graded matrix, whose small eigenvalues converge at the bottom.
  const smallest = shifts.sort((a, b) => abs1(a) - abs1(b)).slice(0, Math.ceil((2 * size) / 3));
  sweep(target, { start: block.start, end: block.end - deflated }, smallest);
}

/**
 * The QR algorithm (Francis 1961) on a span that has split from the rest of H. Returns 0 once the span is triangular,
 * or else the end of the rows that have not converged. H's largest entry should be in the range of `makeHeadroom`.
 */
export function triangularise(target: Similarity, span: Span): number {
  const { h } = target;
  const { start } = span;
  const order = span.end - start;
  const entriesUpTo = (end: number) => h.block(start, start, end - start, end - start);
  if (!allFinite(entriesUpTo(span.end))) return span.end;
  let budget = STEPS_PER_EIGENVALUE * Math.max(order, PATIENCE);
  let stalled = 0;
  for (let end = span.end; end > start + 1; ) {
    // On a steeply graded matrix the bulges can underflow. Then settle for an error that is small in norm.
    const block = lastBlock(h, { start, end }, stalled > 3 * PATIENCE ? largestPart(entriesUpTo(end)) : 0);
    if (block.start === end - 1) {
      end--;
      stalled = 0;
    } else if (budget-- === 0) return end;
    else if (++stalled % PATIENCE === 0) sweep(target, block, [exceptionalShift(h, end - 1, stalled)]);
    else if (end - block.start <= SMALL_BLOCK) sweep(target, block, [wilkinsonShift(h, end - 1)]);
    else multishiftStep(target, block, order);
  }
  return 0;
}
