import type { ComplexMatrix } from "../table/matrix.ts";
import type { Room } from "../table/room.ts";
import type { Column } from "../table/table.ts";
import type { Schema } from "./schema.ts";

/** The predictors of the usable rows of some data. */
export interface PredictorDesign {
  readonly schema: Schema;
  /** A row for each of `kept` and a column for each of `schema.columns`. It may be the user's: never change it. */
  readonly x: ComplexMatrix;
  /** A finite weight, 0 or more, for each row of `x`; null if none were given. See `skipWeightless`. */
  readonly weights: Float64Array | null;
  /** How many rows the data has, before any is left out. */
  readonly sourceRows: number;
  /** The data's row (from 0) behind each row of `x`, ascending. */
  readonly kept: Int32Array;
  /** The rows in the subset that were left out for a missing value, ascending. */
  readonly missing: Int32Array;
}

/** What a fit starts from. */
export interface Design extends PredictorDesign {
  /** The response in each row of `x`, interleaved (re, im). It is a copy. */
  readonly y: Float64Array;
  /** Warnings about the formula, and a sentence on the rows omitted, for the fit to pass on. */
  readonly warnings: readonly string[];
}

/** A condition in the expression language, a true or false for each row, or distinct row numbers from 0. */
export type Subset = string | ArrayLike<boolean> | ArrayLike<number>;

/** A column's name, an expression, or a number for each row of the data. */
export type Weights = string | ArrayLike<number>;

export interface RowOptions {
  /** The rows to use: a condition, a boolean for each row, or row numbers from 0. */
  readonly subset?: Subset | undefined;
  readonly weights?: Weights | undefined;
  /** "omit" (the default) and "exclude" both leave incomplete rows out; padding results is the fit's business. */
  readonly naAction?: "omit" | "exclude" | "fail" | undefined;
  /** Leaves out rows of weight 0, and so the levels that only they have, for a fit that gives no value for each row. */
  readonly skipWeightless?: boolean | undefined;
  /** Values besides the model's own, without which a row is incomplete. */
  readonly alsoNeeded?: readonly { readonly label: string; readonly column: Column }[] | undefined;
  /** The value of `trend` in the first row. Defaults to 1. */
  readonly trendStart?: number | undefined;
  /** The number of leading rows that are there only for `lag` to read. */
  readonly history?: number | undefined;
  /** The number of trailing rows that are there only for `lead` to read. */
  readonly ahead?: number | undefined;
  /** Where the values of the terms are put. */
  readonly room?: Room | undefined;
}

export interface DesignOptions extends RowOptions {
  /** Overrides the formula. For a matrix it defaults to "none". */
  readonly intercept?: Schema["intercept"] | undefined;
}
