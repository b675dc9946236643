import { expect, test } from "vitest";
import { read, withBorders } from "../testing/border.ts";
import { entry, fromRows } from "../testing/dense.ts";
import { schurInPlace } from "./decompose.ts";

// The determinant is 2δ and the large eigenvalue rounds to 1, so the small one is 2δ. Dropping δ would give 3δ.
test.each([1e-17, 1e-40, 1e-200])(
  "a subdiagonal %d is kept while a small eigenvalue depends on it",
  (delta) => {
    withBorders((bordered) => {
      const t = bordered(
        fromRows([
          [1, 1],
          [delta, 3 * delta],
        ]),
      );
      expect(
        schurInPlace(
          t,
          bordered(
            fromRows([
              [1, 0],
              [0, 1],
            ]),
          ),
        ),
      ).toBe(0);
      const { re, im } = entry(read(t), 1, 1);
      expect(Math.hypot(re / delta - 2, im / delta)).toBeLessThan(30 * Number.EPSILON);
    });
  },
);
