import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { refusal } from "../../../../tables/src/formula/testing/refusal.ts";
import { loadModel, saveModel } from "../../saved/index.ts";
import { clm } from "../clm.ts";
import { ClmAccumulator } from "./accumulator.ts";

const wave = (k) => Math.sin(k * k);
/** The level "a", which is the reference, appears late; `tag` is missing at first. */
const ROWS = Array.from({ length: 300 }, (_, i) => ({
  y: i % 41 === 7 ? null : { re: 2 * wave(i) + wave(i + 0.1), im: i / 100 + wave(i + 0.2) },
  x: { re: 3 + wave(i), im: wave(i + 0.3) },
  g: i < 200 ? "bc"[i % 2] : "abc"[i % 3],
  k: [10, 9, 2][Math.floor(i / 7) % 3],
  w: i % 5,
  tag: i < 120 ? null : "uv"[Math.floor(i / 5) % 2],
}));
const inBatches = (size) =>
  Array.from({ length: Math.ceil(300 / size) }, (_, k) => ROWS.slice(k * size, (k + 1) * size));
const restored = (accumulator) => ClmAccumulator.fromJSON(JSON.stringify(accumulator));

const toTenDigits = (value) =>
  JSON.parse(JSON.stringify(value), (_, x) =>
    typeof x === "number" ? expect.closeTo(x, 10 - Math.log10(1 + Math.abs(x))) : x,
  );
/** A batch numbers its own rows. */
const unplaced = (fit) => JSON.parse(JSON.stringify(fit).replace(/at row \d+/g, ""));
const expectSameFit = (actual, expected) => expect(unplaced(actual)).toEqual(toTenDigits(unplaced(expected)));

const MODELS = [
  ["y ~ x", {}],
  ["y ~ x * g + factor(k):g", { weights: "w" }],
  ["y ~ 0 + g:x + I(re(x) > 3)", { subset: "k > 2" }],
  ["y ~ .", { weights: "w" }],
  ["y ~ x + I(2 * x)", { subset: 'tag == "u"' }],
];

describe.each(["likelihood", "OLS", "MSE", "CLS"])("by %s", (loss) => {
  test.each(MODELS)(
    "%s %j is the same in batches, and in saved shards merged backwards",
    (formula, options) => {
      const expected = clm(formula, ROWS, { ...options, loss });
      const create = () => new ClmAccumulator(formula, options);
      expectSameFit(
        inBatches(37)
          .reduce((all, rows) => all.add(rows), create())
          .fit({ loss }),
        expected,
      );
      const shards = inBatches(100).map((rows) => restored(create().add(rows)));
      const merged = shards.reduceRight((all, shard) => all.merge(shard), create());
      expect(merged.fit({ loss }).terms).toEqual(expected.terms);
      expect(merged.fit({ loss }).summary().coefficients).toEqual(
        toTenDigits(expected.summary().coefficients),
      );
    },
  );
});

test("`.` leaves out the weights", () => {
  expect(clm("y ~ . - g - tag", ROWS, { weights: "w" }).terms).toEqual(["(Intercept)", "x", "k"]);
});

test.each([1, 4, 110])("trend and lag run on across batches of %d", (size) => {
  const [formula, options] = ["y ~ trend + lag(lag(x), 5) + lag(tag, 2)", { subset: "lag(w, 3) > 0" }];
  const fit = inBatches(size)
    .reduce((all, rows) => all.add(rows), new ClmAccumulator(formula, options))
    .fit();
  const expected = clm(formula, ROWS, options);
  expectSameFit(fit, expected);
  expect(fit.predict(ROWS.slice(-9)).at(-1)).toEqual(toTenDigits(expected.predict(ROWS.slice(-9)).at(-1)));
});

test("shards may order their columns differently", () => {
  const first = ROWS.slice(0, 150).map(({ y, x, g }) => ({ y, x, g }));
  const second = ROWS.slice(150).map(({ y, x, g }) => ({ g, x, y }));
  const expected = clm("y ~ .^2", [...first, ...second]);
  expectSameFit(new ClmAccumulator("y ~ .^2").add(first).add(second).fit(), expected);
  expectSameFit(
    new ClmAccumulator("y ~ .^2").add(first).merge(new ClmAccumulator("y~.^2").add(second)).fit(),
    expected,
  );
});

test("the fit predicts, and says that it holds no rows", () => {
  const fit = new ClmAccumulator("y ~ x + g").add(ROWS).fit();
  const [ahead, options] = [ROWS.slice(-3), { interval: "prediction" }];
  expect(fit.predict(ahead, options)).toEqual(toTenDigits(clm("y ~ x + g", ROWS).predict(ahead, options)));
  expect(loadModel(saveModel(fit)).predict(ahead, options)).toEqual(fit.predict(ahead, options));
  expect(String(fit)).toContain("gb");
  for (const ask of [
    () => fit.residuals,
    () => fit.fitted,
    () => fit.data,
    () => fit.predict(),
    () => fit.diagnostics(),
  ])
    expect(refusal(ask)).toMatch(/^model: This fit holds no rows/);
});

const of = (formula, rows = ROWS, options = {}) => new ClmAccumulator(formula, options).add(rows);
const ids = Array.from({ length: 1001 }, (_, i) => ({ y: i, id: `p${i}` }));

test.each([
  [() => of("y ~ trend").merge(of("y ~ trend")), /uses trend/],
  [
    () => of("y ~ x", ROWS, { subset: "lag(w) > 0" }).merge(of("y ~ x", [], { subset: "lag(w) > 0" })),
    /uses lag/,
  ],
  [() => restored(of("y ~ lag(x)")).add(ROWS), /lag needs the rows before/],
  [() => of("y ~ x").merge(of("y ~ k")), /formula: "y ~ x" and "y ~ k"/],
  [() => of("y ~ x").merge(of("y ~ x", ROWS, { weights: "w" })), /weights/],
  [() => of("y ~ .", [{ y: 1, a: 2 }]).merge(of("y ~ .", [{ y: 1, b: 2 }])), /"a", "b"/],
  [() => of("y ~ g").add([{ y: 1, g: 2 }]), /"g" holds labels in some rows and numbers/],
  [() => of("y ~ x").merge(of("y ~ x").toJSON()), /fromJSON/],
  [() => of("y ~ x").fit({ loss: "MAE" }), /^option: .*"CLS"/],
  [() => of("y ~ x", []).fit(), /no rows/],
  [() => of("y ~ x", ROWS, { subset: "k < 0" }).fit(), /subset is empty/],
  [() => of("y ~ x", ROWS.slice(0, 1), { weights: "w" }).fit(), /every weight is 0/],
  [() => of("y ~ x", ROWS.slice(0, 1)).fit(), /Too few rows/],
  [() => of("y ~ id", ids), /^limit: .*1,000 columns \("id" has 1,001 levels\)/],
])("refuses %s", (job, message) => expect(refusal(job)).toMatch(message));

test("a call that fails changes nothing", () => {
  const accumulator = of("y ~ x + g");
  const before = JSON.stringify(accumulator);
  expect(refusal(() => accumulator.add([{ y: 1, x: Number.POSITIVE_INFINITY, g: "z" }]))).toMatch(/infinite/);
  expect(JSON.stringify(accumulator)).toBe(before);
});

describe("the saved form", () => {
  const text = readFileSync(new URL("fixtures/version-1.json", import.meta.url), "utf8");

  test("begins as a saved model does", () => {
    expect(JSON.stringify(of("y ~ x"))).toMatch(/^{"format":"argand-accumulator","formatVersion":1,/);
  });

  test("of version 1 opens, takes more rows and fits", () => {
    const fit = ClmAccumulator.fromJSON(text).add(ROWS.slice(150)).fit();
    // The checks see only the rows that were added since.
    const unchecked = (fit) => ({ ...fit.toJSON(), checks: null, warnings: fit.warnings[0] });
    expectSameFit(unchecked(fit), unchecked(clm("y ~ x * g", ROWS, { weights: "w", subset: "k > 2" })));
  });

  test.each([
    [(saved) => Object.assign(saved, { formatVersion: 3 }), /formatVersion is 3.*Upgrade/],
    [(saved) => Object.assign(saved, { formatVersion: "1" }), /"formatVersion" is missing or damaged/],
    [(saved) => Object.assign(saved, { format: "other" }), /format/],
    [(saved) => Object.assign(saved, { rows: 1 }), /"rows"/],
    [({ kept }) => kept.factor.pop(), /"kept.factor"/],
    [({ kept }) => kept.factor[1].fill(null), /"kept.factor.1.0"/],
    [({ kept }) => kept.outline.terms.push([9]), /terms/],
    [({ kept }) => kept.outline.variables[1].levels.fill("b"), /variables/],
  ])("is refused after %s", (damage, message) => {
    const saved = JSON.parse(text);
    damage(saved);
    expect(refusal(() => ClmAccumulator.fromJSON(saved))).toMatch(message);
  });

  test.each([null, 3, "{", "[]"])("is not %j", (json) => {
    expect(refusal(() => ClmAccumulator.fromJSON(json))).toMatch(/^data: Cannot load/);
  });
});
