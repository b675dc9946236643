// A fit's rows in the order of one column, such as the frequency, and its curve between them.

import { ArgandError, type Complex, complex } from "@argand/linalg";
import { abs, minus, option, phrase } from "@argand/linalg/views";
import { type RegressionFit, regressionStateOf } from "@argand/models/internal";
import {
  ColumnNames,
  type Data,
  evaluateExpression,
  nameOrExpression,
  requireNumbers,
  type Table,
  toTable,
} from "@argand/tables";
import { anyText } from "@argand/tables/options";
import { counted, quote } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { extent, logAxis, xAxis } from "../axes.ts";
import { thinnedDots } from "../dots.ts";
import { BLUE, colorOf, GREY } from "../figure.ts";
import { abbreviate } from "../labels.ts";
import { rowsOf, valueAt } from "../regression/rows.ts";
import { nothingToDraw } from "../require.ts";
import { evenly, MOST_POINTS } from "../thin.ts";
import type { PlotAxis } from "../types.ts";

/** For plots of a fitted curve along a column, such as frequency. */
export interface SweepOptions {
  /** The column, or a real expression, along which the rows lie. Defaults to the model's column, if it has only one. */
  readonly against?: string | undefined;
}

export const sweepOptionsShape = () => ({ against: anyText() });

export const COLORS = [
  ["Actual", GREY],
  ["Fitted", BLUE],
] as const;

/** The points of a smooth curve. */
const SMOOTH = 1200;
/** Positive values that span more than this factor get a logarithmic axis, if they crowd at its low end. */
const WIDE = 30;

/** Values in the order of their places. */
export interface Trace {
  readonly xs: readonly number[];
  readonly values: readonly Complex[];
}

export interface Sweep {
  readonly axis: PlotAxis;
  readonly actual: Trace;
  readonly fitted: Trace;
  /** Null if the fit is no function of the column alone. */
  readonly curve: Trace | null;
  readonly note: string | null;
}

/** The columns that a fit's predictions read. */
export const columnsOf = (fit: RegressionFit): readonly string[] =>
  regressionStateOf(fit, "A plot").point.schema.usage.predictors.columns;

/** The name of the one column, or of its imaginary part, as for s = 2πif. */
export function soleColumn(columns: readonly string[], table: Table): string | undefined {
  if (columns.length !== 1) return undefined;
  const column = table.column(new ColumnNames(table.names).require(columns[0]));
  const isZero = (parts: Float64Array) => !parts.some((part) => Math.abs(part) > 0);
  if (column.kind === "text") return undefined;
  if (isZero(column.im)) return columns[0];
  return isZero(column.re) ? `im(${nameOrExpression(columns[0], table)})` : undefined;
}

const rises = (values: readonly number[]): boolean =>
  values.every((value, i) => i === 0 || value >= values[i - 1]);
const isMonotone = (values: readonly number[]): boolean =>
  rises(values) || rises(values.map((value) => -value));

/** `steps` even steps from each value to the next. */
const between = (values: readonly number[], steps: number): number[] =>
  values.flatMap((value, i) =>
    i === values.length - 1
      ? [value]
      : Array.from({ length: steps }, (_, k) => value + (k / steps) * (values[i + 1] - value)),
  );

/** The model between the rows, whose columns all go one way. Where it cannot be predicted there, it is `fitted`. */
function curveOf(fit: RegressionFit, table: Table, rows: readonly number[], fitted: Trace): Trace | null {
  const names = new ColumnNames(table.names);
  const picks = evenly([...rows.keys()], MOST_POINTS);
  const steps = Math.ceil(SMOOTH / picks.length);
  const grid: Record<string, Complex[]> = Object.create(null);
  for (const name of columnsOf(fit)) {
    const column = table.column(names.require(name));
    if (column.kind === "text") return null;
    const parts = [column.re, column.im].map((part) => picks.map((i) => part[rows[i]]));
    if (!parts.every(isMonotone)) return null;
    const [re, im] = parts.map((part) => between(part, steps));
    grid[name] = re.map((_, k) => complex(re[k], im[k]));
  }
  const plain = { xs: picks.map((i) => fitted.xs[i]), values: picks.map((i) => fitted.values[i]) };
  try {
    const values = fit.predict({ ...grid }).map(({ mean }) => mean ?? complex(Number.NaN));
    // A lag or a trend makes the model depend on more than a row's own values.
    const size = extent(plain.values.map(abs))[1];
    const agrees = plain.values.every(
      (value, k) => abs(minus(value, values[k * steps] ?? complex(Number.NaN))) <= 1e-9 * size,
    );
    return agrees ? { xs: between(plain.xs, steps), values } : plain;
  } catch (error) {
    if (error instanceof ArgandError) return plain;
    throw error;
  }
}

/** The data that a fit was given. */
export function fittedTable(fit: RegressionFit, data: Data, caller: string): Table {
  const { kept } = regressionStateOf(fit, caller).sample();
  if (Object(data) !== data)
    throw new ArgandError("option", `${caller} takes the fit, and then the data that it was fitted to.`);
  const table = toTable(data);
  if (table.rows > kept[kept.length - 1]) return table;
  throw new ArgandError(
    "data",
    `${caller} needs the data that was fitted, but was given only ${counted(table.rows, "row")}.`,
  );
}

export function sweepOf(
  fit: RegressionFit,
  table: Table,
  against = soleColumn(columnsOf(fit), table),
): Sweep {
  if (against === undefined)
    throw new ArgandError(
      "option",
      phrase`The plot needs ${option("against")}, since the model does not follow one real column.`,
    );
  const { re, im } = requireNumbers(evaluateExpression(nameOrExpression(against, table), table), table, () =>
    quote(against),
  );
  const { row, actual, fitted } = rowsOf(fit);
  const order = [...row.keys()]
    .filter((i) => Number.isFinite(re[row[i]]))
    .sort((i, j) => re[row[i]] - re[row[j]]);
  const rows = order.map((i) => row[i]);
  if (rows.length === 0 || rows.some((i) => im[i] !== 0))
    throw nothingToDraw(`${quote(against)} must be real, to serve as an axis. Take its re, im or abs.`);
  const xs = rows.map((i) => re[i]);
  const [low, middle, high] = [xs[0], xs[xs.length >> 1], xs[xs.length - 1]];
  const isWide = low > 0 && high > WIDE * low && middle < high / 4;
  const along = { xs, values: order.map((i) => valueAt(fitted, i)) };
  return {
    axis: (isWide ? logAxis : xAxis)(abbreviate(against), [low, high]),
    actual: { xs, values: order.map((i) => valueAt(actual, i)) },
    fitted: along,
    curve: curveOf(fit, table, rows, along),
    note:
      rows.length < row.length
        ? `Left out: ${counted(row.length - rows.length, "row")} with no ${abbreviate(against)}.`
        : null,
  };
}

/** Dots, thinned by where they appear. */
export function dotsAlong(
  { type }: PlotAxis,
  xs: readonly number[],
  ys: readonly number[],
  name: string,
  panel?: string,
) {
  const shown = [...ys.keys()].filter((i) => Number.isFinite(ys[i]));
  const [across, up] = [xs, ys].map((values) => Float64Array.from(shown, (i) => values[i]));
  return thinnedDots(across, up, name, panel, type === "log" ? across.map(Math.log) : across);
}

/** The fit as a line, or as dots if it is no curve. */
export function fittedMarks(
  { axis, curve }: Sweep,
  xs: readonly number[],
  ys: readonly number[],
  panel?: string,
): Plot.Markish {
  if (!curve) return dotsAlong(axis, xs, ys, "Fitted", panel).marks;
  const points = xs.map((x, i) => ({ x, y: ys[i], panel }));
  return Plot.line(points, {
    x: "x",
    y: "y",
    ...(panel && { fy: "panel" }),
    z: null,
    stroke: colorOf("Fitted"),
    clip: true,
  });
}
