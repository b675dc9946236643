import { ArgandError } from "@argand/linalg";
import { isList, option, phrase, theOption } from "@argand/linalg/views";
import { callback, checkOptions, fraction } from "@argand/tables/options";
import * as z from "zod/mini";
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
  const count = (least: number) => z.optional(z.int().check(z.gte(least)));
  const shape = {
    columns: columnsOption(),
    nobs: count(3),
    frequency: z.optional(z.number()),
    rate: rateOption(),
    halfWidth: count(1),
    lambda: z.optional(
      z.custom<CglassoOptions["lambda"]>(isLambda, "from 1 to 1,000 finite numbers that are 0 or more"),
    ),
    nlambda: z.optional(z.int().check(z.gte(1), z.lte(MOST_LAMBDAS))),
    lambdaMinRatio: z.optional(fraction()),
    standardize: z.optional(z.boolean()),
    tolerance: z.optional(fraction()),
    maxit: count(1),
    gamma: z.optional(z.number().check(z.gte(0), z.lte(1))),
    fdr: z.optional(fraction()),
    onProgress: z.optional(callback<CglassoOptions["onProgress"]>()),
  };
  const options = checkOptions(z.object(shape), given, "cglasso");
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
