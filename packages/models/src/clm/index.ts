export { clm } from "./clm.ts";
export type {
  ClmFit,
  ClmJson,
  ClmMatrixOptions,
  ClmOptions,
  ClmSummary,
  CoefficientRow,
  LossFunction,
  LossName,
  Prediction,
  PredictOptions,
} from "./types.ts";
