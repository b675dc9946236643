import { ArgandError } from "@argand/linalg";
import { isList, option, type Phrase, phrase, theOption } from "@argand/linalg/views";
import { rowOptionsShape, type Subset, type Weights } from "@argand/tables";
import {
  callback,
  checkOptions,
  finiteNumber,
  fraction,
  such,
  trueOrFalse,
  wholeNumber,
} from "@argand/tables/options";
import { counted, quote, suggestion } from "@argand/tables/print";

/** What `onProgress` hears after each λ. */
export interface ClassoProgress {
  /** How many values of λ are fitted, out of `total`. */
  readonly done: number;
  readonly total: number;
  readonly lambda: number;
  readonly df: number;
  readonly devRatio: number;
}

/** The options of `classo`. */
export interface ClassoOptions {
  /** The lasso's share of the penalty, from 0 (ridge) to 1 (the default). */
  readonly alpha?: number | undefined;
  /** A multiplier of λ for each term, or for the terms named. The default is 1; 0 leaves a term unpenalised. */
  readonly penaltyFactor?: ArrayLike<number> | Readonly<Record<string, number>> | undefined;
  /** The values of λ, in any order. They replace `nlambda` and `lambdaMinRatio`. */
  readonly lambda?: number | ArrayLike<number> | undefined;
  /** Defaults to 100. */
  readonly nlambda?: number | undefined;
  /** The last λ over the first. Defaults to 0.01 with fewer rows than terms, and else to 1e-4. */
  readonly lambdaMinRatio?: number | undefined;
  /** Whether the penalty is on columns scaled to a root mean square of 1. Defaults to true. */
  readonly standardize?: boolean | undefined;
  /** Defaults to false, whatever a formula says. */
  readonly intercept?: boolean | undefined;
  /** Sweeps stop once no update moves the fit by this share of the null deviance. Defaults to 1e-7. */
  readonly thresh?: number | undefined;
  /** The worst breach of the optimality conditions to allow, as a share of λ. Defaults to 1e-3, unless `thresh` is given. */
  readonly tolerance?: number | undefined;
  /** The most sweeps for one λ. Defaults to 10,000. */
  readonly maxit?: number | undefined;
  /** A column's name, an expression or a number for each row. They are scaled to sum to 1. */
  readonly weights?: Weights | undefined;
  /** The rows to use: a condition, a boolean for each row, or row numbers from 0. */
  readonly subset?: Subset | undefined;
  /** Rows with a missing value are left out, unless this is "fail". */
  readonly naAction?: "omit" | "exclude" | "fail" | undefined;
  /** Called after each λ. Return false to stop there and keep the path so far. */
  readonly onProgress?: ((progress: ClassoProgress) => unknown) | undefined;
}

/** The options that define a fit, with their defaults filled in. */
export interface ClassoSettings {
  readonly alpha: number;
  readonly penaltyFactor: readonly number[];
  /** The values given, falling; null if the path chose its own. */
  readonly lambda: readonly number[] | null;
  readonly nlambda: number;
  readonly lambdaMinRatio: number;
  readonly standardize: boolean;
  readonly intercept: boolean;
  readonly thresh: number;
  /** Null if `thresh` was given without it. */
  readonly tolerance: number | null;
  readonly maxit: number;
}

const MOST_LAMBDAS = 100_000;

export const isPenalty = (value: unknown): boolean => Number.isFinite(value) && Number(value) >= 0;

function isLambda(value: unknown): boolean {
  if (!isList(value)) return isPenalty(value);
  return value.length > 0 && value.length <= MOST_LAMBDAS && Array.from(value).every(isPenalty);
}

function isPenaltyFactor(value: unknown): boolean {
  if (isList(value)) return Array.from(value).every(isPenalty);
  return (
    Object.prototype.toString.call(value) === "[object Object]" &&
    Object.values(Object(value)).every(isPenalty)
  );
}

export const classoOptionsShape = () => ({
  alpha: finiteNumber({ least: 0, most: 1 }),
  penaltyFactor: such<ClassoOptions["penaltyFactor"]>(
    isPenaltyFactor,
    "an array, or an object keyed by term, of finite numbers that are 0 or more",
  ),
  lambda: such<ClassoOptions["lambda"]>(isLambda, "from 1 to 100,000 finite numbers that are 0 or more"),
  nlambda: wholeNumber({ least: 1, most: MOST_LAMBDAS }),
  lambdaMinRatio: fraction(),
  standardize: trueOrFalse(),
  intercept: trueOrFalse(),
  thresh: finiteNumber({ above: 0 }),
  tolerance: finiteNumber({ above: 0 }),
  maxit: wholeNumber({ least: 1 }),
  ...rowOptionsShape(),
  onProgress: callback<ClassoOptions["onProgress"]>(),
});

export const checkClassoOptions = (options: unknown): ClassoOptions =>
  checkOptions(classoOptionsShape(), options, "classo");

function factorsByTerm(given: ClassoOptions["penaltyFactor"] = {}, terms: readonly string[]): number[] {
  if (isList(given)) {
    if (given.length === terms.length) return Array.from(given);
    throw new ArgandError(
      "option",
      phrase`${theOption("penaltyFactor")} has ${counted(given.length, "value")}, but the model has ${counted(terms.length, "term")}.`,
    );
  }
  const [named, known] = [new Map(Object.entries(given)), new Set(terms)];
  for (const name of named.keys()) {
    if (known.has(name)) continue;
    const help = suggestion(name, terms, "terms");
    throw new ArgandError(
      "option",
      phrase`${theOption("penaltyFactor")} names ${quote(name)}, which is not a term. ${help}`,
    );
  }
  return terms.map((term) => named.get(term) ?? 1);
}

export function resolveSettings(
  options: ClassoOptions,
  terms: readonly string[],
  nobs: number,
): ClassoSettings {
  const given = typeof options.lambda === "number" ? [options.lambda] : options.lambda;
  const lambda = given ? Array.from(given).sort((a, b) => b - a) : null;
  return {
    alpha: options.alpha ?? 1,
    penaltyFactor: factorsByTerm(options.penaltyFactor, terms),
    lambda,
    nlambda: lambda?.length ?? options.nlambda ?? 100,
    lambdaMinRatio: options.lambdaMinRatio ?? (nobs < terms.length ? 0.01 : 1e-4),
    standardize: options.standardize ?? true,
    intercept: options.intercept ?? false,
    thresh: options.thresh ?? 1e-7,
    tolerance: options.tolerance ?? (options.thresh === undefined ? 1e-3 : null),
    maxit: options.maxit ?? 10_000,
  };
}

/** The cure for a λ that did not converge. */
export const MORE_SWEEPS: Phrase = /* @__PURE__ */ (() =>
  phrase`Raise ${option("maxit")} or ${option("thresh")}.`)();
