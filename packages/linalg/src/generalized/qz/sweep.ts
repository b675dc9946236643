// Implicit QZ steps. A shift travels down a Hessenberg-triangular pencil as one entry below B's diagonal.
import { makeRotation } from "../../blas/rotation.ts";
import type { Span } from "../../core/span.ts";
import { abs1, minus, overReal, times } from "../../scalar/complex.ts";
import {
  type Equivalence,
  mixRows,
  type Pencil,
  type Ratio,
  withinWindow,
  zeroInA,
  zeroInB,
} from "../pencil.ts";

/** Puts a bulge in column k, where a block starts, by the rotation that reduces that column of β·A − α·B. */
function introduceBulge(pencil: Pencil, k: number, { alpha, beta }: Ratio): void {
  const [top, below, pivot] = [pencil.a.get(k, k), pencil.a.get(k + 1, k), pencil.b.get(k, k)];
  const aUnit = Math.max(abs1(top), abs1(below), abs1(alpha)) || 1;
  const bUnit = Math.max(abs1(pivot), abs1(beta)) || 1;
  const weight = overReal(beta, bUnit);
  const head = minus(
    times(weight, overReal(top, aUnit)),
    times(overReal(alpha, aUnit), overReal(pivot, bUnit)),
  );
  mixRows(pencil, k, makeRotation(head, times(weight, overReal(below, aUnit))), k);
}

/** Moves the bulge in column k to the next, or out of a block that stops at `end`. */
export function chaseBulge(pencil: Pencil, k: number, end: number): void {
  zeroInB(pencil, k + 1, k, Math.min(k + 3, end));
  if (k + 2 < end) zeroInA(pencil, k + 2, k);
}

/** One QZ step with one shift. */
export function sweepOnce(pencil: Pencil, { start, end }: Span, shift: Ratio): void {
  introduceBulge(pencil, start, shift);
  for (let k = start; k < end - 1; k++) chaseBulge(pencil, k, end);
}

const LEAST_STRIDE = 12;

/**
 * A QZ step for each shift. The bulges travel as a train, a window at a time, so that most of the work is matrix
 * products (Kågström and Kressner 2006, "Multishift variants of the QZ algorithm with aggressive early deflation").
 */
export function sweepTrain(target: Equivalence, block: Span, shifts: readonly Ratio[]): void {
  if (shifts.length === 0 || block.end - block.start < 2) return;
  const [entrance, lag] = [block.start - 1, shifts.length - 1];
  const stride = Math.max(shifts.length, LEAST_STRIDE);
  // `head` is the column of the first bulge, and bulge i is i columns behind it.
  for (let first = entrance; first - lag < block.end - 1; first += stride) {
    const [start, end] = [Math.max(block.start, first - lag), Math.min(block.end, first + stride + 2)];
    withinWindow(target, block, { start, end }, (local) => {
      for (let head = first; head < first + stride; head++) {
        for (let i = 0, k = head; i <= lag && k >= entrance; i++, k--) {
          if (k === entrance) introduceBulge(local, 0, shifts[i]);
          else if (k < block.end - 1) chaseBulge(local, k - start, end - start);
        }
      }
    });
  }
}
