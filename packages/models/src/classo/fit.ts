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
  eachAt,
  type OneOrSeveral,
  type PathModel,
  pointsOf,
  predictAt,
  type SparseCoefficients,
  zipped,
} from "./model.ts";
import type { ClassoSettings } from "./options.ts";

/** One coefficient at one λ. */
export interface ClassoRow {
  readonly lambda: number;
  readonly term: string;
  /** Only in a fit to several responses. */
  readonly response?: string;
  readonly re: number;
  readonly im: number;
  readonly modulus: number;
}

/** `beta` has, for each λ, every term's coefficient. */
export interface ClassoJson<Value extends OneOrSeveral = Complex>
  extends Pick<
    ClassoFit<Value>,
    | "responses"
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
  readonly beta: readonly (readonly Value[])[];
}

/** A path of one response or of several. */
export type AnyPath = ClassoFit<OneOrSeveral>;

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
  readonly path: AnyPath;
  /** How it chose and weighted its rows, so that a refit can do the same. */
  readonly rowOptions: RowOptions;
  /** What each term's coefficient is multiplied by to standardise it: its column's spread over the response's. */
  readonly standardisers: readonly number[];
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
export function heading({ options, formula, nobs, terms, responses }: AnyPath, what: string): string {
  const { alpha, intercept } = options;
  const method = alpha === 1 ? "lasso" : alpha === 0 ? "ridge" : `elastic net (alpha ${formatNumber(alpha)})`;
  return [
    `Complex ${method} ${what}${formula === null ? "" : `: ${shorten(formula, 200)}`}`,
    `${counted(nobs, "row")}, ${counted(terms.length, "term")}, ${responses ? `${counted(responses.length, "response")}, ` : ""}${intercept ? "with" : "no"} intercept`,
  ].join("\n");
}

/** Makes a fit print as `text`, to which Node's console adds its warnings. */
export const showing = <Fit extends Pick<ClassoFit, "warnings">>(fit: Fit, text: () => string): Fit =>
  printsAs(fit, text, () => [text(), ...warningLines(fit)].join("\n"));

/** A lasso or elastic net path. It keeps none of the training rows. With several responses, `Value` is `Complex[]`. */
export interface ClassoFit<Value extends OneOrSeveral = Complex> extends FitBase {
  readonly kind: "classo";
  readonly family: "gaussian";
  readonly options: ClassoSettings;
  /** Only in a fit to `cbind(…)` or to a matrix of several columns: their names. */
  readonly responses?: readonly string[];
  /** The penalties, falling. `a0`, `beta`, `df`, `devRatio` and `gap` have an entry for each. */
  readonly lambda: readonly number[];
  readonly a0: readonly Value[];
  readonly beta: readonly SparseCoefficients<Value>[];
  /** How many terms are in the model. */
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
  coef(lambda: number): ClassoCoefficients<Value>;
  /** A prediction from `coef(lambda)` for each row of a table or matrix; null where a value is missing. */
  predict(newData: Data | ComplexMatrix, lambda: number): (Value | null)[];
  /** A row for the intercept, if there is one, and for each term: at one λ, or at each of the path's. */
  tidy(lambda?: number): ClassoRow[];
  toJSON(): ClassoJson<Value>;
  /** The path as a table: for each λ, the number of terms in the model and the percentage of deviance explained. */
  toString(): string;
}

function formatPath(fit: AnyPath): string {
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
  state: Pick<PathState, "warnings" | "rowOptions" | "standardisers">,
): AnyPath {
  const { schema, lambda, responses } = model;
  const { a0, beta } = pointsOf(model);
  const terms = schema.columns;
  // Predictions read these same lists, so sorting one in place must fail.
  for (const list of [terms, lambda, a0, beta, responses]) Object.freeze(list);
  const shared = {
    ...(responses && { responses }),
    terms,
    lambda,
    a0,
    beta,
    df: beta.map(({ indices }) => indices.length),
    ...statistics,
    warnings: spelled(state.warnings),
  };

  function rowsAt(wanted: number): ClassoRow[] {
    const points = eachAt(model, wanted);
    const rowsOf = (term: string, pick: (point: ClassoCoefficients) => Complex): ClassoRow[] =>
      points.map((point, l) => ({
        lambda: point.lambda,
        term,
        ...(responses && { response: responses[l] }),
        ...pick(point),
        modulus: abs(pick(point)),
      }));
    const rows = terms.flatMap((term, j) => rowsOf(term, ({ beta }) => beta[j]));
    return options.intercept ? [...rowsOf(INTERCEPT, ({ a0 }) => a0), ...rows] : rows;
  }
  const everyTerm = (k: number) =>
    zipped(
      model,
      blend(model, k).map(({ beta }) => beta),
    );
  const fit: AnyPath = withMethods(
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
      toJSON: () => ({ ...shared, beta: lambda.map((_, k) => everyTerm(k)) }),
    },
  );
  withState(fit, { ...state, path: fit, choices: null, model: () => model } satisfies PathState);
  return showing(fit, () => formatPath(fit));
}
