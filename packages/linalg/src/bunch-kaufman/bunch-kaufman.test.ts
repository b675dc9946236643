import { describe, expect, test } from "vitest";
import { THIN } from "../blas/product.ts";
import { CACHED_ORDER } from "../core/view.ts";
import { read, withBorders } from "../testing/border.ts";
import { fromRows, identity, solutionRatio } from "../testing/dense.ts";
import { random } from "../testing/generate.ts";
import { bunchKaufmanInPlace, PANEL_WIDTH } from "./factor.ts";
import { INVERSE_STRIP, invertBunchKaufmanInPlace } from "./inverse.ts";
import { firstSingularPivot } from "./pivot.ts";
import { solveBunchKaufmanInPlace } from "./solve.ts";
import { completed, indefinite, indefiniteKinds, mirrors } from "./testing/generate.ts";

const orders = [0, 1, 2, 3, INVERSE_STRIP, INVERSE_STRIP + 7, CACHED_ORDER + PANEL_WIDTH + 1];
const lower = (i, j) => i >= j;

describe.each(Object.entries(mirrors))("%s", (symmetry, mirror) => {
  test.each(Object.keys(indefiniteKinds).flatMap((kind) => orders.map((n) => [kind, n])))(
    "a %s matrix of order %i is solved and inverted from its lower triangle",
    (kind, n) => {
      const a = indefiniteKinds[kind](n, mirror);
      withBorders((bordered) => {
        const factors = bunchKaufmanInPlace(bordered(a, lower), symmetry);
        expect(firstSingularPivot(factors)).toBe(-1);
        for (const b of [random(n, THIN), random(n, THIN + 1)]) {
          const x = bordered(b);
          solveBunchKaufmanInPlace(factors, x);
          expect(solutionRatio(a, read(x), b)).toBeLessThan(30);
        }
        invertBunchKaufmanInPlace(factors);
        expect(solutionRatio(a, completed(read(factors.matrix), mirror), identity(n))).toBeLessThan(30);
      });
    },
  );

  test.each([
    ["a large diagonal entry stays", [3, 4, 0], { start: 0, end: 1, partner: 0 }],
    ["a small one gives way to a large one", [1, 4, 3], { start: 0, end: 1, partner: 1 }],
    ["two small ones make a block", [1, 4, 1], { start: 0, end: 2, partner: 1 }],
  ])("%s", (_, [p, q, r], pivot) => {
    const a = fromRows([
      [p, q],
      [q, r],
    ]);
    withBorders((bordered) => expect(bunchKaufmanInPlace(bordered(a), symmetry).pivots[0]).toEqual(pivot));
  });

  test.each([40, CACHED_ORDER + 1])(
    "at order %i, a zero column is a singular pivot, and the factors stay finite",
    (n) => {
      withBorders((bordered) => {
        const a = bordered(indefinite(n, mirror, (i, j) => i !== 0 && j !== 0));
        expect(firstSingularPivot(bunchKaufmanInPlace(a, symmetry))).toBe(0);
        expect(read(a).data.every(Number.isFinite)).toBe(true);
      });
    },
  );
});

test.each([40, CACHED_ORDER + 1])(
  "at order %i, the imaginary parts of a Hermitian diagonal are not read",
  (n) => {
    withBorders((bordered) => {
      const [clean, dirty] = [0, 1].map(() => bordered(indefinite(n, mirrors.hermitian)));
      for (let i = 0; i < n; i++) dirty.setParts(i, i, dirty.re(i, i), Number.NaN);
      for (const a of [clean, dirty]) bunchKaufmanInPlace(a, "hermitian");
      expect(read(dirty)).toEqual(read(clean));
    });
  },
);
