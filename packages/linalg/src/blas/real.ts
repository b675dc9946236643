// Real matrices, whose products cost a quarter as much as complex ones.
import { reserve, withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { type RealView, storedParts } from "../core/real-view.ts";
import type { View } from "../core/view.ts";

/** C ← C + α·A·B */
export function addRealProduct(c: RealView, a: RealView, b: RealView, alpha = 1): void {
  const [m, n, k] = [c.rows, c.columns, a.columns];
  if (c.isEmpty || k === 0) return;
  // biome-ignore format: one operand a line
  withScratch(() => engine.kernels.multiplyPacked(
    m, n, k,
    c.address, c.down, c.across,
    a.address, a.down, a.across, false,
    b.address, b.down, b.across, false,
    alpha, 0, -n, true, reserve(engine.kernels.packingBytes(m, n, k, true)),
  ));
}

/** C ← C + α·A·B for a complex A and a real B. For a real A and a complex B, transpose all three. */
export function addMixedProduct(c: View, a: View, b: RealView, alpha = 1): void {
  const [[cRe, cIm], [aRe, aIm]] = [storedParts(c), storedParts(a)];
  addRealProduct(cRe, aRe, b, alpha);
  addRealProduct(cIm, aIm, b, a.conjugated === c.conjugated ? alpha : -alpha);
}

/** A ← B */
export function copyReal(a: RealView, b: RealView): void {
  const { doubles } = engine;
  const [aStep, bStep] = [a.down >> 3, b.down >> 3];
  for (let j = 0; j < a.columns; j++) {
    const [to, from] = [a.addressOf(0, j) >>> 3, b.addressOf(0, j) >>> 3];
    if (aStep === 1 && bStep === 1) doubles.copyWithin(to, from, from + a.rows);
    else for (let i = 0; i < a.rows; i++) doubles[to + i * aStep] = doubles[from + i * bStep];
  }
}
