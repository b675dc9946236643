import type { Complex } from "@argand/linalg";
import type { Data } from "@argand/tables";
import type { ColumnOptions } from "../statistics/columns.ts";

/** The options of `cpca`. */
export interface CpcaOptions extends ColumnOptions {
  /** Whether each series is first scaled to a variance of 1. Defaults to false. */
  readonly standardize?: boolean | undefined;
  /** How many to keep. Defaults to all: the number of series, or one less than that of rows. */
  readonly components?: number | undefined;
}

/** The result of `cpca`. */
export interface Cpca {
  readonly kind: "cpca";
  readonly names: string[];
  /** The complete rows. */
  readonly nobs: number;
  readonly standardize: boolean;
  /** The mean of each series. */
  readonly center: Complex[];
  /** What each centred series was divided by. */
  readonly scale: number[];
  /** Of each component, largest first, with divisor n − 1. */
  readonly variances: number[];
  /** Of the whole variance, that of dropped components included. */
  readonly shares: number[];
  /** For each component, a row of length 1 whose largest entry is real and positive. */
  readonly loadings: Complex[][];
  readonly warnings: string[];
  /** X·loadingsᴴ for the centred and scaled rows of `data`, by default the table's own. Null for an incomplete row. */
  scores(data?: Data): (Complex[] | null)[];
}
