import { ArgandError, type Complex, complex, type Matrix, svd } from "@argand/linalg";
import {
  abs,
  clearBelowDiagonal,
  conjugate,
  minus,
  option,
  overReal,
  phrase,
  product,
  qrInPlace,
  scaleRows,
  stage,
  times,
  toMatrix,
  uninitialised,
  withScratch,
} from "@argand/linalg/views";
import { type Data, type Table, toTable } from "@argand/tables";
import { checkOptions, trueOrFalse, wholeNumber } from "@argand/tables/options";
import { counted, withMethods } from "@argand/tables/print";
import {
  type CentredTable,
  centreTable,
  chooseColumns,
  clockWarnings,
  columnsOption,
  readMatrix,
} from "../statistics/columns.ts";
import { printedResult } from "../statistics/result.ts";
import { formatCpca } from "./print.ts";
import type { Cpca, CpcaOptions } from "./types.ts";

const MOST_SERIES = 2000;

/** The triangle of a QR factorization, which has the table's singular values and right vectors, and few rows. */
function condensed({ standardised }: CentredTable, sizes: readonly number[]): Matrix {
  return withScratch(() => {
    const x = stage(standardised);
    const order = Math.min(x.rows, x.columns);
    qrInPlace(x, uninitialised(order));
    const r = x.rowRange(0, order);
    clearBelowDiagonal(r);
    scaleRows(r.transpose(), Float64Array.from(sizes));
    return toMatrix(r);
  });
}

/** Row k of Vᴴ, turned so that its largest entry is real and positive. Of entries that tie, the first counts. */
function loadingsOf(v: Matrix, k: number): Complex[] {
  const row = Array.from({ length: v.rows }, (_, j) => conjugate(v.get(j, k)));
  const largest = Math.max(...row.map(abs));
  const lead = row.findIndex((entry) => abs(entry) >= largest * (1 - 1e-13));
  const turn = overReal(conjugate(row[lead]), abs(row[lead]));
  return row.map((entry, j) => (j === lead ? complex(abs(entry)) : times(entry, turn)));
}

function scoresOf({ names, center, scale, loadings }: Cpca, table: Table): (Complex[] | null)[] {
  const columns = chooseColumns(table, { columns: names }, [1, MOST_SERIES], "scores");
  return withScratch(() => {
    const x = stage(readMatrix(table, columns));
    const weights = uninitialised(x.columns, loadings.length);
    for (let j = 0; j < x.columns; j++) {
      for (let i = 0; i < x.rows; i++) x.set(i, j, overReal(minus(x.get(i, j), center[j]), scale[j]));
      for (const [k, row] of loadings.entries()) weights.set(j, k, conjugate(row[j]));
    }
    const scores = product(x, weights);
    return Array.from({ length: x.rows }, (_, i) =>
      names.some((_, j) => Number.isNaN(x.re(i, j))) ? null : loadings.map((_, k) => scores.get(i, k)),
    );
  });
}

/** Principal components of complex series: the centred table is about scores × `loadings`. */
export function cpca(data: Data, options?: CpcaOptions): Cpca {
  const shape = {
    columns: columnsOption(),
    standardize: trueOrFalse(),
    components: wholeNumber({ least: 1 }),
  };
  const checked = checkOptions(shape, options, "cpca");
  const table = toTable(data);
  const names = chooseColumns(table, checked, [1, MOST_SERIES], "cpca");
  const centred = centreTable(table, names, "cpca");
  const {
    standardised: { rows: nobs },
    spreads,
    means,
  } = centred;
  const most = Math.min(nobs - 1, names.length);
  const { standardize = false, components = most } = checked;
  if (components > most) {
    const size = `${counted(nobs, "row")} of ${names.length} series`;
    throw new ArgandError(
      "data",
      phrase`With ${size}, ${option("components")} can be at most ${most}, not ${components}.`,
    );
  }
  const scale = spreads.map((spread) => (standardize ? spread * Math.sqrt(nobs / (nobs - 1)) : 1));
  const { values, v } = svd(
    condensed(
      centred,
      spreads.map((spread, j) => spread / scale[j]),
    ),
  );
  const all = values.map((value) => value ** 2 / (nobs - 1));
  const total = all.reduce((sum, variance) => sum + variance);
  const variances = all.slice(0, components);
  const result = printedResult<Cpca>(
    {
      kind: "cpca",
      names,
      nobs,
      standardize,
      center: names.map((_, j) => complex(means[2 * j], means[2 * j + 1])),
      scale,
      variances,
      shares: variances.map((variance) => variance / total),
      loadings: variances.map((_, k) => loadingsOf(v, k)),
    } as Cpca,
    [...clockWarnings(table, names, checked), ...centred.warnings],
    formatCpca,
  );
  return withMethods(result, {
    scores: (rows?: Data) => scoresOf(result, rows === undefined ? table : toTable(rows)),
  });
}
