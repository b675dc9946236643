import type { Complex } from "../scalar/complex.ts";
import { requireRoom, reserve } from "./arena.ts";
import { engine } from "./engine.ts";
import { Grid } from "./grid.ts";

export const ENTRY_BYTES = 16;

/** A complex matrix in the arena. A conjugated view conjugates what it reads and what it writes. */
export class View extends Grid<View> {
  declare readonly conjugated: boolean;

  constructor(
    address: number,
    rows: number,
    columns: number,
    down: number,
    across: number,
    conjugated: boolean,
  ) {
    super(address, rows, columns, down, across);
    this.conjugated = conjugated;
  }

  window(i: number, j: number, rows: number, columns: number, down: number, across: number): View {
    return new View(this.addressOf(i, j), rows, columns, down, across, this.conjugated);
  }

  conjugate(): View {
    return new View(this.address, this.rows, this.columns, this.down, this.across, !this.conjugated);
  }

  adjoint(): View {
    return new View(this.address, this.columns, this.rows, this.across, this.down, !this.conjugated);
  }

  re(i: number, j = 0): number {
    return engine.doubles[this.addressOf(i, j) >>> 3];
  }

  im(i: number, j = 0): number {
    const stored = engine.doubles[(this.addressOf(i, j) >>> 3) + 1];
    return this.conjugated ? -stored : stored;
  }

  get(i: number, j = 0): Complex {
    const { doubles } = engine;
    const index = this.addressOf(i, j) >>> 3;
    return { re: doubles[index], im: this.conjugated ? -doubles[index + 1] : doubles[index + 1] };
  }

  /** |re| + |im| of an entry. */
  size(i: number, j = 0): number {
    const { doubles } = engine;
    const index = this.addressOf(i, j) >>> 3;
    return Math.abs(doubles[index]) + Math.abs(doubles[index + 1]);
  }

  setParts(i: number, j: number, re: number, im: number): void {
    const index = this.addressOf(i, j) >>> 3;
    engine.doubles[index] = re;
    engine.doubles[index + 1] = this.conjugated ? 0 - im : im; // a real number keeps its +0
  }

  set(i: number, j: number, z: Complex): void {
    this.setParts(i, j, z.re, z.im);
  }
}

/**
 * Refuses a job before it starts if so many entries cannot fit. The count is of the operands and of the workspace that
 * any matrix of their shapes needs, so that no job is refused that could be done.
 */
export const requireEntries = (count: number): void => requireRoom(count * ENTRY_BYTES);

/** A new column-major matrix, holding whatever the arena last held. It lasts until `withScratch` ends. */
export function uninitialised(rows: number, columns = 1): View {
  return new View(
    reserve(rows * columns * ENTRY_BYTES),
    rows,
    columns,
    ENTRY_BYTES,
    rows * ENTRY_BYTES,
    false,
  );
}

/** A new column-major matrix of zeros. It lasts until `withScratch` ends. */
export function zeros(rows: number, columns = 1): View {
  const view = uninitialised(rows, columns);
  engine.kernels.fill(rows * columns, 1, view.address, ENTRY_BYTES, 0, 0, 0);
  return view;
}

/** A matrix as large as a square of this order stays in the cache, so an algorithm gains nothing from blocks. */
export const CACHED_ORDER = 96;

export const isCached = (a: View): boolean => a.rows * a.columns <= CACHED_ORDER * CACHED_ORDER;
