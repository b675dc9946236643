import type { Complex } from "@argand/linalg";
import type { Phrase } from "@argand/linalg/views";
import { formatColumn, formatTable, withMethods } from "@argand/tables/print";
import { type ChosenFit, choose, edgeWarnings, formatChosenTerms, indexOfLeast } from "./chosen.ts";
import { type AnyPath, type ClassoJson, heading, showing } from "./fit.ts";
import type { OneOrSeveral } from "./model.ts";

/** One point of the cross-validation curve. `lower` and `upper` are `cvm` ∓ `cvsd`. */
export interface CvRow {
  readonly lambda: number;
  readonly df: number;
  readonly cvm: number;
  readonly cvsd: number;
  readonly lower: number;
  readonly upper: number;
}

/** What `argand classo --cv --json` prints. */
export interface CvClassoJson<Value extends OneOrSeveral = Complex> extends ClassoJson<Value> {
  readonly cv: Pick<CvClassoFit, "cvm" | "cvsd" | "lambdaMin" | "lambda1se" | "nfolds">;
}

interface Validation extends Pick<CvClassoFit, "nfolds" | "foldid"> {
  readonly warnings: readonly Phrase[];
  /** `cvm` and `cvsd` in units of `unit`², in which they neither overflow nor underflow. */
  readonly means: readonly number[];
  readonly errors: readonly number[];
  readonly unit: number;
}

/** A cross-validated path. Its chosen λ is "1se". */
export interface CvClassoFit<Value extends OneOrSeveral = Complex> extends ChosenFit<"min" | "1se", Value> {
  readonly kind: "cvClasso";
  /** For each λ that every fold reached, the weighted mean of the held-out |error|², summed over the responses. */
  readonly cvm: readonly number[];
  /** The standard error of `cvm`. */
  readonly cvsd: readonly number[];
  /** The λ of least `cvm`. */
  readonly lambdaMin: number;
  /** The largest λ whose `cvm` is within one `cvsd` of the least. */
  readonly lambda1se: number;
  readonly nfolds: number;
  /** For each row of the data its fold, from 1; null if the row was not used. */
  readonly foldid: readonly (number | null)[];
  curve(): CvRow[];
  toJSON(): CvClassoJson<Value>;
  /** Both choices of λ, and the terms at one of them. */
  toString(lambda?: "min" | "1se"): string;
}

function formatCv(fit: CvClassoFit<OneOrSeveral>, lambda: "min" | "1se" = "1se"): string {
  const title = heading(fit.path, `with ${fit.nfolds}-fold cross-validation`);
  const points = [fit.lambdaMin, fit.lambda1se].map((value) => fit.lambda.indexOf(value));
  const column = (values: readonly number[]) =>
    formatColumn(
      points.map((k) => values[k]),
      4,
    );
  const table = formatTable([
    { heading: "", cells: ["min", "1se"], align: "left" },
    { heading: "Lambda", cells: column(fit.lambda) },
    { heading: "MSE", cells: column(fit.cvm) },
    { heading: "SE", cells: column(fit.cvsd) },
    { heading: "Terms", cells: points.map((k) => String(fit.path.df[k])) },
  ]);
  return [title, table, formatChosenTerms(fit.selected(lambda), lambda)].join("\n\n");
}

export function createCvFit(
  path: AnyPath,
  { means, errors, unit, nfolds, foldid, warnings }: Validation,
): CvClassoFit<OneOrSeveral> {
  const best = indexOfLeast(means);
  const simplest = means.findIndex((mean, k) => k === best || mean <= means[best] + errors[best]);
  const [lambdaMin, lambda1se] = [path.lambda[best], path.lambda[simplest]];
  const [cvm, cvsd] = [means, errors].map((values) => values.map((value) => value * unit * unit));
  const cv = { cvm, cvsd, lambdaMin, lambda1se, nfolds };
  const chosen = choose(
    path,
    { named: { min: lambdaMin, "1se": lambda1se }, preferred: "1se" },
    { kind: "cvClasso" as const, ...cv, foldid },
    [...warnings, ...edgeWarnings(path, best)],
  );
  const fit: CvClassoFit<OneOrSeveral> = withMethods(chosen, {
    curve: () =>
      cvm.map((mean, k) => ({
        lambda: path.lambda[k],
        df: path.df[k],
        cvm: mean,
        cvsd: cvsd[k],
        lower: mean - cvsd[k],
        upper: mean + cvsd[k],
      })),
    toJSON: () => ({ ...path.toJSON(), warnings: chosen.warnings, cv }),
  });
  return showing(fit, (lambda?: "min" | "1se") => formatCv(fit, lambda));
}
