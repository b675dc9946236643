import { expect, test } from "vitest";
import { noise } from "../blas/arrays.ts";
import { fft, ifft } from "./fft.ts";
import { Matrix } from "./matrix.ts";

function random(rows, columns, size = 1) {
  const next = noise();
  const data = new Float64Array(2 * rows * columns).map(() => size * next());
  return Matrix.fromColumnMajor(rows, columns, data);
}

/** The defining sum. */
function coefficient({ rows: n, data }, k, j) {
  const sum = { re: 0, im: 0 };
  for (let t = 0; t < n; t++) {
    const angle = (-2 * Math.PI * ((k * t) % n)) / n;
    const at = 2 * (t + j * n);
    sum.re += data[at] * Math.cos(angle) - data[at + 1] * Math.sin(angle);
    sum.im += data[at] * Math.sin(angle) + data[at + 1] * Math.cos(angle);
  }
  return sum;
}

const distance = (a, b) => a.data.reduce((most, x, k) => Math.max(most, Math.abs(x - b.data[k])), 0);
const LENGTHS = [
  ...Array.from({ length: 50 }, (_, k) => k + 1),
  625,
  729,
  1023,
  1024,
  1025,
  2048,
  10007,
  54000,
];

test.each(LENGTHS)("columns of length %d have their defining sums, and come back", (n) => {
  const x = random(n, 2);
  const transformed = fft(x);
  for (let k = n - 1; k >= 0; k -= n > 50 ? Math.ceil(n / 7) : 1) {
    const [ours, sum] = [transformed.get(k, k % 2), coefficient(x, k, k % 2)];
    expect(Math.hypot(ours.re - sum.re, ours.im - sum.im)).toBeLessThan(1e-15 * (n + 4));
  }
  expect(distance(ifft(transformed), x)).toBeLessThan(5e-15);
});

test("signs and scaling are NumPy's", () => {
  expect([...fft([1, 2, 3, 4]).data].map((x) => x + 0)).toEqual([10, 0, -2, 2, -2, 0, -2, -2]);
  expect([...ifft([0, 4, 0, 0]).data].map((x) => x + 0)).toEqual([1, 0, 0, 1, -1, 0, 0, -1]);
});

test.each([1e-300, 1e300])("values near %d keep their accuracy", (size) => {
  for (const x of [random(60, 1, size), random(61, 1, size)])
    expect(distance(ifft(fft(x)), x) / size).toBeLessThan(5e-15);
});

test("an empty matrix keeps its shape", () => {
  expect(fft(Matrix.zeros(0, 3))).toEqual(Matrix.zeros(0, 3));
  expect(ifft(Matrix.zeros(7, 0))).toEqual(Matrix.zeros(7, 0));
});

test("what is not finite is refused, in the input or the result", () => {
  expect(() => fft([1, Number.NaN])).toThrow("fft: x must be finite, but has NaN at (1, 0)");
  expect(() => fft([1e308, 1e308])).toThrow("overflows");
});
