// What argand predict does with each kind of model.

import { ArgandError } from "@argand/linalg";
import type { PredictOptions, SavedClm } from "@argand/models";
import {
  type BatchPredictor,
  type ClmFile,
  checkPredictOptions,
  coefficientsAt,
  columnsNeeded,
  DEFAULT_LEVEL,
  type ModelFile,
  type PathFile,
  pathPredictor,
  readChoices,
  readPath,
  regressionPredictor,
  resolveLambda,
  toModel,
} from "@argand/models/internal";
import { stack } from "@argand/tables";
import { formatNumber, quoteList, shorten } from "@argand/tables/print";
import { readTable, withInput } from "./input/input.ts";
import { filesOf } from "./input/options.ts";
import { adapt, type NewDataOptions, newDataOptions, readModelFile } from "./load.ts";
import type { OutputOptions } from "./output.ts";
import { PredictionPrinter } from "./print-predictions.ts";
import { flagOf } from "./wording.ts";

interface Options extends NewDataOptions, OutputOptions {
  readonly horizon?: number;
  readonly interval?: PredictOptions["interval"];
  readonly level?: number;
  readonly weights?: string;
  readonly lambda?: string | number;
}

const FILE_FLAGS = [
  "weights",
  "define",
  "with",
  "na",
  "forgetNa",
  "header",
  "skip",
  "delimiter",
  "decimal",
  "encoding",
] as const;

const NO_INTERVALS =
  "There are no intervals, since the fit had no standard errors: its bootstrap was skipped, or it had too few rows.";

function refuseFlags(options: Options, flags: readonly (keyof Options)[], where: string): void {
  const given = flags.find((flag) => options[flag] !== undefined);
  if (given) throw new ArgandError("option", `${flagOf(given)} does not apply ${where}.`);
}

/** Prints a prediction for each row of the file, a batch at a time. Returns the warnings on the data. */
function predictFile<File extends ModelFile>(
  model: File,
  file: string,
  options: Options,
  printer: PredictionPrinter,
  predictorOf: (saved: File) => BatchPredictor,
): Promise<string[]> {
  // A bar would be drawn among the rows.
  const hidesProgress = process.stdout.isTTY && Boolean(options.json || options.csv || options.parts);
  return withInput(file, { ...newDataOptions(model, options), hidesProgress }, async (input) => {
    let reached = await input.nextBatch(0);
    // Only a file that is read whole gets the note on an empty column.
    const whole = input.ended ? await input.collect() : null;
    reached = whole?.rows ?? reached;
    const slice = (start: number, end: number) =>
      whole ? stack([whole], start, end) : input.slice(start, end);
    const { saved, warnings } = adapt(model, slice(0, 1), options);
    const predictor = predictorOf(saved);
    for (let start = 0, end = 0; ; start = end) {
      if (!whole && reached < start + predictor.rows) reached = await input.nextBatch(start, predictor.rows);
      end = Math.min(reached, start + predictor.rows);
      if (end === start) return warnings;
      await printer.add(predictor.predict(slice, start, end));
    }
  }).catch((error) => printer.fail(error));
}

function requireNoColumns(saved: ClmFile, { horizon }: Options): number {
  const needed = columnsNeeded(saved);
  if (needed.length > 0) {
    throw new ArgandError(
      horizon === undefined ? "option" : "model",
      `The model needs new values of ${quoteList(needed)}. Put them in a file, a row for each prediction, and run: argand predict MODEL FILE`,
    );
  }
  if (horizon === undefined) throw new ArgandError("option", "Give a FILE of new data, or --horizon.");
  return horizon;
}

async function predictClm(saved: ClmFile, file: string | undefined, options: Options): Promise<void> {
  refuseFlags(options, ["lambda"], "to a clm model");
  if (file === undefined) refuseFlags(options, FILE_FLAGS, "without a FILE");
  else refuseFlags(options, ["horizon"], "with a FILE, which gives one prediction for each of its rows");
  const isForecast = file === undefined || saved.series !== null;
  const { weights, level = DEFAULT_LEVEL } = options;
  const interval =
    options.interval ??
    (isForecast || options.level !== undefined || weights !== undefined ? "prediction" : "none");
  if (interval === "none") refuseFlags(options, ["level"], "with --interval none");
  if (interval !== "prediction") refuseFlags(options, ["weights"], `with --interval ${interval}`);
  const settings = checkPredictOptions({ interval, level, weights });

  const hasIntervals = interval !== "none";
  const bounds = hasIntervals
    ? `, with ${Number((100 * level).toPrecision(12))}% ${interval} intervals for each part`
    : "";
  const title = `${isForecast ? "Forecast" : "Predictions"} of ${shorten(saved.design.response)}${bounds}`;
  const fields = { interval, level: hasIntervals ? level : null };
  const printer = new PredictionPrinter({ title, fields, isForecast, hasIntervals }, options);
  const onModel = hasIntervals && !(saved.covarianceFactor && saved.errorFactor) ? [NO_INTERVALS] : [];
  if (!isForecast) {
    const onData = await predictFile(saved, file, options, printer, (adapted) =>
      regressionPredictor(adapted, settings),
    );
    return printer.end(onData, onModel);
  }
  // Each step builds on the last, and the horizon is limited, so the rows are held.
  const table = file === undefined ? undefined : await readTable(file, newDataOptions(saved, options));
  const adapted = table ? adapt(saved, table, options) : { saved, warnings: [] };
  const model = toModel(adapted.saved) as SavedClm;
  await printer.add(model.forecast(table ?? requireNoColumns(saved, options), settings));
  return printer.end(adapted.warnings, onModel);
}

function lambdaFor(saved: PathFile, { lambda }: Options): number {
  if (saved.kind !== "classo") return resolveLambda(readChoices(saved), lambda);
  const wanted = lambda ?? (saved.path.length === 1 ? saved.path[0].lambda : undefined);
  if (typeof wanted === "number") return wanted;
  throw new ArgandError(
    "option",
    "This path has no chosen λ. Give --lambda a number, or fit it with --cv or --criterion.",
  );
}

async function predictPath(saved: PathFile, file: string | undefined, options: Options): Promise<void> {
  refuseFlags(options, ["horizon", "interval", "level", "weights"], "to a classo model");
  if (file === undefined) throw new ArgandError("option", "Give a FILE of new data.");
  const wanted = lambdaFor(saved, options);
  const { lambda } = coefficientsAt(readPath(saved), wanted);
  const title = `Predictions of ${shorten(saved.design.response)} at λ = ${formatNumber(lambda, 4)}`;
  const printer = new PredictionPrinter(
    { title, fields: { lambda }, isForecast: false, hasIntervals: false },
    options,
  );
  const onData = await predictFile(saved, file, options, printer, (adapted) =>
    pathPredictor(adapted, lambda),
  );
  const outside = `λ = ${wanted} is outside the path, so its nearer end, ${lambda}, is used.`;
  return printer.end(onData, lambda === wanted ? [] : [outside]);
}

export async function predict(path: string, file: string | undefined, options: Options): Promise<void> {
  if (path === "-" && file !== undefined && filesOf(file, options).includes("-"))
    throw new ArgandError("option", "Only one file can come from standard input.");
  const saved = await readModelFile(path);
  return saved.kind === "clm" ? predictClm(saved, file, options) : predictPath(saved, file, options);
}
