// Applies a saved model of any kind.

import { ArgandError } from "@argand/linalg";
import {
  columnsNeeded,
  inBatches,
  isSound,
  kindOf,
  type ModelFile,
  newDataFor,
  type PredictionRequest,
  type Predictor,
  refuseOptions,
  refuseOverflow,
} from "@argand/models/internal";
import { stack } from "@argand/tables";
import { quoteList, shorten } from "@argand/tables/print";
import { readTable, withInput } from "../../input/input.ts";
import { filesOf } from "../../input/options.ts";
import { adapt, type NewDataOptions, newDataOptions, readModelFile } from "../../input/saved-model.ts";
import { PredictionPrinter } from "../../output/predictions.ts";
import type { OutputOptions } from "../../output/result.ts";

type Options = NewDataOptions & OutputOptions & PredictionRequest;

const REQUEST = ["horizon", "interval", "level", "weights", "lambda"] as const;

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
  "format",
  "table",
  "fields",
  "pairs",
] as const;

/** Prints a prediction for each row of the file, a batch at a time. Returns the warnings on the data. */
function predictFile(
  model: ModelFile,
  file: string,
  options: Options,
  printer: PredictionPrinter,
  byRow: Extract<Predictor, { isForecast: false }>,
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
    const predictor = inBatches(saved, byRow, options.weights, slice(0, 1));
    for (let start = 0, end = 0; ; start = end) {
      if (!whole && reached < start + predictor.rows) reached = await input.nextBatch(start, predictor.rows);
      end = Math.min(reached, start + predictor.rows);
      if (end === start) return warnings;
      const wanted = end + predictor.ahead;
      const last = whole ? Math.min(reached, wanted) : await input.readTo(reached, wanted);
      await printer.add(predictor.predict(slice, start, end, last));
    }
  }).catch((error) => printer.fail(error));
}

function horizonOf(saved: ModelFile, { horizon }: Options): number {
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

function checkFlags(saved: ModelFile, file: string | undefined, options: Options): void {
  const { command, takes } = kindOf(saved);
  const others = REQUEST.filter((name) => !takes.includes(name));
  refuseOptions(options, others, `to a ${command} model`);
  if (file !== undefined)
    refuseOptions(options, ["horizon"], "with a FILE, which gives one prediction for each of its rows");
  else if (takes.includes("horizon")) refuseOptions(options, FILE_FLAGS, "without a FILE");
}

export async function predict(path: string, file: string | undefined, options: Options): Promise<void> {
  if (path === "-" && file !== undefined && filesOf(file, options).includes("-"))
    throw new ArgandError("option", "Only one file can come from standard input.");
  const model = await readModelFile(path);
  checkFlags(model, file, options);
  if (file === undefined && !kindOf(model).takes.includes("horizon"))
    throw new ArgandError("option", "Give a FILE of new data.");
  const predictor = kindOf(model).predictor(model, options, file !== undefined);
  const title = `${predictor.isForecast ? "Forecast" : "Predictions"} of ${shorten(model.design.response)}`;
  const printer = new PredictionPrinter({ ...predictor, title: title + predictor.caption }, options);
  if (!predictor.isForecast)
    return printer.end(
      await predictFile(model, file as string, options, printer, predictor),
      predictor.warnings,
    );
  // Each step builds on the last, and the horizon is limited, so the rows are held.
  const table = file === undefined ? undefined : await readTable(file, newDataOptions(model, options));
  const { saved, warnings } = table ? adapt(model, table, options) : { saved: model, warnings: [] };
  const steps = predictor.steps(newDataFor(saved).ahead(table ?? horizonOf(saved, options)));
  await printer.add(refuseOverflow(steps, isSound));
  return printer.end(warnings, predictor.warnings);
}
