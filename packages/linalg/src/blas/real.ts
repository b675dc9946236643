// Real matrices, whose products cost a quarter as much as complex ones.
import { engine } from "../core/engine.ts";
import { type RealView, storedParts } from "../core/real-view.ts";
import type { View } from "../core/view.ts";
import { multiplyPacked } from "./packed.ts";

/** C ← C + α·A·B */
export function addRealProduct(c: RealView, a: RealView, b: RealView, alpha = 1): void {
  if (c.isEmpty || a.isEmpty) return;
  multiplyPacked({ c, a, b, aFlip: false, bFlip: false, re: alpha, im: 0, lowest: -c.columns, real: true });
}

/** C ← C + α·A·B for a complex A and a real B. For a real A and a complex B, transpose all three. */
export function addMixedProduct(c: View, a: View, b: RealView, alpha = 1): void {
  const [[cRe, cIm], [aRe, aIm]] = [storedParts(c), storedParts(a)];
  addRealProduct(cRe, aRe, b, alpha);
  addRealProduct(cIm, aIm, b, a.conjugated === c.conjugated ? alpha : -alpha);
}

/** A ← B */
export function copyReal(a: RealView, b: RealView): void {
  engine.kernels.copyReal(a.rows, a.columns, a.address, a.down, a.across, b.address, b.down, b.across);
}
