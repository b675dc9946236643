import { copy } from "../blas/entrywise.ts";
import type { Rotation } from "../blas/rotation.ts";
import { withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { type RealView, realZeros } from "../core/real-view.ts";
import { uninitialised, type View } from "../core/view.ts";

/** How many rows take all the rotations before the next rows take any. */
const STRIP = 48;

/**
 * Rotations of adjacent rows, G = …·G₂·G₁, kept to be applied together. Replaying them on a strip that stays in
 * the cache runs as fast as a matrix product, and takes fewer operations than a product with G would.
 */
export class RotationLog {
  private readonly entries: RealView;
  private count = 0;

  /** The log lasts until `withScratch` ends. */
  constructor(capacity: number) {
    this.entries = realZeros(4, capacity);
  }

  /** Adds a rotation of rows i and i + 1. */
  push(i: number, { c, s }: Rotation): void {
    const k = this.count++;
    this.entries.set(0, k, i);
    this.entries.set(1, k, c);
    this.entries.set(2, k, s.re);
    this.entries.set(3, k, s.im);
  }

  /** A ← G·A */
  applyLeft(a: View): void {
    this.applyRight(a.adjoint());
  }

  /** A ← A·Gᴴ */
  applyRight(a: View): void {
    if (a.isEmpty) return;
    if (this.count <= 2 * a.columns) {
      this.replay(a); // too few to repay a copy
      return;
    }
    withScratch(() => {
      const buffer = uninitialised(STRIP, a.columns);
      for (let i = 0; i < a.rows; i += STRIP) {
        const strip = a.rowRange(i, Math.min(i + STRIP, a.rows));
        const compact = buffer.rowRange(0, strip.rows);
        copy(compact, strip);
        this.replay(compact);
        copy(strip, compact);
      }
    });
  }

  private replay({ rows, address, down, across, conjugated }: View): void {
    engine.kernels.replayRotations(
      this.count,
      this.entries.address,
      rows,
      address,
      down,
      across,
      !conjugated,
    );
  }
}
