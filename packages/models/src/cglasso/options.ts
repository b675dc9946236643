import { ArgandError } from "@argand/linalg";
import { isList, option, phrase, theOption } from "@argand/linalg/views";
import {
  callback,
  checkOptions,
  finiteNumber,
  fraction,
  such,
  trueOrFalse,
  wholeNumber,
} from "@argand/tables/options";
import { rateOption } from "../spectra/options.ts";
import { columnsOption } from "../statistics/columns.ts";
import type { CglassoOptions } from "./types.ts";

const MOST_LAMBDAS = 1000;

export const listOf = (lambda: number | ArrayLike<number>): number[] =>
  isList(lambda) ? Array.from(lambda as ArrayLike<number>) : [lambda as number];

function isLambda(value: unknown): boolean {
  const list = listOf(value as number);
  return list.length > 0 && list.length <= MOST_LAMBDAS && list.every((x) => Number.isFinite(x) && x >= 0);
}

export function checkCglassoOptions(given: unknown): CglassoOptions {
  const count = (least: number) => wholeNumber({ least });
  const shape = {
    columns: columnsOption(),
    nobs: count(3),
    frequency: finiteNumber(),
    rate: rateOption(),
    halfWidth: count(1),
    lambda: such<CglassoOptions["lambda"]>(isLambda, "from 1 to 1,000 finite numbers that are 0 or more"),
    nlambda: wholeNumber({ least: 1, most: MOST_LAMBDAS }),
    lambdaMinRatio: fraction(),
    standardize: trueOrFalse(),
    tolerance: fraction(),
    maxit: count(1),
    gamma: finiteNumber({ least: 0, most: 1 }),
    fdr: fraction(),
    onProgress: callback<CglassoOptions["onProgress"]>(),
  };
  const options = checkOptions(shape, given, "cglasso");
  const stray = (["rate", "halfWidth"] as const).find((name) => options[name] !== undefined);
  if (stray && options.frequency === undefined)
    throw new ArgandError("option", phrase`${theOption(stray)} needs ${option("frequency")}.`);
  if (options.nobs !== undefined && options.frequency !== undefined)
    throw new ArgandError(
      "option",
      phrase`${theOption("nobs")} is for a covariance matrix, and ${option("frequency")} for series. Give one.`,
    );
  return options;
}
