import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadModel, saveModel } from "../index.ts";
import { cnls } from "./cnls.ts";
import { ARC, arc, START } from "./testing/spectra.ts";

const fit = cnls(ARC, arc(), { start: { ...START, R0: "5+0i" } });
const [NEW, BAND] = [{ w: [3, null, 2000] }, { interval: "prediction" }];

test.each([{}, { covariance: "pooled" }, { covariance: "HAC" }])(
  "a loaded model predicts as its fit, with %j",
  (options) => {
    const fit = cnls(ARC, arc(), { start: START, ...options });
    const model = loadModel(saveModel(fit), "cnls");
    expect(model.predict(NEW, BAND)).toEqual(fit.predict(NEW, BAND));
    expect([model.columns, model.terms, model.coefficients]).toEqual([["w"], fit.terms, fit.coefficients]);
  },
);

test("the saved file of format version 2 opens", () => {
  const text = readFileSync(new URL("../saved/fixtures/version-2/cnls.json", import.meta.url), "utf8");
  const [{ mean, stdError }] = fit.predict(NEW, BAND);
  const close = ({ re, im }) => ({ re: expect.closeTo(re, 6), im: expect.closeTo(im, 6) });
  expect(loadModel(text).predict(NEW, BAND)[0]).toMatchObject({
    mean: close(mean),
    stdError: close(stdError),
  });
});

test.each([
  ['"formula": "Z ~ R0 + R1 / (1 + 1i', '"formula": "Z ~ R0 + R1 / (1 + 2i', "not those of the formula"],
  ['"term": "tau"', '"term": "T"', "formula cannot be read"],
  ['"isReal": false', '"isReal": true', "real ones real"],
])("a file with %s changed is damaged", (sound, changed, fault) => {
  expect(() => loadModel(saveModel(fit).replace(sound, changed))).toThrow(fault);
});

test("a function cannot be saved, and an undefined prediction names its row", () => {
  const own = cnls(({ a }, { x }) => a / x, { x: [1, 2] }, { start: { a: 1 }, response: [2, 1.1] });
  expect(() => saveModel(own)).toThrow("cannot be saved");
  expect(() => own.predict({ x: [1, null, 0] })).toThrow("undefined at row 3 of the new data");
});
