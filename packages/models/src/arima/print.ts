// What a series adds to a summary.

import { abs } from "@argand/linalg/views";
import { counted, formatComplexColumn, formatTable } from "@argand/tables/print";
import { type Layout, labelColumn, numberColumn } from "../fit/print.ts";
import type { Orders, SeriesStatistics } from "./types.ts";
export const arimaName = (orders: Orders): string => `ARIMA(${orders.join(",")})`;

function rootTable({ roots: { ar, ma } }: SeriesStatistics): string | null {
  const roots = [...ar, ...ma];
  if (roots.length === 0) return null;
  const table = formatTable([
    labelColumn(roots.map((_, k) => (k < ar.length ? "AR" : "MA"))),
    { heading: "Root", cells: formatComplexColumn(roots, 4) },
    numberColumn("Modulus", roots.map(abs)),
  ]);
  return `Roots (stationary and invertible if every modulus is above 1):\n${table}`;
}

function selectionTable({ selection }: SeriesStatistics): string | null {
  if (!selection) return null;
  const { tests, nobs, candidates } = selection;
  const chosen = candidates.findIndex(({ excluded }) => !excluded);
  const verdicts = tests.map(
    ({ d, statistic, critical }) =>
      `KPSS test with d = ${d}: ${statistic.toFixed(3)}, ${statistic > critical ? "above" : "within"} the 5% limit of ${critical}\n`,
  );
  const table = formatTable([
    labelColumn(candidates.map(({ p, d, q }) => arimaName([p, d, q]))),
    { heading: "AICc", cells: candidates.map(({ aicc }) => aicc?.toFixed(2) ?? "NA") },
    labelColumn(
      candidates.map(({ excluded }, k) =>
        k === chosen ? "chosen" : excluded ? `excluded: ${excluded}` : "",
      ),
    ),
  ]);
  return `${verdicts.join("")}Candidates, on the same ${counted(nobs, "row")}:\n${table}`;
}

export const SERIES_LAYOUT: Layout<SeriesStatistics> = {
  name: ({ orders }) => (orders.some((order) => order > 0) ? arimaName(orders) : "linear"),
  afterCoefficients: rootTable,
  atEnd: selectionTable,
};
