// A regression or ARIMA model to and from the file.
import type { Complex } from "@argand/linalg";
import type { Schema } from "@argand/tables";
import { type ArimaState, termNames } from "../arima/state.ts";
import { toComplexes } from "../estimate/parts.ts";
import type { Spread } from "../estimate/spread.ts";
import type { Model } from "../fit/predict.ts";
import { readSchema } from "../fit/saved-design.ts";
import type { Scales } from "../fit/scaling.ts";
import { areRising, areSame, type ClmFile, demand, reading } from "../saved/format.ts";
import { checkFormulaOptions } from "./options.ts";

type Series = NonNullable<ClmFile["series"]>;

const pairs = (values: readonly Complex[]): number[] => values.flatMap(({ re, im }) => [re, im]);
const tabulate = <Value>(length: number, entry: (k: number) => Value): Value[] =>
  Array.from({ length }, (_, k) => entry(k));
const isSquare = (rows: readonly number[][], order: number): boolean =>
  rows.length === order && rows.every((row) => row.length === order);

/** Where entry (i, j) of the real factor lies in `Model.root`, which pairs its columns as complex ones. */
const rootIndex = (order: number, i: number, j: number): number => 2 * ((j >> 1) * order + i) + (j & 1);

const writeScales = (scales: Scales, j: number) => ({ re: scales[2 * j], im: scales[2 * j + 1] });

function writeSeries(
  { orders: [p, d, q], levels, errors, jacobian, recent }: ArimaState,
  rank: number,
): Series {
  return {
    orders: { p, d, q },
    lastValues: levels && toComplexes(levels),
    lastErrors: toComplexes(errors),
    errorJacobian: tabulate(rank, (j) => toComplexes(jacobian.slice(2 * q * j, 2 * q * (j + 1)))),
    recentRows: recent.rows,
    recentColumns: recent.columns.map(({ name, ...cells }) =>
      "text" in cells ? { name, text: [...cells.text] } : { name, re: [...cells.re], im: [...cells.im] },
    ),
  };
}

export function writeClm(
  model: Model,
): Pick<ClmFile, "coefficients" | "scaling" | "dfResidual" | "errorFactor" | "covarianceFactor" | "series"> {
  const { schema, columns, scaling, errors, root, arima } = model;
  const names = termNames(schema, arima?.orders ?? [0, 0, 0]);
  const order = 2 * columns.length;
  return {
    coefficients: toComplexes(model.coefficients).map(({ re, im }, k) => ({
      term: names[columns[k]],
      column: columns[k],
      re,
      im,
    })),
    scaling: scaling && {
      response: writeScales(scaling.y, 0),
      columns: schema.columns.map((_, j) => writeScales(scaling.x, j)),
    },
    dfResidual: model.dfResidual,
    errorFactor: errors && [
      [errors.a, errors.b],
      [0, errors.c],
    ],
    covarianceFactor: root && tabulate(order, (i) => tabulate(order, (j) => root[rootIndex(order, i, j)])),
    series: arima && writeSeries(arima, columns.length),
  };
}

function readSeries(series: Series, { coefficients, design }: ClmFile, schema: Schema): ArimaState {
  const { lastValues, lastErrors, errorJacobian, recentRows, recentColumns } = series;
  const { p, d, q } = series.orders;
  reading("series.orders", () => checkFormulaOptions({ orders: [p, d, q] }));
  demand(lastValues === null || lastValues.length === p + d, "series.lastValues must hold p + d values");
  demand(lastErrors.length === q, "series.lastErrors must hold q values");
  demand(
    errorJacobian.length === coefficients.length && errorJacobian.every((column) => column.length === q),
    "series.errorJacobian must hold q values for each coefficient",
  );
  const { columns, maxLag } = schema.usage.predictors;
  demand(
    recentRows === Math.min(maxLag, design.nextTrend - 1),
    "series.recentRows is not as far as the lags reach",
  );
  const lists = recentColumns.flatMap((column): unknown[][] =>
    "text" in column ? [column.text] : [column.re, column.im],
  );
  demand(
    areSame(
      recentColumns.map(({ name }) => name),
      recentRows > 0 ? columns : [],
    ) && lists.every(({ length }) => length === recentRows),
    "series.recentColumns must hold recentRows values of each column read",
  );
  return {
    orders: [p, d, q],
    levels: lastValues && pairs(lastValues),
    errors: pairs(lastErrors),
    jacobian: errorJacobian.flatMap(pairs),
    recent: { rows: recentRows, columns: recentColumns },
  };
}

function readErrors(factor: number[][], dfResidual: number): Spread {
  demand(isSquare(factor, 2) && factor[1][0] === 0, "errorFactor must be 2 × 2 and upper triangular");
  demand(dfResidual > 0, "dfResidual must be positive where there is an errorFactor");
  return { a: factor[0][0], b: factor[0][1], c: factor[1][1] };
}

function readRoot(factor: number[][], order: number): number[] {
  demand(isSquare(factor, order), "covarianceFactor must have two rows and two columns for each coefficient");
  const root = new Array<number>(order * order);
  for (let i = 0; i < order; i++) for (let j = 0; j < order; j++) root[rootIndex(order, i, j)] = factor[i][j];
  return root;
}

export function readClm(file: ClmFile): Model {
  const { coefficients, scaling, dfResidual, errorFactor, covarianceFactor, series } = file;
  const schema = readSchema(file);
  const arima = series && readSeries(series, file, schema);
  const names = termNames(schema, arima?.orders ?? [0, 0, 0]);
  const columns = coefficients.map(({ column }) => column);
  demand(
    areRising(columns, names.length) && coefficients.every(({ term, column }) => term === names[column]),
    "coefficients do not match design.columns",
  );
  demand(
    !scaling || scaling.columns.length === schema.columns.length,
    "scaling.columns does not match design.columns",
  );
  demand(Number.isInteger(2 * dfResidual) && dfResidual <= file.nobs, "dfResidual does not match nobs");
  return {
    schema,
    nextTrend: file.design.nextTrend,
    scaling: scaling && {
      x: scaling.columns.flatMap(({ re, im }) => [re, im]),
      y: [scaling.response.re, scaling.response.im],
    },
    columns,
    coefficients: pairs(coefficients),
    dfResidual,
    errors: errorFactor && readErrors(errorFactor, dfResidual),
    root: covarianceFactor && readRoot(covarianceFactor, 2 * columns.length),
    arima,
  };
}
