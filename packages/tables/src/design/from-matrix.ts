import { ArgandError } from "@argand/linalg";
import { requireNumbers } from "../formula/evaluate.ts";
import { counted, quote } from "../print/text.ts";
import { type ColumnInput, toColumn } from "../table/from-data.ts";
import {
  type ComplexMatrix,
  checkMatrix,
  columnNames,
  isComplexMatrix,
  matrixColumn,
  stridedColumn,
} from "../table/matrix.ts";
import { asMatrix } from "../table/nested.ts";
import type { Table } from "../table/table.ts";
import { fillWithOnes, gather, gatherAll } from "./columns.ts";
import type { PredictorDesign, RowOptions } from "./design.ts";
import type { ResponseOptions, WrittenDesign } from "./responses.ts";
import { type Needed, requireRows, selectRows } from "./rows.ts";
import { INTERCEPT, type Schema } from "./schema.ts";

/** The first argument of a fit, once it is known not to be a formula. */
export function requireMatrix(model: unknown): ComplexMatrix {
  const matrix = asMatrix(model);
  if (matrix) return matrix;
  throw new ArgandError(
    "option",
    `A fit takes a formula such as "y ~ x", a Matrix or an array of rows of numbers first, not ${quote(model)}.`,
  );
}

/** New data as the columns of the design, if it is a matrix. A formula fitted over a matrix takes it as a table. */
export const asDesignMatrix = ({ overMatrix }: Schema, data: unknown): ComplexMatrix | undefined =>
  overMatrix ? undefined : asMatrix(data);

const neededColumns = (x: ComplexMatrix, names: readonly string[]): Needed[] =>
  names.map((label, j) => ({ label, column: stridedColumn(x, j), stride: 2 }));

/** The matrix as a table, for a subset or weights given as text. */
function matrixTable(x: ComplexMatrix, names: readonly string[]): Table {
  return {
    rows: x.rows,
    names,
    variables: names,
    column: (name) => matrixColumn(x, names.indexOf(name)),
    locate: (row) => `row ${row + 1}`,
  };
}

/** The kept rows, after a column of ones if the schema has one. When that changes nothing, `x`'s own data. */
function keepRows(x: ComplexMatrix, kept: Int32Array, { intercept }: Schema): ComplexMatrix {
  const ones = Number(intercept === "column");
  const [rows, columns] = [kept.length, x.columns + ones];
  if (rows === x.rows && ones === 0) return { rows, columns, data: x.data };
  const data = new Float64Array(2 * rows * columns);
  fillWithOnes(data.subarray(0, 2 * rows * ones));
  for (let j = 0; j < x.columns; j++)
    gather(stridedColumn(x, j), kept, data.subarray(2 * rows * (j + ones)), 2);
  return { rows, columns, data };
}

function matrixSchema(names: readonly string[], intercept: Schema["intercept"]): Schema {
  const reading = (columns: readonly string[]) => ({ columns, trend: false, maxLag: 0, maxLead: 0 });
  return {
    formula: null,
    response: "y",
    intercept,
    variables: names.map((label) => ({ label, levels: null })),
    terms: names.map((label, variable) => ({ label, parts: [{ variable, contrasts: false }] })),
    columns: intercept === "column" ? [INTERCEPT, ...names] : names,
    usage: { response: reading(["y"]), predictors: reading(names) },
  };
}

/** The columns of y by name: y, or y1, y2, … for several. */
function responseColumns(y: ColumnInput, predictors: Table, { severalResponses }: ResponseOptions) {
  if (!(severalResponses && isComplexMatrix(y) && y.columns > 1))
    return [{ label: "y", column: requireNumbers(toColumn(y, "y"), predictors, () => "y") }];
  checkMatrix(y, "y");
  return Array.from({ length: y.columns }, (_, j) => ({ label: `y${j + 1}`, column: matrixColumn(y, j) }));
}

/** The design of a matrix, whose columns are named x1, x2, …, and a response named y. */
export function matrixDesign(x: ComplexMatrix, y: ColumnInput, options: ResponseOptions = {}): WrittenDesign {
  checkMatrix(x);
  const names = columnNames(x);
  const predictors = matrixTable(x, names);
  const responses = responseColumns(y, predictors, options);
  const { length } = responses[0].column.re;
  if (length !== x.rows) {
    const size = counted(length, responses.length > 1 ? "row" : "value");
    throw new ArgandError("data", `y has ${size}, but x has ${counted(x.rows, "row")}.`);
  }
  const labels = responses.map(({ label }) => label);
  const table = {
    ...predictors,
    names: [...labels, ...names],
    column: (name: string) => responses[labels.indexOf(name)]?.column ?? predictors.column(name),
  };
  const selection = selectRows(table, [...responses, ...neededColumns(x, names)], options);
  requireRows(selection);
  const schema = matrixSchema(names, options.intercept ?? "none");
  return {
    ...selection,
    schema,
    x: keepRows(x, selection.kept, schema),
    y: gatherAll(
      responses.map(({ column }) => column),
      selection.kept,
    ),
    ...(labels.length > 1 && { responses: labels }),
  };
}

/** New rows given as a matrix, with each of the schema's columns but the intercept. */
export function matrixPredictorDesign(
  schema: Schema,
  x: ComplexMatrix,
  options: RowOptions = {},
): PredictorDesign {
  checkMatrix(x);
  const names = schema.columns.slice(Number(schema.intercept === "column"));
  if (x.columns !== names.length) {
    const intercept = schema.intercept === "column" ? ", not counting the intercept" : "";
    throw new ArgandError(
      "data",
      `The new matrix has ${counted(x.columns, "column")}, but the model has ${names.length}${intercept}.`,
    );
  }
  const selection = selectRows(matrixTable(x, names), neededColumns(x, names), options);
  return { ...selection, schema, x: keepRows(x, selection.kept, schema) };
}
