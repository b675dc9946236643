import { complex } from "@argand/linalg";
import { abs, minus, over } from "@argand/linalg/views";
import { expect, test } from "vitest";
import { expectClose } from "../clm/testing/reference.ts";
import { seededRandom } from "../probability/random.ts";
import { divideInPlace, isStable, multiplyInPlace, rootsOf, withLeadingOne } from "./polynomials.ts";

/** Π(1 − B/r) */
function withRoots(roots) {
  const product = withLeadingOne(new Float64Array(2 * roots.length));
  for (const root of roots) {
    const { re, im } = over(complex(-1), root);
    multiplyInPlace(product, withLeadingOne([re, im]));
  }
  return product;
}

const worstMiss = (roots, found) =>
  Math.max(0, ...roots.map((root) => Math.min(...found.map((z) => abs(minus(z, root)) / abs(root)))));

test.each([0, 1, 2, 3, 8, 20])(
  "finds %i scattered roots, and tells whether all are outside the circle",
  (degree) => {
    const { normal } = seededRandom(degree);
    for (let run = 0; run < 20; run++) {
      const roots = Array.from({ length: degree }, () => complex(3 * normal(), 3 * normal()));
      const found = rootsOf(withRoots(roots));
      expect(found).toHaveLength(degree);
      expect(worstMiss(roots, found)).toBeLessThan(1e-8);
      expect(isStable(withRoots(roots))).toBe(roots.every((root) => abs(root) > 1));
    }
  },
);

test.each([
  { name: "a conjugate pair", roots: [complex(0, 2), complex(0, -2)], tolerance: 1e-14 },
  { name: "a triple root", roots: [complex(1), complex(1), complex(1)], tolerance: 1e-4 },
  {
    name: "roots of very different sizes",
    roots: [complex(1e-9), complex(1, 1), complex(0, 1e12)],
    tolerance: 1e-13,
  },
])("finds $name", ({ roots, tolerance }) => {
  expect(worstMiss(roots, rootsOf(withRoots(roots)))).toBeLessThan(tolerance);
});

test("finds the 168 roots of a weekly cycle of hours, and ignores zero coefficients at the end", () => {
  const c = new Float64Array(2 * 170);
  c[2 * 167] = -0.5;
  const roots = rootsOf(withLeadingOne(c));
  expectClose(roots.map(abs), Array(168).fill(2 ** (1 / 168)));
  expect(
    new Set(roots.map(({ re, im }) => Math.round((Math.atan2(im, re) * 84) / Math.PI + 168) % 168)).size,
  ).toBe(168);
});

test("division undoes multiplication", () => {
  const c = withRoots([complex(1, 1), complex(-2)]);
  const v = Float64Array.of(1, 2, 3, 4, 5, 6, 7, 8);
  multiplyInPlace(v, c);
  divideInPlace(v, c);
  expectClose(v, [1, 2, 3, 4, 5, 6, 7, 8]);
});

test("a unit root or a coefficient that is not a number is not stable", () => {
  expect(
    [
      [-1, 0],
      [Number.NaN, 0],
    ].map((c) => isStable(withLeadingOne(c))),
  ).toEqual([false, false]);
});
