import { expect, test } from "vitest";
import { withBorders } from "../testing/border.ts";
import { adjoint, bandOf, entry, fromRows, identity, scaled, sum } from "../testing/dense.ts";
import { hermitianPart, random } from "../testing/generate.ts";
import { matrixNorm } from "./norms.ts";

function byDefinition(a) {
  const sizes = (b) =>
    Array.from({ length: b.columns }, (_, j) =>
      Array.from({ length: b.rows }, (_, i) => Math.hypot(...Object.values(entry(b, i, j)))),
    );
  const largestSum = (b) => Math.max(...sizes(b).map((column) => column.reduce((x, y) => x + y)));
  return {
    max: Math.max(...sizes(a).flat()),
    one: largestSum(a),
    infinity: largestSum(adjoint(a)),
    frobenius: Math.hypot(...a.data),
  };
}

test.each([
  ["full", random(4, 7), {}],
  ["huge", scaled(random(7, 4), 1e300), {}],
  ["band", bandOf(random(4, 9), 1, 2), { below: 1, above: 2 }],
  ["wide band", bandOf(random(30, 25), 9, 12), { below: 9, above: 12 }],
  ["unit triangular", sum(bandOf(random(5, 5), -1, 5), identity(5)), { below: 0, unit: true }],
  [
    "Hermitian band",
    bandOf(hermitianPart(random(6, 6)), 2, 2),
    { below: 2, above: 0, symmetry: "hermitian" },
  ],
])("the norms of a %s matrix read only what is stored", (_name, a, structure) => {
  const { below = 99, above = 99, unit } = structure;
  withBorders((bordered) => {
    const view = bordered(a, (i, j) => i - j <= below && j - i <= above && !(unit && i === j));
    for (const [norm, value] of Object.entries(byDefinition(a)))
      expect(matrixNorm(view, norm, structure) / value).toBeCloseTo(1, 14);
  });
});

test.each(["max", "one", "infinity", "frobenius"])(
  "the %s norm passes NaN on, and is 0 of nothing",
  (norm) => {
    withBorders((bordered) => {
      expect(
        matrixNorm(
          bordered(
            fromRows([
              [Number.NaN, Infinity],
              [1, 2],
            ]),
          ),
          norm,
        ),
      ).toBeNaN();
      expect(matrixNorm(bordered(random(0, 3)), norm)).toBe(0);
    });
  },
);
