import { ArgandError, type Complex } from "@argand/linalg";
import { abs } from "@argand/linalg/views";
import { type ComplexMatrix, type Data, INTERCEPT, type RowOptions } from "@argand/tables";
import {
  counted,
  formatColumn,
  formatNumber,
  formatTable,
  printsAs,
  quote,
  shorten,
  warningLines,
  withMethods,
} from "@argand/tables/print";
import { type FitBase, type FitState, spelled, stateOf, withState } from "../fit/fit.ts";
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

/** `beta` has, for each λ, every term's coefficient. */
export interface ClassoJson
  extends Pick<
    ClassoFit,
    | "terms"
    | "lambda"
    | "a0"
    | "df"
    | "devRatio"
    | "gap"
    | "nulldev"
    | "npasses"
    | "jerr"
    | "nobs"
    | "warnings"
  > {
  readonly beta: readonly (readonly Complex[])[];
}

type Statistics = Pick<ClassoFit, "options" | "devRatio" | "gap" | "nulldev" | "npasses" | "jerr" | "nobs">;

/** Values of λ by name, and the name that is meant when none is given. */
export interface Choices {
  readonly named: Readonly<Record<string, number>>;
  readonly preferred: string;
  /** What a plot calls a single choice. */
  readonly label?: string;
}

export interface PathState extends FitState<PathModel> {
  /** The fit to all rows. */
  readonly path: ClassoFit;
  /** How it chose and weighted its rows, so that a refit can do the same. */
  readonly rowOptions: RowOptions;
  /** Null unless a λ was chosen. */
  readonly choices: Choices | null;
}

export function pathStateOf(fit: unknown, caller: string): PathState {
  const state = stateOf<Partial<PathState>>(fit);
  if (state?.path) return state as PathState;
  throw new ArgandError(
    "option",
    `${caller} needs the result of classo, cvClasso or icClasso, not ${quote(fit)}.`,
  );
}

/** Two lines that say what was fitted to what. */
export function heading({ options, formula, nobs, terms }: ClassoFit, what: string): string {
  const { alpha, intercept } = options;
  const method = alpha === 1 ? "lasso" : alpha === 0 ? "ridge" : `elastic net (alpha ${formatNumber(alpha)})`;
  return [
    `Complex ${method} ${what}${formula === null ? "" : `: ${shorten(formula, 200)}`}`,
    `${counted(nobs, "row")}, ${counted(terms.length, "term")}, ${intercept ? "with" : "no"} intercept`,
  ].join("\n");
}

/** Makes a fit print as `text`, to which Node's console adds its warnings. */
export const showing = <Fit extends Pick<ClassoFit, "warnings">>(fit: Fit, text: () => string): Fit =>
  printsAs(fit, text, () => [text(), ...warningLines(fit)].join("\n"));

/** A lasso or elastic net path. It keeps none of the training rows. */
export interface ClassoFit extends FitBase {
  readonly kind: "classo";
  readonly family: "gaussian";
  readonly options: ClassoSettings;
  /** The penalties, falling. `a0`, `beta`, `df`, `devRatio` and `gap` have an entry for each. */
  readonly lambda: readonly number[];
  readonly a0: readonly Complex[];
  readonly beta: readonly SparseCoefficients[];
  /** How many coefficients are not zero. */
  readonly df: readonly number[];
  /** How many terms and values of λ there are. */
  readonly dim: readonly [terms: number, lambdas: number];
  /** 1 − deviance/nulldev */
  readonly devRatio: readonly number[];
  /** The worst breach of the optimality conditions, as a share of λ. */
  readonly gap: readonly number[];
  /** Σ w·|y − ȳ|², with the weights as given; ȳ is 0 without an intercept. */
  readonly nulldev: number;
  /** The sweeps made over the whole path. */
  readonly npasses: number;
  /** 0, or −k if the k-th λ (from 1) did not converge in `maxit` sweeps. */
  readonly jerr: number;
  /** The coefficients at any λ: interpolated linearly between the path's values, and constant beyond its ends. */
  coef(lambda: number): ClassoCoefficients;
  /** A prediction from `coef(lambda)` for each row of a table or matrix; null where a value is missing. */
  predict(newData: Data | ComplexMatrix, lambda: number): (Complex | null)[];
  /** A row for the intercept, if there is one, and for each term: at one λ, or at each of the path's. */
  tidy(lambda?: number): ClassoRow[];
  toJSON(): ClassoJson;
  /** The path as a table: for each λ, the number of terms in the model and the percentage of deviance explained. */
  toString(): string;
}

function formatPath(fit: ClassoFit): string {
  const table = formatTable([
    { heading: "", cells: fit.lambda.map((_, k) => String(k + 1)) },
    { heading: "Df", cells: fit.df.map(String) },
    { heading: "%Dev", cells: fit.devRatio.map((ratio) => (100 * Math.max(0, ratio)).toFixed(2)) },
    { heading: "Lambda", cells: formatColumn(fit.lambda, 4) },
  ]);
  return `${heading(fit, "path")}\n\n${table}`;
}

export function createPathFit(
  model: PathModel,
  { options, ...statistics }: Statistics,
  state: Pick<PathState, "warnings" | "rowOptions">,
): ClassoFit {
  const { schema, lambda, a0, beta } = model;
  const terms = schema.columns;
  // Predictions read these same lists, so sorting one in place must fail.
  for (const list of [terms, lambda, a0, beta]) Object.freeze(list);
  const shared = {
    terms,
    lambda,
    a0,
    beta,
    df: beta.map(({ indices }) => indices.length),
    ...statistics,
    warnings: spelled(state.warnings),
  };

  function rowsAt(wanted: number): ClassoRow[] {
    const point = coefficientsAt(model, wanted);
    const row = (term: string, z: Complex): ClassoRow => ({
      lambda: point.lambda,
      term,
      ...z,
      modulus: abs(z),
    });
    const rows = point.beta.map((z, j) => row(terms[j], z));
    return options.intercept ? [row(INTERCEPT, point.a0), ...rows] : rows;
  }
  const fit: ClassoFit = withMethods(
    {
      kind: "classo",
      family: "gaussian",
      formula: schema.formula,
      options,
      dim: [terms.length, lambda.length],
      ...shared,
    } as const,
    {
      coef: (at: number) => coefficientsAt(model, at),
      predict: (newData: Data | ComplexMatrix, at: number) => predictAt(model, newData, at),
      tidy: (at?: number) => (at === undefined ? lambda.flatMap(rowsAt) : rowsAt(at)),
      toJSON: () => ({ ...shared, beta: lambda.map((_, k) => blend(model, k).beta) }),
    },
  );
  withState(fit, { ...state, path: fit, choices: null, model: () => model } satisfies PathState);
  return showing(fit, () => formatPath(fit));
}
