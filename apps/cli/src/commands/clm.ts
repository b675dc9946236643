import { ArgandError } from "@argand/linalg";
import type { LossName, Orders, ScalingName } from "@argand/models";
import {
  COVARIANCES,
  checkHorizon,
  checkLevel,
  DEFAULT_LEVEL,
  formatForecast,
  LOSS_NAMES,
  SCALINGS,
} from "@argand/models/internal";
import { type Command, InvalidArgumentError } from "commander";
import {
  addExamples,
  addFitArguments,
  choiceOption,
  parseNumber,
  parseNumbers,
  type RowOptions,
} from "../flags.ts";
import { isQuadratic, readForClm } from "../input/one-pass.ts";
import { addInputOptions } from "../input/options.ts";
import { predictionColumns } from "../output/columns.ts";
import { addFileOptions, type FileOptions, present } from "../output/present.ts";
import { againstOption, type DeriveOptions, deriveOption, regressionResult } from "../output/regression.ts";
import { addTableOptions, type OutputOptions } from "../output/result.ts";
import { withProgress } from "../progress.ts";

interface Options extends DeriveOptions, FileOptions, OutputOptions, RowOptions {
  readonly loss?: LossName;
  readonly huberConstant?: number;
  readonly orders?: Orders | "auto";
  readonly errors?: Orders | "auto";
  readonly seasonal?: Orders;
  readonly period?: number;
  readonly time?: string;
  readonly horizon?: number;
  readonly against?: string;
  readonly level?: number;
  readonly scaling?: ScalingName;
  readonly covariance?: "HC3" | "HAC";
  readonly lags?: number;
  readonly cluster?: string;
  readonly instruments?: string;
  readonly bootstrap?: number;
  readonly seed?: number;
}

const PLOTS = [
  ...["forecast", "forecast-plane", "fitted", "series", "coefficients", "roots"],
  ...["residuals", "residuals-fitted", "qq", "leverage", "acf", "pacf", "data"],
  ...["bode", "curve", "relative"],
];

function parseThree(text: string, otherwise = ""): Orders {
  const [p, d, q, ...rest] = /^[\d\s,]+$/.test(text) ? parseNumbers(text) : [];
  if (q !== undefined && rest.length === 0) return [p, d, q];
  throw new InvalidArgumentError(`Give three whole numbers, as in 1,1,0${otherwise}.`);
}

const parseOrders = (text: string): Orders | "auto" =>
  text.toLowerCase() === "auto" ? "auto" : parseThree(text, ", or auto");

async function run(file: string, formula: string, options: Options): Promise<void> {
  const level = options.level === undefined ? DEFAULT_LEVEL : checkLevel({ level: options.level }, "clm");
  const horizon = options.horizon === undefined ? undefined : checkHorizon(options.horizon);

  const { loss, huberConstant, orders, scaling, bootstrap, seed, weights, subset } = options;
  if (huberConstant !== undefined && loss !== "Huber") {
    throw new ArgandError("option", "--huber-constant needs --loss Huber.");
  }
  if (bootstrap && isQuadratic(loss)) {
    throw new ArgandError(
      "option",
      "--bootstrap needs --loss MAE, HAM or Huber. The others need no resamples.",
    );
  }
  const { covariance, lags, cluster, instruments, errors, seasonal, period, time } = options;
  const settings = {
    errors,
    seasonal,
    period,
    covariance,
    lags,
    cluster,
    instruments,
    loss,
    huberConstant,
    orders,
    scaling,
    bootstrap,
    seed,
    weights,
    subset,
  };
  const keepRows = options.plot !== undefined || options.report !== undefined;
  if (time !== undefined && !keepRows) throw new ArgandError("option", "--time needs --plot or --report.");
  const { data, fitRows } = await readForClm(file, formula, settings, { ...options, keepRows });
  const forecasting = horizon === undefined ? undefined : await import("../output/ahead.ts");
  const { fit, ahead, result } = await withProgress(
    errors ? "Choosing the orders" : "Bootstrapping",
    options,
    (report) => {
      const fit = fitRows(({ done, total }) => report(done, total));
      const ahead = horizon === undefined ? undefined : forecasting?.stepsAhead(horizon, fit, data, options);
      return { fit, ahead, result: regressionResult(fit, level, options) };
    },
  );
  const forecast = ahead === undefined ? undefined : fit.forecast(ahead, { level });
  await present(
    {
      text: () => result.text() + (forecast ? `\n\n${formatForecast(forecast, level)}` : ""),
      csv: () => (forecast ? predictionColumns("step", forecast) : result.csv()),
      json: () => ({ ...result.json(), forecast }),
      warnings: result.warnings,
      plots: ({ fitCatalogue }) =>
        fitCatalogue(fit, { level, horizon: ahead, time, against: options.against, data: data.table }),
      report: ({ regressionReport }) =>
        regressionReport(fit, { level, seed, forecast, derived: result.derived }),
      saving: { fit, data },
    },
    file,
    options,
  );
}

export function addClmCommand(program: Command): void {
  const command = addFitArguments(program.command("clm").description("fit a complex linear model"))
    .addOption(choiceOption("--loss <L>", "what to minimise, by default the first of", LOSS_NAMES))
    .option("--huber-constant <C>", "where the Huber loss turns linear (default: 1.345)", parseNumber)
    .option(
      "--errors <p,d,q|auto>",
      "give the regression ARIMA errors, for rows in order of time",
      parseOrders,
    )
    .option("--seasonal <P,D,Q>", "the errors' seasonal orders", (text) => parseThree(text))
    .option("--period <S>", "the rows in a cycle of seasons, as 12 for months", parseNumber)
    .option("--orders <p,d,q|auto>", "fit an ARIMA model to the response itself", parseOrders)
    .option("--time <COLUMN>", "draw a series along this column of numbers or dates")
    .option("--horizon <H>", "forecast this many steps", parseNumber)
    .option("--level <P>", "the confidence level (default: 0.95)", parseNumber)
    .addOption(deriveOption("gain = abs(x)"))
    .addOption(choiceOption("--scaling <S>", "how to rescale the parts of each variable first", SCALINGS))
    .addOption(
      choiceOption("--covariance <C>", "allow for unequal spread, or for autocorrelation too", COVARIANCES),
    )
    .option("--lags <L>", "the lags of a Newey-West HAC (default: adapt to the data)", parseNumber)
    .option("--cluster <COLUMN>", "allow for related errors within the groups of this column")
    .option("--instruments <TERMS>", "allow for noise in the regressors by these references, as in 'r1 + r2'")
    .option("--bootstrap <N>", "resamples behind a robust loss's standard errors (default: 200)", parseNumber)
    .option("--seed <S>", "the seed of the bootstrap (default: 1)", parseNumber)
    .addOption(againstOption())
    .action(run);
  addInputOptions(addFileOptions(addTableOptions(command), PLOTS));
  addExamples(command, [
    'clm data/regression.csv "y ~ x"',
    'clm data/seatbelts.csv "casualties ~ trend + law" --loss MAE --json',
    'clm data/seatbelts.csv "casualties ~ 1" --errors auto --period 12 --horizon 6',
  ]);
}
