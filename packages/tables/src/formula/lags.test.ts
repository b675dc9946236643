import { expect, test } from "vitest";
import { lagBehind } from "./lags.ts";

test.each([
  ["lag(y)", "y", 1],
  ["lag(lag(y, 2), 3)", "y", 5],
  ["lag(y, 3)", "lag(y)", 2],
  ["log(lag(y, 2))", "log(y)", 2],
  ["lag(y - lag(y))", "y - lag(y)", 1],
  ["lag(y) - lag(x, 2)", "y - x", 0],
  ["lag(x)", "y", 0],
  ["y", "lag(y)", 0],
])("%s lags behind %s by %i", (expression, original, lag) => {
  expect(lagBehind(expression, original)).toBe(lag);
});
