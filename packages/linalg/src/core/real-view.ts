import { reserve } from "./arena.ts";
import { engine } from "./engine.ts";
import { Grid } from "./grid.ts";
import type { View } from "./view.ts";

const BYTES = 8;

/** A real matrix in the arena. */
export class RealView extends Grid<RealView> {
  window(i: number, j: number, rows: number, columns: number, down: number, across: number): RealView {
    return new RealView(this.addressOf(i, j), rows, columns, down, across);
  }

  get(i: number, j = 0): number {
    return engine.doubles[this.addressOf(i, j) >>> 3];
  }

  set(i: number, j: number, value: number): void {
    engine.doubles[this.addressOf(i, j) >>> 3] = value;
  }
}

/** A new column-major real matrix of zeros. It lasts until `withScratch` ends. */
export function realZeros(rows: number, columns = 1): RealView {
  const address = reserve(rows * columns * BYTES);
  engine.doubles.fill(0, address >>> 3, (address >>> 3) + rows * columns);
  return new RealView(address, rows, columns, BYTES, rows * BYTES);
}

/** The real and the imaginary parts of a view as they are stored, so without its conjugation. */
export function storedParts({ address, rows, columns, down, across }: View): [re: RealView, im: RealView] {
  return [
    new RealView(address, rows, columns, down, across),
    new RealView(address + BYTES, rows, columns, down, across),
  ];
}
