import { expect, test } from "vitest";
import { withScratch } from "../core/arena.ts";
import { zeros } from "../core/view.ts";
import { EPSILON } from "../scalar/machine.ts";
import { uniforms } from "../testing/generate.ts";
import { cloneBidiagonal } from "./bidiagonal.ts";
import { valuesByDqds } from "./dqds.ts";
import { iterateToSvd } from "./iterate.ts";

const bidiagonal = (n, diagonal, beside = diagonal) => ({
  d: Float64Array.from({ length: n }, (_, i) => diagonal(i)),
  e: Float64Array.from({ length: n - 1 }, (_, i) => beside(i)),
});

const worstError = (values, expected) =>
  Math.max(...expected.map((value, i) => Math.abs(values[i] / value - 1))) / EPSILON;

test.each([1, 2, 3, 200])("the values of a matrix of ones of order %i are 2·cos(kπ/(2n + 1))", (n) => {
  const expected = Array.from({ length: n }, (_, k) => 2 * Math.sin(((n - k - 0.5) * Math.PI) / (2 * n + 1)));
  expect(worstError(valuesByDqds(bidiagonal(n, () => 1)), expected)).toBeLessThan(30);
});

const next = uniforms(3);
test.each(
  Object.entries({
    random: bidiagonal(60, () => next()),
    "graded downwards": bidiagonal(60, (i) => 16 ** -i),
    "graded upwards": bidiagonal(60, (i) => 16 ** i),
    "graded from both ends": bidiagonal(60, (i) => 3 ** Math.abs(i - 30)),
    "wildly scaled": bidiagonal(60, () => 10 ** (6 * next())),
    clustered: bidiagonal(
      60,
      () => 1,
      () => 1e-8,
    ),
    glued: bidiagonal(
      60,
      (i) => Math.abs((i % 11) - 5) + 1,
      (i) => (i % 11 === 10 ? 1e-7 : 1),
    ),
    split: bidiagonal(
      60,
      () => next(),
      (i) => (i % 5 === 0 ? 0 : next()),
    ),
    huge: bidiagonal(9, () => 1e300 * next()),
    tiny: bidiagonal(9, () => 1e-300 * next()),
  }),
)("every value of a %s matrix agrees with the QR iteration's in its leading digits", (_, b) => {
  const iterated = cloneBidiagonal(b);
  withScratch(() => iterateToSvd(iterated, [zeros(1, b.d.length)]));
  expect(worstError(valuesByDqds(b), iterated.d)).toBeLessThan(100);
});

test.each([0, 1e-200])("a value of %d, whose square has no digits, is left to the QR iteration", (least) => {
  const b = { d: Float64Array.of(3, least), e: Float64Array.of(4) };
  expect(valuesByDqds(b)).toBeUndefined();
  expect(withScratch(() => iterateToSvd(b))).toBe(0);
  expect(b.d[0]).toBeCloseTo(5, 14);
  expect(b.d[1] * 1e200).toBeCloseTo(0.6 * least * 1e200, 14);
});

test.each([Number.NaN, Number.POSITIVE_INFINITY])("a matrix that holds %d has no values", (entry) => {
  expect(
    valuesByDqds(
      bidiagonal(
        3,
        () => 1,
        () => entry,
      ),
    ),
  ).toBeUndefined();
});
