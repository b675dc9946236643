// x ← a·x mod 2⁴⁸ (Fishman 1990, "Multiplicative congruential random number generators with modulus 2^β").
import { type Complex, complex } from "../../scalar/complex.ts";
import { type Call, double, single } from "../convention/call.ts";
import { ArgumentError } from "../convention/checks.ts";
import { countOf } from "../convention/loose.ts";
import type { Reals } from "../convention/types.ts";

const MULTIPLIER = 33952834046453;
const MODULUS = 2 ** 48;
const HALF = 2 ** 24;
/** A seed is four digits in this base, the highest first. */
const BASE = 4096;
/** LAPACK draws this many complex numbers from one seed, as its products with a, a², … */
const BATCH = 64;
/** The number whose four digits are all 2. */
const NUDGE = 0x002002002002;

const remainder = (x: number, modulus: number): number => x - Math.floor(x / modulus) * modulus;

/** x·y mod 2⁴⁸, by halves, whose products are exact. */
function timesModulo(x: number, y: number): number {
  const [xHigh, yHigh] = [Math.floor(x / HALF), Math.floor(y / HALF)];
  const [xLow, yLow] = [x - xHigh * HALF, y - yHigh * HALF];
  return remainder(remainder(xHigh * yLow + xLow * yHigh, HALF) * HALF + xLow * yLow, MODULUS);
}

/** state/2⁴⁸ as LAPACK rounds it to single precision: the three low digits first, and then the whole. */
function singleFraction(state: number): number {
  const low = remainder(state, MODULUS / BASE);
  return Math.fround(state - low + Math.fround(low)) / MODULUS;
}

/** Fills `uniforms` from (0, 1), and returns the next seed. A draw that rounds to 1 is made again from a nudged seed. */
function drawBatch(uniforms: Float64Array, seed: number, fraction: (state: number) => number): number {
  let [power, state] = [1, seed];
  for (let i = 0; i < uniforms.length; i++) {
    power = timesModulo(power, MULTIPLIER);
    state = timesModulo(state, MULTIPLIER);
    while (fraction(state) === 1) state = remainder(state + timesModulo(NUDGE, power), MODULUS);
    uniforms[i] = fraction(state);
  }
  return state;
}

/** Rounds to the caller's precision. The sequence is defined by its bits, so each step is rounded, not only the last. */
type Round = (x: number) => number;

function polar(radius: number, turns: number, round: Round): Complex {
  const [r, angle] = [round(radius), round(round(2 * Math.PI) * turns)];
  return complex(r * round(Math.cos(angle)), r * round(Math.sin(angle)));
}

/** From two uniform numbers: the unit square, the square about 0, the normal (Box and Muller 1958), the disc, the circle. */
const DISTRIBUTIONS: readonly ((u: number, v: number, round: Round) => Complex)[] = [
  complex,
  (u, v) => complex(2 * u - 1, 2 * v - 1),
  (u, v, round) => polar(Math.sqrt(-2 * round(Math.log(u))), v, round),
  (u, v, round) => polar(Math.sqrt(u), v, round),
  (_, v, round) => polar(1, v, round),
];

function larnv(call: Call, idist: number, iseed: Int32Array, n: number, x: Reals): void {
  call.within({ idist }, 1, DISTRIBUTIONS.length);
  const digits = call.inOut.integers({ iseed }, 4);
  if (digits.some((digit) => digit < 0 || digit >= BASE) || digits[3] % 2 === 0) {
    const rule = `must hold four integers from 0 to 4095, the last one odd, but holds ${digits.join(", ")}`;
    throw new ArgumentError(call.routine, "iseed", rule);
  }
  const draws = call.out.reals({ x }, 2 * countOf(call, { n }));
  const isSingle = call.precision.arrayName === "Float32Array";
  const fraction = isSingle ? singleFraction : (state: number) => state / MODULUS;
  let seed = digits.reduce((high, digit) => high * BASE + digit);
  for (let i = 0; i < draws.length; i += 2 * BATCH)
    seed = drawBatch(draws.subarray(i, i + 2 * BATCH), seed, fraction);
  for (let i = 0; i < draws.length; i += 2) {
    const z = DISTRIBUTIONS[idist - 1](draws[i], draws[i + 1], isSingle ? Math.fround : Number);
    draws[i] = z.re;
    draws[i + 1] = z.im;
  }
  digits.set([3, 2, 1, 0].map((place) => Math.floor(seed / BASE ** place) % BASE));
}
/** Random numbers from one of five distributions, in LAPACK's own sequence for a seed. */
export const zlarnv = /* @__PURE__ */ double("zlarnv", larnv);
/** {@link zlarnv} in single precision. */
export const clarnv = /* @__PURE__ */ single("clarnv", larnv);
