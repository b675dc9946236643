// Predictions, with bands by the delta method.

import { ArgandError } from "@argand/linalg";
import type { Parameter, PredictorDesign } from "@argand/tables";
import { isSound } from "../fit/overflow.ts";
import { noPrediction, ownError, padMissing, predictRows, type RegressionModel } from "../fit/predict.ts";
import type { Prediction, PredictOptions } from "../fit/types.ts";
import { type Curve, evaluateRows } from "./problem.ts";
import { placesOf } from "./unknowns.ts";

export function predictDesign(
  model: RegressionModel,
  parameters: readonly Parameter[],
  curve: Curve,
  design: PredictorDesign,
  options: PredictOptions,
): Prediction[] {
  const theta = Float64Array.from(placesOf(parameters), (place) => model.coefficients[place]);
  const { interval = "none" } = options;
  const rows = evaluateRows(curve, theta, design.x, interval === "none");
  return predictRows(
    model,
    { ...rows, unknowns: placesOf(parameters), noise: ownError(design.weights) },
    options,
  );
}

/** A prediction for each row of the data behind a design. */
export function forEveryRow(predictions: readonly Prediction[], design: PredictorDesign): Prediction[] {
  const bad = predictions.findIndex((prediction) => !isSound(prediction));
  if (bad < 0) return padMissing(predictions, design, noPrediction);
  throw new ArgandError(
    "model",
    `The model is infinite or undefined at row ${design.kept[bad] + 1} of the new data.`,
  );
}
