// What a series adds to a summary.

import { abs } from "@argand/linalg/views";
import { counted, formatComplexColumn, formatTable } from "@argand/tables/print";
import { type Layout, labelColumn, numberColumn } from "../fit/print.ts";
import type { Orders, SeriesStatistics } from "./types.ts";

export const arimaName = (orders: Orders, seasonal?: Orders, period = 1): string =>
  `ARIMA(${orders})${seasonal && period > 1 ? `(${seasonal})[${period}]` : ""}`;

export const errorsName = ({
  errors,
  seasonal,
  period,
}: Pick<SeriesStatistics, "seasonal" | "period"> & { errors: Orders }): string =>
  `${arimaName(errors, seasonal, period)}-errors`;

function rootTable({ roots: all, period }: SeriesStatistics): string | null {
  // A seasonal term has a whole circle of roots.
  const [ar, ma] = [all.ar, all.ma].map((list) => (period ? list.slice(0, 1) : list));
  const roots = [...ar, ...ma];
  if (roots.length === 0) return null;
  const table = formatTable([
    labelColumn(roots.map((_, k) => (k < ar.length ? "AR" : "MA"))),
    { heading: "Root", cells: formatComplexColumn(roots, 4) },
    numberColumn("Modulus", roots.map(abs)),
  ]);
  return `${period ? "Smallest roots" : "Roots"} (stationary and invertible if every modulus is above 1):\n${table}`;
}

function selectionTable({ selection, period }: SeriesStatistics): string | null {
  if (!selection) return null;
  const { tests, seasonality, nobs, candidates } = selection;
  const chosen = candidates.findIndex(({ excluded }) => !excluded);
  const verdicts = tests.map(
    ({ d, statistic, critical }) =>
      `KPSS test with d = ${d}: ${statistic.toFixed(3)}, ${statistic > critical ? "above" : "within"} the 5% limit of ${critical}\n`,
  );
  const table = formatTable([
    labelColumn(candidates.map(({ p, d, q, seasonal }) => arimaName([p, d, q], seasonal, period))),
    { heading: "AICc", cells: candidates.map(({ aicc }) => aicc?.toFixed(2) ?? "NA") },
    labelColumn(
      candidates.map(({ excluded }, k) =>
        k === chosen ? "chosen" : excluded ? `excluded: ${excluded}` : "",
      ),
    ),
  ]);
  const seasons = seasonality
    ? `Strength of the seasons: ${seasonality.statistic.toFixed(3)}, ${seasonality.statistic > seasonality.critical ? "above" : "within"} the limit of ${seasonality.critical}\n`
    : "";
  return `${seasons}${verdicts.join("")}Candidates, on the same ${counted(nobs, "row")}:\n${table}`;
}

export const SERIES_LAYOUT: Layout<SeriesStatistics> = {
  name({ orders, errors, seasonal, period }) {
    if (errors) return errorsName({ errors, seasonal, period });
    return orders.some((order) => order > 0) ? arimaName(orders) : "linear";
  },
  afterCoefficients: rootTable,
  atEnd: selectionTable,
};
