// Which rows are held out together.

import { ArgandError } from "@argand/linalg";
import { phrase, theOption } from "@argand/linalg/views";
import { ColumnNames, type Design, type Table } from "@argand/tables";
import { counted, quote } from "@argand/tables/print";
import { seededRandom } from "../probability/random.ts";

export interface FoldOptions {
  /** Defaults to 10, or the number of rows if that is less. */
  readonly nfolds?: number | undefined;
  /** Your own folds: a column's name, or a number or label for each row of the data. */
  readonly foldid?: string | ArrayLike<number | string | null> | undefined;
  /** Makes each fold a block of consecutive rows, as suits a time series. */
  readonly contiguous?: boolean | undefined;
  /** Seeds the random folds. Defaults to 1. */
  readonly seed?: number | undefined;
}

export interface Folds {
  readonly count: number;
  /** For each row of the design its fold, from 1. */
  readonly ofRow: Int32Array;
}

/** What is dealt into folds: rows, or the parts that take their place. */
interface Dealt {
  readonly design: Pick<Design, "kept" | "sourceRows">;
  readonly table: Table | null;
}

type Unit = "row" | "part";

function readLabels(
  { design, table }: Dealt,
  unit: Unit,
  foldid: NonNullable<FoldOptions["foldid"]>,
): ArrayLike<unknown> {
  if (typeof foldid !== "string") {
    if (foldid.length === design.sourceRows) return foldid;
    const sizes = `${counted(foldid.length, "value")}, but the data has ${counted(design.sourceRows, unit)}`;
    throw new ArgandError("option", phrase`${theOption("foldid")} has ${sizes}.`);
  }
  if (table === null)
    throw new ArgandError(
      "option",
      phrase`${theOption("foldid")} must be an array for ${unit === "row" ? "a matrix" : "parts"}.`,
    );
  const column = table.column(new ColumnNames(table.names).require(foldid));
  if (column.kind === "text") return column.values;
  return Array.from(column.re, (re, row) => (column.im[row] ? { re, im: column.im[row] } : re));
}

/** Numbers the labels of these rows of the data: numbers in rising order, and text as it first appears. */
function givenFolds(labels: ArrayLike<unknown>, rows: Int32Array, { table }: Dealt, unit: Unit): Int32Array {
  const bad = rows.find((row) => typeof labels[row] !== "string" && !Number.isInteger(labels[row]));
  if (bad !== undefined) {
    const label = labels[bad] ?? Number.NaN;
    const found = `${table?.locate(bad) ?? `${unit} ${bad + 1}`} is ${Number.isNaN(label) ? "missing" : quote(label)}`;
    throw new ArgandError("data", `A fold must be a whole number or a label, but the fold at ${found}.`);
  }
  const distinct = [...new Set(Array.from(rows, (row) => labels[row]))];
  if (distinct.length < 2) {
    throw new ArgandError(
      "data",
      `Cross-validation needs two folds, but every ${unit} is in fold ${quote(distinct[0])}.`,
    );
  }
  if (distinct.every(Number.isInteger)) distinct.sort((a, b) => Number(a) - Number(b));
  const numbers = new Map(distinct.map((label, k) => [label, k + 1]));
  return rows.map((row) => numbers.get(labels[row]) ?? 0);
}

/** Folds whose sizes differ by at most 1: blocks, shuffled unless they are to be contiguous. */
export function evenFolds(
  rows: number,
  { nfolds = Math.min(10, rows), contiguous, seed = 1 }: FoldOptions,
  unit: Unit = "row",
): Int32Array {
  if (rows < Math.max(2, nfolds)) {
    const needs = `Cross-validation in ${Math.max(2, nfolds)} folds needs as many ${unit}s`;
    throw new ArgandError("data", `${needs}, but the data has ${counted(rows, `usable ${unit}`)}.`);
  }
  const folds = new Int32Array(rows).map((_, i) => 1 + Math.floor((i * nfolds) / rows));
  if (contiguous) return folds;
  const random = seededRandom(seed);
  for (let i = rows - 1; i > 0; i--) {
    const other = random.below(i + 1);
    [folds[i], folds[other]] = [folds[other], folds[i]];
  }
  return folds;
}

export function assignFolds(problem: Dealt, options: FoldOptions, unit: Unit = "row"): Folds {
  const { kept } = problem.design;
  const { foldid } = options;
  if (foldid !== undefined && (options.nfolds !== undefined || options.contiguous)) {
    throw new ArgandError(
      "option",
      phrase`${theOption("foldid")} sets the folds, so leave out nfolds and contiguous.`,
    );
  }
  const ofRow =
    foldid === undefined
      ? evenFolds(kept.length, options, unit)
      : givenFolds(readLabels(problem, unit, foldid), kept, problem, unit);
  return { count: ofRow.reduce((a, b) => Math.max(a, b)), ofRow };
}

/** The fold of each row of the data; null if it was not used. */
export function foldsByRow({ kept, sourceRows }: Dealt["design"], { ofRow }: Folds): (number | null)[] {
  const folds = new Array<number | null>(sourceRows).fill(null);
  for (const [i, row] of kept.entries()) folds[row] = ofRow[i];
  return folds;
}
