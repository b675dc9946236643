// Large products, real or complex: on one thread, or in strips on several with the same bits.
import { reserve, withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import type { Grid } from "../core/grid.ts";
import { MOST_STRIPS, type Strip } from "../threads/board.ts";
import { threadCount } from "../threads/count.ts";
import { ProductPool } from "../threads/pool.ts";
import { SOURCE } from "../threads/product.worker.gen.ts";

/** C ← C + (re + i·im)·A·B on the entries with i − j ≥ `lowest`. A flipped operand is conjugated. */
export interface Product {
  readonly c: Grid<unknown>;
  readonly a: Grid<unknown>;
  readonly b: Grid<unknown>;
  readonly aFlip: boolean;
  readonly bFlip: boolean;
  readonly re: number;
  readonly im: number;
  readonly lowest: number;
  readonly real: boolean;
}

/** The operations in a product that repay starting workers, and that repay waking them. */
const STARTS_POOL = 1e8;
const USES_POOL = 1e6;
const NARROWEST_STRIP = 16;

/** After so many pools have failed, one thread does the work. */
const MOST_SETBACKS = 3;

let pool: ProductPool | undefined;
let setbacks = 0;

/** The kernel's arguments for the m × n block of C at (i, j). */
// biome-ignore format: one operand a line
function stripOf({ c, a, b, aFlip, bFlip, re, im, lowest, real }: Product, i: number, j: number, m: number, n: number): Strip {
  return [
    m, n, a.columns,
    c.addressOf(i, j), c.down, c.across,
    a.addressOf(i, 0), a.down, a.across, aFlip,
    b.addressOf(0, j), b.down, b.across, bFlip,
    re, im, lowest + j - i, real,
  ];
}

/** Cuts C across its longer side, in strips that narrow so that the threads end together (Polychronopoulos and Kuck 1987). */
export function cutStrips(product: Product, threads: number): Strip[] {
  const { rows, columns } = product.c;
  const length = Math.max(rows, columns);
  // The first columns of a triangle hold more than their share.
  const share = (product.lowest === 0 ? 0.4 : 0.85) / threads;
  const strips: Strip[] = [];
  for (let start = 0; start < length; ) {
    const left = length - start;
    const wanted = Math.max(
      NARROWEST_STRIP,
      4 * Math.ceil((left * share) / 4),
      Math.ceil(left / (MOST_STRIPS - strips.length)),
    );
    const width = Math.min(left, wanted);
    strips.push(
      rows > columns ? stripOf(product, start, 0, width, columns) : stripOf(product, 0, start, rows, width),
    );
    start += width;
  }
  return strips;
}

/** The pool for a product of so many operations, if it should have one. */
function poolFor(operations: number): ProductPool | undefined {
  // Moving the arena and saving strips take memory, which a job near the limit cannot spare.
  if (
    operations < (pool?.isRunning ? USES_POOL : STARTS_POOL) ||
    engine.doubles.byteLength > engine.capacity / 2
  )
    return undefined;
  const threads = threadCount();
  if (threads === 1) return undefined;
  if (pool?.isRunning && pool.threads === threads) return pool;
  if (pool?.hasLostWorker) setbacks++;
  pool = undefined;
  try {
    if (setbacks < MOST_SETBACKS) pool = new ProductPool(SOURCE, threads);
  } catch {
    setbacks++; // there is no shared memory to be had
  }
  return pool;
}

export function multiplyPacked(product: Product): void {
  const { rows: m, columns: n } = product.c;
  const { real, a } = product;
  const workers = poolFor((real ? 2 : 8) * m * n * a.columns);
  const packingBytes = engine.kernels.packingBytes(m, n, a.columns, real);
  withScratch(() => {
    if (workers) {
      const strips = cutStrips(product, workers.threads);
      workers.multiply(
        strips,
        packingBytes,
        (real ? 8 : 16) * Math.max(...strips.map(([rows, columns]) => rows * columns)),
      );
    } else {
      engine.kernels.multiplyPacked(...stripOf(product, 0, 0, m, n), reserve(packingBytes));
    }
  });
}
