// A split tridiagonal matrix as LAPACK describes it: where each block ends, and which block each eigenvalue is of.
import type { Call } from "../convention/call.ts";

/** Eigenvalues from `first` up to `last`, which belong to the rows from `start` up to `end`. */
export interface Run {
  readonly first: number;
  readonly last: number;
  readonly start: number;
  readonly end: number;
}

/** Each block's eigenvalues. `iblock` is a staged copy, and `isplit` the caller's array. */
export function runsOf(call: Call, n: number, iblock: Int32Array, isplit: Int32Array): Run[] {
  const rising = iblock.every((block, k) => block >= (k === 0 ? 1 : iblock[k - 1]) && block <= n);
  call.require({ iblock }, rising, "hold block numbers from 1 to n that never fall");
  const ends = call.in.integers({ isplit }, iblock.at(-1) ?? 0);
  call.require(
    { isplit },
    ends.every((end, b) => end > (b === 0 ? 0 : ends[b - 1]) && end <= n),
    "rise from 1 to at most n",
  );
  const runs: Run[] = [];
  for (let first = 0, last = 1; first < iblock.length; first = last++) {
    const block = iblock[first];
    while (last < iblock.length && iblock[last] === block) last++;
    runs.push({ first, last, start: block === 1 ? 0 : ends[block - 2], end: ends[block - 1] });
  }
  const fits = runs.every(({ first, last, start, end }) => last - first <= end - start);
  call.require({ iblock }, fits, "give no block more eigenvalues than it has rows");
  return runs;
}
