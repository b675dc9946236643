import type { ClassoFit, CvClassoFit, IcClassoFit } from "@argand/models/classo/index";
import type { ClmFit } from "@argand/models/clm/types";
import type { Correlogram } from "@argand/models/statistics/correlogram";

interface Source {
  /** The files that were read, the table first. None of them is written over. */
  readonly inputs: readonly string[];
}

interface Reported extends Source {
  /** The summary as the command prints it. */
  text(): string;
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

export interface AcfSubject extends Source {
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
