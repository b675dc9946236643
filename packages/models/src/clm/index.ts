export {
  type AccumulatorFitOptions,
  type AccumulatorOptions,
  ClmAccumulator,
} from "./accumulate/accumulator.ts";
export type { SavedAccumulator } from "./accumulate/json.ts";
export { clm } from "./clm.ts";
export type {
  ClmFit,
  ClmJson,
  ClmMatrixOptions,
  ClmOptions,
  ClmSummary,
  CoefficientRow,
  DiagnosticRow,
  Forecast,
  LossFunction,
  LossName,
  OrderSelection,
  Orders,
  Prediction,
  PredictOptions,
} from "./types.ts";
