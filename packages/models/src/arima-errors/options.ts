import { ArgandError } from "@argand/linalg";
import { option, type Phrase, phrase, theOption } from "@argand/linalg/views";
import { such, wholeNumber } from "@argand/tables/options";
import { formatCount } from "@argand/tables/print";
import { areOrders, ordersOption } from "../arima/options.ts";
import type { Orders } from "../arima/types.ts";
import type { EstimateOptions } from "../estimate/types.ts";
import { refuseOptions } from "../fit/kind.ts";
import { type ErrorOrders, stateLength } from "./orders.ts";

export interface ErrorOptions {
  /** Fits y = Xβ + u with ARIMA errors u to rows in order of time, so β keeps its meaning. "auto" chooses the orders. */
  readonly errors?: Orders | "auto" | undefined;
  /** The errors' seasonal orders P, D and Q. */
  readonly seasonal?: Orders | undefined;
  /** The rows in a cycle of seasons, such as 12 for months. */
  readonly period?: number | undefined;
}

export const NO_ORDERS: Orders = [0, 0, 0];
const MOST_ERRORS: Orders = [30, 3, 30];
const MOST_SEASONAL: Orders = [3, 2, 3];
const LONGEST_PERIOD = 366;
const LONGEST_STATE = 800;
/** The most n·r², for n rows and a state of r steps. With gaps, every pass of the search costs that. */
const MOST_WORK = { unbroken: 1e10, gapped: 2e8 };

export const errorOptionsShape = () => ({
  errors: ordersOption(MOST_ERRORS),
  seasonal: such<Orders>(
    (value) => areOrders(value, MOST_SEASONAL),
    `three whole numbers P, D and Q, from 0 up to ${MOST_SEASONAL.join(", ")}`,
  ),
  period: wholeNumber({ least: 2, most: LONGEST_PERIOD }),
});

export const hasErrorModel = ({ errors, seasonal }: ErrorOptions): boolean =>
  (errors ?? seasonal) !== undefined;

function refuse(reason: Phrase): never {
  throw new ArgandError("option", reason);
}

/** Refuses the options that cannot go with ARIMA errors, and those of theirs that have no effect. */
export function checkErrorOptions(
  options: ErrorOptions & EstimateOptions & { readonly orders?: unknown; readonly weights?: unknown },
): void {
  const { errors, seasonal, period, loss = "likelihood" } = options;
  if (seasonal && !period)
    refuse(phrase`${theOption("seasonal")} needs ${option("period")}, as 12 for months.`);
  if (period && !seasonal && errors !== "auto")
    refuse(phrase`${theOption("period")} needs ${option("seasonal")} or ${option("errors", "auto")}.`);
  if (!hasErrorModel(options)) return;
  const name = option(errors ? "errors" : "seasonal");
  refuseOptions(options, ["orders"], phrase`with ${name}: they are two different models of a series`);
  refuseOptions(
    options,
    ["weights"],
    phrase`with ${name}, ${NO_WEIGHTS}. Use ${option("covariance", "HC3")}`,
  );
  if (loss !== "likelihood" && loss !== "OLS")
    refuse(
      phrase`With ${name} the loss must be the likelihood or OLS. For the others, use ${option("orders")}.`,
    );
  if (errors === "auto")
    refuseOptions(
      options,
      ["parameters", "start"],
      phrase`with ${option("errors", "auto")}: give the orders`,
    );
}

export const NO_WEIGHTS = "whose innovations are all alike, in the gaps and before the first row too";

/** Why a series of so many rows is past the limits; null if it is not. */
export function tooLarge(orders: ErrorOrders, rows: number, hasGaps: boolean): string | null {
  const length = stateLength(orders);
  const most = Math.floor(MOST_WORK[hasGaps ? "gapped" : "unbroken"] / length ** 2);
  if (length <= LONGEST_STATE && rows <= most) return null;
  const limit =
    length > LONGEST_STATE
      ? `, and the limit is ${LONGEST_STATE}`
      : `, so a series ${hasGaps ? "with gaps " : ""}may have at most ${formatCount(most)} rows, not ${formatCount(rows)}`;
  return `The errors reach back ${formatCount(length)} rows${limit}. Lower the orders, or model long seasons by regressors such as cos(2 * pi * trend / 365).`;
}
