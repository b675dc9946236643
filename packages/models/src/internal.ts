// What the plots and the command need besides the public entry. Not public.

export { arimaName } from "./arima/print.ts";
export { checkCglassoOptions } from "./cglasso/options.ts";
export { testedPairs } from "./cglasso/print.ts";
export { resolveLambda } from "./classo/chosen.ts";
export { classoOfSummary } from "./classo/classo.ts";
export { CRITERIA, checkIcOptions, icOfSummary } from "./classo/criteria.ts";
export { cvParts } from "./classo/cv-parts.ts";
export { cvByPasses } from "./classo/cv-passes.ts";
export { pathStateOf } from "./classo/fit.ts";
export { checkClassoOptions } from "./classo/options.ts";
export type { Summary } from "./classo/summarised.ts";
export { checkCvOptions } from "./classo/validate.ts";
export { indicatorCoding, TooWideError } from "./clm/accumulate/indicators.ts";
export { loadTotals, saveTotals } from "./clm/accumulate/json.ts";
export { countOf, firstRows, isFullHead, type Piece } from "./clm/accumulate/pieces.ts";
export type { Replay } from "./clm/accumulate/replay.ts";
export { secondPass } from "./clm/accumulate/second-pass.ts";
export { addBatch, addWindow, orderUsage, type Sequence, startSequence } from "./clm/accumulate/sequence.ts";
export { combineTotals, fitTotals, modelOf, noTotals, type Totals } from "./clm/accumulate/totals.ts";
export { futureColumns } from "./clm/fit.ts";
export { checkFormulaOptions } from "./clm/options.ts";
export { CNLS_LOSSES, checkCnlsOptions, cnlsCovariances } from "./cnls/options.ts";
export { isRobust } from "./covariance/estimator.ts";
export { COVARIANCES } from "./covariance/estimators.ts";
export { componentName } from "./cpca/print.ts";
export { LOSS_NAMES, QUADRATIC_LOSSES } from "./estimate/options.ts";
export { isOnLine, principalAxes, spreadOf, stretch } from "./estimate/spread.ts";
export { formatDerived } from "./fit/derive.ts";
export type { DiagnosticSource } from "./fit/diagnostics.ts";
export { DamageError, type ModelFile } from "./fit/file.ts";
export { type FitBase, stateOf, warningsOf } from "./fit/fit.ts";
export { ellipseRadius, type Freedom } from "./fit/inference.ts";
export { type PredictionRequest, type Predictor, refuseOptions } from "./fit/kind.ts";
export { checkHorizon, checkLevel, DEFAULT_LEVEL } from "./fit/options.ts";
export { isSound, refuseOverflow } from "./fit/overflow.ts";
export { covarianceName, formatForecast, summaryText } from "./fit/print.ts";
export { SCALINGS } from "./fit/scaling.ts";
export { regressionStateOf } from "./fit/state.ts";
export type { RegressionFit } from "./fit/types.ts";
export { kindOf } from "./kinds.ts";
export { fisher2Quantile, studentQuantile } from "./probability/distributions.ts";
export { inBatches } from "./saved/batches.ts";
export {
  columnsNeeded,
  type Definition,
  labelsNeeded,
  missingCodesOf,
  type SavedInput,
  traceBack,
} from "./saved/input.ts";
export { newDataFor, toFile, toModel } from "./saved/loaded.ts";
export { readFile, writeFile } from "./saved/text.ts";
export { pairPeaks, rankedPairs, seriesPeaks } from "./spectra/print.ts";
export { SpectrumReader } from "./spectra/spectrum.ts";
export { checkCorrelogramOptions, correlogram, formatCorrelograms } from "./statistics/correlogram.ts";
export { toSeries } from "./statistics/series.ts";
export { columnValues, readValues } from "./statistics/values.ts";
