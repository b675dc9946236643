import type { ClassoFit, ClmFit, Correlogram, CvClassoFit, IcClassoFit } from "@argand/models";

interface Reported {
  /** The files that were read, the table first. */
  readonly inputs: readonly string[];
  /** The summary as the command prints it. */
  text(): string;
  warnings(): readonly string[];
}

export interface ClmSubject extends Reported {
  readonly command: "clm";
  readonly fit: ClmFit;
  readonly level?: number | undefined;
  readonly horizon?: number | undefined;
}

export interface ClassoSubject extends Reported {
  readonly command: "classo";
  readonly fit: ClassoFit | CvClassoFit | IcClassoFit;
}

export interface AcfSubject {
  readonly command: "acf";
  readonly column: string;
  /** A correlogram for each method. */
  readonly acf: readonly Correlogram[];
  readonly pacf: readonly Correlogram[];
}

/** What a command has to show. */
export type PlotSubject = ClmSubject | ClassoSubject | AcfSubject;

/** The values of --plot-kind. */
export const KINDS = {
  clm: [
    "forecast",
    "forecast-plane",
    "fitted",
    "series",
    "coefficients",
    "roots",
    "residuals",
    "residuals-fitted",
    "qq",
    "leverage",
    "acf",
    "pacf",
    "data",
  ],
  classo: ["cv", "criterion", "path", "path-plane", "deviance"],
  acf: ["acf", "pacf"],
} as const;
