// A triangular solve that scales its right-hand side rather than overflow (Anderson 1991, "Robust triangular solves
// for use in condition estimation"). The plain solve is tried first (Demmel and Li 1994, "Faster numerical
// algorithms via exception handling").
import { copy, divide, fill, scale } from "../blas/entrywise.ts";
import { subtractProduct } from "../blas/product.ts";
import { largestPart } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import type { View } from "../core/view.ts";
import { endRow, type Structured } from "../linear-system/structured.ts";
import { DOUBLE, type Machine } from "../scalar/machine.ts";
import { asLowerSystem, solveTriangularInPlace } from "./solve.ts";

/** Sizes are compared by their logarithms, since their products and quotients may be out of range. */
const bitsOf = (a: View): number => Math.log2(largestPart(a));

/**
 * A vector that is being scaled by powers of two. Only the entries from `start` up to `end` are kept current: those
 * before have underflowed and those after catch up when they are reached, so a band's cost stays linear.
 */
class Shrinking {
  factor = 1;
  private start = 0;
  private end = 0;
  private readonly x: View;

  constructor(x: View) {
    this.x = x;
  }

  reach(end: number): void {
    scale(this.x.rowRange(this.end, end), this.factor);
    this.end = end;
  }

  /** Divides by at least 2^bits, where entry j is the one being solved for. Non-finite data is past saving. */
  shrink(bits: number, j: number): void {
    if (!(bits > 0 && Number.isFinite(bits))) return;
    for (let left = Math.ceil(bits); left > 0; left -= 1000) {
      const step = 2 ** -Math.min(left, 1000);
      scale(this.x.rowRange(this.start, this.end), step);
      this.factor *= step;
    }
    while (this.start < j && largestPart(this.x.row(this.start)) === 0) this.start++;
  }

  /** Starts again from the j-th unit vector, with a zero right-hand side. */
  restart(j: number): void {
    fill(this.x.rowRange(this.start, this.end), 0);
    this.x.setParts(j, 0, 1, 0);
    [this.factor, this.start] = [0, j];
  }
}

function substituteCarefully(l: Structured, x: View, limit: number): number {
  const room = Math.log2(limit) - 2; // a complex product or quotient, and then a sum, may each double a part
  const vector = new Shrinking(x);
  for (let j = 0; j < x.rows; j++) {
    const end = endRow(l, j);
    const [unknown, rest, column] = [x.row(j), x.rowRange(j + 1, end), l.view.column(j, j + 1, end)];
    vector.reach(end);
    const pivotBits = l.unit ? 0 : bitsOf(l.view.block(j, j, 1, 1));
    if (pivotBits === Number.NEGATIVE_INFINITY) {
      vector.restart(j);
    } else {
      vector.shrink(bitsOf(unknown) - Math.min(pivotBits, 0) - room, j);
      if (!l.unit) divide(unknown, l.view.get(j, j));
    }
    vector.shrink(Math.max(bitsOf(unknown) + bitsOf(column), bitsOf(rest)) - room, j);
    subtractProduct(rest, column, unknown);
  }
  return vector.factor;
}

/**
 * Overwrites the vector b with x, where T·x = s·b, and returns s: 1 if x is far from overflow, and otherwise a
 * smaller power of two. If T is singular, or too nearly so for any s, then s = 0 and x is a null vector.
 */
export function solveTriangularSafely(t: Structured, b: View, machine: Machine = DOUBLE): number {
  const limit = machine.epsilon / machine.safeMinimum;
  return withScratch(() => {
    const original = clone(b);
    solveTriangularInPlace(t, b);
    if (largestPart(b) <= limit) return 1;
    copy(b, original);
    return substituteCarefully(...asLowerSystem(t, b), limit);
  });
}
