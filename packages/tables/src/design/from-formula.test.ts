import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { define, evaluateCondition } from "../formula/expressions.ts";
import { refusal } from "../formula/testing/refusal.ts";
import { toTable } from "../table/from-data.ts";
import type { PredictorDesign } from "./design.ts";
import { formulaDesign, predictorDesign } from "./from-formula.ts";

const data = {
  y: [1, 2, 3, 4, 5, 6],
  a: [2, 3, 5, 7, 11, 13],
  b: [1, -1, 2, -2, 4, 0],
  g: ["q", "p", "r", "p", "r", "q"],
  h: ["u", "v", "v", "u", "u", "v"],
  n: [10, 2, 2, 10, 9, 9],
};
const table = toTable(data);

const realColumns = ({ schema, x }: PredictorDesign) =>
  schema.columns.map((name, j) => [
    name,
    Array.from({ length: x.rows }, (_, i) => x.data[2 * (j * x.rows + i)]),
  ]);

// From model.matrix() in R.
test.each<[string, object]>([
  ["y ~ g", { "(Intercept)": [1, 1, 1, 1, 1, 1], gq: [1, 0, 0, 0, 0, 1], gr: [0, 0, 1, 0, 1, 0] }],
  [
    "y ~ 0 + g + h",
    { gp: [0, 1, 0, 1, 0, 0], gq: [1, 0, 0, 0, 0, 1], gr: [0, 0, 1, 0, 1, 0], hv: [0, 1, 1, 0, 0, 1] },
  ],
  [
    "y ~ a * g",
    {
      "(Intercept)": [1, 1, 1, 1, 1, 1],
      a: [2, 3, 5, 7, 11, 13],
      gq: [1, 0, 0, 0, 0, 1],
      gr: [0, 0, 1, 0, 1, 0],
      "a:gq": [2, 0, 0, 0, 0, 13],
      "a:gr": [0, 0, 5, 0, 11, 0],
    },
  ],
  [
    "y ~ a:g",
    {
      "(Intercept)": [1, 1, 1, 1, 1, 1],
      "a:gp": [0, 3, 0, 7, 0, 0],
      "a:gq": [2, 0, 0, 0, 0, 13],
      "a:gr": [0, 0, 5, 0, 11, 0],
    },
  ],
  [
    "y ~ g:h",
    {
      "(Intercept)": [1, 1, 1, 1, 1, 1],
      "gp:hu": [0, 0, 0, 1, 0, 0],
      "gq:hu": [1, 0, 0, 0, 0, 0],
      "gr:hu": [0, 0, 0, 0, 1, 0],
      "gp:hv": [0, 1, 0, 0, 0, 0],
      "gq:hv": [0, 0, 0, 0, 0, 1],
      "gr:hv": [0, 0, 1, 0, 0, 0],
    },
  ],
  [
    "y ~ g * h",
    {
      "(Intercept)": [1, 1, 1, 1, 1, 1],
      gq: [1, 0, 0, 0, 0, 1],
      gr: [0, 0, 1, 0, 1, 0],
      hv: [0, 1, 1, 0, 0, 1],
      "gq:hv": [0, 0, 0, 0, 0, 1],
      "gr:hv": [0, 0, 1, 0, 0, 0],
    },
  ],
  [
    "y ~ h + g:h",
    {
      "(Intercept)": [1, 1, 1, 1, 1, 1],
      hv: [0, 1, 1, 0, 0, 1],
      "hu:gq": [1, 0, 0, 0, 0, 0],
      "hv:gq": [0, 0, 0, 0, 0, 1],
      "hu:gr": [0, 0, 0, 0, 1, 0],
      "hv:gr": [0, 0, 1, 0, 0, 0],
    },
  ],
  [
    "y ~ 0 + a + a:g + b:h",
    {
      a: [2, 3, 5, 7, 11, 13],
      "a:gp": [0, 3, 0, 7, 0, 0],
      "a:gq": [2, 0, 0, 0, 0, 13],
      "a:gr": [0, 0, 5, 0, 11, 0],
      "b:hu": [1, 0, 0, -2, 4, 0],
      "b:hv": [0, -1, 2, 0, 0, 0],
    },
  ],
  [
    "y ~ a:b + a:h",
    { "(Intercept)": [1, 1, 1, 1, 1, 1], "a:b": [2, -3, 10, -14, 44, 0], "a:hv": [0, 3, 5, 0, 0, 13] },
  ],
  [
    "y ~ a * g * h - a:g:h - g - 1",
    {
      a: [2, 3, 5, 7, 11, 13],
      hu: [1, 0, 0, 1, 1, 0],
      hv: [0, 1, 1, 0, 0, 1],
      "a:gq": [2, 0, 0, 0, 0, 13],
      "a:gr": [0, 0, 5, 0, 11, 0],
      "a:hv": [0, 3, 5, 0, 0, 13],
      "gq:hv": [0, 0, 0, 0, 0, 1],
      "gr:hv": [0, 0, 1, 0, 0, 0],
    },
  ],
  [
    "y ~ factor(n) + I(a > 4)",
    {
      "(Intercept)": [1, 1, 1, 1, 1, 1],
      "factor(n)9": [0, 0, 0, 0, 1, 1],
      "factor(n)10": [1, 0, 0, 1, 0, 0],
      "I(a > 4)TRUE": [0, 0, 1, 1, 1, 1],
    },
  ],
  [
    "y ~ (a + b + h)^2",
    {
      "(Intercept)": [1, 1, 1, 1, 1, 1],
      a: [2, 3, 5, 7, 11, 13],
      b: [1, -1, 2, -2, 4, 0],
      hv: [0, 1, 1, 0, 0, 1],
      "a:b": [2, -3, 10, -14, 44, 0],
      "a:hv": [0, 3, 5, 0, 0, 13],
      "b:hv": [0, -1, 2, 0, 0, 0],
    },
  ],
])("%s has R's model matrix", (formula, expected) => {
  const design = formulaDesign(formula, table);
  expect(realColumns(design)).toEqual(Object.entries(expected));
  expect(predictorDesign(JSON.parse(JSON.stringify(design.schema)), table).x).toEqual(design.x);
});

test("an interaction is the complex product", () => {
  const { x, y } = formulaDesign("conj(u) ~ 0 + u:v", toTable({ u: ["1+2i", "1i"], v: ["3-1i", "1i"] }));
  expect([...x.data]).toEqual([5, 5, -1, 0]);
  expect([...y]).toEqual([1, -2, 0, -1]);
});

test("the caller may override the intercept", () => {
  expect(formulaDesign("y ~ 0 + h", table, { intercept: "implicit" }).schema.columns).toEqual(["hv"]);
  expect(formulaDesign("y ~ h", table, { intercept: "none" }).schema.columns).toEqual(["hu", "hv"]);
});

test("a removed column is never read", () => {
  const guarded = {
    ...table,
    column: (name: string) => (name === "n" ? expect.unreachable() : table.column(name)),
  };
  expect(formulaDesign("y ~ . - n - g", guarded).schema.columns).toEqual(["(Intercept)", "a", "b", "hv"]);
});

describe("rows", () => {
  const gappy = toTable({ ...data, a: [2, null, 5, null, 11, 13], w: [1, 1, 0, 1, null, 2] });

  test("missing ones are reported, and their levels dropped", () => {
    const design = formulaDesign("y ~ a + g", gappy);
    expect([[...design.kept], [...design.missing]]).toEqual([
      [0, 2, 4, 5],
      [1, 3],
    ]);
    expect(design.schema.columns).toEqual(["(Intercept)", "a", "gr"]);
    expect(design.warnings).toEqual(['Omitted 2 rows with missing values (first: "a" is missing at row 2).']);
  });

  test.each([["y > 2"], [[false, false, true, true, true, true]], [Int32Array.of(5, 2, 3, 4)]])(
    "the subset %j is taken after lags and trend",
    (subset) => {
      const design = formulaDesign("y ~ 0 + trend + lag(a)", table, { subset });
      expect(realColumns(design)).toEqual([
        ["trend", [3, 4, 5, 6]],
        ["lag(a)", [3, 5, 7, 11]],
      ]);
      expect(design.missing).toHaveLength(0);
    },
  );

  test("those of weight zero stay, and those without a weight are missing", () => {
    const { weights, missing } = formulaDesign("y ~ b", gappy, { weights: "W" });
    expect([weights, missing]).toEqual([Float64Array.of(1, 1, 0, 1, 2), Int32Array.of(4)]);
  });

  test("an undefined value does no harm in a row that is left out", () => {
    expect(formulaDesign("y ~ I(1 / b)", table, { subset: "b != 0" }).x.rows).toBe(5);
  });

  test.each([
    ["y ~ a", { naAction: "fail" as const }, 'data: "a" is missing at row 2'],
    ["y ~ log(b)", {}, 'data: "log(b)" is infinite or undefined at row 6'],
    ["y ~ I(b / b)", {}, 'data: "I(b/b)" is infinite or undefined at row 6'],
    ["y ~ I(1 / (1 / b))", {}, "undefined at row 6"],
    ["y ~ I(1e200 * b):I(1e200 * n)", {}, "undefined at row 1"],
    ["g ~ b", {}, 'data: The response "g" must hold numbers'],
    ["y ~ h", { subset: "h == 'u'" }, "a factor needs two levels"],
    ["y ~ b", { subset: "y > 9" }, "The subset is empty"],
    ["y ~ lag(b, 6)", {}, "No rows are left to fit. Omitted 6 rows"],
    ["y ~ b", { subset: [true] }, "option: The option subset has 1 value, but the data has 6 rows"],
    ["y ~ b", { subset: [0, 1, 1, 0, 1, 1] }, "subset[2] is 1"],
    ["y ~ b", { subset: [6] }, "from 0 to 5"],
    ["y ~ b", { subset: [0.5] }, "subset[0] is 0.5"],
    ["y ~ b", { weights: "b" }, "the weight at row 2 is -1"],
    ["y ~ b", { weights: [1, 1, Number.NaN, 1, 1, 1] }, "the weight at row 3 is NaN"],
    ["y ~ b", { weights: [1, 1] }, "weights has 2 values"],
    ["y ~ b", { weights: [0, 0, 0, 0, 0, 0] }, "every weight is 0"],
  ])("%s with %j is refused", (formula, options, message) => {
    expect(refusal(() => formulaDesign(formula, gappy, options))).toContain(message);
  });
});

describe("new data", () => {
  const { schema } = formulaDesign("y ~ 0 + g + I(pi * a / pi) + trend", table);

  test("needs no response, keeps the levels and continues the trend", () => {
    const fresh = toTable({ G: ["r", null, "r"], a: [1, 1, 2], pi: [0, 0, 0] });
    const design = predictorDesign(schema, fresh, { trendStart: 7 });
    expect(realColumns(design).map(([, column]) => column)).toEqual([
      [0, 0],
      [0, 0],
      [1, 1],
      [1, 2],
      [7, 9],
    ]);
    expect([...design.missing]).toEqual([1]);
  });

  test("must have each column, of its kind, and no new level", () => {
    const attempt = (fresh: object) => refusal(() => predictorDesign(schema, toTable(fresh)));
    expect(attempt({ g: ["p"] })).toContain('There is no column "a"');
    expect(attempt({ g: ["p"], a: ["high"] })).toContain('"a" must hold numbers');
    expect(attempt({ g: ["p", "s"], a: [1, 1] })).toContain('"g" has the level "s" at row 2');
  });

  test("must have a trend column if the fit had one", () => {
    const fitted = formulaDesign("y ~ trend", toTable({ y: data.y, trend: data.a }));
    expect(refusal(() => predictorDesign(fitted.schema, table))).toContain('There is no column "trend"');
  });

  test("a chunk gives the same rows as the whole, or none", () => {
    const chunk = toTable({ y: [5, 6], a: [11, 13], g: ["r", "q"] });
    const whole = predictorDesign(schema, table, { subset: [4, 5] });
    expect(predictorDesign(schema, chunk, { trendStart: 5 }).x).toEqual(whole.x);
    expect(predictorDesign(schema, chunk, { subset: "a < 0" }).x).toMatchObject({ rows: 0, columns: 5 });
  });
});

test.each([
  ["y ~ factor(y)", "10,000 levels"],
  ["y ~ factor(u):factor(v)", "100,000 columns"],
  ["y ~ factor(u) + factor(v)", "125,000,000 entries"],
])("%s is past the limit of %s", (formula, limit) => {
  const y = Float64Array.from({ length: 20_000 }, (_, row) => row);
  const long = toTable({ y, u: y.map((row) => row % 5000), v: y.map((row) => row % 4999) });
  expect(refusal(() => formulaDesign(formula, long))).toMatch(new RegExp(`^limit: .*${limit}`));
});

describe("arbitrary text", () => {
  const atom = fc.constantFrom(..."y a b g h n . 0 1 2 2i 1e308 pi trend TRUE 'p' `a`".split(" "));
  const operator = fc.constantFrom(..."+ + - * : / ^ == < & |".split(" "));
  const name = fc.constantFrom("", "-", "!", ..."I I log exp lag factor is.na db".split(" "));
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      atom,
      fc.tuple(tie("expression"), operator, tie("expression")).map((parts) => parts.join(" ")),
      fc
        .tuple(name, fc.array(tie("expression"), { minLength: 1, maxLength: 2 }))
        .map(([f, x]) => `${f}(${x})`),
    ),
  }));
  const soup = fc
    .array(fc.oneof(atom, operator, name, fc.constantFrom(..."()~,=`'\\")))
    .map((parts) => parts.join(""));

  test("gives finite columns that the schema rebuilds, or an ArgandError on one line", () => {
    let accepted = 0;
    const property = fc.property(fc.oneof(expression, soup, fc.string({ unit: "binary" })), (text) => {
      const outcomes = [
        refusal(() => formulaDesign(text, table)),
        refusal(() => evaluateCondition(text, table)),
        refusal(() => formulaDesign("y ~ new", define(table, `new = ${text}`))),
        refusal(() => formulaDesign(`y ~ ${text}`, table)),
      ];
      expect(outcomes.join("")).not.toMatch(/\p{Cc}/u);
      if (outcomes[3] !== "accepted") return;
      accepted++;
      const { schema, x, kept } = formulaDesign(`y ~ ${text}`, table);
      expect(x.data.every(Number.isFinite)).toBe(true);
      expect(predictorDesign(JSON.parse(JSON.stringify(schema)), table, { subset: kept }).x).toEqual(x);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
    expect(accepted).toBeGreaterThan(200);
  });
});
