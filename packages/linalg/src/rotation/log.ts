import { reserve, withScratch } from "../core/arena.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import { type RealView, realZeros } from "../core/real-view.ts";
import type { View } from "../core/view.ts";
import type { Turn } from "./adjacent.ts";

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
  push(i: number, { c, s }: Turn): void {
    const k = this.count++;
    this.entries.set(0, k, i);
    this.entries.set(1, k, c);
    this.entries.set(2, k, s.re);
    this.entries.set(3, k, s.im);
  }

  /** Adds `count` rotations, which a kernel must write at the address that this returns. */
  extend(count: number): number {
    this.count += count;
    return this.entries.addressOf(0, this.count - count);
  }

  /** A ← G·A */
  applyLeft(a: View): void {
    this.applyRight(a.adjoint());
  }

  /** A ← A·Gᴴ */
  applyRight({ rows, columns, address, down, across, conjugated }: View): void {
    if (rows === 0) return;
    // biome-ignore format: one operand a line
    withScratch(() => furtherKernels().replayRotations(
      this.count, this.entries.address,
      rows, columns,
      address, down, across, conjugated,
      reserve(furtherKernels().rotationStripBytes(columns)),
    ));
  }
}
