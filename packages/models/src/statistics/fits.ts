// What the tests read from a fit.
import { ArgandError } from "@argand/linalg";
import { type Internals, internalsOf } from "../clm/fit.ts";
import type { ClmFit, DiagnosticRow } from "../fit/types.ts";
import { largestPart, readValues, type Values } from "./values.ts";

export const isFit = (x: unknown): x is ClmFit =>
  typeof x === "object" && x !== null && "residuals" in x && "vcov" in x;

export function partsOf(fit: ClmFit, caller: string): Internals {
  const internals = internalsOf(fit);
  if (internals) return internals;
  throw new ArgandError("option", `${caller} takes a fit as clm made it, not a copy.`);
}

export const weightedRows = (fit: ClmFit): DiagnosticRow[] =>
  fit.diagnostics().filter(({ weight }) => weight > 0);

/** Residuals this small, relative to the fitted values, are rounding error. */
const EXACT_FIT = 1e-13;

export function requireErrors(fit: ClmFit, rows = weightedRows(fit)): void {
  const [residual, fitted] = (["residual", "fitted"] as const).map((key) =>
    largestPart(readValues(rows.map((row) => row[key]))),
  );
  if (residual > EXACT_FIT * fitted) return;
  throw new ArgandError("model", "The fit is exact, so its residuals hold nothing to test.");
}

/** √w·e in each row of the data, up to the last one fitted. A row that was left out, or has weight 0, is missing. */
export function residualValues(fit: ClmFit): Values {
  const rows = weightedRows(fit);
  requireErrors(fit, rows);
  const length = rows.reduce((end, { row }) => Math.max(end, row + 1), 0);
  const values = new Float64Array(2 * length).fill(Number.NaN);
  for (const { row, residual, weight } of rows) {
    values[2 * row] = Math.sqrt(weight) * residual.re;
    values[2 * row + 1] = Math.sqrt(weight) * residual.im;
  }
  return values;
}
