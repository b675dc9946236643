export {
  ArgandError,
  Complex,
  complex,
  type ErrorKind,
  Matrix,
  type MatrixLike,
  setThreads,
} from "@argand/linalg";
export type { ColumnInput, ComplexMatrix, Data, Subset, Weights } from "@argand/tables";
export type { ArmaParts, OrderSelection, Orders } from "./arima/types.ts";
export * from "./cglasso/index.ts";
export * from "./classo/index.ts";
export * from "./clm/index.ts";
export * from "./cnls/index.ts";
export type { Check } from "./covariance/checks/check.ts";
export * from "./cpca/index.ts";
export type { Covariance, CovarianceType, Ellipse, LossFunction, LossName } from "./estimate/types.ts";
export type { ScalingName } from "./fit/scaling.ts";
export type {
  Bounds,
  CoefficientRow,
  Derived,
  DiagnosticRow,
  Forecast,
  JointTest,
  LevelOptions,
  Prediction,
  PredictOptions,
  Sigma,
  Vcov,
} from "./fit/types.ts";
export type { Fit, SavedModel } from "./kinds.ts";
export * from "./reading.ts";
export * from "./saved/index.ts";
export * from "./spectra/index.ts";
export * from "./statistics/index.ts";
