// A file as a working model. It predicts through the same functions as a fit, so the two agree to the last bit.
import { ArgandError, type Complex } from "@argand/linalg";
import { asMatrix, type ComplexMatrix, type Data, toTable } from "@argand/tables";
import { cloneable, printsAs } from "@argand/tables/print";
import { resolveLambda } from "../classo/chosen.ts";
import { coefficientsAt, predictAt } from "../classo/model.ts";
import { readChoices, readPath } from "../classo/saved.ts";
import { forecast, predict, requireNoColumns } from "../clm/forecast.ts";
import { checkHorizon, checkPredictOptions } from "../clm/options.ts";
import { readClm } from "../clm/saved.ts";
import type { Prediction } from "../fit/types.ts";
import type { ClmFile, ModelFile, PathFile } from "./format.ts";
import { checkDefinitions, columnsNeeded, labelsNeeded, prepare } from "./input.ts";
import { formatModel } from "./print.ts";
import type { SavedClm, SavedModel } from "./types.ts";

type NewData = Data | ComplexMatrix;

const prepared = (file: ModelFile, data: NewData): NewData =>
  (file.input.definitions.length === 0 && file.input.joinedPrefixes.length === 0) || asMatrix(data)
    ? data
    : prepare(file, toTable(data, labelsNeeded(file)));

const isBounded = (z: Complex | null): boolean =>
  z === null || (Number.isFinite(z.re) && Number.isFinite(z.im));

export const isSound = ({ mean, stdError, lower, upper, covariance }: Prediction): boolean =>
  [mean, stdError, lower, upper].every(isBounded) && !covariance?.some((row) => row.some(Number.isNaN));

/** `before` counts the rows that came before these. */
export function refuseOverflow<Row>(rows: Row[], sound: (row: Row) => boolean, before = 0): Row[] {
  const row = rows.findIndex((value) => !sound(value));
  if (row < 0) return rows;
  throw new ArgandError(
    "model",
    `The prediction for row ${before + row + 1} overflows. Check that row, and that the saved model is intact.`,
  );
}

const described = (file: ModelFile) => ({
  formula: file.formula,
  nobs: file.nobs,
  warnings: [...file.warnings],
  columns: columnsNeeded(file),
  na: file.input.missingCodes.map(({ column, value }) => (column === null ? value : { column, value })),
});

/** A horizon as rows, if definitions have to be evaluated on them. */
function futureRows(file: ClmFile, horizon: number): number | NewData {
  if (file.input.definitions.length === 0) return horizon;
  requireNoColumns(columnsNeeded(file));
  return prepare(file, toTable({ "": new Float64Array(checkHorizon(horizon)) }));
}

function loadClm(file: ClmFile): SavedClm {
  const model = readClm(file);
  return {
    kind: "clm",
    ...described(file),
    terms: file.coefficients.map(({ term }) => term),
    coefficients: file.coefficients.map(({ re, im }) => ({ re, im })),
    orders: model.arima ? [...model.arima.orders] : [0, 0, 0],
    predict: (data, options) =>
      refuseOverflow(predict(model, prepared(file, data), checkPredictOptions(options)), isSound),
    forecast(ahead, options) {
      const rows = typeof ahead === "object" ? prepared(file, ahead) : futureRows(file, ahead);
      return refuseOverflow(forecast(model, rows, checkPredictOptions(options, "forecast")), isSound);
    },
  };
}

function loadPath(file: PathFile): SavedModel {
  const model = readPath(file);
  const methods = <Choice>(resolve: (lambda: Choice) => number) => ({
    ...described(file),
    terms: [...model.schema.columns],
    lambda: [...model.lambda],
    coef: (lambda: Choice) => coefficientsAt(model, resolve(lambda)),
    predict: (data: NewData, lambda: Choice) =>
      refuseOverflow(predictAt(model, prepared(file, data), resolve(lambda)), isBounded),
  });
  if (file.kind === "classo") return { kind: file.kind, ...methods((lambda: number) => lambda) };
  const choices = readChoices(file);
  const chosen = {
    ...methods((lambda?: string | number) => resolveLambda(choices, lambda)),
    lambdaMin: file.lambdaMin,
  };
  return file.kind === "cvClasso"
    ? { kind: file.kind, ...chosen, lambda1se: file.lambda1se }
    : { kind: file.kind, ...chosen };
}

const files = /* @__PURE__ */ new WeakMap<object, ModelFile>();

/** The file that a loaded model came from. */
export const sourceOf = (model: object): ModelFile | undefined => files.get(model);

/** Refuses a file whose fields disagree. */
export function toModel(file: ModelFile): SavedModel {
  checkDefinitions(file.input);
  const model = file.kind === "clm" ? loadClm(file) : loadPath(file);
  files.set(model, file);
  return printsAs(cloneable(model), () => formatModel(file));
}
