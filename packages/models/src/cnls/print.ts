import { counted, formatNumber } from "@argand/tables/print";
import { estimateTable } from "../fit/estimate-table.ts";
import type { Layout } from "../fit/print.ts";
import type { CoefficientRow } from "../fit/types.ts";
import type { CnlsStatistics } from "./types.ts";

const SHOWN_MINIMA = 3;

export const NONLINEAR_LAYOUT: Layout<CnlsStatistics> = {
  name: () => "nonlinear",
  coefficients({ coefficients, isReal, level }) {
    const rows = isReal.map((_, j) => {
      const [re, im] = coefficients.slice(2 * j);
      const both = (key: keyof Pick<CoefficientRow, "stdError" | "lower" | "upper">) =>
        re[key] === null || im[key] === null ? null : { re: re[key], im: im[key] };
      const value = { re: re.estimate, im: im.estimate };
      return { name: re.term, value, stdError: both("stdError"), lower: both("lower"), upper: both("upper") };
    });
    return `Parameters:\n${estimateTable(rows, level)}`;
  },
  size: ({ isReal }) => `real unknowns: ${2 * isReal.length - isReal.filter(Boolean).length}`,
  atEnd({ starts, minima }) {
    if (starts === 1 || minima.length === 0) return null;
    const shown = minima
      .slice(0, SHOWN_MINIMA)
      .map(({ lossValue, starts: count }) => `${formatNumber(lossValue, 7)} (${count})`);
    const more = minima.length > SHOWN_MINIMA ? `, and ${minima.length - SHOWN_MINIMA} more` : "";
    return `Minima from ${counted(starts, "start")}, and how many led to each: ${shown.join(", ")}${more}`;
  },
};
