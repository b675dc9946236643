// Sweeps of coordinate descent on ½‖Y − X·B‖² + Σ (thresholdⱼ·|bⱼ| + ½·ridgeⱼ·|bⱼ|²), for columns of norm 1, where bⱼ
// is row j of the p × q matrix B. Operands are contiguous. `columns` lists the coordinates to visit, and `penalties`
// a (threshold, ridge) pair for each of them.
import { addTo, multiplyAdd, pair, sumOfLanes, swapLanes } from "./lanes";

function absSquared(z: v128): f64 {
  return sumOfLanes(f64x2.mul(z, z));
}

/** xᴴ·r */
function dot(n: i32, x: i32, r: i32): v128 {
  const zero = f64x2.splat(0);
  let re0 = zero;
  let re1 = zero;
  let im0 = zero;
  let im1 = zero;
  const end = x + 16 * (n & ~1);
  let p = x;
  let q = r;
  for (; p !== end; p += 32, q += 32) {
    const x0 = v128.load(p);
    const x1 = v128.load(p, 16);
    const r0 = v128.load(q);
    const r1 = v128.load(q, 16);
    re0 = multiplyAdd(x0, r0, re0);
    re1 = multiplyAdd(x1, r1, re1);
    im0 = multiplyAdd(x0, swapLanes(r0), im0);
    im1 = multiplyAdd(x1, swapLanes(r1), im1);
  }
  if (n & 1) {
    re0 = multiplyAdd(v128.load(p), v128.load(q), re0);
    im0 = multiplyAdd(v128.load(p), swapLanes(v128.load(q)), im0);
  }
  return pair(sumOfLanes(f64x2.add(re0, re1)), sumOfLanes(f64x2.mul(f64x2.add(im0, im1), f64x2(1, -1))));
}

/** r ← r − x·step */
function subtractMultiple(n: i32, r: i32, x: i32, step: v128): void {
  const straight = f64x2.splat(-f64x2.extract_lane(step, 0));
  const crossed = pair(f64x2.extract_lane(step, 1), -f64x2.extract_lane(step, 1));
  const end = x + 16 * (n & ~1);
  let p = x;
  let q = r;
  for (; p !== end; p += 32, q += 32) {
    const x0 = v128.load(p);
    const x1 = v128.load(p, 16);
    v128.store(q, multiplyAdd(swapLanes(x0), crossed, multiplyAdd(x0, straight, v128.load(q))));
    v128.store(q, multiplyAdd(swapLanes(x1), crossed, multiplyAdd(x1, straight, v128.load(q, 16))), 16);
  }
  if (n & 1) addTo(q, multiplyAdd(swapLanes(v128.load(p)), crossed, f64x2.mul(v128.load(p), straight)));
}

/** The multiple b of g that minimises ½|g − b|² + threshold·|b| + ½·ridge·|b|², where `size` is |g|. */
function shrinkage(size: f64, threshold: f64, ridge: f64): f64 {
  return size <= threshold ? 0 : (size - threshold) / (size * (1 + ridge));
}

/**
 * Updates each bⱼ in the list and returns the largest |Δbⱼ|². A has m rows. It is X and R is Y − X·B, or,
 * if `gram`, it is XᴴX and R is Xᴴ(Y − X·B). `work` has room for q entries. `relaxation` is the length of a step.
 */
// biome-ignore format: one operand a line
export function sweepCoordinates(
  m: i32, a: i32, r: i32, gram: bool,
  p: i32, q: i32, b: i32, work: i32,
  count: i32, columns: i32, penalties: i32, relaxation: f64,
): f64 {
  let largest = 0.0;
  for (let k = 0; k < count; k++) {
    const j = load<i32>(columns + 4 * k);
    const column = a + 16 * m * j;
    let squares = 0.0;
    for (let l = 0; l < q; l++) {
      const pull = gram ? v128.load(r + 16 * (m * l + j)) : dot(m, column, r + 16 * m * l);
      const g = multiplyAdd(pull, f64x2.splat(relaxation), v128.load(b + 16 * (p * l + j)));
      v128.store(work + 16 * l, g);
      squares += absSquared(g);
    }
    const threshold = relaxation * load<f64>(penalties + 16 * k);
    const factor = shrinkage(sqrt(squares), threshold, relaxation * load<f64>(penalties + 16 * k, 8));
    let moved = 0.0;
    for (let l = 0; l < q; l++) {
      const old = v128.load(b + 16 * (p * l + j));
      const updated = f64x2.mul(v128.load(work + 16 * l), f64x2.splat(factor));
      if (!v128.any_true(f64x2.ne(updated, old))) continue;
      const step = f64x2.sub(updated, old);
      v128.store(b + 16 * (p * l + j), updated);
      subtractMultiple(m, r + 16 * m * l, column, step);
      moved += absSquared(step);
    }
    largest = max(largest, moved);
  }
  return largest;
}

/** gⱼ ← xⱼᴴ·r for each listed column of X, which has m rows. */
export function correlateColumns(m: i32, x: i32, r: i32, g: i32, count: i32, columns: i32): void {
  for (let k = 0; k < count; k++) {
    const j = load<i32>(columns + 4 * k);
    v128.store(g + 16 * j, dot(m, x + 16 * m * j, r));
  }
}
