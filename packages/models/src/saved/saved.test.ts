import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { ArgandError, Matrix } from "@argand/linalg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { classo } from "../classo/index.ts";
import { clm } from "../clm/clm.ts";
import { loadModel, saveModel } from "./index.ts";
import { DATA, FITS, predictions, sample } from "./testing/fits.ts";

const { y: _response, ...NEW } = sample(4, 2);
const fixture = (name) => readFileSync(new URL(`fixtures/version-1/${name}.json`, import.meta.url), "utf8");
const leaves = (value) =>
  typeof value === "object" && value ? Object.values(value).flatMap(leaves) : [value];
const places = (value, path = []) => [
  path,
  ...(typeof value === "object" && value
    ? Object.keys(value).flatMap((key) => places(value[key], [...path, key]))
    : []),
];

/** The file with one value replaced, or removed if the new one is undefined. */
function edited(text, path, value) {
  const json = JSON.parse(text);
  const parent = path.slice(0, -1).reduce((node, key) => node[key], json);
  if (value === undefined && Array.isArray(parent)) parent.splice(Number(path.at(-1)), 1);
  else parent[path.at(-1)] = value;
  return JSON.stringify(json);
}

describe.each(Object.keys(FITS))("a saved %s fit", (name) => {
  test("predicts as the live one to the last bit, and saves again to the same text", () => {
    const fit = FITS[name]();
    const text = saveModel(fit);
    const model = loadModel(text);
    expect(predictions(model, NEW)).toEqual(predictions(fit, NEW));
    expect(model.terms).toEqual(fit.terms);
    expect(saveModel(model)).toBe(text);
    expect(inspect(model)).toMatch(/^Saved complex .*: y ~ /);
    for (const rows of [DATA.x, DATA.y]) expect(text).not.toContain(String(rows[20].re));
  });

  // These files stand for those that users keep. Never write them again.
  test("of version 1 still predicts what it did", () => {
    const { rows, expected } = JSON.parse(fixture("predictions"));
    const [found, wanted] = [predictions(loadModel(fixture(name)), rows), expected[name]].map(leaves);
    expect(found).toHaveLength(wanted.length);
    // Kernels with and without fused multiply-add differ in the last bits.
    for (const [k, value] of wanted.entries())
      expect(Math.abs(found[k] - value)).toBeLessThanOrEqual(1e-13 * Math.max(1, Math.abs(value)));
  });

  test("with any field damaged, works or is refused", () => {
    const text = fixture(name);
    const odd = [
      undefined,
      null,
      true,
      -1,
      0,
      0.5,
      1,
      2,
      1e9,
      2 ** 53 - 1,
      1e308,
      -1e308,
      5e-324,
      "",
      "x",
      "(",
      ".",
      "__proto__",
      "lag(x, 99999999999)",
      "implicit",
      "clm",
      [],
      [[]],
      [0, 0],
      {},
    ];
    const property = fc.property(
      fc.constantFrom(...places(JSON.parse(text)).slice(1)),
      fc.constantFrom(...odd),
      (path, value) => {
        try {
          const model = loadModel(edited(text, path, value));
          expect(saveModel(loadModel(saveModel(model)))).toBe(saveModel(model));
          expect(String(model)).toContain("Saved");
          expect(leaves(predictions(model, NEW))).not.toContain(Number.NaN);
        } catch (error) {
          if (!(error instanceof ArgandError)) throw error;
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

test("the saved factors multiply to the covariances", () => {
  const fit = FITS.clm();
  const { covarianceFactor, errorFactor } = JSON.parse(saveModel(fit));
  const gram = (f) => f.flatMap((_, i) => f.map((_, j) => f.reduce((sum, row) => sum + row[i] * row[j], 0)));
  const near = (rows) => rows.flat().map((value) => expect.closeTo(value, 12));
  expect(gram(covarianceFactor)).toEqual(near(fit.vcov("matrix")));
  expect(gram(errorFactor)).toEqual(near(fit.sigma("matrix")));
});

test.each([
  ["a skipped bootstrap", { loss: "MAE", bootstrap: 0 }],
  ["a custom loss", { loss: ({ coefficients: [b] }) => (b.re - 1) ** 2 + b.im ** 2, bootstrap: 3 }],
  ["a negative zero", { loss: "OLS", parameters: [{ re: -0, im: 1 }] }],
  ["a random walk", { orders: [0, 1, 0] }],
] as const)("a fit with %s forecasts as before", (_name, options) => {
  const fit = clm("y ~ 1", DATA, options);
  const model = loadModel(saveModel(fit), "clm");
  expect(model.coefficients).toEqual(fit.coefficients);
  expect(model.forecast(3)).toEqual(fit.forecast(3));
});

test("fits to a matrix take a matrix", () => {
  const x = Matrix.fromColumnMajor(60, 1, Float64Array.from(DATA.x.flatMap(({ re, im }) => [re, im])));
  for (const fit of [clm(x, DATA.y, { intercept: true }), classo(x, DATA.y, { intercept: true })])
    expect(predictions(loadModel(saveModel(fit)), x)).toEqual(predictions(fit, x));
});

test.each([
  [["formatVersion"], 3, "newer Argand"],
  [["format"], undefined, "not a saved model"],
  [["coefficients", 1, "re"], null, "coefficients[1].re cannot be null"],
  [["design", "nextTrend"], undefined, "design.nextTrend is missing"],
  [["coefficients", 1], undefined, "covarianceFactor"],
  [["design", "variables", 1, "levels", 1], "z", "design.columns"],
  [["input", "definitions"], [{ name: "x", expression: "1 +", reads: [] }], "input.definitions[0]"],
])("damage to %j is named", (path, value, words) => {
  expect(() => loadModel(edited(fixture("clm"), path, value))).toThrow(words);
});

test("other mistakes are named", () => {
  expect(() => loadModel(fixture("clm").slice(0, 500))).toThrow("cut short");
  expect(() => loadModel(fixture("clm"), "classo")).toThrow('of the kind "clm"');
  expect(() => saveModel(JSON.parse("null"))).toThrow("saveModel takes");
  expect(() => loadModel(fixture("clm"), "clm").predict({ x: [1] })).toThrow('no column "g"');
  expect(() => loadModel(fixture("clm"), "clm").predict({ x: [1], g: ["d"] })).toThrow('level "d"');
});
