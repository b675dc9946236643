// The public face of cnls.

import type { Complex } from "@argand/linalg";
import type { ColumnInput, Data, RowOptions, Weights } from "@argand/tables";
import type { UncertaintyOptions } from "../covariance/estimator.ts";
import type { LoadedModel } from "../fit/kind.ts";
import type { Prediction, PredictOptions, RegressionFit } from "../fit/types.ts";

/** A number makes a real parameter, and `{ re, im }` a complex one. Text, as "1+0i", is complex if it has an i. */
export type StartValues = Readonly<Record<string, number | Complex | string>>;

/** The options of `cnls`. */
export interface CnlsOptions<Start extends StartValues = StartValues>
  extends Omit<UncertaintyOptions, "covariance" | "onProgress" | "seed">,
    Pick<RowOptions, "subset" | "naAction"> {
  /** Names the parameters, and says where the search begins. */
  readonly start: Start;
  /** Bounds on real parameters. Equal bounds fix one. */
  readonly lower?: { readonly [Name in keyof Start]?: number | string } | undefined;
  /** As `lower`. */
  readonly upper?: { readonly [Name in keyof Start]?: number | string } | undefined;
  /** How many starts to try, the given one among them. Defaults to 100, or as many as a budget of work allows. */
  readonly starts?: number | undefined;
  /** A column, an expression or a value for each row. Complex weights weight each part by their own part. */
  readonly weights?: Weights | readonly Complex[] | undefined;
  /** Defaults to "OLS". */
  readonly loss?: "OLS" | "Huber" | undefined;
  /** Where the Huber loss turns from quadratic to linear, in robust standard deviations. Defaults to 1.345. */
  readonly huberConstant?: number | undefined;
  /** "pooled" takes both parts to have one variance. "HC3" and "HAC" are as for `clm`. */
  readonly covariance?: UncertaintyOptions["covariance"] | "pooled";
  /** The most evaluations of the model in one search. Defaults to 5,000, or fewer for a large problem. */
  readonly maxEvaluations?: number | undefined;
  /** A search ends when its step would move the fit by less than this share of the residuals. Defaults to 1e-8. */
  readonly tolerance?: number | undefined;
  /** Seeds the further starts and the bootstrap. Defaults to 1. */
  readonly seed?: number | undefined;
  /** Called after each start, and each bootstrap resample. Returning false stops those at the ones done. */
  readonly onProgress?: UncertaintyOptions["onProgress"];
}

/** The options of `cnls` for a model that is a function. */
export interface CnlsFunctionOptions<Start extends StartValues = StartValues> extends CnlsOptions<Start> {
  /** What the function is fitted to: a column, an expression, or a value for each row. */
  readonly response: string | ColumnInput;
}

type ValueOf<Start> = Start extends string ? number | Complex : Start extends number ? number : Complex;

/** The model in one row. A column's values are numbers if all of them are real, and otherwise `{ re, im }`. */
export type ModelFunction<Start extends StartValues = StartValues, Row = Record<string, number>> = (
  parameters: {
    readonly [Name in keyof Start]: ValueOf<Start[Name]>;
  },
  row: Readonly<Row>,
) => number | Complex;

/** A local minimum that the starts of `cnls` led to. */
export interface Minimum {
  readonly lossValue: number;
  readonly coefficients: readonly Complex[];
  /** How many of the starts led there. */
  readonly starts: number;
}

/** What a nonlinear fit adds to its summary and its JSON. */
export interface CnlsStatistics {
  /** Whether each parameter is real. */
  readonly isReal: readonly boolean[];
  /** How many starts were tried. */
  readonly starts: number;
  /** The minima of distinct loss that they led to, the lowest first. */
  readonly minima: readonly Minimum[];
  /** The evaluations of the model in the search that gave the result. */
  readonly evaluations: number;
}

/** A fitted nonlinear model. A parameter on a bound, or one that the data cannot determine, has a null `stdErrors`. */
export interface CnlsFit extends RegressionFit<CnlsStatistics>, CnlsStatistics {
  readonly kind: "cnls";
}

/** A loaded `cnls` model. */
export interface SavedCnls extends LoadedModel, Pick<CnlsFit, "kind" | "coefficients"> {
  predict(newData: Data, options?: PredictOptions): Prediction[];
}
