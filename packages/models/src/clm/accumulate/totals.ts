// What is kept of any number of rows, as a value: rows are added to it, two are merged, and a model is fitted to it.
import { ArgandError } from "@argand/linalg";
import {
  buildColumns,
  gather,
  label,
  noRowsError,
  type Outline,
  omissionWarnings,
  parseFormula,
  readFormula,
  resolve,
  type Table,
  withoutRoles,
} from "@argand/tables";
import { quote } from "@argand/tables/print";
import { type Condensed, condense, merge } from "../../estimate/condense.ts";
import { estimate } from "../../estimate/estimate.ts";
import { countedRows } from "../../estimate/rows.ts";
import { createFit } from "../fit.ts";
import type { ClmFit, ClmOptions } from "../types.ts";
import { columnKeys, indicatorCoding, recode, unite } from "./indicators.ts";

export interface Totals {
  readonly formula: string;
  readonly weights: string | null;
  readonly subset: string | null;
  /** Whether the model reads `trend`, and how far back it reads with `lag` and ahead with `lead`. */
  readonly trend: boolean;
  readonly maxLag: number;
  readonly maxLead: number;
  /** All rows seen, and those omitted for a missing value. */
  readonly rows: number;
  readonly missing: number;
  readonly firstGap: string | null;
  /** Null until a row is kept. The condensed columns are those of `indicatorCoding`. */
  readonly kept: { readonly outline: Outline; readonly condensed: Condensed } | null;
}

export function noTotals(
  formula: string,
  { weights, subset }: { weights?: string | undefined; subset?: string | undefined },
): Totals {
  const counts = { trend: false, maxLag: 0, maxLead: 0, rows: 0, missing: 0, firstGap: null, kept: null };
  return { formula, weights: weights ?? null, subset: subset ?? null, ...counts };
}

/** Entries of the design matrix that are built at a time: 16 MB. */
const ENTRIES = 1 << 20;

/** The totals after more rows. The first `history` rows of the table have been counted before, and the last `ahead` will be later. */
export function addRows(totals: Totals, source: Table, history: number, ahead = 0): Totals {
  const table = withoutRoles(source, [totals.weights]);
  const read = readFormula(totals.formula, table, {
    weights: totals.weights ?? undefined,
    subset: totals.subset ?? undefined,
    trendStart: totals.rows - history + 1,
    history,
    ahead,
  });
  const { kept, missing, firstGap, weights } = read.selection;
  const counted = {
    ...totals,
    rows: totals.rows + table.rows - history - ahead,
    missing: totals.missing + missing.length,
    firstGap: totals.firstGap ?? firstGap,
  };
  if (kept.length === 0) return counted;

  const outline = totals.kept ? unite(totals.kept.outline, read.outline) : read.outline;
  const coding = indicatorCoding(outline);
  const labels = read.outline.variables.map((variable) => variable.label);
  const values = outline.variables.map((variable) => read.values[labels.indexOf(variable.label)]);
  const step = Math.floor(ENTRIES / (coding.columns.length + 1));
  const rowsFrom = (start: number) => {
    const some = kept.subarray(start, start + step);
    const [x, y] = [buildColumns(coding, values, some, table), gather(read.responses[0], some)];
    return countedRows({ x, y, weights: weights?.subarray(start, start + step) ?? null });
  };
  let condensed = condense(rowsFrom(0), totals.kept ? under(coding.columns, totals.kept) : undefined);
  for (let start = step; start < kept.length; start += step) condensed = condense(rowsFrom(start), condensed);
  return { ...counted, kept: { outline, condensed } };
}

const under = (keys: readonly string[], { outline, condensed }: NonNullable<Totals["kept"]>): Condensed =>
  recode(condensed, indicatorCoding(outline).columns, keys);

function respaced(formula: string): string {
  const { response, terms } = parseFormula(formula);
  return `${label(response)} ~ ${label(terms)}`;
}

function requireMergeable(first: Totals, second: Totals): void {
  for (const key of ["formula", "weights", "subset"] as const) {
    const [a, b] = [first, second].map((totals) => (key === "formula" ? respaced(totals[key]) : totals[key]));
    if (a !== b)
      throw new ArgandError(
        "option",
        `Cannot merge accumulators that differ in their ${key}: ${quote(a)} and ${quote(b)}.`,
      );
  }
  const ordered = [first, second].find(({ trend, maxLag, maxLead }) => trend || maxLag + maxLead > 0);
  if (!ordered) return;
  throw new ArgandError(
    "model",
    `Cannot merge: the model uses ${ordered.trend ? "trend" : ordered.maxLag > 0 ? "lag" : "lead"}, which depends on the order of all rows. Add the rows in order to one accumulator, or give them a column of those values.`,
  );
}

export function mergeTotals(first: Totals, second: Totals): Totals {
  requireMergeable(first, second);
  const counted = {
    ...first,
    rows: first.rows + second.rows,
    missing: first.missing + second.missing,
    firstGap: first.firstGap ?? second.firstGap,
  };
  if (!first.kept || !second.kept) return { ...counted, kept: first.kept ?? second.kept };
  const outline = unite(first.kept.outline, second.kept.outline);
  const { columns } = indicatorCoding(outline);
  return {
    ...counted,
    kept: { outline, condensed: merge(under(columns, first.kept), under(columns, second.kept)) },
  };
}

/** The options are checked, and their loss is quadratic. */
export function fitTotals(totals: Totals, options: ClmOptions): ClmFit {
  const started = performance.now();
  const { formula, rows: sourceRows, kept } = totals;
  const omissions = omissionWarnings(totals.missing, totals.firstGap);
  if (!kept?.condensed.count) throw noRowsError(sourceRows, kept !== null, omissions);
  const { schema, warnings } = resolve(formula, kept.outline, totals.missing);
  const condensed = under(columnKeys(schema), kept);
  const none = new Float64Array();
  const noRows = { x: { rows: 0, columns: schema.columns.length, data: none }, y: none, weights: null };
  return createFit({
    design: { schema, sourceRows, warnings: [...warnings, ...omissions] },
    scaling: null,
    estimate: estimate(noRows, schema.columns, options, condensed),
    options: { ...options, weights: totals.weights ?? undefined, subset: totals.subset ?? undefined },
    timeElapsed: (performance.now() - started) / 1000,
  });
}
