import { ArgandError } from "@argand/linalg";
import { phrase, theOption } from "@argand/linalg/views";
import { notFiniteError, requireNumbers } from "../formula/evaluate.ts";
import { evaluateCondition, evaluateExpression, nameOrExpression } from "../formula/expressions.ts";
import { counted, quote } from "../print/text.ts";
import { ColumnNames } from "../table/names.ts";
import type { Column, Table } from "../table/table.ts";
import type { PredictorDesign, RowOptions, Weights } from "./design.ts";

/** Values that a row needs. Row i of a numeric column is at i·stride, so a matrix can be read in place. */
export interface Needed {
  readonly label: string;
  readonly column: Column;
  readonly stride?: number;
}

export interface Selection extends Pick<PredictorDesign, "weights" | "sourceRows" | "kept" | "missing"> {
  /** A sentence on the rows omitted for missing values, if there are any. */
  readonly warnings: readonly string[];
  /** The first value that is missing, as a clause. */
  readonly firstGap: string | null;
}

const [OUTSIDE, KEPT, INCOMPLETE] = [0, 1, 2];

function checkLength(option: string, length: number, rows: number): void {
  if (length === rows) return;
  throw new ArgandError(
    "option",
    phrase`${theOption(option)} has ${counted(length, "value")}, but the data has ${counted(rows, "row")}.`,
  );
}

/** KEPT or OUTSIDE for each row. */
function subsetStates(table: Table, { subset, trendStart }: RowOptions): Uint8Array {
  if (typeof subset === "string") return evaluateCondition(subset, table, trendStart);
  const states = new Uint8Array(table.rows);
  if (subset === undefined) return states.fill(KEPT);
  const isMask = typeof subset[0] === "boolean";
  if (isMask) checkLength("subset", subset.length, table.rows);
  for (let index = 0; index < subset.length; index++) {
    const value = subset[index];
    if (isMask && typeof value === "boolean") states[index] = value ? KEPT : OUTSIDE;
    else if (!isMask && typeof value === "number" && states[value] === OUTSIDE) states[value] = KEPT;
    else {
      const allowed = `only booleans, or only distinct row numbers from 0 to ${table.rows - 1}`;
      throw new ArgandError(
        "option",
        phrase`${theOption("subset")} must hold ${allowed}, but subset[${index}] is ${quote(value)}.`,
      );
    }
  }
  return states;
}

/** Every row's weight, checked within the subset. A column or an expression may have missing weights; an array may not. */
function readWeights(
  weights: Weights,
  table: Table,
  states: Uint8Array,
  trendStart: number | undefined,
): { values: ArrayLike<number>; needed: Needed[] } {
  const refuse = (kind: "data" | "option", row: number, value: unknown): ArgandError =>
    new ArgandError(
      kind,
      `Weights must be real, finite and not negative, but the weight at ${table.locate(row)} is ${quote(value)}.`,
    );
  const isWeight = (value: number): boolean => Number.isFinite(value) && value >= 0;
  if (typeof weights !== "string") {
    checkLength("weights", weights.length, table.rows);
    const bad = states.findIndex((state, row) => state === KEPT && !isWeight(weights[row]));
    if (bad >= 0) throw refuse("option", bad, weights[bad]);
    return { values: weights, needed: [] };
  }
  const label = new ColumnNames(table.names).find(weights) ?? weights;
  const value = evaluateExpression(nameOrExpression(weights, table), table, trendStart);
  const column = requireNumbers(value, table, () => `The column of weights ${quote(label)}`);
  const { re, im } = column;
  // An undefined step, such as 1/0, is refused later, and only in a row that is used.
  const isGiven = (row: number): boolean => !Number.isNaN(re[row]) && !Number.isNaN(im[row]);
  const bad = states.findIndex(
    (state, row) => state === KEPT && isGiven(row) && !(isWeight(re[row]) && im[row] === 0),
  );
  if (bad >= 0) throw refuse("data", bad, im[bad] ? { re: re[bad], im: im[bad] } : re[bad]);
  return { values: re, needed: [{ label, column }] };
}

/** Marks the rows in which a value is missing, and tells whether it is infinite or undefined in any other. */
function markIncomplete({ column, stride = 1 }: Needed, states: Uint8Array): boolean {
  if (column.kind === "text") {
    for (let row = 0; row < states.length; row++) {
      if (column.values[row] === null && states[row] === KEPT) states[row] = INCOMPLETE;
    }
    return false;
  }
  const { re, im } = column;
  let suspect = false;
  for (let row = 0, at = 0; row < states.length; row++, at += stride) {
    if (re[at] * 0 + im[at] * 0 === 0 || states[row] !== KEPT) continue;
    if (Number.isNaN(re[at])) states[row] = INCOMPLETE;
    else suspect = true;
  }
  return suspect;
}

function rowsIn(states: Uint8Array, state: number): Int32Array {
  const [first, end] = [states.indexOf(state), states.lastIndexOf(state) + 1];
  if (first < 0) return new Int32Array(0);
  const rows = new Int32Array(end - first);
  let count = 0;
  for (let row = first; row < end; row++) if (states[row] === state) rows[count++] = row;
  return count === rows.length ? rows : rows.slice(0, count);
}

function checkFinite({ label, column, stride = 1 }: Needed, kept: Int32Array, table: Table): void {
  if (column.kind === "text") return;
  const bad = kept.find(
    (row) => !(Number.isFinite(column.re[row * stride]) && Number.isFinite(column.im[row * stride])),
  );
  if (bad !== undefined) throw notFiniteError(label, table.locate(bad));
}

function describeGap(needed: readonly Needed[], row: number, table: Table): string {
  const absent = needed.find(({ column, stride = 1 }) =>
    column.kind === "text" ? column.values[row] === null : Number.isNaN(column.re[row * stride]),
  );
  return `${quote(absent?.label)} is missing at ${table.locate(row)}`;
}

/** The rows of the subset that have every needed value. A value in them that is not finite is an error. */
export function selectRows(table: Table, values: readonly Needed[], options: RowOptions): Selection {
  const states = subsetStates(table, options).fill(OUTSIDE, 0, options.history ?? 0);
  states.fill(OUTSIDE, table.rows - (options.ahead ?? 0));
  const weights =
    options.weights === undefined ? null : readWeights(options.weights, table, states, options.trendStart);
  const needed = values.concat(weights?.needed ?? [], options.alsoNeeded ?? []);
  const suspects = needed.filter((value) => markIncomplete(value, states));
  const [complete, missing] = [rowsIn(states, KEPT), rowsIn(states, INCOMPLETE)];
  for (const suspect of suspects) checkFinite(suspect, complete, table);
  const weighty =
    weights && options.skipWeightless ? complete.filter((row) => weights.values[row] > 0) : complete;
  // If every weight is 0 the rows stay, for `requireRows` to name that cause.
  const kept = weighty.length > 0 ? weighty : complete;
  const firstGap = missing.length > 0 ? describeGap(needed, missing[0], table) : null;
  if (firstGap && options.naAction === "fail")
    throw new ArgandError("data", `${firstGap}, and naAction is "fail".`);
  const warnings = omissionWarnings(missing.length, firstGap);
  const keptWeights = weights && new Float64Array(kept).map((row) => weights.values[row]);
  return { sourceRows: table.rows, kept, missing, weights: keptWeights, warnings, firstGap };
}

export const omissionWarnings = (rows: number, firstGap: string | null): string[] =>
  rows > 0
    ? [`Omitted ${counted(rows, "row")} with missing values (${rows > 1 ? "first: " : ""}${firstGap}).`]
    : [];

/** Why nothing is left to fit, given whether any row was kept. */
export function noRowsError(sourceRows: number, anyKept: boolean, warnings: readonly string[]): ArgandError {
  if (sourceRows === 0) return new ArgandError("data", "The data has no rows.");
  const cause = anyKept ? ": every weight is 0." : `. ${warnings[0] ?? "The subset is empty."}`;
  return new ArgandError("data", `No rows are left to fit${cause}`);
}

/** Refuses a selection that leaves nothing to fit. */
export function requireRows({ sourceRows, kept, weights, warnings }: Selection): void {
  if (kept.length === 0 || weights?.every((weight) => weight === 0))
    throw noRowsError(sourceRows, kept.length > 0, warnings);
}
