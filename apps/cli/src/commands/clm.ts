import { clm, type LossName } from "@argand/models/clm/index";
import { checkLevel } from "@argand/models/clm/options";
import { formatSummary } from "@argand/models/clm/print";
import type { ScalingName } from "@argand/models/clm/types";
import type { Command } from "commander";
import { addExamples, addFitArguments, choiceOption, parseNumber, type RowOptions } from "../flags.ts";
import { addInputOptions, type InputOptions, readTable } from "../input/index.ts";
import { addOutputOptions, type OutputOptions, printResult } from "../output.ts";
import { withProgress } from "../progress.ts";

interface Options extends InputOptions, OutputOptions, RowOptions {
  readonly loss?: LossName;
  readonly level?: number;
  readonly scaling?: ScalingName;
  readonly bootstrap?: number;
  readonly seed?: number;
}

const LOSSES: readonly LossName[] = ["likelihood", "OLS", "MSE", "CLS", "MAE", "HAM"];
const SCALINGS: readonly ScalingName[] = ["none", "normalisation", "standardisation", "max"];

async function run(file: string, formula: string, options: Options): Promise<void> {
  const level = checkLevel({ level: options.level }, "clm");
  const table = await readTable(file, options);
  const { loss, scaling, bootstrap, seed, weights, subset } = options;
  const settings = { loss, scaling, bootstrap, seed, weights, subset };
  const { fit, summary } = await withProgress("Bootstrapping", options, (report) => {
    const fit = clm(formula, table, { ...settings, onProgress: ({ done, total }) => report(done, total) });
    return { fit, summary: fit.summary({ level }) };
  });
  const text = (): string => formatSummary({ ...summary, warnings: [] });
  printResult({ text, json: () => fit.toJSON(), warnings: () => fit.warnings }, options);
}

export function addClmCommand(program: Command): void {
  const command = addFitArguments(program.command("clm").description("fit a complex linear model"))
    .addOption(choiceOption("--loss <L>", "what to minimise; by default, the likelihood", LOSSES))
    .option("--level <P>", "the confidence level (default: 0.95)", parseNumber)
    .addOption(choiceOption("--scaling <S>", "rescale each part of each variable first", SCALINGS))
    .option("--bootstrap <N>", "resamples behind a robust loss's standard errors (default: 200)", parseNumber)
    .option("--seed <S>", "the seed of the bootstrap (default: 1)", parseNumber)
    .action(run);
  addInputOptions(addOutputOptions(command));
  addExamples(command, [
    'clm data/regression.csv "y ~ x"',
    'clm data/seatbelts.csv "casualties ~ trend + law + factor(month)" --loss MAE --json',
  ]);
}
