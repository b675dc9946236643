// Passes of Stockham's self-sorting Fourier transform (Van Loan 1992, §1.7). A pass of radix r takes s interleaved
// sequences of length r·m from x, and leaves r·s of length m in y. `roots` holds e^(−2πik/n) for k < n = r·m·s.
// Operands are contiguous, and `run` is the bytes of s entries.
import { addTo, conjugator, multiplyAdd, swapLanes } from "./lanes";

/** −i·z */
function turn(z: v128): v128 {
  return v128.xor(swapLanes(z), f64x2(0, -0.0));
}

/** z times the number at an address. */
function timesAt(z: v128, address: i32): v128 {
  const crossed = f64x2.mul(turn(z), v128.load64_splat(address, 8));
  return f64x2.sub(f64x2.mul(z, v128.load64_splat(address)), crossed);
}

export function fourierPass2(m: i32, run: i32, x: i32, y: i32, roots: i32): void {
  const part = m * run;
  for (let k = 0; k !== part; k += run) {
    for (let p = x + k, q = y + 2 * k, end = p + run; p !== end; p += 16, q += 16) {
      const a = v128.load(p);
      const b = v128.load(p + part);
      v128.store(q, f64x2.add(a, b));
      v128.store(q + run, timesAt(f64x2.sub(a, b), roots + k));
    }
  }
}

export function fourierPass3(m: i32, run: i32, x: i32, y: i32, roots: i32): void {
  const part = m * run;
  const sine = f64x2.splat(0.8660254037844386); // of a third of a turn
  for (let k = 0; k !== part; k += run) {
    for (let p = x + k, q = y + 3 * k, end = p + run; p !== end; p += 16, q += 16) {
      const a = v128.load(p);
      const b = v128.load(p + part);
      const c = v128.load(p + 2 * part);
      const sum = f64x2.add(b, c);
      const even = multiplyAdd(sum, f64x2.splat(-0.5), a);
      const odd = f64x2.mul(turn(f64x2.sub(b, c)), sine);
      v128.store(q, f64x2.add(a, sum));
      v128.store(q + run, timesAt(f64x2.add(even, odd), roots + k));
      v128.store(q + 2 * run, timesAt(f64x2.sub(even, odd), roots + 2 * k));
    }
  }
}

/** Most of the work is here, so each root is loaded once for its run, and the first, which is 1, not at all. */
export function fourierPass4(m: i32, run: i32, x: i32, y: i32, roots: i32): void {
  const part = m * run;
  const flip = f64x2(-0.0, 0);
  let k = 0;
  do {
    const re1 = v128.load64_splat(roots + k);
    const re2 = v128.load64_splat(roots + 2 * k);
    const re3 = v128.load64_splat(roots + 3 * k);
    const im1 = v128.xor(v128.load64_splat(roots + k, 8), flip);
    const im2 = v128.xor(v128.load64_splat(roots + 2 * k, 8), flip);
    const im3 = v128.xor(v128.load64_splat(roots + 3 * k, 8), flip);
    let p = x + k;
    let q = y + 4 * k;
    const end = p + run;
    do {
      const a = v128.load(p);
      const b = v128.load(p + part);
      const c = v128.load(p + 2 * part);
      const d = v128.load(p + 3 * part);
      const outerSum = f64x2.add(a, c);
      const innerSum = f64x2.add(b, d);
      const even = f64x2.sub(a, c);
      const odd = swapLanes(v128.xor(f64x2.sub(b, d), flip));
      let z1 = f64x2.add(even, odd);
      let z2 = f64x2.sub(outerSum, innerSum);
      let z3 = f64x2.sub(even, odd);
      if (k !== 0) {
        z1 = multiplyAdd(swapLanes(z1), im1, f64x2.mul(z1, re1));
        z2 = multiplyAdd(swapLanes(z2), im2, f64x2.mul(z2, re2));
        z3 = multiplyAdd(swapLanes(z3), im3, f64x2.mul(z3, re3));
      }
      v128.store(q, f64x2.add(outerSum, innerSum));
      v128.store(q + run, z1);
      v128.store(q + 2 * run, z2);
      v128.store(q + 3 * run, z3);
      p += 16;
      q += 16;
    } while (p !== end);
    k += run;
  } while (k !== part);
}

export function fourierPass5(m: i32, run: i32, x: i32, y: i32, roots: i32): void {
  const part = m * run;
  // Of one fifth and two fifths of a turn.
  const cos1 = f64x2.splat(0.30901699437494745);
  const cos2 = f64x2.splat(-0.8090169943749475);
  const sin1 = f64x2.splat(0.9510565162951535);
  const sin2 = f64x2.splat(0.5877852522924731);
  for (let k = 0; k !== part; k += run) {
    for (let p = x + k, q = y + 5 * k, end = p + run; p !== end; p += 16, q += 16) {
      const a = v128.load(p);
      const b = v128.load(p + part);
      const c = v128.load(p + 2 * part);
      const d = v128.load(p + 3 * part);
      const e = v128.load(p + 4 * part);
      const sum1 = f64x2.add(b, e);
      const sum2 = f64x2.add(c, d);
      const gap1 = turn(f64x2.sub(b, e));
      const gap2 = turn(f64x2.sub(c, d));
      v128.store(q, f64x2.add(a, f64x2.add(sum1, sum2)));
      const even1 = multiplyAdd(sum2, cos2, multiplyAdd(sum1, cos1, a));
      const odd1 = multiplyAdd(gap2, sin2, f64x2.mul(gap1, sin1));
      v128.store(q + run, timesAt(f64x2.add(even1, odd1), roots + k));
      v128.store(q + 4 * run, timesAt(f64x2.sub(even1, odd1), roots + 4 * k));
      const even2 = multiplyAdd(sum2, cos1, multiplyAdd(sum1, cos2, a));
      const odd2 = f64x2.sub(f64x2.mul(gap1, sin2), f64x2.mul(gap2, sin1));
      v128.store(q + 2 * run, timesAt(f64x2.add(even2, odd2), roots + 2 * k));
      v128.store(q + 3 * run, timesAt(f64x2.sub(even2, odd2), roots + 3 * k));
    }
  }
}

/** cₖ ← cₖ + aₖ·bₖ, where a is conjugated if `conjugated`. */
export function addEntrywiseProduct(n: i32, c: i32, a: i32, conjugated: bool, b: i32): void {
  const mask = conjugator(conjugated);
  for (let k = 0; k !== 16 * n; k += 16) addTo(c + k, timesAt(v128.xor(v128.load(a + k), mask), b + k));
}
