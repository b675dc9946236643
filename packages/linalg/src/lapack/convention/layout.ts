// Where LAPACK's storage schemes keep a matrix, and the one loop that moves any of them in or out of the arena.
import { engine } from "../../core/engine.ts";
import type { Reals } from "./types.ts";

/** The stored part of a matrix: the `below` diagonals under the main one and the `above` over it. −1 leaves out the main one. */
export interface Shape {
  readonly rows: number;
  readonly columns: number;
  readonly below: number;
  readonly above: number;
}

export const whole = (rows: number, columns: number): Shape => ({
  rows,
  columns,
  below: rows,
  above: columns,
});

export interface Layout extends Shape {
  /** The entry (i, j) is the array's entry number `start(j) + i`. */
  readonly start: (j: number) => number;
}

/** Spelled out, since V8 is slow to add a field to a spread. */
export const layoutOf = ({ rows, columns, below, above }: Shape, start: Layout["start"]): Layout => ({
  rows,
  columns,
  below,
  above,
  start,
});

/** Where a staged matrix lies in the arena. Its columns are contiguous. */
export interface Target {
  readonly address: number;
  readonly down: number;
  readonly across: number;
}

const firstRow = ({ above }: Shape, j: number): number => Math.max(0, j - above);
const endRow = ({ rows, below }: Shape, j: number): number => Math.min(rows, j + below + 1);

/** How many entries the array must have. */
export function extent(layout: Layout): number {
  const j = Math.min(layout.columns, layout.rows + layout.above) - 1;
  return j >= 0 && endRow(layout, j) > firstRow(layout, j) ? layout.start(j) + endRow(layout, j) : 0;
}

/** A run of more numbers than this is worth the cost of making a subarray. */
const LONG_RUN = 48;

/** Copies `count` numbers that lie side by side in `data`, and `step` apart in the arena. */
function moveRun(
  data: Reals,
  outside: number,
  inside: number,
  step: number,
  count: number,
  inward: boolean,
): void {
  const { doubles } = engine;
  if (step === 1 && count > LONG_RUN) {
    if (inward) doubles.set(data.subarray(outside, outside + count), inside);
    else data.set(doubles.subarray(inside, inside + count), outside);
  } else if (inward) {
    for (let k = 0; k < count; k++) doubles[inside + k * step] = data[outside + k];
  } else {
    for (let k = 0; k < count; k++) data[outside + k] = doubles[inside + k * step];
  }
}

/**
 * Copies the stored entries, and no others, into the arena or back. `width` is the count of numbers in an
 * entry of the array; a real array staged as a complex matrix fills the real parts alone.
 */
export function transfer(layout: Layout, data: Reals, width: number, target: Target, inward: boolean): void {
  const step = (target.down / 8 / width) | 0;
  const { rows, below, above, start } = layout;
  const columns = rows === 0 ? 0 : layout.columns;
  const { address, down, across } = target;
  const lastWhole = Math.min(columns, rows - below) - 1;
  // Columns that follow one another on both sides are moved as one run.
  let outside = 0;
  let inside = 0;
  let count = 0;
  for (let j = 0; j < columns; j++) {
    const first = Math.max(0, j - above);
    const nextOutside = width * (start(j) + first);
    const nextInside = (address + Math.imul(first, down) + Math.imul(j, across)) >>> 3;
    const height = Math.max(0, Math.min(rows, j + below + 1) - first);
    if (nextOutside !== outside + count || nextInside !== inside + count * step) {
      moveRun(data, outside, inside, step, count, inward);
      outside = nextOutside;
      inside = nextInside;
      count = 0;
    } else if (above >= 0 && below >= 0 && j > above && j < lastWhole) {
      // The band's whole columns are evenly spaced, so if two of them adjoin then all do.
      count += width * height * (lastWhole - j);
      j = lastWhole;
    }
    count += width * height;
  }
  moveRun(data, outside, inside, step, count, inward);
}
