import { expect, test } from "vitest";
import { refusal } from "../formula/testing/refusal.ts";
import { toTable } from "../table/from-data.ts";
import { predictorDesign } from "./from-formula.ts";
import { matrixDesign, matrixPredictorDesign } from "./from-matrix.ts";

const matrix = (...parts: number[]) => ({
  rows: 3,
  columns: parts.length / 6,
  data: Float64Array.from(parts),
});
const x = matrix(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
const y = ["1+1i", 2, 3];

test("a complete matrix is not copied", () => {
  const design = matrixDesign(x, y, { intercept: "implicit" });
  expect(design.x.data).toBe(x.data);
  expect(design.schema.columns).toEqual(["x1", "x2"]);
  expect([...design.y]).toEqual([1, 1, 2, 0, 3, 0]);
});

test("rows are chosen and weighted as for a formula", () => {
  const gappy = matrix(1, 2, Number.NaN, 4, 5, 6);
  const design = matrixDesign(gappy, y, { subset: "im(y) == 0", weights: [1, 2, 3], intercept: "column" });
  expect(design.x).toEqual({ rows: 1, columns: 2, data: Float64Array.of(1, 0, 5, 6) });
  expect(design).toMatchObject({
    kept: Int32Array.of(2),
    missing: Int32Array.of(1),
    weights: Float64Array.of(3),
  });
  expect([...matrixDesign(x, y, { subset: "im(x2) > 8" }).kept]).toEqual([1, 2]);
});

test("new rows may be a matrix or a table", () => {
  const { schema, x: fitted } = matrixDesign(x, y, { intercept: "column" });
  expect(matrixPredictorDesign(schema, x).x).toEqual(fitted);
  expect([...predictorDesign(schema, toTable([{ x1: "2i", x2: 3 }])).x.data]).toEqual([1, 0, 0, 2, 3, 0]);
  expect(refusal(() => matrixPredictorDesign(schema, matrix()))).toContain(
    "has 0 columns, but the model has 2",
  );
});

test.each([
  [x, [1, 2], "y has 2 values, but x has 3 rows"],
  [x, ["a", "b", "c"], "y must hold numbers"],
  [{ ...x, columns: 3 }, y, "holds 12 numbers"],
  [matrix(1, 2, 3, Number.POSITIVE_INFINITY, 5, 6), y, '"x1" is infinite or undefined at row 2'],
  [{ rows: 0, columns: 2, data: new Float64Array() }, [], "The data has no rows"],
])("bad input is named (%#)", (predictors, response, message) => {
  expect(refusal(() => matrixDesign(predictors, response))).toContain(message);
});
