// A file can hold any numbers, so a loaded model's predictions are checked.

import { ArgandError, type Complex } from "@argand/linalg";
import type { PredictedRow } from "./kind.ts";

export const isBounded = (z: Complex | Complex[] | null): boolean =>
  Array.isArray(z) ? z.every(isBounded) : z === null || (Number.isFinite(z.re) && Number.isFinite(z.im));

export const isSound = ({ mean, stdError, lower, upper, covariance }: PredictedRow): boolean =>
  [mean, stdError, lower, upper].every(isBounded) && !covariance?.some((row) => row.some(Number.isNaN));

/** `before` counts the rows that came before these. */
export function refuseOverflow<Row>(rows: Row[], sound: (row: Row) => boolean, before = 0): Row[] {
  const row = rows.findIndex((value) => !sound(value));
  if (row < 0) return rows;
  throw new ArgandError(
    "model",
    `The prediction for row ${before + row + 1} overflows. Check that row, and that the saved model is intact.`,
  );
}
