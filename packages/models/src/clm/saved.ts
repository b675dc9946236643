// clm as a kind of model: a regression or ARIMA model to and from the file.

import type { PredictorDesign } from "@argand/tables";
import { shorten } from "@argand/tables/print";
import * as z from "zod/mini";
import { errorsName } from "../arima/print.ts";
import { readSavedSeries, seriesFields, writeSavedSeries } from "../arima/saved.ts";
import { termNames } from "../arima/state.ts";
import { errorOrdersOf } from "../arima-errors/describe.ts";
import { armaNames } from "../arima-errors/orders.ts";
import { errorFields, readSavedErrors, writeSavedErrors } from "../arima-errors/saved.ts";
import { toComplexes, toPairs } from "../estimate/parts.ts";
import { areRising, demand, type FieldsOf, fieldTypes, type ModelFile } from "../fit/file.ts";
import { type FitState, stateOf } from "../fit/fit.ts";
import type { ModelKind } from "../fit/kind.ts";
import { checkPredictOptions } from "../fit/options.ts";
import { isSound, refuseOverflow } from "../fit/overflow.ts";
import { predictRows, regressionMeans } from "../fit/predict.ts";
import { covarianceName } from "../fit/print.ts";
import { readSchema } from "../fit/saved-design.ts";
import {
  marginFields,
  marginsVersion,
  readMargins,
  requestedIntervals,
  writeMargins,
} from "../fit/saved-margins.ts";
import type { Scales } from "../fit/scaling.ts";
import { type ClmModel, forecast, predict } from "./forecast.ts";
import type { ClmFit, SavedClm } from "./types.ts";

function fields() {
  const { complex, count } = fieldTypes();
  const scale = z.object({ shift: z.number(), divisor: z.number().check(z.gt(0)) });
  const scales = z.object({ re: scale, im: scale });
  return {
    loss: z.string(),
    coefficients: z.array(z.object({ term: z.string(), column: count, ...complex.shape })),
    scaling: z.nullable(z.object({ response: scales, columns: z.array(scales) })),
    ...marginFields(),
    series: z.nullable(z.object(seriesFields())),
    errorModel: z.optional(z.object(errorFields())),
  };
}

type ClmFile = ModelFile & FieldsOf<typeof fields>;

const writeScales = (scales: Scales, j: number) => ({ re: scales[2 * j], im: scales[2 * j + 1] });

function write(fit: ClmFit): FieldsOf<typeof fields> {
  const model = (stateOf(fit) as FitState<ClmModel>).model();
  const { schema, columns, scaling, arima } = model;
  return {
    loss: fit.loss,
    coefficients: toComplexes(model.coefficients).map((value, k) => ({
      term: fit.terms[k],
      column: columns[k],
      ...value,
    })),
    scaling: scaling && {
      response: writeScales(scaling.y, 0),
      columns: schema.columns.map((_, j) => writeScales(scaling.x, j)),
    },
    ...writeMargins(model, fit.dfResidual),
    ...(arima && "period" in arima
      ? { series: null, errorModel: writeSavedErrors(arima) }
      : { series: arima && writeSavedSeries(arima, columns.length) }),
  };
}

function read(file: ClmFile): ClmModel {
  const { coefficients, scaling, series, errorModel } = file;
  const schema = readSchema(file);
  const design = { schema, nextTrend: file.design.nextTrend };
  const columns = coefficients.map(({ column }) => column);
  demand(!(series && errorModel), "it has both a series and an errorModel");
  const lagged = series && readSavedSeries(series, coefficients.length, design);
  const errors = errorModel && readSavedErrors(errorModel, columns, design);
  const names = [...termNames(schema, lagged?.orders ?? [0, 0, 0]), ...(errors ? armaNames(errors) : [])];
  demand(
    areRising(columns, names.length) && coefficients.every(({ term, column }) => term === names[column]),
    "coefficients do not match design.columns",
  );
  demand(
    !scaling || scaling.columns.length === schema.columns.length,
    "scaling.columns does not match design.columns",
  );
  return {
    ...design,
    scaling: scaling && {
      x: scaling.columns.flatMap(({ re, im }) => [re, im]),
      y: [scaling.response.re, scaling.response.im],
    },
    columns,
    coefficients: toPairs(coefficients),
    ...readMargins(file, columns.length),
    arima: errors ?? lagged,
  };
}

export const CLM: ModelKind<ClmFit, ClmFile, SavedClm> = {
  command: "clm",
  takes: ["horizon", "interval", "level", "weights"],
  fields,
  version: (file) => (file.errorModel ? 2 : marginsVersion(file)),
  write,
  load(file, newData) {
    const model = read(file);
    return {
      terms: file.coefficients.map(({ term }) => term),
      coefficients: toComplexes(model.coefficients),
      orders: model.arima && "orders" in model.arima ? [...model.arima.orders] : [0, 0, 0],
      ...(file.errorModel && errorOrdersOf(file.errorModel)),
      predict: (data, options) =>
        refuseOverflow(predict(model, newData.rows(data), checkPredictOptions(options)), isSound),
      forecast: (ahead, options) =>
        refuseOverflow(
          forecast(model, newData.ahead(ahead), checkPredictOptions(options, "forecast")),
          isSound,
        ),
    };
  },
  describe: ({ series, errorModel, loss, coefficients, covarianceFactor, covariance }) => ({
    name: `${errorModel ? errorsName(errorModel) : series ? `ARIMA(${Object.values(series.orders)})` : "linear"} model`,
    detail: `loss ${shorten(loss)}${covariance ? `, covariance: ${shorten(covarianceName(covariance))}` : ""}${covarianceFactor ? "" : ", no intervals"}`,
    coefficients,
  }),
  predictor(file, request, hasRows) {
    const model = read(file);
    const isForecast = !hasRows || model.arima !== null;
    const { options, ...described } = requestedIntervals(model, request, isForecast);
    if (isForecast) return { ...described, isForecast, steps: (ahead) => forecast(model, ahead, options) };
    const rows = (design: PredictorDesign) => predictRows(model, regressionMeans(model, design), options);
    return { ...described, isForecast, schema: model.schema, rows };
  },
};
