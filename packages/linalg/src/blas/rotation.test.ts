import { expect, test } from "vitest";
import { absSquared, complex } from "../scalar/complex.ts";
import { read, withBorders } from "../testing/border.ts";
import { conjugateOf, fromRows, multiply, residualRatio, submatrix } from "../testing/dense.ts";
import { random } from "../testing/generate.ts";
import { makeRealRotation, makeRotation, rotate } from "./rotation.ts";

const matrixOf = ({ c, s }) =>
  fromRows([
    [c, s],
    [complex(-(s.re ?? s), s.im), c],
  ]);
const sizes = [0, 1e-300, 1, 1e307];

test.each(sizes.flatMap((f) => sizes.map((g) => [f, g])))(
  "a rotation zeroes g, for sizes %d and %d",
  (fSize, gSize) => {
    const cases = [
      [makeRotation, complex(-3 * fSize, fSize), complex(2 * gSize, 5 * gSize)],
      [makeRealRotation, -3 * fSize, 2 * gSize],
    ];
    for (const [make, f, g] of cases) {
      const rotation = make(f, g);
      expect(rotation.c).toBeGreaterThanOrEqual(0);
      expect(
        residualRatio(fromRows([[rotation.r], [0]]), multiply(matrixOf(rotation), fromRows([[f], [g]]))),
      ).toBeLessThan(5);
    }
  },
);

test("a rotation of subnormal numbers is still unitary", () => {
  const { c, s } = makeRotation(complex(5e-324, 5e-324), complex(0, 1e-323));
  expect(c * c + absSquared(s)).toBeCloseTo(1, 15);
});

test.each([0.8, complex(0.48, -0.64)])("rotating by s = %o multiplies two rows", (s) => {
  const a = random(2, 5);
  const expected = multiply(matrixOf({ c: 0.6, s }), a);
  withBorders((bordered) => {
    const [x, y] = [bordered(conjugateOf(a)).conjugate().row(0), bordered(a).row(1)];
    rotate(x, y, 0.6, s);
    expect(residualRatio(submatrix(expected, 0, 0, 1, 5), read(x))).toBeLessThan(5);
    expect(residualRatio(submatrix(expected, 1, 0, 1, 5), read(y))).toBeLessThan(5);
  });
});
