// A pass over n rows of p coefficients costs n·p², and a fit reports no progress, so its size is limited.

import { ArgandError } from "@argand/linalg";
import type { Dense } from "@argand/linalg/views";
import { counted, formatCount } from "@argand/tables/print";
import { hasErrorModel } from "../arima-errors/options.ts";
import { QUADRATIC_LOSSES } from "../estimate/options.ts";
import type { ClmOptions } from "./types.ts";

const MOST_COEFFICIENTS = { builtIn: 1000, custom: 100 };
/** The most n·p² for a fit that reads its rows at every step. One that reads them once is limited only by memory. */
const MOST_WORK = 2e10;

/** Refuses, before any arithmetic, a design that is past the limits that docs/clm.md states. */
export function checkWork(
  { rows, columns }: Dense,
  { orders = [0, 0, 0], loss = "likelihood", ...rest }: ClmOptions,
): void {
  const count = orders === "auto" ? columns : columns + orders[0] + orders[2];
  const isCustom = typeof loss === "function";
  const most = MOST_COEFFICIENTS[isCustom ? "custom" : "builtIn"];
  if (count > most) {
    throw new ArgandError(
      "limit",
      `The model has ${counted(count, "coefficient")}, but clm fits at most ${formatCount(most)}${isCustom ? " by a custom loss" : ""}. A factor has one for each level. Drop terms, or use classo.`,
    );
  }
  const readsOnce =
    QUADRATIC_LOSSES.some((name) => name === loss) &&
    orders !== "auto" &&
    orders[2] === 0 &&
    !hasErrorModel(rest);
  const mostRows = Math.floor(MOST_WORK / count ** 2);
  if (!readsOnce && rows > mostRows) {
    throw new ArgandError(
      "limit",
      `With ${counted(count, "coefficient")}, clm fits such a model to at most ${formatCount(mostRows)} rows, not ${formatCount(rows)}. Drop terms, or fit by likelihood or OLS without MA terms${hasErrorModel(rest) ? " or ARIMA errors" : ""}.`,
    );
  }
}
