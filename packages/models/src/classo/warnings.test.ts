import { plus, ZERO } from "@argand/linalg/views";
import { expect, test } from "vitest";
import { uniforms } from "../../../linalg/src/testing/generate.ts";
import { classo, cvClasso } from "./index.ts";
import { matrixOf, simulate } from "./testing/problems.ts";

const namesContiguous = (fit) => fit.warnings.some((warning) => warning.includes("contiguous"));

test("random folds on unrelated random walks name contiguous, and other folds do not", () => {
  const next = uniforms(1);
  const [y, ...columns] = Array.from({ length: 21 }, () => {
    let place = ZERO;
    return Array.from({ length: 200 }, () => {
      place = plus(place, { re: next(), im: next() });
      return place;
    });
  });
  const folds = [{}, { contiguous: true }, { foldid: y.map((_, i) => i % 3) }];
  const fits = folds.map((options) => cvClasso(matrixOf(columns), y, { nlambda: 10, ...options }));
  expect(fits.map(namesContiguous)).toEqual([true, false, false]);
});

test("independent rows seldom do", () => {
  const fits = Array.from({ length: 40 }, (_, seed) => {
    const { x, y } = simulate(20 + 3 * seed, 5, seed + 1);
    return cvClasso(x, y, { nlambda: 5, nfolds: 3 });
  });
  expect(fits.filter(namesContiguous).length).toBeLessThanOrEqual(1);
});

test("a formula's 1 gets a warning unless there is an intercept", () => {
  const data = { y: [1, 2, 4], x: [1, 2, 3] };
  expect(classo("y ~ 1 + x", data).warnings).toEqual([expect.stringMatching(/1 has no effect.*intercept/)]);
  expect(classo("y ~ 1 + x", data, { intercept: true }).warnings).toEqual([]);
  expect(classo("y ~ x", data).warnings).toEqual([]);
});
