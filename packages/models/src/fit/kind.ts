// What a kind of model supplies in order to be saved, loaded and applied.

import { ArgandError, type Complex } from "@argand/linalg";
import { option, type Phrase, phrase } from "@argand/linalg/views";
import type { ComplexMatrix, Data, PredictorDesign, Schema } from "@argand/tables";
import type { MissingCode } from "@argand/tables/read";
import type * as z from "zod/mini";
import type { ModelFile } from "./file.ts";
import type { FitBase } from "./fit.ts";
import type { Forecast, Prediction, PredictOptions } from "./types.ts";

/** What every loaded model has. */
export interface LoadedModel extends Pick<FitBase, "formula" | "terms" | "nobs" | "warnings" | "toString"> {
  /** The columns that new data must have. */
  readonly columns: readonly string[];
  /** The `--na` codes of the fit, to be given to `readCsv`. */
  readonly na: readonly MissingCode[];
}

/** New data, with the definitions that were saved beside the model. */
export interface NewData {
  rows(data: Data | ComplexMatrix): Data | ComplexMatrix;
  /** The same, or for a number of steps. */
  ahead(data: number | Data | ComplexMatrix): number | Data | ComplexMatrix;
}

/** The words of "Saved complex NAME: y ~ x", "100 rows, DETAIL", and the coefficients to list. */
export interface Description {
  readonly name: string;
  readonly detail: string;
  readonly coefficients?: readonly (Complex & { readonly term: string })[];
}

/** What the command asks of a saved model. */
export interface PredictionRequest extends Pick<PredictOptions, "interval" | "level" | "weights"> {
  /** In place of new rows. */
  readonly horizon?: number | undefined;
  readonly lambda?: string | number | undefined;
}

/** With several responses, `mean` is a list over them. */
export type PredictedRow = Omit<Prediction, "mean"> & { readonly mean: Complex | Complex[] | null };

/** How a request is met: row by row, in batches of any size, or as a forecast whose steps build on each other. */
export type Predictor = {
  /** What follows "Predictions of y". */
  readonly caption: string;
  /** The settings, for the JSON. */
  readonly fields: object;
  readonly hasIntervals: boolean;
  /** Their names, if there are several. */
  readonly responses?: readonly string[];
  readonly warnings: readonly string[];
} & (
  | { readonly isForecast: false; readonly schema: Schema; rows(design: PredictorDesign): PredictedRow[] }
  | { readonly isForecast: true; steps(ahead: number | Data | ComplexMatrix): Forecast[] }
);

export interface ModelKind<
  Result extends FitBase = FitBase,
  File extends ModelFile = ModelFile,
  Loaded extends LoadedModel = LoadedModel,
> {
  /** The command that fits it. */
  readonly command: string;
  /** The parts of a request that it can use. */
  readonly takes: readonly (keyof PredictionRequest)[];
  /** Its own fields of the file. Every later release must read what these accept. */
  fields(): z.core.$ZodShape;
  /** The oldest format version whose readers read this file rightly. Defaults to 1. */
  version?(file: File): number;
  write(fit: Result): Omit<File, keyof ModelFile>;
  /** Its own members of a loaded model. Refuses fields that disagree. */
  load(file: File, newData: NewData): Omit<Loaded, Exclude<keyof LoadedModel, "terms"> | "kind">;
  describe(file: File): Description;
  predictor(file: File, request: PredictionRequest, hasRows: boolean): Predictor;
}

/** Refuses the first of these options that was given. */
export function refuseOptions<Options extends object>(
  options: Options,
  names: readonly (keyof Options & string)[],
  where: Phrase,
): void {
  const given = names.find((name) => options[name] !== undefined);
  if (given) throw new ArgandError("option", phrase`${option(given)} does not apply ${where}.`);
}
