export type {
  ArmaParts,
  Bounds,
  ClmFit,
  ClmJson,
  ClmMatrixOptions,
  ClmOptions,
  ClmStatistics,
  ClmSummary,
  CoefficientRow,
  Covariance,
  CovarianceType,
  DiagnosticRow,
  Ellipse,
  Forecast,
  JointTest,
  LevelOptions,
  LossFunction,
  LossName,
  OrderSelection,
  Orders,
  Prediction,
  PredictOptions,
  ScalingName,
  Sigma,
  Vcov,
} from "../fit/types.ts";
export {
  type AccumulatorFitOptions,
  type AccumulatorOptions,
  ClmAccumulator,
} from "./accumulate/accumulator.ts";
export type { SavedAccumulator } from "./accumulate/json.ts";
export { clm } from "./clm.ts";
