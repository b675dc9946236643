// The public types of a series.

import type { Complex } from "@argand/linalg";
/** The AR order, the number of differences and the MA order. */
export type Orders = readonly [p: number, d: number, q: number];

/** Something of φ(B), and of θ(B). */
export interface ArmaParts {
  readonly ar: readonly Complex[];
  readonly ma: readonly Complex[];
}

/** How `orders: "auto"` or `errors: "auto"` chose. */
export interface OrderSelection {
  /** The KPSS test after each number of differences tried. Above `critical` it rejects stationarity at 5%. */
  readonly tests: readonly { readonly d: number; readonly statistic: number; readonly critical: number }[];
  /** With a `period`: the seasons' share of the variance about the trend. Above `critical` they are differenced. */
  readonly seasonality?: { readonly statistic: number; readonly critical: number };
  /** The rows on which all candidates were compared. */
  readonly nobs: number;
  /** By rising AICc. The first that is not excluded is chosen. */
  readonly candidates: readonly {
    readonly p: number;
    readonly d: number;
    readonly q: number;
    /** With a `period`. */
    readonly seasonal?: Orders;
    readonly aicc: number | null;
    /** Why it cannot be chosen, in words; null if it can. */
    readonly excluded: string | null;
  }[];
}

export interface SeriesStatistics {
  /** [0, 0, 0] unless the option `orders` was given. */
  readonly orders: Orders;
  /** The orders of ARIMA errors, if the model has them; and their seasonal orders and period, if it has those. */
  readonly errors?: Orders;
  readonly seasonal?: Orders;
  readonly period?: number;
  /** The roots in B of the AR and MA polynomials, smallest first. Outside the unit circle they are stationary and invertible. */
  readonly roots: ArmaParts;
  /** Null unless the orders were "auto". */
  readonly selection: OrderSelection | null;
}
