import { describe, expect, test } from "vitest";
import { identityOrder } from "../blas/permute.ts";
import { CACHED_ORDER } from "../core/view.ts";
import { read, withBorders } from "../testing/border.ts";
import {
  adjoint,
  dense,
  entry,
  fromRows,
  multiply,
  orthogonalityRatio,
  residualRatio,
  scaled,
  submatrix,
  upperOf,
} from "../testing/dense.ts";
import { kinds, random, shapesOf } from "../testing/generate.ts";
import { QR_LEAF, qrInPlace } from "./factor.ts";
import { pivotedQrInPlace } from "./pivoted.ts";
import { applyQ, formQInPlace, QR_BLOCK } from "./unitary.ts";

/** Factors A, and returns the square Q and the R of A's shape. */
function factorWith(bordered, a, factor) {
  const k = Math.min(a.rows, a.columns);
  const [view, taus] = [bordered(a), bordered(random(k, 1))];
  factor(view, taus);
  const q = bordered(dense(a.rows, a.rows, (i, j) => (j < k ? view.get(i, j) : Number.NaN)));
  formQInPlace(q, taus);
  return { view, taus, q: read(q), r: upperOf(read(view)) };
}

describe.each(Object.entries(kinds))("QR of a %s matrix", (_kind, generate) => {
  const shapes = [
    ...shapesOf([0, 1, QR_LEAF, QR_LEAF + 1, QR_BLOCK + 1]),
    { m: CACHED_ORDER, n: CACHED_ORDER },
    { m: CACHED_ORDER + 9, n: CACHED_ORDER + 1 },
    { m: 2 * QR_BLOCK, n: 2 * CACHED_ORDER },
  ];

  test.each(shapes)("$m × $n multiplies back", ({ m, n }) => {
    const a = generate(m, n);
    const { q, r } = withBorders((bordered) => factorWith(bordered, a, qrInPlace));
    expect(residualRatio(a, multiply(q, r))).toBeLessThan(30);
    expect(orthogonalityRatio(q)).toBeLessThan(30);
  });

  test.each(shapes)("$m × $n with pivoting puts the longest remaining column first", ({ m, n }) => {
    const [a, order] = [generate(m, n), identityOrder(n)];
    const { q, r } = withBorders((bordered) =>
      factorWith(bordered, a, (view, taus) => pivotedQrInPlace(view, taus, order)),
    );
    expect(
      residualRatio(
        dense(m, n, (i, j) => entry(a, i, order[j])),
        multiply(q, r),
      ),
    ).toBeLessThan(30);
    const length = (i, j) => Math.hypot(...submatrix(r, i, j, m - i, 1).data);
    for (let i = 0; i < Math.min(m, n - 1); i++) {
      expect(Math.max(length(i, i + 1), length(i, n - 1))).toBeLessThanOrEqual(length(i, i) * (1 + 1e-6));
    }
  });
});

test.each([1, 4, 5, 40, 2 * CACHED_ORDER])(
  "Q and Qᴴ act on %i columns as the formed matrix does",
  (columns) => {
    withBorders((bordered) => {
      const { view, taus, q } = factorWith(bordered, random(50, 37), qrInPlace);
      const c = random(50, columns, 2);
      for (const [operation, factor] of Object.entries({ plain: q, adjoint: adjoint(q) })) {
        const result = bordered(c);
        applyQ(view, taus, result, operation);
        expect(residualRatio(multiply(factor, c), read(result))).toBeLessThan(30);
      }
    });
  },
);

test.each([QR_LEAF, QR_LEAF + 1, 30])(
  "a matrix of %i columns, too tall for the cache, multiplies back",
  (n) => {
    const a = random(2501, n);
    withBorders((bordered) => {
      const [view, taus] = [bordered(a), bordered(random(n, 1))];
      qrInPlace(view, taus);
      const r = upperOf(read(view.rowRange(0, n)));
      formQInPlace(view, taus);
      expect(residualRatio(a, multiply(read(view), r))).toBeLessThan(30);
      expect(orthogonalityRatio(read(view))).toBeLessThan(30);
    });
  },
);

test.each([5e-324, 3e307])("a column of size %d gives a unitary Q", (size) => {
  const a = scaled(fromRows([[{ re: 3, im: 1 }], [2], [1]]), size);
  const { q, r } = withBorders((bordered) => factorWith(bordered, a, qrInPlace));
  expect(orthogonalityRatio(q)).toBeLessThan(30);
  expect(Math.abs(entry(r, 0).re) / size).toBeCloseTo(Math.sqrt(15), 0);
});
