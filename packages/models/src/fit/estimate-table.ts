// A table of estimates whose sizes have nothing in common, such as a capacitance and a frequency.

import { formatNumber, formatTable } from "@argand/tables/print";
import type { Derived } from "./types.ts";

type Row = Omit<Derived, "warnings">;

/** Enough to show the first two digits of the error. */
function digitsFor(value: number, stdError: number | null | undefined): number {
  const needed = stdError ? Math.ceil(Math.log10(Math.abs(value) / stdError)) + 2 : 0;
  return Math.min(12, Math.max(5, needed));
}

/** A real quantity takes one line. */
export function estimateTable(rows: readonly Row[], level: number): string {
  const lines = rows.flatMap(({ name, value, stdError, lower, upper }) => {
    const parts = value.im === 0 && !stdError?.im ? (["re"] as const) : (["re", "im"] as const);
    return parts.map((part) => {
      const shown = (z: Row["lower"]) =>
        formatNumber(z ? z[part] : null, digitsFor(value[part], stdError?.[part]));
      const error = formatNumber(stdError ? stdError[part] : null, 4);
      const labels = [part === "re" ? name : "", parts.length > 1 ? part : ""];
      return [...labels, shown(value), error, shown(lower), shown(upper)];
    });
  });
  const tails = [-level, level].map((side) => `${formatNumber(50 * (1 + side), 6)}%`);
  const columns = ["", "", "Estimate", "Std. Error", ...tails].map((heading, k) => ({
    heading,
    cells: lines.map((line) => line[k]),
    ...(k < 2 && { align: "left" as const }),
  }));
  return formatTable(columns.filter(({ heading, cells }) => heading || cells.some(Boolean)));
}
