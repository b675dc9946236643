import { expect, test } from "vitest";
import * as z from "zod/mini";
import { rowOptionsShape } from "../design/row-options.ts";
import { refusal } from "../formula/testing/refusal.ts";
import { checkOptions } from "./check.ts";

const schema = z.object({
  ...rowOptionsShape(),
  lambdaMinRatio: z.optional(z.number().check(z.gt(0), z.lt(1))),
  nlambda: z._default(z.int().check(z.gte(1)), 100),
  lambda: z.optional(z.array(z.number().check(z.gte(0))).check(z.minLength(1))),
  loss: z.optional(
    z.union([z.enum(["OLS", "CLS"]), z.custom((value) => typeof value === "function", "a function")]),
  ),
});

test("fills in defaults", () => {
  expect(checkOptions(schema, undefined, "fit")).toEqual({ nlambda: 100 });
  expect(checkOptions(schema, { loss: "CLS", nlambda: undefined }, "fit")).toEqual({
    loss: "CLS",
    nlambda: 100,
  });
});

test.each([
  [{ "lambda.min.ratio": 0.1 }, 'fit has no option "lambda.min.ratio". Did you mean "lambdaMinRatio"?'],
  [{ "na.action": "omit" }, 'Did you mean "naAction"?'],
  [{ wieghts: [] }, 'Did you mean "weights"?'],
  [{ colour: 1 }, 'The options are "subset", "weights"'],
  [{ naAction: "drop" }, 'The option naAction of fit must be one of "omit", "exclude", "fail", not "drop".'],
  [{ nlambda: 2.5 }, "must be a whole number, not 2.5"],
  [{ nlambda: 0 }, "must be at least 1, not 0"],
  [{ lambdaMinRatio: 1 }, "must be less than 1, not 1"],
  [{ lambdaMinRatio: Number.NaN }, "must be a finite number, not NaN"],
  [{ lambda: [] }, "must be an array of at least 1 value, not []"],
  [{ lambda: [1, -2] }, "lambda[1] of fit must be at least 0, not -2"],
  [{ loss: "ols" }, 'must be one of "OLS", "CLS", or a function, not "ols"'],
  [{ weights: 3 }, "must be a column's name, an expression or an array of numbers, not 3"],
  ["OLS", 'The options of fit must be an object, not "OLS".'],
])("refuses %j", (options, message) => {
  const found = refusal(() => checkOptions(schema, options, "fit"));
  expect(found).toMatch(/^option: /);
  expect(found).toContain(message);
});
