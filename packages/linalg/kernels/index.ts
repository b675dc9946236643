export { correlateColumns, sweepCoordinates } from "./descent";
export { addScaled, copy, divide, fill, scale, scaleRows, swap, swapRows } from "./entrywise";
// The inner functions are exported only to keep them from being inlined: V8 optimises a function between
// calls, so a long loop inside one call would run unoptimised.
export { multiplyBlocks, multiplyPacked, multiplyStrips, packingBytes } from "./matrix-matrix";
export { multiplyDirect } from "./matrix-vector";
export { indexOfLargest, largestPart, sumOfSquares } from "./reductions";
export { rotate } from "./rotation";
export { applyLower } from "./triangular";
