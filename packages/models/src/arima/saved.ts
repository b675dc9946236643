// The end of a series, to and from the file.

import { checkOptions } from "@argand/tables/options";
import * as z from "zod/mini";
import { toComplexes, toPairs } from "../estimate/parts.ts";
import { areSame, demand, type FieldsOf, fieldTypes, reading } from "../fit/file.ts";
import type { Model } from "../fit/fit.ts";
import { ordersOption } from "./options.ts";
import type { Recent } from "./recent.ts";
import type { ArimaState } from "./state.ts";

export function recentFields() {
  const { count } = fieldTypes();
  const parts = z.array(z.nullable(z.number()));
  return {
    recentRows: count,
    recentColumns: z.array(
      z.union([
        z.object({ name: z.string(), text: z.array(z.nullable(z.string())) }),
        z.object({ name: z.string(), re: parts, im: parts }),
      ]),
    ),
  };
}

type SavedRecent = FieldsOf<typeof recentFields>;

export const writeRecent = (recent: Recent): SavedRecent => ({
  recentRows: recent.rows,
  recentColumns: recent.columns.map(({ name, ...cells }) =>
    "text" in cells ? { name, text: [...cells.text] } : { name, re: [...cells.re], im: [...cells.im] },
  ),
});

export function readRecent(
  { recentRows, recentColumns }: SavedRecent,
  field: string,
  { schema, nextTrend }: Model,
): Recent {
  const { columns, maxLag } = schema.usage.predictors;
  demand(
    recentRows === Math.min(maxLag, nextTrend - 1),
    `${field}.recentRows is not as far as the lags reach`,
  );
  const lists = recentColumns.flatMap((column): unknown[][] =>
    "text" in column ? [column.text] : [column.re, column.im],
  );
  demand(
    areSame(
      recentColumns.map(({ name }) => name),
      recentRows > 0 ? columns : [],
    ) && lists.every(({ length }) => length === recentRows),
    `${field}.recentColumns must hold recentRows values of each column read`,
  );
  return { rows: recentRows, columns: recentColumns };
}

export function seriesFields() {
  const { complex, count } = fieldTypes();
  return {
    orders: z.object({ p: count, d: count, q: count }),
    lastValues: z.nullable(z.array(complex)),
    lastErrors: z.array(complex),
    errorJacobian: z.array(z.array(complex)),
    ...recentFields(),
  };
}

type SavedSeries = FieldsOf<typeof seriesFields>;

export function writeSavedSeries(
  { orders: [p, d, q], levels, errors, jacobian, recent }: ArimaState,
  rank: number,
): SavedSeries {
  return {
    orders: { p, d, q },
    lastValues: levels && toComplexes(levels),
    lastErrors: toComplexes(errors),
    errorJacobian: Array.from({ length: rank }, (_, j) =>
      toComplexes(jacobian.slice(2 * q * j, 2 * q * (j + 1))),
    ),
    ...writeRecent(recent),
  };
}

export function readSavedSeries(series: SavedSeries, rank: number, model: Model): ArimaState {
  const { lastValues, lastErrors, errorJacobian } = series;
  const { p, d, q } = series.orders;
  reading("series.orders", () => checkOptions({ orders: ordersOption() }, { orders: [p, d, q] }, "clm"));
  demand(lastValues === null || lastValues.length === p + d, "series.lastValues must hold p + d values");
  demand(lastErrors.length === q, "series.lastErrors must hold q values");
  demand(
    errorJacobian.length === rank && errorJacobian.every((column) => column.length === q),
    "series.errorJacobian must hold q values for each coefficient",
  );
  return {
    orders: [p, d, q],
    levels: lastValues && toPairs(lastValues),
    errors: toPairs(lastErrors),
    jacobian: errorJacobian.flatMap(toPairs),
    recent: readRecent(series, "series", model),
  };
}
