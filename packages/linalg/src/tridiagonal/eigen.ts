// The tridiagonal eigenproblem: splits T into unreduced blocks, finds which eigenvalues of each are wanted, has a
// method solve each block on its own scale, and sorts the results.
import { copyReal } from "../blas/real.ts";
import { withScratch } from "../core/arena.ts";
import { type RealView, realZeros } from "../core/real-view.ts";
import { powerOfTwoNear } from "../scalar/machine.ts";
import { gather, risingOrder } from "../secular/deflate.ts";
import { bisect, countUpTo, spectrumBounds } from "./bisection.ts";
import {
  inUnits,
  isNegligible,
  largestEntry,
  type Method,
  section,
  type Tridiagonal,
} from "./tridiagonal.ts";

/** Which eigenvalues: all, those above `low` and at most `high`, or the numbers from `first` up to `end` in rising order. */
export type Selection = "all" | { low: number; high: number } | { first: number; end: number };

/** Rising eigenvalues. If T is not finite they have not `converged`, and are NaN. */
export interface Spectrum {
  readonly values: Float64Array;
  readonly vectors: RealView | undefined;
  readonly converged: boolean;
}

/** The rows of T from `start` on, divided by `unit`. */
interface Block extends Tridiagonal {
  readonly start: number;
  readonly unit: number;
}

export function scaledBlock(t: Tridiagonal, start: number, end: number): Block {
  const part = section(t, start, end);
  const unit = powerOfTwoNear(largestEntry(part));
  const { d, e } = inUnits(part, unit);
  return { d, e, start, unit };
}

function unreducedBlocks(t: Tridiagonal): Block[] {
  const blocks: Block[] = [];
  for (let start = 0, end = 1; start < t.d.length; start = end++) {
    while (end < t.d.length && !isNegligible(t, end - 1)) end++;
    blocks.push(scaledBlock(t, start, end));
  }
  return blocks;
}

const total = (counts: readonly number[]): number => counts.reduce((sum, count) => sum + count, 0);

const countsUpTo = (blocks: readonly Block[], x: number): number[] =>
  blocks.map((block) =>
    block.e.length === 0 ? Number(block.d[0] * block.unit <= x) : countUpTo(block, x / block.unit),
  );

/** How many of T's k lowest eigenvalues each block has. Of those that rounding cannot tell apart, earlier blocks' come first. */
function countsOfLowest(t: Tridiagonal, blocks: readonly Block[], k: number): number[] {
  if (k === 0 || k === t.d.length) return blocks.map(({ d }) => Math.min(k, d.length));
  const [low, high] = bisect((x) => total(countsUpTo(blocks, x)), k, spectrumBounds(t));
  const [surely, perhaps] = [countsUpTo(blocks, low), countsUpTo(blocks, high)];
  let missing = k - total(surely);
  return surely.map((count, b) => {
    const tied = Math.min(missing, perhaps[b] - count);
    missing -= tied;
    return count + tied;
  });
}

/** The numbers, within each block, of the first eigenvalue selected and of the one after the last. */
function selectedRanges(t: Tridiagonal, blocks: readonly Block[], selection: Selection): number[][] {
  if (selection !== "all" && "low" in selection)
    return [selection.low, selection.high].map((x) => countsUpTo(blocks, x));
  const ends = selection === "all" ? [0, t.d.length] : [selection.first, selection.end];
  return ends.map((k) => countsOfLowest(t, blocks, k));
}

function isRising(values: Float64Array): boolean {
  for (let k = 1; k < values.length; k++) if (values[k - 1] > values[k]) return false;
  return true;
}

function sortColumns(vectors: RealView, order: Int32Array): void {
  withScratch(() => {
    const old = realZeros(vectors.rows, vectors.columns);
    copyReal(old, vectors);
    for (const [k, j] of order.entries()) copyReal(vectors.column(k), old.column(j));
  });
}

function failure(n: number, selection: Selection): Spectrum {
  const count = selection === "all" ? n : "low" in selection ? 0 : selection.end - selection.first;
  return { values: new Float64Array(count).fill(Number.NaN), vectors: undefined, converged: false };
}

/** The selected eigenvalues of T and, if asked, their vectors as a new matrix in the arena. T is left as it is. */
export function tridiagonalEigen(
  t: Tridiagonal,
  method: Method,
  withVectors: boolean,
  selection: Selection = "all",
): Spectrum {
  const n = t.d.length;
  if (!Number.isFinite(largestEntry(t))) return failure(n, selection);
  const blocks = unreducedBlocks(t);
  const [firsts, ends] = selectedRanges(t, blocks, selection);
  const values = new Float64Array(total(ends) - total(firsts));
  const vectors = withVectors ? realZeros(n, values.length) : undefined;
  let found = 0;
  for (const [b, block] of blocks.entries()) {
    const count = ends[b] - firsts[b];
    if (count === 0) continue;
    const wanted = {
      first: firsts[b],
      values: values.subarray(found, found + count),
      vectors: vectors?.block(block.start, found, block.d.length, count),
    };
    if (block.e.length === 0) {
      wanted.values.set(block.d);
      wanted.vectors?.set(0, 0, 1);
    } else if (!method(block, wanted)) return failure(n, selection);
    for (const end = found + count; found < end; found++) values[found] *= block.unit;
  }
  if (isRising(values)) return { values, vectors, converged: true };
  const order = risingOrder(values);
  if (vectors) sortColumns(vectors, order);
  return { values: gather(values, order), vectors, converged: true };
}
