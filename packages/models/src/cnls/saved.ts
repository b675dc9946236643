// cnls as a kind of model.

import { ArgandError } from "@argand/linalg";
import { label, type PredictorDesign } from "@argand/tables";
import { shorten } from "@argand/tables/print";
import * as z from "zod/mini";
import { toComplexes, toPairs } from "../estimate/parts.ts";
import {
  areDistinct,
  areSame,
  demand,
  type FieldsOf,
  fieldTypes,
  type ModelFile,
  reading,
} from "../fit/file.ts";
import type { ModelKind } from "../fit/kind.ts";
import { checkPredictOptions } from "../fit/options.ts";
import { designFor, type RegressionModel } from "../fit/predict.ts";
import { covarianceName } from "../fit/print.ts";
import { readSchema } from "../fit/saved-design.ts";
import { marginFields, readMargins, requestedIntervals, writeMargins } from "../fit/saved-margins.ts";
import { regressionStateOf } from "../fit/state.ts";
import type { PredictOptions } from "../fit/types.ts";
import { compileFormula } from "./formula-form.ts";
import { forEveryRow, predictDesign } from "./predict.ts";
import type { CnlsFit, SavedCnls } from "./types.ts";

const fields = () => ({
  loss: z.string(),
  coefficients: z.array(z.object({ term: z.string(), isReal: z.boolean(), ...fieldTypes().complex.shape })),
  ...marginFields(),
});

type CnlsFile = ModelFile & FieldsOf<typeof fields>;

function write(fit: CnlsFit): FieldsOf<typeof fields> {
  if (fit.formula === null)
    throw new ArgandError(
      "model",
      "A model that is a function cannot be saved. Write it as a formula, or keep the fit's toJSON().",
    );
  return {
    loss: fit.loss,
    coefficients: fit.coefficients.map((value, j) => ({
      term: fit.terms[j],
      isReal: fit.isReal[j],
      ...value,
    })),
    ...writeMargins(regressionStateOf(fit, "saveModel").model(), fit.dfResidual),
  };
}

function read(file: CnlsFile) {
  const { coefficients, formula, design } = file;
  const parameters = coefficients.map(({ term, isReal }) => ({ name: term, isReal }));
  const isSound =
    areDistinct(coefficients.map(({ term }) => term)) &&
    coefficients.every(({ isReal, im }) => !isReal || im === 0);
  demand(isSound && parameters.length > 0, "coefficients must be distinct parameters, and real ones real");
  const { inputs, curve } = reading("formula", () => compileFormula(formula ?? "", parameters, design.reads));
  const schema = readSchema(file);
  demand(areSame(inputs.map(label), schema.columns), "design.columns are not those of the formula");
  const model: RegressionModel = {
    schema,
    nextTrend: design.nextTrend,
    scaling: null,
    coefficients: toPairs(coefficients),
    ...readMargins(file, parameters.length),
  };
  const predict = (rows: PredictorDesign, options: PredictOptions) =>
    predictDesign(model, parameters, curve, rows, options);
  return { model, predict };
}

export const CNLS: ModelKind<CnlsFit, CnlsFile, SavedCnls> = {
  command: "cnls",
  takes: ["interval", "level", "weights"],
  fields,
  version: () => 2,
  write,
  load(file, newData) {
    const { model, predict } = read(file);
    return {
      terms: file.coefficients.map(({ term }) => term),
      coefficients: toComplexes(model.coefficients),
      predict(data, given) {
        const options = checkPredictOptions(given);
        const design = designFor(model, newData.rows(data), options.weights);
        return forEveryRow(predict(design, options), design);
      },
    };
  },
  describe: ({ loss, coefficients, covariance, covarianceFactor }) => ({
    name: "nonlinear model",
    detail: `loss ${shorten(loss)}${covariance ? `, covariance: ${shorten(covarianceName(covariance))}` : ""}${covarianceFactor ? "" : ", no intervals"}`,
    coefficients,
  }),
  predictor(file, request) {
    const { model, predict } = read(file);
    const { options, ...described } = requestedIntervals(model, request, false);
    return {
      ...described,
      isForecast: false,
      schema: model.schema,
      rows: (design) => predict(design, options),
    };
  },
};
