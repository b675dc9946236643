import { ArgandError } from "@argand/linalg/errors";
import { futureColumns } from "@argand/models/clm/fit";
import type { ClmFit, LossName, Orders } from "@argand/models/clm/index";
import { checkHorizon, checkLevel, LOSSES, SCALINGS } from "@argand/models/clm/options";
import { formatForecast, formatSummary } from "@argand/models/clm/print";
import type { ScalingName } from "@argand/models/clm/types";
import { quoteList } from "@argand/models/print/text";
import { type Command, InvalidArgumentError } from "commander";
import {
  addExamples,
  addFitArguments,
  choiceOption,
  parseNumber,
  parseNumbers,
  type RowOptions,
} from "../flags.ts";
import { addInputOptions } from "../input/index.ts";
import { filesOf } from "../input/input.ts";
import { readForClm } from "../one-pass.ts";
import { addTableOptions, type OutputOptions, printResult } from "../output.ts";
import { addPlotOptions, type PlotOptions, writePlots } from "../plot/index.ts";
import { withProgress } from "../progress.ts";
import { addSaveOption, type SaveOptions, saveFit } from "../save.ts";
import { coefficientColumns, predictionColumns } from "../tables.ts";

interface Options extends SaveOptions, OutputOptions, PlotOptions, RowOptions {
  readonly loss?: LossName;
  readonly huberConstant?: number;
  readonly orders?: Orders | "auto";
  readonly horizon?: number;
  readonly level?: number;
  readonly scaling?: ScalingName;
  readonly bootstrap?: number;
  readonly seed?: number;
}

function parseOrders(text: string): Orders | "auto" {
  if (text.toLowerCase() === "auto") return "auto";
  const [p, d, q, ...rest] = /^[\d\s,]+$/.test(text) ? parseNumbers(text) : [];
  if (q !== undefined && rest.length === 0) return [p, d, q];
  throw new InvalidArgumentError("Give three whole numbers, as in 1,1,0, or auto.");
}

function requireNoRegressors(fit: ClmFit): void {
  const needed = futureColumns(fit);
  if (needed.length === 0) return;
  throw new ArgandError(
    "model",
    `A forecast needs the future values of ${quoteList(needed)}. Save the fit with --save MODEL in place of --horizon, put them in a file, and run: argand predict MODEL FILE`,
  );
}

async function run(file: string, formula: string, options: Options): Promise<void> {
  const level = checkLevel({ level: options.level }, "clm");
  const horizon = options.horizon === undefined ? undefined : checkHorizon(options.horizon);

  const { loss, huberConstant, orders, scaling, bootstrap, seed, weights, subset } = options;
  const settings = { loss, huberConstant, orders, scaling, bootstrap, seed, weights, subset };
  const keepRows = options.plot !== undefined || options.report !== undefined;
  const { source, fitRows } = await readForClm(file, formula, settings, { ...options, keepRows });
  const { fit, summary } = await withProgress("Bootstrapping", options, (report) => {
    const fit = fitRows(({ done, total }) => report(done, total));
    if (horizon) requireNoRegressors(fit);
    return { fit, summary: fit.summary({ level }) };
  });
  const forecast = horizon === undefined ? undefined : fit.forecast(horizon, { level });
  const text = (): string =>
    formatSummary({ ...summary, warnings: [] }) + (forecast ? `\n\n${formatForecast(forecast, level)}` : "");
  const csv = () => (forecast ? predictionColumns("step", forecast) : coefficientColumns(fit, level));
  await saveFit(fit, source, options);
  await writePlots({ command: "clm", fit, level, horizon, text, inputs: filesOf(file, options) }, options);
  printResult(
    { text, csv, json: () => ({ ...fit.toJSON(), forecast }), warnings: () => fit.warnings },
    options,
  );
}

export function addClmCommand(program: Command): void {
  const command = addFitArguments(program.command("clm").description("fit a complex linear model"))
    .addOption(choiceOption("--loss <L>", "what to minimise; by default, the likelihood", LOSSES))
    .option("--huber-constant <C>", "where the Huber loss turns linear (default: 1.345)", parseNumber)
    .option("--orders <p,d,q|auto>", "fit an ARIMA model to rows in order of time", parseOrders)
    .option("--horizon <H>", "forecast this many steps", parseNumber)
    .option("--level <P>", "the confidence level (default: 0.95)", parseNumber)
    .addOption(choiceOption("--scaling <S>", "rescale each part of each variable first", SCALINGS))
    .option("--bootstrap <N>", "resamples behind a robust loss's standard errors (default: 200)", parseNumber)
    .option("--seed <S>", "the seed of the bootstrap (default: 1)", parseNumber)
    .action(run);
  addInputOptions(addPlotOptions(addSaveOption(addTableOptions(command))));
  addExamples(command, [
    'clm data/regression.csv "y ~ x"',
    'clm data/seatbelts.csv "casualties ~ trend + law + factor(month)" --loss MAE --json',
    'clm data/seatbelts.csv "casualties ~ 1" --orders auto --horizon 6',
  ]);
}
