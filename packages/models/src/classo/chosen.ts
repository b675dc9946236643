// A path with one λ singled out: what cross-validation and the information criteria have in common.

import { ArgandError, type Complex } from "@argand/linalg";
import { option, type Phrase, phrase } from "@argand/linalg/views";
import type { ComplexMatrix, Data } from "@argand/tables";
import {
  counted,
  formatColumn,
  formatComplexColumn,
  formatTable,
  quote,
  quoteList,
  withMethods,
} from "@argand/tables/print";
import { type FitBase, spelled, withState } from "../fit/fit.ts";
import {
  type AnyPath,
  type Choices,
  type ClassoFit,
  type ClassoRow,
  type PathState,
  pathStateOf,
} from "./fit.ts";
import type { ClassoCoefficients, OneOrSeveral } from "./model.ts";
import { MORE_SWEEPS } from "./options.ts";

export function resolveLambda({ named, preferred }: Choices, at: string | number = preferred): number {
  if (typeof at === "number") return at;
  if (Object.hasOwn(named, at)) return named[at];
  const names = Object.keys(named);
  throw new ArgandError("option", `λ must be a number or one of ${quoteList(names)}, not ${quote(at)}.`);
}

export const nothingToChoose = (stopped = false): ArgandError =>
  new ArgandError(
    "model",
    stopped
      ? "There is no λ to choose, since onProgress stopped cross-validation before any fold was done."
      : phrase`There is no λ to choose, since the first did not converge. ${MORE_SWEEPS}`,
  );

/** The position of the first least value. */
export const indexOfLeast = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((best, value, k) => (value < values[best] ? k : best), 0);

/** A warning if the best λ is the last of several and its model leaves terms out, so that a better one may lie beyond. */
export function edgeWarnings({ df, terms }: AnyPath, best: number): Phrase[] {
  if (best === 0 || best < df.length - 1 || df[best] === terms.length) return [];
  return [
    phrase`The best λ is the path's last, so a smaller one may be better. Lower ${option("lambdaMinRatio")}, or give ${option("lambda")} smaller values.`,
  ];
}

export function formatChosenTerms(rows: readonly ClassoRow[], where: string): string {
  if (rows.length === 0) return `No terms are chosen at ${where}.`;
  const table = formatTable([
    { heading: "", cells: rows.map(({ term }) => term), align: "left" },
    ...(rows[0].response === undefined
      ? []
      : [{ heading: "Response", cells: rows.map(({ response = "" }) => response), align: "left" as const }]),
    { heading: "Estimate", cells: formatComplexColumn(rows) },
    { heading: "Modulus", cells: formatColumn(rows.map(({ modulus }) => modulus)) },
  ]);
  return `${counted(rows.length, "coefficient")} at ${where}:\n${table}`;
}

/** Each method takes a λ, by name or as a number; without one it uses the chosen λ. */
export interface ChosenFit<Name extends string, Value extends OneOrSeveral = Complex>
  extends Pick<ClassoFit, "formula" | "nobs" | "responses" | "terms" | "lambda"> {
  /** The fit to all rows. */
  readonly path: ClassoFit<Value>;
  /** Those of the path, and then those of the choice. */
  readonly warnings: readonly string[];
  coef(lambda?: Name | number): ClassoCoefficients<Value>;
  predict(newData: Data | ComplexMatrix, lambda?: Name | number): (Value | null)[];
  /** A row for the intercept, if there is one, and for each term. */
  tidy(lambda?: Name | number): ClassoRow[];
  /** A row for each coefficient that is not zero. */
  selected(lambda?: Name | number): ClassoRow[];
}

/** A path with its choices of λ, and the `fields` that say how they were made. */
export function choose<Fields extends Pick<FitBase, "kind">>(
  path: AnyPath,
  choices: Choices,
  fields: Fields,
  ownWarnings: readonly Phrase[],
): ChosenFit<string, OneOrSeveral> & Fields {
  const { formula, nobs, responses, terms, lambda } = path;
  const state = pathStateOf(path, "choose");
  const warnings = [...state.warnings, ...ownWarnings];
  const tidy = (at?: string | number) => path.tidy(resolveLambda(choices, at));
  const fit = withMethods(
    {
      path,
      formula,
      nobs,
      ...(responses && { responses }),
      terms,
      lambda,
      ...fields,
      warnings: spelled(warnings),
    },
    {
      coef: (at?: string | number) => path.coef(resolveLambda(choices, at)),
      predict: (newData: Data | ComplexMatrix, at?: string | number) =>
        path.predict(newData, resolveLambda(choices, at)),
      tidy,
      selected: (at?: string | number) => tidy(at).filter(({ modulus }) => modulus > 0),
    },
  );
  return withState(fit, { ...state, choices, warnings } satisfies PathState);
}
