import { abs, type Complex } from "@argand/linalg/scalar/complex";
import type { ComplexMatrix } from "../design/design.ts";
import { INTERCEPT } from "../design/schema.ts";
import { formatColumn, formatNumber } from "../print/numbers.ts";
import { formatTable } from "../print/table.ts";
import { counted, shorten } from "../print/text.ts";
import type { Data } from "../table/from-data.ts";
import {
  blend,
  type ClassoCoefficients,
  coefficientsAt,
  type PathModel,
  predictAt,
  type SparseCoefficients,
} from "./model.ts";
import type { ClassoSettings } from "./options.ts";

/** One coefficient at one λ. */
export interface ClassoRow {
  readonly lambda: number;
  readonly term: string;
  readonly re: number;
  readonly im: number;
  readonly modulus: number;
}

export interface ClassoJson {
  readonly terms: readonly string[];
  readonly lambda: readonly number[];
  readonly a0: readonly Complex[];
  /** For each λ, every term's coefficient. */
  readonly beta: readonly (readonly Complex[])[];
  readonly df: readonly number[];
  readonly devRatio: readonly number[];
  readonly nulldev: number;
  readonly npasses: number;
  readonly jerr: number;
  readonly nobs: number;
  readonly warnings: readonly string[];
}

type Statistics = Pick<
  ClassoFit,
  "options" | "devRatio" | "nulldev" | "npasses" | "jerr" | "nobs" | "warnings"
>;

const models = /* @__PURE__ */ new WeakMap<ClassoFit, PathModel>();

/** The plain value that a path predicts from, to be saved. */
export const modelOf = (fit: ClassoFit): PathModel | undefined => models.get(fit);

/** Two lines that say what was fitted to what. */
export function heading({ options, formula, nobs, terms }: ClassoFit, what: string): string {
  const { alpha, intercept } = options;
  const method = alpha === 1 ? "lasso" : alpha === 0 ? "ridge" : `elastic net (alpha ${formatNumber(alpha)})`;
  return [
    `Complex ${method} ${what}${formula === null ? "" : `: ${shorten(formula, 200)}`}`,
    `${counted(nobs, "row")}, ${counted(terms.length, "term")}, ${intercept ? "with" : "no"} intercept`,
  ].join("\n");
}

export const withWarnings = (fit: Pick<ClassoFit, "toString" | "warnings">): string =>
  [fit.toString(), ...fit.warnings.map((warning) => `Warning: ${warning}`)].join("\n");

/** A lasso or elastic net path. It keeps none of the training rows. */
export class ClassoFit {
  readonly family = "gaussian";
  /** Null if the model was given as a matrix. */
  readonly formula: string | null;
  readonly options: ClassoSettings;
  /** The names of the coefficients, without the intercept. */
  readonly terms: readonly string[];
  /** The penalties, falling. `a0`, `beta`, `df` and `devRatio` have an entry for each. */
  readonly lambda: readonly number[];
  readonly a0: readonly Complex[];
  readonly beta: readonly SparseCoefficients[];
  /** How many coefficients are not zero. */
  readonly df: readonly number[];
  /** How many terms and values of λ there are. */
  readonly dim: readonly [terms: number, lambdas: number];
  /** 1 − deviance/nulldev */
  readonly devRatio: readonly number[];
  /** Σ w·|y − ȳ|², with the weights as given; ȳ is 0 without an intercept. */
  readonly nulldev: number;
  /** The sweeps made over the whole path. */
  readonly npasses: number;
  /** 0, or −k if the k-th λ (from 1) did not converge in `maxit` sweeps. */
  readonly jerr: number;
  /** The rows used, not counting those of weight 0. */
  readonly nobs: number;
  readonly warnings: readonly string[];
  readonly #model: PathModel;

  constructor(model: PathModel, statistics: Statistics) {
    this.#model = model;
    models.set(this, model);
    this.formula = model.schema.formula;
    this.terms = model.schema.columns;
    this.lambda = model.lambda;
    this.a0 = model.a0;
    this.beta = model.beta;
    this.df = model.beta.map(({ indices }) => indices.length);
    this.dim = [this.terms.length, this.lambda.length];
    this.options = statistics.options;
    this.devRatio = statistics.devRatio;
    this.nulldev = statistics.nulldev;
    this.npasses = statistics.npasses;
    this.jerr = statistics.jerr;
    this.nobs = statistics.nobs;
    this.warnings = statistics.warnings;
  }

  /** The coefficients at any λ: interpolated linearly between the path's values, and constant beyond its ends. */
  coef(lambda: number): ClassoCoefficients {
    return coefficientsAt(this.#model, lambda);
  }

  /** A prediction from `coef(lambda)` for each row of a table or matrix; null where a value is missing. */
  predict(newData: Data | ComplexMatrix, lambda: number): (Complex | null)[] {
    return predictAt(this.#model, newData, lambda);
  }

  /** A row for the intercept, if there is one, and for each term: at one λ, or at each of the path's. */
  tidy(lambda?: number): ClassoRow[] {
    const points = lambda === undefined ? this.lambda.map((value) => this.coef(value)) : [this.coef(lambda)];
    return points.flatMap(({ lambda, a0, beta }) => {
      const row = (term: string, z: Complex): ClassoRow => ({ lambda, term, ...z, modulus: abs(z) });
      const rows = beta.map((z, j) => row(this.terms[j], z));
      return this.options.intercept ? [row(INTERCEPT, a0), ...rows] : rows;
    });
  }

  toJSON(): ClassoJson {
    const { terms, lambda, a0, df, devRatio, nulldev, npasses, jerr, nobs, warnings } = this;
    const beta = lambda.map((_, k) => blend(this.#model, k).beta);
    return { terms, lambda, a0, beta, df, devRatio, nulldev, npasses, jerr, nobs, warnings };
  }

  /** The path as a table: for each λ, the number of terms in the model and the percentage of deviance explained. */
  toString(): string {
    const table = formatTable([
      { heading: "", cells: this.lambda.map((_, k) => String(k + 1)) },
      { heading: "Df", cells: this.df.map(String) },
      { heading: "%Dev", cells: this.devRatio.map((ratio) => (100 * Math.max(0, ratio)).toFixed(2)) },
      { heading: "Lambda", cells: formatColumn(this.lambda, 4) },
    ]);
    return `${heading(this, "path")}\n\n${table}`;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return withWarnings(this);
  }
}
