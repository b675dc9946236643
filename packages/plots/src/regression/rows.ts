// A fit's diagnostics as columns, which take a fifth of the room of its rows and leave the collector no work.

import type { Complex } from "@argand/linalg";
import { type DiagnosticSource, type RegressionFit, regressionStateOf } from "@argand/models/internal";

/** Complex numbers, part by part. */
export interface Parts {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** NaN stands for null. */
export interface FitRows {
  /** From 0. */
  readonly row: Float64Array;
  readonly actual: Parts;
  readonly fitted: Parts;
  /** Each residual times the root of its weight. */
  readonly weighted: Parts;
  readonly weight: Float64Array;
  readonly leverage: Float64Array;
  readonly distance: Float64Array;
  readonly cook: Float64Array;
}

function columnOf<Row>(rows: readonly Row[], value: (row: Row) => number): Float64Array {
  const column = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) column[i] = value(rows[i]);
  return column;
}

export const partsOf = (values: readonly Complex[]): Parts => ({
  re: columnOf(values, ({ re }) => re),
  im: columnOf(values, ({ im }) => im),
});

export const valueAt = ({ re, im }: Parts, i: number): Complex => ({ re: re[i], im: im[i] });

function toColumns(source: DiagnosticSource, partWeights?: Float64Array | null): FitRows {
  const column = () => new Float64Array(source.length);
  const [actual, fitted, weighted] = [0, 1, 2].map(() => ({ re: column(), im: column() }));
  const [row, weight, leverage, distance, cook] = [0, 1, 2, 3, 4].map(column);
  function put(parts: Parts, i: number, { re, im }: Complex, reWeight = 1, imWeight = 1): void {
    parts.re[i] = re * Math.sqrt(reWeight);
    parts.im[i] = im * Math.sqrt(imWeight);
  }
  for (let i = 0; i < source.length; i++) {
    const given = source.at(i);
    put(actual, i, given.actual);
    put(fitted, i, given.fitted);
    put(
      weighted,
      i,
      given.residual,
      partWeights?.[2 * i] ?? given.weight,
      partWeights?.[2 * i + 1] ?? given.weight,
    );
    row[i] = given.row;
    weight[i] = given.weight;
    leverage[i] = given.leverage ?? Number.NaN;
    distance[i] = given.distance ?? Number.NaN;
    cook[i] = given.cooksDistance ?? 0;
  }
  return { row, actual, fitted, weighted, weight, leverage, distance, cook };
}

const known = /* @__PURE__ */ new WeakMap<RegressionFit, FitRows>();

/** Kept for the fit's other plots, since the diagnostics cost more than the fit did. */
export function rowsOf(fit: RegressionFit): FitRows {
  const { diagnostics, sample } = regressionStateOf(fit, "A plot");
  const rows = known.get(fit) ?? toColumns(diagnostics(), sample().partWeights);
  known.set(fit, rows);
  return rows;
}

export const positions = ({ row }: FitRows): number[] => Array.from(row.keys());

export function rowsWhere(rows: FitRows, test: (i: number) => boolean): FitRows {
  const picks = positions(rows).filter(test);
  if (picks.length === rows.row.length) return rows;
  const pick = (column: Float64Array) => columnOf(picks, (i) => column[i]);
  const pickParts = ({ re, im }: Parts) => ({ re: pick(re), im: pick(im) });
  return {
    row: pick(rows.row),
    actual: pickParts(rows.actual),
    fitted: pickParts(rows.fitted),
    weighted: pickParts(rows.weighted),
    weight: pick(rows.weight),
    leverage: pick(rows.leverage),
    distance: pick(rows.distance),
    cook: pick(rows.cook),
  };
}

/** The rows of positive weight. */
export function countedRows(fit: RegressionFit): FitRows {
  const rows = rowsOf(fit);
  return rowsWhere(rows, (i) => rows.weight[i] > 0);
}
