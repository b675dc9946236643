import fc from "fast-check";
import { expect, test } from "vitest";
import { abs, complex, minus, over, phase, sqrt, times } from "./complex.ts";

const M = Number.MAX_VALUE;
const distance = (actual, expected) => abs(minus(actual, expected)) / abs(expected);
const part = fc.double({ min: -1e6, max: 1e6, noNaN: true });
const number = fc
  .tuple(part, part, fc.integer({ min: -400, max: 400 }))
  .filter(([re, im]) => Math.hypot(re, im) > 1e-6)
  .map(([re, im, power]) => complex(re * 2 ** power, im * 2 ** power));

test.each([
  [complex(M, -M), complex(2, 2), complex(0, -M / 2)],
  [complex(1), complex(1e300, 1e300), complex(5e-301, -5e-301)],
  [complex(1), complex(1e-301, 1e-301), complex(5e300, -5e300)],
  [complex(M, M), complex(M, M), complex(1)],
  [complex(5e-324, 5e-324), complex(1e-323, 5e-324), complex(0.6, 0.2)],
])("%o / %o neither overflows nor underflows", (x, y, quotient) => {
  expect(distance(over(x, y), quotient)).toBeLessThan(4e-16);
});

test("division keeps a part that is far smaller than the other", () => {
  const quotient = over(complex(2 ** 1023, 2 ** -1023), complex(2 ** 677, 2 ** -677));
  expect(quotient).toEqual(complex(2 ** 346, -(2 ** -1008)));
});

test("division undoes multiplication", () => {
  const undoes = (x, y) => distance(over(times(x, y), y), x) < 1e-15;
  fc.assert(fc.property(number, number, undoes), { seed: 1 });
});

test("the square root squares back and lies in the right half plane", () => {
  const principal = (z) => distance(times(sqrt(z), sqrt(z)), z) < 1e-15 && sqrt(z).re >= 0;
  fc.assert(fc.property(number, principal), { seed: 2 });
  expect(sqrt(complex(-4, -0))).toEqual(complex(0, 2));
  expect(abs(sqrt(complex(M, M))) / Math.sqrt(M)).toBeCloseTo(2 ** 0.25, 14);
  expect(sqrt(complex(-(2 ** -1074)))).toEqual(complex(0, 2 ** -537));
});

test("modulus and phase hold at both ends of the range", () => {
  expect(abs(complex(3e300, 4e300)) / 5e300).toBeCloseTo(1, 15);
  expect(abs(complex(3e-300, 4e-300)) / 5e-300).toBeCloseTo(1, 15);
  expect(abs(phase(complex(M, -M)))).toBeCloseTo(1, 15);
  expect(abs(phase(complex(5e-324, 5e-324)))).toBeCloseTo(1, 15);
  expect(phase(complex(0))).toEqual(complex(1));
});
