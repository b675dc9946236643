import { classo } from "@argand/models/classo/index";
import type { Command } from "commander";
import { addExamples, addFitArguments, parseNumber, parseNumbers, type RowOptions } from "../flags.ts";
import { addInputOptions, type InputOptions, readTable } from "../input/index.ts";
import { addOutputOptions, type OutputOptions, printResult } from "../output.ts";
import { withProgress } from "../progress.ts";

interface Options extends InputOptions, OutputOptions, RowOptions {
  readonly intercept?: boolean;
  readonly standardize: boolean;
  readonly alpha?: number;
  readonly lambda?: number[];
  readonly nlambda?: number;
  readonly lambdaMinRatio?: number;
  readonly thresh?: number;
  readonly maxit?: number;
}

async function run(file: string, formula: string, options: Options): Promise<void> {
  const table = await readTable(file, options);
  const { intercept, standardize, alpha, lambda, nlambda, lambdaMinRatio, thresh, maxit, weights, subset } =
    options;
  const settings = {
    intercept,
    standardize,
    alpha,
    lambda,
    nlambda,
    lambdaMinRatio,
    thresh,
    maxit,
    weights,
    subset,
  };
  const fit = await withProgress("Fitting", options, (report) =>
    classo(formula, table, { ...settings, onProgress: ({ done, total }) => report(done, total) }),
  );
  printResult(
    { text: () => fit.toString(), json: () => fit.toJSON(), warnings: () => fit.warnings },
    options,
  );
}

export function addClassoCommand(program: Command): void {
  const command = addFitArguments(program.command("classo").description("fit a complex lasso path"))
    .option("--intercept", "fit an unpenalised intercept")
    .option("--no-standardize", "penalise the coefficients in the columns' own units")
    .option("--alpha <A>", "the lasso's share of the penalty, from 0 (ridge) to 1 (default)", parseNumber)
    .option("--lambda <LIST>", "the values of λ, separated by commas", parseNumbers)
    .option("--nlambda <N>", "how many values of λ (default: 100)", parseNumber)
    .option(
      "--lambda-min-ratio <R>",
      "the last λ over the first (default: 1e-4, or 0.01 if n < p)",
      parseNumber,
    )
    .option("--thresh <T>", "the convergence threshold (default: 1e-7)", parseNumber)
    .option("--maxit <N>", "the most sweeps for one λ (default: 10000)", parseNumber)
    .action(run);
  addInputOptions(addOutputOptions(command));
  addExamples(command, [
    'classo data/lasso.csv "y ~ ."',
    'classo data/lasso.csv "y ~ ." --intercept --lambda 1,0.5,0.1 --json',
  ]);
}
