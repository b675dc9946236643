// y ← y + A·x for a Hermitian A, reading its lower triangle once: each entry serves its column and its row.
import { addTo, multiplyAdd, pair, sumOfLanes, swapLanes } from "./lanes";

/** conj(a)·x, from the lanewise products a·x and a·swap(x). */
function conjugateProduct(straight: v128, crossed: v128): v128 {
  return pair(sumOfLanes(straight), f64x2.extract_lane(crossed, 0) - f64x2.extract_lane(crossed, 1));
}

/** The second factor in a·x = a·Re x + swap(a·(Im x, −Im x)). */
function signedIm(x: i32): v128 {
  return pair(load<f64>(x, 8), -load<f64>(x, 8));
}

/** x and y share a step. The diagonal's imaginary parts are not read. */
export function addHermitianProduct(n: i32, y: i32, x: i32, step: i32, a: i32, down: i32, across: i32): void {
  const toY = y - x;
  for (let j = 0; j < n; j += 2) {
    const corner = a + j * (down + across),
      head = x + j * step;
    const x0 = v128.load(head);
    addTo(head + toY, f64x2.mul(x0, v128.load64_splat(corner)));
    if (j + 1 === n) break;

    const re0 = v128.load64_splat(head),
      im0 = inline.always(signedIm(head));
    const re1 = v128.load64_splat(head + step),
      im1 = inline.always(signedIm(head + step));
    const x1 = v128.load(head + step),
      below = v128.load(corner + down);
    addTo(head + step + toY, multiplyAdd(below, re0, swapLanes(f64x2.mul(below, im0))));
    let straight0 = f64x2.mul(below, x1),
      crossed0 = f64x2.mul(below, swapLanes(x1));
    addTo(head + step + toY, f64x2.mul(x1, v128.load64_splat(corner + down + across)));
    let straight1 = f64x2.splat(0),
      crossed1 = f64x2.splat(0);
    for (let i = j + 2, p = corner + 2 * down, q = head + 2 * step; i < n; i++, p += down, q += step) {
      const a0 = v128.load(p),
        a1 = v128.load(p + across);
      const byIm = multiplyAdd(a1, im1, f64x2.mul(a0, im0));
      const byRe = multiplyAdd(a1, re1, multiplyAdd(a0, re0, v128.load(q + toY)));
      v128.store(q + toY, f64x2.add(byRe, swapLanes(byIm)));
      const entry = v128.load(q),
        swapped = swapLanes(entry);
      straight0 = multiplyAdd(a0, entry, straight0);
      straight1 = multiplyAdd(a1, entry, straight1);
      crossed0 = multiplyAdd(a0, swapped, crossed0);
      crossed1 = multiplyAdd(a1, swapped, crossed1);
    }
    addTo(head + toY, inline.always(conjugateProduct(straight0, crossed0)));
    addTo(head + step + toY, inline.always(conjugateProduct(straight1, crossed1)));
  }
}

/** A ← A − x·yᴴ − y·xᴴ on the lower triangle. x and y share a step. */
// biome-ignore format: one operand a line
export function subtractRankTwo(n: i32, a: i32, down: i32, across: i32, x: i32, y: i32, step: i32): void {
  const toY = y - x;
  for (let j = 0, corner = a, head = x; j < n; j++, corner += down + across, head += step) {
    const xRe = v128.load64_splat(head), xIm = inline.always(signedIm(head));
    const yRe = v128.load64_splat(head + toY), yIm = inline.always(signedIm(head + toY));
    let left = n - j, p = corner, q = head;
    do {
      const u = v128.load(q), v = v128.load(q + toY);
      const byRe = multiplyAdd(u, yRe, f64x2.mul(v, xRe)), byIm = multiplyAdd(u, yIm, f64x2.mul(v, xIm));
      v128.store(p, f64x2.add(f64x2.sub(v128.load(p), byRe), swapLanes(byIm)));
      p += down; q += step;
    } while (--left > 0);
    store<f64>(corner, 0, 8);
  }
}
