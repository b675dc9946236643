import { expect, test } from "vitest";
import { rowOptionsShape } from "../design/row-options.ts";
import { refusal } from "../formula/testing/refusal.ts";
import { checkOptions } from "./check.ts";
import { anyText, finiteNumber, listOf, narrowed, required, wholeNumber } from "./rules.ts";

const schema = {
  ...rowOptionsShape(),
  lambdaMinRatio: finiteNumber({ above: 0, below: 1 }),
  nlambda: wholeNumber({ least: 1, most: 9 }),
  lambda: listOf(finiteNumber({ least: 0 }), 1),
  loss: narrowed(anyText(), (name) => name === name.toUpperCase(), "in capitals"),
};

test("takes undefined for an option that is left out, unless it is required", () => {
  expect(checkOptions(schema, undefined, "fit")).toEqual({});
  expect(checkOptions(schema, { loss: "CLS", nlambda: undefined }, "fit")).toEqual({ loss: "CLS" });
  expect(() => checkOptions({ name: required(anyText()) }, {}, "fit")).toThrow("must be text, not undefined");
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
  [{ loss: "ols" }, 'must be in capitals, not "ols"'],
  [{ loss: null }, "must be text, not null"],
  [{ nlambda: 10 }, "must be at most 9, not 10"],
  [{ lambdaMinRatio: 0 }, "must be greater than 0, not 0"],
  [{ weights: 3 }, "must be a column's name, an expression or an array of numbers, not 3"],
  ["OLS", 'The options of fit must be an object, not "OLS".'],
])("refuses %j", (options, message) => {
  const found = refusal(() => checkOptions(schema, options, "fit"));
  expect(found).toMatch(/^option: /);
  expect(found).toContain(message);
});
