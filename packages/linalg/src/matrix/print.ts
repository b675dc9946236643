import type { Dense } from "../blas/transfer.ts";
import { formatComplex, formatReal } from "../scalar/format.ts";

/** How many rows or columns are shown at each end of a large matrix. */
const EDGE = 4;
const GAP = -1;

function shownIndices(count: number): number[] {
  const run = (start: number, length: number): number[] => Array.from({ length }, (_, i) => start + i);
  return count <= 2 * EDGE + 2 ? run(0, count) : [...run(0, EDGE), GAP, ...run(count - EDGE, EDGE)];
}

const DIGITS = 6;

/** The shape, then the entries to six digits in aligned columns, with the middle of a large matrix left out. */
export function printMatrix({ rows, columns, data }: Dense): string {
  const isReal = data.every((part, k) => k % 2 === 0 || part === 0);
  const cell = (i: number, j: number): string => {
    if (i === GAP || j === GAP) return "…";
    const [re, im] = data.subarray(2 * (i + j * rows));
    return isReal ? formatReal(re, DIGITS) : formatComplex({ re, im }, DIGITS);
  };
  const cells = shownIndices(columns === 0 ? 0 : rows).map((i) =>
    shownIndices(columns).map((j) => cell(i, j)),
  );
  const width = (j: number): number => Math.max(...cells.map((row) => row[j].length));
  const lines = cells.map((row) => row.map((text, j) => text.padStart(width(j) + 2)).join(""));
  return [`Matrix ${rows} × ${columns}`, ...lines].join("\n");
}
