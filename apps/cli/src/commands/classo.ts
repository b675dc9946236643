import { ArgandError } from "@argand/linalg";
import {
  type ClassoProgress,
  type CriterionName,
  classo,
  cvClasso,
  icClasso,
  refitClasso,
} from "@argand/models";
import { CRITERIA, pathStateOf, resolveLambda, summaryText } from "@argand/models/internal";
import type { Table } from "@argand/tables";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  addExamples,
  addFitArguments,
  addGroup,
  choiceOption,
  parseNumber,
  parseNumbers,
  type RowOptions,
} from "../flags.ts";
import { readDefined } from "../input/defined.ts";
import { addInputOptions } from "../input/options.ts";
import { coefficientColumns, pathColumns } from "../output/columns.ts";
import { addFileOptions, type FileOptions, present } from "../output/present.ts";
import { addTableOptions, type OutputOptions } from "../output/result.ts";
import { type ReportProgress, withProgress } from "../progress.ts";
import { warningsInFlagTerms } from "../wording.ts";

interface Options extends FileOptions, OutputOptions, RowOptions {
  readonly intercept?: boolean;
  readonly standardize: boolean;
  readonly alpha?: number;
  readonly lambda?: number[];
  readonly nlambda?: number;
  readonly lambdaMinRatio?: number;
  readonly thresh?: number;
  readonly tolerance?: number;
  readonly maxit?: number;
  readonly penaltyFactor?: PenaltyFactor;
  readonly cv?: boolean;
  readonly nfolds?: number;
  readonly foldid?: string;
  readonly contiguous?: boolean;
  readonly seed?: number;
  readonly choose?: "min" | "1se";
  readonly criterion?: CriterionName;
  readonly gamma?: number;
  readonly refit?: boolean;
}

type PenaltyFactor = number[] | Record<string, number>;

function parseFactor(text: string): number {
  const factor = parseNumber(text);
  if (factor < 0) throw new InvalidArgumentError("Give numbers that are 0 or more.");
  return factor;
}

/** Numbers, or TERM=NUMBER pairs, which add up over repeats of the flag. A term may hold commas, as in lag(x, 2). */
function parsePenaltyFactor(text: string, earlier?: PenaltyFactor): PenaltyFactor {
  const pairs = [...text.matchAll(/(.+?)=([^,=]*)(?:,|$)/gy)];
  if (pairs.length === 0 && earlier === undefined) return text.split(",").map(parseFactor);
  if (Array.isArray(earlier) || pairs.map(([whole]) => whole).join("") !== text) {
    throw new InvalidArgumentError("Give one list with a number for each term, or pairs such as x1=0,x2=2.");
  }
  return {
    ...earlier,
    ...Object.fromEntries(pairs.map(([, term, value]) => [term.trim(), parseFactor(value)])),
  };
}

function fitAsAsked(formula: string, table: Table, options: Options, report: ReportProgress) {
  const { intercept, standardize, alpha, penaltyFactor, lambda, nlambda, lambdaMinRatio } = options;
  const { thresh, maxit, weights, subset, nfolds, foldid, contiguous, seed, criterion, gamma } = options;
  const settings = {
    ...{ intercept, standardize, alpha, penaltyFactor, lambda, nlambda, lambdaMinRatio },
    ...{ thresh, tolerance: options.tolerance, maxit, weights, subset },
    onProgress: ({ done, total }: ClassoProgress) => report(done, total),
  };
  if (options.cv) return cvClasso(formula, table, { ...settings, nfolds, foldid, contiguous, seed });
  return criterion
    ? icClasso(formula, table, { ...settings, criterion, gamma })
    : classo(formula, table, settings);
}

async function run(file: string, formula: string, options: Options): Promise<void> {
  const { cv, criterion, lambda, choose } = options;
  if (options.refit && !cv && !criterion && lambda?.length !== 1) {
    throw new ArgandError(
      "option",
      "--refit needs one λ. Add --cv, --criterion, or --lambda with one value.",
    );
  }
  const data = await readDefined(file, options);
  const { table } = data;
  const fit = await withProgress(cv ? "Cross-validating" : "Fitting", options, (report) =>
    fitAsAsked(formula, table, options, report),
  );
  const refit = options.refit ? refitClasso(fit, table, { lambda: choose }) : undefined;
  const { path, choices } = pathStateOf(fit, "classo");
  const rows = () => path.tidy(choices ? resolveLambda(choices, choose) : undefined);
  await present(
    {
      text: () =>
        fit.toString(choose) + (refit ? `\n\nRefit of the chosen terms\n${summaryText(refit)}` : ""),
      csv: () => (refit ? coefficientColumns(refit) : pathColumns(rows())),
      json: () => ({ ...fit.toJSON(), warnings: warningsInFlagTerms(fit), refit: refit?.toJSON() }),
      warnings: () => [...new Set([fit, refit ?? fit].flatMap(warningsInFlagTerms))],
      plots: ({ fitCatalogue }) => fitCatalogue(fit),
      saving: refit ? { fit: refit, data } : { fit, data, fields: choose && { chosen: choose } },
    },
    file,
    options,
  );
}

function addChoiceOptions(command: Command): void {
  const crossValidation = [
    new Option("--cv", "choose λ by cross-validation; the next five flags imply it"),
    new Option("--nfolds <K>", "how many folds (default: 10)").argParser(parseNumber),
    new Option("--foldid <COLUMN>", "the column of each row's fold").conflicts(["nfolds", "contiguous"]),
    new Option("--contiguous", "make each fold a block of consecutive rows, for a time series"),
    new Option("--seed <S>", "the seed of the random folds (default: 1)").argParser(parseNumber),
    choiceOption("--choose <RULE>", "the λ to list, refit and save, by default the first of", ["1se", "min"]),
  ];
  const options = [
    ...crossValidation.map((option) => option.implies({ cv: true }).conflicts(["criterion", "gamma"])),
    choiceOption("--criterion <C>", "choose λ by an information criterion", CRITERIA),
    new Option("--gamma <G>", "the weight of EBIC's charge for the search (default: 1)")
      .argParser(parseNumber)
      .implies({ criterion: "EBIC" }),
    new Option("--refit", "refit the chosen terms by clm, ignoring the selection"),
  ];
  addGroup(command, "Choosing λ:", options);
}

export function addClassoCommand(program: Command): void {
  const command = addFitArguments(program.command("classo").description("fit a complex lasso path"))
    .option("--intercept", "fit an unpenalised intercept")
    .option("--no-standardize", "penalise the coefficients in the columns' own units")
    .option("--alpha <A>", "the lasso's share of the penalty, from 0 (ridge) to 1 (default)", parseNumber)
    .option(
      "--penalty-factor <LIST>",
      "multipliers of λ: one for each term, or as in x1=0,x2=2",
      parsePenaltyFactor,
    )
    .option("--lambda <LIST>", "the values of λ, separated by commas", parseNumbers)
    .option("--nlambda <N>", "how many values of λ (default: 100)", parseNumber)
    .option(
      "--lambda-min-ratio <R>",
      "the last λ over the first (default: 1e-4, or 0.01 if n < p)",
      parseNumber,
    )
    .option("--tolerance <T>", "the optimality gap to reach, as a share of λ (default: 1e-3)", parseNumber)
    .option("--thresh <T>", "stop on the size of a step instead (default: 1e-7)", parseNumber)
    .option("--maxit <N>", "the most sweeps for one λ (default: 10000)", parseNumber)
    .action(run);
  addChoiceOptions(command);
  addInputOptions(
    addFileOptions(addTableOptions(command), ["cv", "criterion", "path", "path-plane", "deviance"]),
  );
  addExamples(command, [
    'classo data/lasso.csv "y ~ ."',
    'classo data/lasso.csv "y ~ ." --intercept --lambda 1,0.5,0.1 --json',
    'classo data/lasso.csv "y ~ ." --cv --refit',
    'classo data/lasso.csv "cbind(y, x20) ~ ." --cv',
    'classo data/lasso.csv "y ~ ." --criterion BIC --penalty-factor x3=0',
  ]);
}
