import { describe, expect, test } from "vitest";
import { REDUCTION_BLOCK } from "../bidiagonal/reduce.ts";
import { LARGEST_UNDIVIDED } from "../bidiagonal/svd.ts";
import { CACHED_ORDER } from "../core/view.ts";
import { read, withBorders } from "../testing/border.ts";
import {
  adjoint,
  diagonalOf,
  identity,
  multiply,
  orthogonalityRatio,
  residualRatio,
} from "../testing/dense.ts";
import { kinds, random, shapesOf } from "../testing/generate.ts";
import { decompose, unscaledValues } from "./decompose.ts";

const sides = ["left", "right"];
const shapes = [
  ...shapesOf([0, 1, 2, 5]),
  ...shapesOf([REDUCTION_BLOCK, LARGEST_UNDIVIDED + 1]),
  { m: LARGEST_UNDIVIDED, n: LARGEST_UNDIVIDED },
  { m: CACHED_ORDER + 6, n: CACHED_ORDER + 1 },
];

describe.each(["divide", "iterate"])("the SVD by method %s", (method) => {
  test.each(Object.entries(kinds))(
    "of a %s matrix multiplies back and stays inside its views",
    (_, generate) => {
      for (const { m, n } of shapes) {
        const a = generate(m, n);
        withBorders((bordered) => {
          const svd = decompose(bordered(a), { method, sides });
          const [u, v] = [bordered(random(m, m)), bordered(random(n, n))];
          svd.left.form(u);
          svd.right.form(v);
          const rebuilt = multiply(read(u), diagonalOf(unscaledValues(svd), m, n), adjoint(read(v)));
          const ratios = [
            residualRatio(a, rebuilt),
            orthogonalityRatio(read(u)),
            orthogonalityRatio(read(v)),
          ];
          expect(Math.max(...ratios), `${m} × ${n}`).toBeLessThan(30);
          expect(svd.unconverged).toBe(0);
        });
      }
    },
  );

  test.each([
    [40, 37],
    [70, 30],
    [30, 70],
  ])("applies the vectors that it forms, at %i × %i", (m, n) => {
    withBorders((bordered) => {
      const svd = decompose(bordered(kinds.illConditioned(m, n)), { method, sides });
      for (const [vectors, order] of [
        [svd.left, m],
        [svd.right, n],
      ]) {
        const [formed, plain, inverse] = [0, 1, 2].map(() => bordered(identity(order)));
        vectors.form(formed);
        vectors.apply(plain, "plain");
        vectors.apply(inverse, "adjoint");
        expect(residualRatio(read(formed), read(plain))).toBeLessThan(30);
        expect(residualRatio(adjoint(read(formed)), read(inverse))).toBeLessThan(30);
      }
    });
  });
});
