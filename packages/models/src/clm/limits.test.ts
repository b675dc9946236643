import { expect, test } from "vitest";
import { clm } from "./clm.ts";

const grouped = (rows, levels) => ({
  y: Array.from({ length: rows }, (_, i) => i % 7),
  g: Array.from({ length: rows }, (_, i) => `level ${i % levels}`),
});

test.each([
  [9001, 9000, {}, "9,000 coefficients, but clm fits at most 1,000."],
  [1500, 990, { orders: [10, 0, 1] }, "1,001 coefficients"],
  [200, 101, { loss: () => 0 }, "at most 100 by a custom loss"],
  [20_001, 1000, { loss: "HAM" }, "at most 20,000 rows, not 20,001"],
  [20_001, 999, { orders: [0, 0, 1] }, "at most 20,000 rows, not 20,001"],
])("%d rows of %d levels with %j are refused", (rows, levels, options, message) => {
  expect(() => clm("y ~ g", grouped(rows, levels), options)).toThrow(
    expect.objectContaining({ kind: "limit", message: expect.stringContaining(message) }),
  );
});
