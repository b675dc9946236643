// What argand predict does with each kind of model.

import { ArgandError } from "@argand/linalg/errors";
import { resolveLambda } from "@argand/models/classo/chosen";
import { checkPredictOptions, DEFAULT_LEVEL } from "@argand/models/clm/options";
import { noPrediction } from "@argand/models/clm/predict";
import type { PredictOptions } from "@argand/models/clm/types";
import { formatComplexColumn, formatNumber } from "@argand/models/print/numbers";
import { formatTable } from "@argand/models/print/table";
import { counted, quoteList, shorten } from "@argand/models/print/text";
import type { ClmFile, PathFile } from "@argand/models/saved/format";
import type { SavedClasso, SavedClm } from "@argand/models/saved/index";
import { columnsNeeded } from "@argand/models/saved/input";
import { toModel } from "@argand/models/saved/loaded";
import { readChoices } from "@argand/models/saved/path";
import type { CsvColumn } from "./csv.ts";
import { filesOf } from "./input/options.ts";
import { type NewDataOptions, readModelFile, readNewData } from "./load.ts";
import { type OutputOptions, printResult, type Result } from "./output.ts";
import { predictionColumns } from "./tables.ts";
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

function refuseFlags(options: Options, flags: readonly (keyof Options)[], where: string): void {
  const given = flags.find((flag) => options[flag] !== undefined);
  if (given) throw new ArgandError("option", `${flagOf(given)} does not apply ${where}.`);
}

const formatColumns = (columns: readonly CsvColumn[]): string =>
  formatTable(
    columns.map((column) => ({
      heading: column.name,
      cells: "cells" in column ? column.cells.map(String) : formatComplexColumn(column.complex),
    })),
  );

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

async function predictClm(saved: ClmFile, file: string | undefined, options: Options): Promise<Result> {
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

  const data = file === undefined ? undefined : await readNewData(saved, file, options);
  const model = toModel(data?.saved ?? saved) as SavedClm;
  const rows =
    data && !isForecast
      ? model.predict(data.table, settings)
      : model.forecast(data?.table ?? requireNoColumns(saved, options), settings);
  const warnings = [...(data?.warnings ?? []), ...missingWarnings(rows.map(({ mean }) => mean))];
  if (interval !== "none" && !(saved.covarianceFactor && saved.errorFactor))
    warnings.push(
      "There are no intervals, since the fit had no standard errors: its bootstrap was skipped, or it had too few rows.",
    );
  const csv = () => predictionColumns(isForecast ? "step" : "row", rows, interval !== "none");
  const title =
    interval === "none"
      ? ""
      : `, with ${Number((100 * level).toPrecision(12))}% ${interval} intervals for each part`;
  return {
    text: () =>
      `${isForecast ? "Forecast" : "Predictions"} of ${shorten(saved.design.response)}${title}\n\n${formatColumns(csv())}`,
    json: () => ({
      interval,
      level: interval === "none" ? null : level,
      [isForecast ? "forecast" : "predictions"]: rows,
      warnings,
    }),
    csv,
    warnings: () => warnings,
  };
}

function missingWarnings(means: readonly unknown[]): string[] {
  const count = means.filter((mean) => mean === null).length;
  return count === 0 ? [] : [`No prediction for ${counted(count, "row")} with a missing value.`];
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

async function predictPath(saved: PathFile, file: string | undefined, options: Options): Promise<Result> {
  refuseFlags(options, ["horizon", "interval", "level", "weights"], "to a classo model");
  if (file === undefined) throw new ArgandError("option", "Give a FILE of new data.");
  const wanted = lambdaFor(saved, options);
  const data = await readNewData(saved, file, options);
  const model = toModel(data.saved) as SavedClasso;
  const { lambda } = model.coef(wanted);
  const means = model.predict(data.table, lambda);
  const predictions = means.map((mean) => ({ ...noPrediction(), mean }));
  const warnings = [...data.warnings, ...missingWarnings(means)];
  if (lambda !== wanted)
    warnings.push(`λ = ${wanted} is outside the path, so its nearer end, ${lambda}, is used.`);
  const csv = () => predictionColumns("row", predictions, false);
  return {
    text: () =>
      `Predictions of ${shorten(saved.design.response)} at λ = ${formatNumber(lambda, 4)}\n\n${formatColumns(csv())}`,
    json: () => ({ lambda, predictions, warnings }),
    csv,
    warnings: () => warnings,
  };
}

export async function predict(path: string, file: string | undefined, options: Options): Promise<void> {
  if (path === "-" && file !== undefined && filesOf(file, options).includes("-"))
    throw new ArgandError("option", "Only one file can come from standard input.");
  const saved = await readModelFile(path);
  const result = saved.kind === "clm" ? predictClm(saved, file, options) : predictPath(saved, file, options);
  printResult(await result, options);
}
