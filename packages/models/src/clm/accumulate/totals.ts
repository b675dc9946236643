// What is kept of any number of rows, as a value: rows are added to it, two are merged, and a model is fitted to it.
import { ArgandError } from "@argand/linalg";
import {
  buildColumns,
  freshRoom,
  gather,
  label,
  noRowsError,
  type Outline,
  omissionWarnings,
  parseFormula,
  plainParts,
  type Room,
  readFormula,
  resolve,
  type Table,
  withoutRoles,
  withRoom,
} from "@argand/tables";
import { quote } from "@argand/tables/print";
import { clusterKeys, clusterLabels, numberClusters } from "../../covariance/cluster-labels.ts";
import { type Condensed, condense, condenseParts, merge } from "../../estimate/condense.ts";
import { estimate } from "../../estimate/estimate.ts";
import { countedRows } from "../../estimate/rows.ts";
import { createFit, type FitParts } from "../fit.ts";
import type { ClmFit, ClmOptions } from "../types.ts";
import { columnKeys, indicatorCoding, recode, unite } from "./indicators.ts";
import { extendHead, isFullHead, joinPieces, type Piece } from "./pieces.ts";

export interface Totals {
  readonly formula: string;
  readonly weights: string | null;
  readonly subset: string | null;
  /** The column of clusters, without which a row is incomplete. */
  readonly cluster?: string | undefined;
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
  /** The first rows, for the checks. They are not saved. */
  readonly pieces: readonly Piece[];
  /** Set in a second pass, when every row is kept as a piece, and none is condensed. */
  readonly isReplay?: boolean;
}

export function noTotals(
  formula: string,
  {
    weights,
    subset,
    cluster,
  }: { readonly [Option in "weights" | "subset" | "cluster"]?: string | undefined },
): Totals {
  const counts = { trend: false, maxLag: 0, maxLead: 0, rows: 0, missing: 0, firstGap: null, kept: null };
  return { formula, weights: weights ?? null, subset: subset ?? null, cluster, ...counts, pieces: [] };
}

/** Entries of the design matrix that are built at a time: 16 MB. */
const ENTRIES = 1 << 20;

/** Which rows of a table are to be added. */
export interface Window {
  /** So many of the first have been counted before. */
  readonly history: number;
  /** So many of the last will be counted later. */
  readonly ahead: number;
  /** Set if the checks have their rows from elsewhere. */
  readonly keepsNone?: boolean;
}

/** The totals after more rows. */
export const addRows = (totals: Totals, source: Table, window: Window): Totals =>
  withRoom((room) => addRowsIn(room, totals, source, window));

function addRowsIn(room: Room, totals: Totals, source: Table, { history, ahead, keepsNone }: Window): Totals {
  const table = withoutRoles(source, [totals.weights, totals.cluster]);
  const clusters =
    totals.cluster === undefined ? undefined : clusterLabels(totals.cluster, table.rows, table);
  const read = readFormula(totals.formula, table, {
    weights: totals.weights ?? undefined,
    subset: totals.subset ?? undefined,
    trendStart: totals.rows - history + 1,
    history,
    ahead,
    room,
    alsoNeeded: clusters && [clusters],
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
  let condensed = totals.kept ? under(coding.columns, totals.kept) : undefined;
  let { pieces } = totals;
  for (let start = 0; start < kept.length; start += step) {
    const some = {
      kept: kept.subarray(start, start + step),
      weights: weights?.subarray(start, start + step) ?? null,
    };
    const isKept = totals.isReplay || !(keepsNone || isFullHead(pieces, coding.columns.length));
    const parts =
      weights || totals.isReplay ? null : plainParts(coding, values, read.responses[0], some.kept);
    if (parts) condensed = condenseParts(parts, some.kept.length, condensed);
    if (parts && !isKept) continue;
    const into = isKept ? freshRoom : room;
    const x = buildColumns(coding, values, some.kept, table, into);
    const y = gather(read.responses[0], some.kept, into(2 * x.rows));
    const rows = countedRows({ x, y, weights: some.weights });
    if (isKept)
      pieces = [
        ...pieces,
        { rows, keys: coding.columns, clusters: clusters ? clusterKeys(clusters, some) : [] },
      ];
    if (!parts && !totals.isReplay) condensed = condense(rows, condensed);
  }
  return { ...counted, pieces, kept: condensed ? { outline, condensed } : null };
}

const under = (keys: readonly string[], { outline, condensed }: NonNullable<Totals["kept"]>): Condensed =>
  recode(condensed, indicatorCoding(outline).columns, keys);

function respaced(formula: string): string {
  const { response, terms } = parseFormula(formula);
  return `${label(response)} ~ ${label(terms)}`;
}

/** What totals must share to be merged. */
export const modelOf = ({ formula, weights, subset }: Totals) => ({
  formula: respaced(formula),
  weights,
  subset,
});

function requireMergeable(first: Totals, second: Totals): void {
  for (const key of ["formula", "weights", "subset"] as const) {
    const [a, b] = [first, second].map((totals) => modelOf(totals)[key]);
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
  return combineTotals(first, second);
}

/** For totals of one model, in each of which the caller has given `trend`, `lag` and `lead` their right values. */
export function combineTotals(first: Totals, second: Totals): Totals {
  const counted = {
    ...first,
    rows: first.rows + second.rows,
    missing: first.missing + second.missing,
    firstGap: first.firstGap ?? second.firstGap,
    pieces: second.pieces.reduce(extendHead, first.pieces),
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
export function estimateTotals(totals: Totals, options: ClmOptions): FitParts {
  const started = performance.now();
  const { formula, rows: sourceRows, kept } = totals;
  const omissions = omissionWarnings(totals.missing, totals.firstGap);
  if (!kept?.condensed.count) throw noRowsError(sourceRows, kept !== null, omissions);
  const { schema, warnings } = resolve(formula, kept.outline, totals.missing);
  const condensed = under(columnKeys(schema), kept);
  const head = joinPieces(totals.pieces, columnKeys(schema));
  return {
    clusters:
      totals.cluster === undefined
        ? undefined
        : numberClusters(totals.pieces.flatMap(({ clusters }) => clusters)),
    design: { schema, sourceRows, warnings: [...warnings, ...omissions] },
    scaling: null,
    estimate: estimate(head, schema.columns, options, condensed),
    options: { ...options, weights: totals.weights ?? undefined, subset: totals.subset ?? undefined },
    timeElapsed: (performance.now() - started) / 1000,
  };
}

/** `warnings` are about the rows, and join the fit's own. */
export function fitTotals(totals: Totals, options: ClmOptions, warnings: readonly string[] = []): ClmFit {
  const { design, ...parts } = estimateTotals(totals, options);
  return createFit({ ...parts, design: { ...design, warnings: [...warnings, ...design.warnings] } });
}
