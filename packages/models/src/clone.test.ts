// What crosses postMessage, which copies as structuredClone does.
import { expect, test } from "vitest";
import { simulate } from "./clm/testing/simulate.ts";
import * as argand from "./index.ts";

const { ClmAccumulator, clm } = argand;
const data = simulate(40, 3);

test.each([
  ["the likelihood", {}],
  ["a series", { orders: [1, 0, 1] }],
  ["a bootstrap with progress", { loss: "MAE", bootstrap: 5, onProgress: ({ done }) => done < 4 }],
])("every field of a fit by %s is copied", (_name, options) => {
  const fit = clm("y ~ x", data, options);
  const copy = structuredClone(fit);
  const fields = Object.getOwnPropertyNames(fit).filter((name) => typeof fit[name] !== "function");
  expect(Object.keys(copy)).toEqual(fields);
  for (const name of ["coefficients", "stdErrors", "fitted", "residuals", "FI", "options", "warnings"])
    expect(copy[name]).toEqual(fit[name]);
  expect(copy.data.data).toEqual(fit.data.data);
});

test("a custom loss stays behind, and stays in the fit's own options", () => {
  const loss = ({ coefficients: [{ re, im }] }) => (re - 1) ** 2 + im ** 2;
  const fit = clm("y ~ 1", data, { loss, bootstrap: 0 });
  expect(structuredClone(fit)).toMatchObject({ loss: "custom", coefficients: fit.coefficients });
  expect({ ...fit.options }.loss).toBe(loss);
});

test.each([
  ["a summary", () => clm("y ~ x", data).summary(), "jointTests"],
  ["a fit without rows", () => new ClmAccumulator("y ~ x").add(data).fit(), "stdErrors"],
  ["a path", () => argand.classo("y ~ x", data, { onProgress() {} }), "beta"],
  ["a cross-validation", () => argand.cvClasso("y ~ x", data), "cvm"],
  ["a criterion", () => argand.icClasso("y ~ x", data), "values"],
  ["a correlogram", () => argand.cacf(data.y), "rows"],
  ["a test", () => argand.circularityTest(data.y), "pValue"],
  ["a loaded fit", () => argand.loadModel(argand.saveModel(clm("y ~ x", data))), "coefficients"],
  ["a loaded path", () => argand.loadModel(argand.saveModel(argand.classo("y ~ x", data))), "lambda"],
])("%s is copied", (_name, make, field) => {
  const result = make();
  expect(result[field]).toBeDefined();
  expect(structuredClone(result)[field]).toEqual(result[field]);
});

test("a copied accumulator is its saved form", () => {
  const accumulator = new ClmAccumulator("y ~ x").add(data);
  const restored = ClmAccumulator.fromJSON(structuredClone(accumulator));
  expect(restored.toJSON()).toEqual(accumulator.toJSON());
  expect(restored.fit().coefficients).toEqual(accumulator.fit().coefficients);
  expect(restored.fit().warnings).toEqual([expect.stringContaining("No checks of the residuals")]);
});
