import { ArgandError } from "@argand/linalg";
import { classo, cvClasso, icClasso, refitClasso } from "@argand/models";
import { cvByPasses } from "@argand/models/internal";
import { type Command, Option } from "commander";
import { addExamples, addFitArguments, addGroup, type RowOptions } from "../flags.ts";
import { type LassoRows, readForLasso } from "../input/lasso-rows.ts";
import { addInputOptions } from "../input/options.ts";
import { addFileOptions, present } from "../output/present.ts";
import { addTableOptions } from "../output/result.ts";
import { withProgress } from "../progress.ts";
import {
  checkSettings,
  choiceOptions,
  fitSummary,
  LASSO_PLOTS,
  type LassoOptions,
  lassoResult,
  pathOptions,
  settingsOf,
} from "./lasso.ts";

interface Options extends LassoOptions, RowOptions {
  readonly foldid?: string;
  readonly refit?: boolean;
}

function fitAsAsked(formula: string, { data: { table }, long }: LassoRows, options: Options) {
  const { cv, criterion, weights, subset, foldid } = options;
  if (long && !options.quiet)
    process.stderr.write(
      "Note: the file is long, so the lasso is fitted to a summary, without holding the rows.\n",
    );
  if (long && cv) return cvByPasses(long.summary, options.define ?? [], settingsOf(options), long.reread);
  return withProgress(cv ? "Cross-validating" : "Fitting", options, (report) => {
    if (long) return fitSummary(long.summary, options, report);
    const settings = { ...settingsOf(options, report), weights, subset };
    if (cv) return cvClasso(formula, table, { ...settings, foldid });
    return criterion ? icClasso(formula, table, settings) : classo(formula, table, settings);
  });
}

async function run(file: string, formula: string, options: Options): Promise<void> {
  const { cv, criterion, lambda, choose } = options;
  if (options.refit && !cv && !criterion && lambda?.length !== 1) {
    throw new ArgandError(
      "option",
      "--refit needs one λ. Add --cv, --criterion, or --lambda with one value.",
    );
  }
  checkSettings(options);
  const rows = await readForLasso(file, formula, options);
  const fit = await fitAsAsked(formula, rows, options);
  const refit = options.refit ? refitClasso(fit, rows.data.table, { lambda: choose }) : undefined;
  await present(lassoResult(fit, rows.data, options, refit), file, options);
}

export function addClassoCommand(program: Command): void {
  const command = addFitArguments(program.command("classo").description("fit a complex lasso path")).action(
    run,
  );
  for (const option of pathOptions()) command.addOption(option);
  const refit = new Option("--refit", "refit the chosen terms by clm, ignoring the selection");
  addGroup(command, "Choosing λ:", [...choiceOptions("rows"), refit]);
  addInputOptions(addFileOptions(addTableOptions(command), LASSO_PLOTS));
  addExamples(command, [
    'classo data/lasso.csv "y ~ ."',
    'classo data/lasso.csv "y ~ ." --intercept --lambda 1,0.5,0.1 --json',
    'classo data/lasso.csv "y ~ ." --cv --refit',
    'classo data/lasso.csv "cbind(y, x20) ~ ." --cv',
    'classo data/lasso.csv "y ~ ." --criterion BIC --penalty-factor x3=0',
  ]);
}
