// What `argand classo` and `argand merge --lasso` share: the flags, and how a fit is shown.

import type { ClassoProgress, ClmFit, CriterionName, PathFit } from "@argand/models";
import {
  CRITERIA,
  checkClassoOptions,
  checkCvOptions,
  checkIcOptions,
  classoOfSummary,
  icOfSummary,
  pathStateOf,
  resolveLambda,
  type Summary,
  summaryText,
} from "@argand/models/internal";
import { InvalidArgumentError, Option } from "commander";
import { choiceOption, parseNumber, parseNumbers } from "../flags.ts";
import type { DefinedTable } from "../input/defined.ts";
import { coefficientColumns, pathColumns } from "../output/columns.ts";
import type { FileOptions, Presentation } from "../output/present.ts";
import type { OutputOptions } from "../output/result.ts";
import type { ReportProgress } from "../progress.ts";
import { warningsInFlagTerms } from "../wording.ts";

export const LASSO_PLOTS = ["cv", "criterion", "path", "path-plane", "deviance"];

export interface LassoOptions extends FileOptions, OutputOptions {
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
  readonly contiguous?: boolean;
  readonly seed?: number;
  readonly choose?: "min" | "1se";
  readonly criterion?: CriterionName;
  readonly gamma?: number;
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

/** The library's options, for whichever of its three functions the flags ask for. */
export function settingsOf(options: LassoOptions, report: ReportProgress = () => {}) {
  const { intercept, standardize, alpha, penaltyFactor, lambda, nlambda, lambdaMinRatio } = options;
  const { thresh, tolerance, maxit, nfolds, contiguous, seed, criterion, gamma } = options;
  return {
    ...{
      intercept,
      standardize,
      alpha,
      penaltyFactor,
      lambda,
      nlambda,
      lambdaMinRatio,
      thresh,
      tolerance,
      maxit,
    },
    ...(options.cv && { nfolds, contiguous, seed }),
    ...(criterion && { criterion, gamma }),
    onProgress: ({ done, total }: ClassoProgress) => report(done, total),
  };
}

/** Refuses bad values before any long reading. */
export function checkSettings(options: LassoOptions): void {
  const check = options.cv ? checkCvOptions : options.criterion ? checkIcOptions : checkClassoOptions;
  check(settingsOf(options));
}

/** A path, with λ chosen by any criterion. */
export const fitSummary = (summary: Summary, options: LassoOptions, report: ReportProgress) =>
  (options.criterion ? icOfSummary : classoOfSummary)(summary, settingsOf(options, report));

export function lassoResult(
  fit: PathFit,
  data: DefinedTable,
  options: LassoOptions,
  refit?: ClmFit,
): Presentation {
  const { choose } = options;
  const { path, choices } = pathStateOf(fit, "classo");
  const rows = () => path.tidy(choices ? resolveLambda(choices, choose) : undefined);
  return {
    text: () => fit.toString(choose) + (refit ? `\n\nRefit of the chosen terms\n${summaryText(refit)}` : ""),
    csv: () => (refit ? coefficientColumns(refit) : pathColumns(rows())),
    json: () => ({ ...fit.toJSON(), warnings: warningsInFlagTerms(fit), refit: refit?.toJSON() }),
    warnings: () => [...new Set([fit, refit ?? fit].flatMap(warningsInFlagTerms))],
    plots: ({ fitCatalogue }) => fitCatalogue(fit),
    report: ({ lassoReport }) => lassoReport(fit, options, refit),
    saving: refit ? { fit: refit, data } : { fit, data, fields: choose && { chosen: choose } },
  };
}

const numberOption = (flags: string, description: string): Option =>
  new Option(flags, description).argParser(parseNumber);

export const pathOptions = (): Option[] => [
  new Option("--intercept", "fit an unpenalised intercept"),
  new Option("--no-standardize", "penalise the coefficients in the columns' own units"),
  numberOption("--alpha <A>", "the lasso's share of the penalty, from 0 (ridge) to 1 (default)"),
  new Option("--penalty-factor <LIST>", "multipliers of λ: one for each term, or as in x1=0,x2=2").argParser(
    parsePenaltyFactor,
  ),
  new Option("--lambda <LIST>", "the values of λ, separated by commas").argParser(parseNumbers),
  numberOption("--nlambda <N>", "how many values of λ (default: 100)"),
  numberOption("--lambda-min-ratio <R>", "the last λ over the first (default: 1e-4, or 0.01 if n < p)"),
  numberOption("--tolerance <T>", "the optimality gap to reach, as a share of λ (default: 1e-3)"),
  numberOption("--thresh <T>", "stop on the size of a step instead (default: 1e-7)"),
  numberOption("--maxit <N>", "the most sweeps for one λ (default: 10000)"),
];

/** Folds are made of rows or of parts. Only rows have a column to name their folds. */
export function choiceOptions(unit: "rows" | "parts"): Option[] {
  const foldid = new Option("--foldid <COLUMN>", "the column of each row's fold").conflicts([
    "nfolds",
    "contiguous",
  ]);
  const crossValidation = [
    new Option(
      "--cv",
      `choose λ by cross-validation; the next ${unit === "rows" ? "five" : "four"} flags imply it`,
    ),
    numberOption("--nfolds <K>", "how many folds (default: 10)"),
    ...(unit === "rows" ? [foldid] : []),
    new Option("--contiguous", `make each fold a block of consecutive ${unit}, for a time series`),
    numberOption("--seed <S>", "the seed of the random folds (default: 1)"),
    choiceOption(
      "--choose <RULE>",
      `the λ to list${unit === "rows" ? ", refit" : ""} and save, by default the first of`,
      ["1se", "min"],
    ),
  ];
  return [
    ...crossValidation.map((option) => option.implies({ cv: true }).conflicts(["criterion", "gamma"])),
    choiceOption("--criterion <C>", "choose λ by an information criterion", CRITERIA),
    numberOption("--gamma <G>", "the weight of EBIC's charge for the search (default: 1)").implies({
      criterion: "EBIC",
    }),
  ];
}
