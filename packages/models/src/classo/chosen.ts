// A path with one λ singled out: what cross-validation and the information criteria have in common.
import { ArgandError } from "@argand/linalg/errors";
import type { Complex } from "@argand/linalg/scalar/complex";
import type { ComplexMatrix } from "../design/design.ts";
import { formatColumn, formatComplexColumn } from "../print/numbers.ts";
import { formatTable } from "../print/table.ts";
import { counted, quote, quoteList } from "../print/text.ts";
import type { Data } from "../table/from-data.ts";
import { type ClassoFit, type ClassoRow, modelOf, withWarnings } from "./fit.ts";
import type { ClassoCoefficients, PathModel } from "./model.ts";

/** Values of λ by name, and the name that is meant when none is given. */
export interface Choices {
  readonly named: Readonly<Record<string, number>>;
  readonly preferred: string;
}

/** All that prediction needs, as plain JSON. */
export interface ChosenModel extends Choices {
  readonly path: PathModel;
}

const choices = /* @__PURE__ */ new WeakMap<object, Choices>();

/** The plain value that a chosen fit predicts from, to be saved. */
export function chosenModelOf(fit: Pick<ChosenFit<string>, "path">): ChosenModel | undefined {
  const [path, chosen] = [modelOf(fit.path), choices.get(fit)];
  return path && chosen && { path, ...chosen };
}

export function resolveLambda({ named, preferred }: Choices, at: string | number = preferred): number {
  if (typeof at === "number") return at;
  if (Object.hasOwn(named, at)) return named[at];
  const names = Object.keys(named);
  if (names.length === 0)
    throw new ArgandError("model", "No λ was chosen, since the fit ended too soon. See its warnings.");
  throw new ArgandError("option", `λ must be a number or one of ${quoteList(names)}, not ${quote(at)}.`);
}

/** The position of the first least value; 0 if there is none. */
export const indexOfLeast = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((best, value, k) => (value < values[best] ? k : best), 0);

/** A warning if the best λ is the last of several and its model leaves terms out, so that a better one may lie beyond. */
export function edgeWarnings({ df, terms }: ClassoFit, best: number): string[] {
  if (best === 0 || best < df.length - 1 || df[best] === terms.length) return [];
  return ["The best λ is the path's last, so a smaller one may be better. Lower lambdaMinRatio."];
}

export function formatChosenTerms(rows: readonly ClassoRow[], where: string): string {
  if (rows.length === 0) return `No terms are chosen at ${where}.`;
  const table = formatTable([
    { heading: "", cells: rows.map(({ term }) => term), align: "left" },
    { heading: "Estimate", cells: formatComplexColumn(rows) },
    { heading: "Modulus", cells: formatColumn(rows.map(({ modulus }) => modulus)) },
  ]);
  return `${counted(rows.length, "coefficient")} at ${where}:\n${table}`;
}

/** Each method takes a λ, by name or as a number; without one it uses the chosen λ. */
export abstract class ChosenFit<Name extends string> {
  /** The fit to all rows. */
  readonly path: ClassoFit;
  readonly terms: readonly string[];
  /** The path's penalties, falling. */
  readonly lambda: readonly number[];
  /** Those of the path, and then those of the choice. */
  readonly warnings: readonly string[];
  readonly #choices: Choices;

  constructor(
    path: ClassoFit,
    named: Readonly<Record<string, number>>,
    preferred: Name,
    warnings: readonly string[],
  ) {
    this.path = path;
    this.terms = path.terms;
    this.lambda = path.lambda;
    this.warnings = [...path.warnings, ...warnings];
    this.#choices = { named, preferred };
    choices.set(this, this.#choices);
  }

  coef(lambda?: Name | number): ClassoCoefficients {
    return this.path.coef(resolveLambda(this.#choices, lambda));
  }

  predict(newData: Data | ComplexMatrix, lambda?: Name | number): (Complex | null)[] {
    return this.path.predict(newData, resolveLambda(this.#choices, lambda));
  }

  /** A row for each coefficient that is not zero. */
  selected(lambda?: Name | number): ClassoRow[] {
    return this.path.tidy(resolveLambda(this.#choices, lambda)).filter(({ modulus }) => modulus > 0);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return withWarnings(this);
  }
}
