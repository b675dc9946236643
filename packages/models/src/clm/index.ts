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
  ClmStatistics,
  ClmSummary,
  SavedClm,
} from "./types.ts";
