import { expect, test } from "vitest";
import { changes } from "./changes.mjs";

const old = { loss: "OLS", n: 5, slopes: [{ re: 1000, im: 0 }], warnings: [] };

test("new fields, other warnings and rounding are no change", () => {
  const now = { ...old, slopes: [{ re: 1000, im: 1e-4 }], warnings: ["Few rows."], added: 1 };
  expect(changes(old, now, "fit")).toEqual([]);
});

test.each([
  [{ loss: undefined }, "fit.loss was OLS, is undefined"],
  [{ n: 5.0001 }, "fit.n was 5, is 5.0001"],
  [{ n: "5" }, "fit.n was 5, is 5"],
  [{ n: NaN }, "fit.n was 5, is NaN"],
  [{ slopes: [] }, "fit.slopes had 1 entries, has 0"],
  [{ slopes: [{ re: 1000, im: 0.01 }] }, "fit.slopes.0.im was 0, is 0.01"],
])("%o is a change", (fields, message) => {
  expect(changes(old, { ...old, ...fields }, "fit")).toEqual([message]);
});
