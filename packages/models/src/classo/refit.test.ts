import { expect, test } from "vitest";
import { clm } from "../clm/clm.ts";
import { classo, cvClasso, refitClasso } from "./index.ts";
import { matrixOf, simulate } from "./testing/problems.ts";

const { x, y, columns, weights } = simulate(60, 8);

test("a refit is clm on the chosen columns, with the lasso's weights, and says what it ignores", () => {
  const cv = cvClasso(x, y, { weights, intercept: true });
  const refit = refitClasso(cv, x, y, { loss: "OLS", lambda: "min" });
  expect(refit.terms).toEqual(cv.selected("min").map(({ term }) => term));
  const chosen = matrixOf(columns.filter((_, j) => refit.terms.includes(`x${j + 1}`)));
  expect(refit.coefficients).toEqual(clm(chosen, y, { weights, intercept: true, loss: "OLS" }).coefficients);
  for (const shown of [String(refit), String(refit.summary()), JSON.stringify(refit)])
    expect(shown).toContain("ignores the selection");
});

test("a factor comes whole, odd names survive, and the refit predicts from a table", () => {
  const data = {
    "my y": y.map(({ re, im }, i) => ({ re: re + (i % 3 === 2 ? 50 : 0), im })),
    "a b": columns[0],
    c: columns[7],
    g: y.map((_, i) => "uvw"[i % 3]),
  };
  const path = classo("`my y` ~ c + g + I(`a b`^2)", data, { intercept: true, penaltyFactor: [1, 1, 1, 0] });
  const refit = refitClasso(path, data, { lambda: 5 });
  expect(refit.terms).toEqual(["(Intercept)", ...path.terms.slice(1)]);
  expect(refit.predict(data)[7].mean).toEqual(refit.fitted[7]);
  expect(() => refitClasso(path, data)).toThrow("no chosen λ");
});

test("checks its options by its own name, and one that is undefined keeps the lasso's", () => {
  const cv = cvClasso(x, y, { weights });
  expect(refitClasso(cv, x, y, { weights: undefined }).coefficients).toEqual(
    refitClasso(cv, x, y).coefficients,
  );
  expect(() => refitClasso(cv, x, y, "min")).toThrow('options of refitClasso must be an object, not "min"');
  expect(() => refitClasso(cv, x, y, { lamda: "min" })).toThrow('Did you mean "lambda"');
});

test("an empty selection refits to no coefficients", () => {
  expect(refitClasso(classo(x, y, { lambda: 100 }), x, y).terms).toEqual([]);
});
