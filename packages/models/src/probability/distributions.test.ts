import cdf from "@stdlib/stats-base-dists-t-cdf";
import quantile from "@stdlib/stats-base-dists-t-quantile";
import { describe, expect, test } from "vitest";
import { fisher2PValue, fisher2Quantile, studentPValue, studentQuantile } from "./distributions.ts";

describe.each([0.5, 1, 1.5, 2, 7, 59, 61, 145.5, 1e4, 1e7])(
  "Student's t with %d degrees of freedom",
  (df) => {
    const bound = 1e-12 + 1e-15 * df; // the continued fraction cancels more as df grows

    test("p-values agree with stdlib's, far into the tail", () => {
      for (const t of [0, 1e-3, 0.3, -1, 1.7, 1.75, 2, 5, -12, 30]) {
        expect(Math.abs(studentPValue(t, df) / (2 * cdf(-Math.abs(t), df)) - 1)).toBeLessThan(bound);
      }
      expect(studentPValue(Infinity, df)).toBe(0);
    });

    test("quantiles agree with stdlib's", () => {
      for (const p of [1e-8, 0.025, 0.4, 0.9, 0.9995]) {
        expect(Math.abs(studentQuantile(p, df) / quantile(p, df) - 1)).toBeLessThan(bound);
      }
      expect(studentQuantile(0.5, df)).toBe(0);
    });
  },
);

test("F with 2 and 10 degrees of freedom has its tabulated 5% point", () => {
  expect(fisher2Quantile(0.95, 10)).toBeCloseTo(4.1028, 4);
  expect(fisher2PValue(4.1028, 10)).toBeCloseTo(0.05, 5);
});
