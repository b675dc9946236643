import type { Phrase } from "@argand/linalg/views";
import { formatNumber, withMethods } from "@argand/tables/print";
import { type ChosenFit, choose, formatChosenTerms, indexOfLeast } from "./chosen.ts";
import { type ClassoFit, type ClassoJson, heading, showing } from "./fit.ts";

/** The criteria of `icClasso`. The extended BIC also charges for the search among terms. */
export type CriterionName = "AIC" | "BIC" | "EBIC";

/** One candidate. `df` counts non-zero coefficients. */
export interface IcRow {
  readonly lambda: number;
  readonly df: number;
  /** The effective number of real parameters, with the intercept and without the variance. */
  readonly edf: number;
  /** The criterion; null for a constant response. */
  readonly value: number | null;
}

/** What `argand classo --criterion NAME --json` prints. */
export interface IcClassoJson extends ClassoJson {
  readonly ic: Pick<IcClassoFit, "criterion" | "values" | "edf" | "lambdaMin">;
}

/** A path whose λ is chosen by an information criterion. The choice is named "min". */
export interface IcClassoFit extends ChosenFit<"min"> {
  readonly kind: "icClasso";
  readonly criterion: CriterionName;
  /** For each candidate λ, the criterion; null for a constant response. The candidates lead the path. */
  readonly values: readonly (number | null)[];
  /** For each candidate λ, the effective number of real parameters, with the intercept. */
  readonly edf: readonly number[];
  /** The λ at which the criterion is least. */
  readonly lambdaMin: number;
  curve(): IcRow[];
  toJSON(): IcClassoJson;
  toString(): string;
}

export function createIcFit(
  path: ClassoFit,
  criterion: CriterionName,
  scores: readonly number[],
  edf: readonly number[],
  warnings: readonly Phrase[],
): IcClassoFit {
  const best = indexOfLeast(scores);
  const lambdaMin = path.lambda[best];
  const values = scores.map((score) => (Number.isFinite(score) ? score : null));
  const ic = { criterion, values, edf, lambdaMin };
  const fields = { kind: "icClasso" as const, ...ic };
  const chosen = choose(
    path,
    { named: { min: lambdaMin }, preferred: "min", label: criterion },
    fields,
    warnings,
  ) as ChosenFit<"min"> & typeof fields;
  const fit = withMethods(chosen, {
    curve: () => values.map((value, k) => ({ lambda: path.lambda[k], df: path.df[k], edf: edf[k], value })),
    toJSON: () => ({ ...path.toJSON(), warnings: chosen.warnings, ic }),
  });
  return showing(fit, () =>
    [
      heading(path, `chosen by ${criterion}`),
      `${criterion} ${formatNumber(values[best])} on ${formatNumber(edf[best], 4)} effective real degrees of freedom`,
      formatChosenTerms(fit.selected(), `λ = ${formatNumber(lambdaMin, 4)}`),
    ].join("\n\n"),
  );
}
