// The simulated measurements of the tutorials, each with faults that real ones have.
import { normals } from "./examples.mjs";

const complex = (re, im = 0) => ({ re, im });
const polar = (modulus, angle) => complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
const abs = (z) => Math.hypot(z.re, z.im);
const sum = (terms) => terms.reduce((a, b) => complex(a.re + b.re, a.im + b.im));
const times = (a, b) => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
const scale = (z, factor) => complex(z.re * factor, z.im * factor);
const conj = (z) => complex(z.re, -z.im);
const inverse = (z) => scale(conj(z), 1 / abs(z) ** 2);
const DEGREE = Math.PI / 180;

/** Complex numbers whose parts are N(0, spread²). */
function noises(seed) {
  const normal = normals(seed);
  return (spread) => complex(spread * normal(), spread * normal());
}

/**
 * 20 Ω, then 150 Ω ∥ a constant-phase element (Q = 2e-5, a = 0.9), then 300 Ω ∥ 50 µF, from 100 kHz down to 0.1 Hz.
 * Each part has an error of 0.3% of |Z|, and the mains add 6% at the point nearest 50 Hz.
 */
export function cellSweep(seed = 1) {
  const noise = noises(seed);
  const arc = (R, Q, a, f) =>
    inverse(sum([complex(1 / R), polar(Q * (2 * Math.PI * f) ** a, a * 90 * DEGREE)]));
  return Array.from({ length: 61 }, (_, point) => {
    const f = 10 ** (5 - point / 10);
    const Z = sum([complex(20), arc(150, 2e-5, 0.9, f), arc(300, 5e-5, 1, f)]);
    const mains = polar(Math.abs(f - 50) < 1 ? 0.06 * abs(Z) : 0, 1);
    return { f, Z: sum([Z, mains, noise(0.003 * abs(Z))]) };
  });
}

/**
 * The drive x is noise that fills a quarter of the band, as OFDM does, with a root mean square of 0.25 and its peaks
 * limited to 0.7. The output is a memory polynomial of five terms, the mixer's image conj(x), and noise about 50 dB down.
 */
export function amplifierRecording(samples, seed = 1) {
  const noise = noises(seed);
  const taps = Array.from({ length: 128 }, (_, k) => {
    const t = k - 63.5;
    return (Math.sin((Math.PI * t) / 4) / t) * Math.cos((Math.PI * t) / 128) ** 2;
  });
  const spread = 0.25 / Math.SQRT2 / Math.hypot(...taps);
  const white = Array.from({ length: samples + taps.length + 2 }, () => noise(spread));
  const x = Array.from({ length: samples + 2 }, (_, n) => {
    const z = sum(taps.map((tap, k) => scale(white[n + k], tap)));
    return scale(z, Math.min(1, 0.7 / abs(z)));
  });
  const term = (n, power) => scale(x[n], abs(x[n]) ** power);
  return Array.from({ length: samples }, (_, sample) => {
    const n = sample + 2;
    const y = sum([
      times(complex(12, 4), x[n]),
      times(complex(-1, 0.8), x[n - 2]),
      times(complex(-9, 3), term(n, 2)),
      times(complex(1, -1.5), term(n - 1, 2)),
      times(complex(5, -3), term(n, 4)),
      times(complex(0.1, 0.1), conj(x[n])),
      noise(0.006),
    ]);
    return { x: x[n], y };
  });
}

/**
 * Hourly currents in cm/s, east + i·north: a mean flow, two tides, eddies uₜ = 0.9·uₜ₋₁ + e that the Earth's rotation
 * turns clockwise once in 16 hours, and the meter's noise. The parts of e are N(0, 2.5²), and of the noise N(0, 0.5²).
 */
export function currentRecord(hours, seed = 1) {
  const noise = noises(seed);
  const tides = [
    { period: 12.4206, major: 45, minor: -12, inclination: 30, phase: 70 },
    { period: 12, major: 15, minor: -4, inclination: 30, phase: 110 },
  ];
  const memory = polar(0.9, (-2 * Math.PI) / 16);
  let eddy = noise(2.5 / Math.sqrt(1 - 0.9 ** 2));
  return Array.from({ length: hours }, (_, hour) => {
    eddy = sum([times(memory, eddy), noise(2.5)]);
    const ellipses = tides.map(({ period, major, minor, inclination, phase }) => {
      const angle = (2 * Math.PI * hour) / period - phase * DEGREE;
      return times(polar(1, inclination * DEGREE), complex(major * Math.cos(angle), minor * Math.sin(angle)));
    });
    return sum([complex(4, -2), ...ellipses, eddy, noise(0.5)]);
  });
}
