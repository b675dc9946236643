// Elementary complex functions on the principal branch, with −0 taken as 0. Real values stay exactly real.

import {
  abs,
  type Complex,
  complex,
  isFiniteComplex,
  isZero,
  largerPart,
  minus,
  ONE,
  reciprocal,
  sqrt,
  times,
  timesReal,
  ZERO,
} from "./complex.ts";

/** Past this many right angles, an angle may equal a multiple of the rounded π/2 by chance. */
const MOST_RIGHT_ANGLES = 2 ** 20;

/** cos + i·sin of a whole number of right angles and `radians` more. */
function turned(rightAngles: number, radians: number): Complex {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const quadrant = rightAngles & 3;
  if (quadrant % 2 === 0) return quadrant === 0 ? complex(cos, sin) : complex(-cos, -sin);
  return quadrant === 1 ? complex(-sin, cos) : complex(sin, -cos);
}

/** cos + i·sin, exact at multiples of 90°. */
export function cisDegrees(degrees: number): Complex {
  const reduced = degrees % 360;
  const rightAngles = Math.round(reduced / 90);
  return turned(rightAngles, (reduced - 90 * rightAngles) * (Math.PI / 180));
}

/** cos + i·sin, taking the double k·(π/2) for the exact angle, so that exp(πi) = −1. */
export function cis(radians: number): Complex {
  const rightAngles = Math.round(radians / (Math.PI / 2));
  const exact = Math.abs(rightAngles) < MOST_RIGHT_ANGLES && rightAngles * (Math.PI / 2) === radians;
  return exact ? turned(rightAngles, 0) : turned(0, radians);
}

export const arg = (z: Complex): number => Math.atan2(z.im + 0, z.re + 0);
export const exp = (z: Complex): Complex => timesReal(cis(z.im), Math.exp(z.re));

export function log(z: Complex): Complex {
  const larger = largerPart(z);
  const ratio = Math.min(Math.abs(z.re), Math.abs(z.im)) / larger;
  return complex(Math.log(larger) + Math.log1p(ratio * ratio) / 2, arg(z));
}

export function sin(z: Complex): Complex {
  const unit = cis(z.re);
  return complex(unit.im * Math.cosh(z.im), unit.re * Math.sinh(z.im));
}

export function cos(z: Complex): Complex {
  const unit = cis(z.re);
  return complex(unit.re * Math.cosh(z.im), -unit.im * Math.sinh(z.im));
}

export function log10(z: Complex): Complex {
  if (z.im === 0) return complex(Math.log10(Math.abs(z.re)), arg(z) / Math.LN10);
  return timesReal(log(z), Math.LOG10E);
}

/** i·conj(z). An odd function f has f(iz)/i = swap(f(swap(z))), if it is real on the real axis. */
const swap = (z: Complex): Complex => complex(z.im, z.re);

export const sinh = (z: Complex): Complex => swap(sin(swap(z)));
export const cosh = (z: Complex): Complex => cos(complex(z.im, -z.re));

/** Past this, tanh of a real number rounds to ±1. */
const SATURATED = 20;

/** (sinh x·cosh x + i·sin y·cos y)/(sinh²x + cos²y), in which nothing cancels. */
export function tanh({ re: x, im: y }: Complex): Complex {
  if (y === 0) return complex(Math.tanh(x));
  const { re: c, im: s } = cis(y);
  if (Math.abs(x) > SATURATED) return complex(Math.sign(x), 4 * s * c * Math.exp(-2 * Math.abs(x)));
  const h = Math.sinh(x);
  const size = Math.hypot(h, c);
  return complex(((h / size) * Math.cosh(x)) / size, ((c / size) * s) / size);
}

export const tan = (z: Complex): Complex => swap(tanh(swap(z)));

/** Past this, atan z = ±π/2 − 1/z to the last bit. */
const FAR = 1e9;

/** The cuts run from ±i outwards, and take their values from the right (Kahan 1987, "Branch cuts"). */
export function atan(z: Complex): Complex {
  const [x, y] = [z.re + 0, Math.abs(z.im)];
  if (y === 0) return complex(Math.atan(x));
  if (largerPart(z) > FAR) return minus(complex(x < 0 ? -Math.PI / 2 : Math.PI / 2), reciprocal(z));
  // The imaginary part is ½·log(|z + i|/|z − i|).
  const near = Math.hypot(x, 1 - y);
  const logRatio =
    near < 0.5 ? Math.log(Math.hypot(x, 1 + y)) - Math.log(near) : Math.log1p((4 * y) / near ** 2) / 2;
  return complex(Math.atan2(2 * x, (1 - y) * (1 + y) - x * x) / 2, (Math.sign(z.im) * logRatio) / 2);
}

const LARGEST_MULTIPLIED_POWER = 100;

/** zᵏ by repeated squaring. */
function wholePower(z: Complex, k: number): Complex {
  if (k < 0) {
    const inverse = wholePower(z, -k);
    return isFiniteComplex(inverse) ? reciprocal(inverse) : wholePower(reciprocal(z), -k);
  }
  if (k < 2) return k === 0 ? ONE : z;
  const half = wholePower(times(z, z), k >> 1);
  return k % 2 === 0 ? half : times(half, z);
}

export function power(z: Complex, w: Complex): Complex {
  if (w.im === 0 && Number.isInteger(w.re) && Math.abs(w.re) <= LARGEST_MULTIPLIED_POWER)
    return wholePower(z, w.re);
  if (isZero(z)) return w.re > 0 ? ZERO : complex(Number.POSITIVE_INFINITY);
  if (w.im !== 0) return exp(times(w, log(z)));
  if (w.re === 0.5) return sqrt(z);
  return timesReal(cisDegrees((arg(z) / Math.PI) * 180 * w.re), abs(z) ** w.re);
}
