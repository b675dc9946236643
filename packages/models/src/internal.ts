// What the plots and the command need besides the public entry. Not public.

export { resolveLambda } from "./classo/chosen.ts";
export { CRITERIA } from "./classo/criteria.ts";
export { coefficientsAt } from "./classo/model.ts";
export { readChoices, readPath } from "./classo/saved.ts";
export { TooWideError } from "./clm/accumulate/indicators.ts";
export { addBatch, orderUsage, type Sequence, startSequence } from "./clm/accumulate/sequence.ts";
export { fitTotals, noTotals, type Totals } from "./clm/accumulate/totals.ts";
export { futureColumns } from "./clm/fit.ts";
export {
  checkFormulaOptions,
  checkHorizon,
  checkLevel,
  checkPredictOptions,
  DEFAULT_LEVEL,
  LOSSES,
  QUADRATIC_LOSSES,
  SCALINGS,
} from "./clm/options.ts";
export { NEGLIGIBLE } from "./estimate/basis.ts";
export { principalAxes, spreadOf, stretch } from "./estimate/spread.ts";
export { type DiagnosticSource, diagnosticSource } from "./fit/diagnostics.ts";
export { formatForecast, formatSummary } from "./fit/print.ts";
export { fisher2Quantile, studentQuantile } from "./probability/distributions.ts";
export { type BatchPredictor, pathPredictor, regressionPredictor } from "./saved/batches.ts";
export type { ClmFile, ModelFile, PathFile } from "./saved/format.ts";
export { columnsNeeded, type Definition, labelsNeeded, type SavedInput, traceBack } from "./saved/input.ts";
export { toModel } from "./saved/loaded.ts";
export { toFile } from "./saved/save.ts";
export { readFile, writeFile } from "./saved/text.ts";
export { checkCorrelogramOptions, correlogram, formatCorrelograms } from "./statistics/correlogram.ts";
export { requireErrors } from "./statistics/fits.ts";
export { toSeries } from "./statistics/series.ts";
export { columnValues, largestPart, readValues } from "./statistics/values.ts";
