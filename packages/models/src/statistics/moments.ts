import { ArgandError, type Complex, Matrix } from "@argand/linalg";
import { abs, isFiniteComplex, isList, over, overReal, sqrt, timesReal } from "@argand/linalg/views";
import { type ColumnInput, type ComplexMatrix, isComplexMatrix } from "@argand/tables";
import { checkOptions, finiteNumber, oneOf } from "@argand/tables/options";
import { counted } from "@argand/tables/print";
import {
  type Centred,
  centre,
  isMissing,
  METHODS,
  type Method,
  nameRow,
  readColumns,
  readValues,
  requireCount,
  sumOfProducts,
  type Values,
} from "./values.ts";

/** The options of `ccor`. */
export interface CorrelationOptions {
  /** Products x·y ("direct", the default, as in R) or x̄·y ("conjugate"). */
  readonly method?: Method | undefined;
  /** A row with a missing value is refused ("fail", the default) or left out. */
  readonly naAction?: "fail" | "omit" | undefined;
}

/** The options of `ccov`, `cvar` and `covar`. */
export interface CovarianceOptions extends CorrelationOptions {
  /** The divisor. Defaults to the number of rows less 1. */
  readonly df?: number | undefined;
}

const naAction = () => oneOf(["fail", "omit"]);
const method = () => oneOf(METHODS);
const df = () => finiteNumber({ above: 0 });

/** The centred columns, on the rows that are complete in all of them. */
function completeRows(columns: Values[], options: CovarianceOptions, caller: string): Centred[] {
  const rows = (columns[0]?.length ?? 0) / 2;
  const gaps = Uint8Array.from({ length: rows }, (_, row) => Number(columns.some((x) => isMissing(x, row))));
  if (gaps.includes(1) && options.naAction !== "omit") {
    const cause = `${caller} found a missing value at ${nameRow(gaps.indexOf(1))}`;
    throw new ArgandError("data", `${cause}. To leave such rows out, set naAction to "omit".`);
  }
  requireCount(gaps.filter((gap) => !gap).length, options.df === undefined ? 2 : 1, caller);
  return columns.map((x) => centre(x.filter((_, at) => !gaps[at >> 1])));
}

function readPair(x: unknown, y: unknown): Values[] {
  const pair = [readValues(x as ColumnInput, "x"), readValues(y as ColumnInput, "y")];
  const [xLength, yLength] = pair.map((values) => counted(values.length / 2, "value"));
  if (xLength !== yLength) throw new ArgandError("data", `x has ${xLength}, but y has ${yLength}.`);
  return pair;
}

/** Whether the arguments are a matrix and its options, and not two vectors. R would take two matrices. */
function isLoneMatrix(x: unknown, second: unknown, caller: string): x is ComplexMatrix {
  if (!isComplexMatrix(x)) return false;
  if (!isComplexMatrix(second) && !isList(second) && !isList(Object(second).re)) return true;
  if (x.columns === 1) return false;
  throw new ArgandError("option", `${caller} takes two vectors, or one Matrix that holds all the columns.`);
}

function covariance(
  x: Centred,
  y: Centred,
  { method = "direct", df = x.count - 1 }: CovarianceOptions,
): Complex {
  const mean = overReal(sumOfProducts(y.deviations, x.deviations, method), df);
  const value = timesReal(timesReal(mean, Math.min(x.unit, y.unit)), Math.max(x.unit, y.unit));
  if (isFiniteComplex(value)) return value;
  throw new ArgandError("limit", "The covariance is too large for a double. Rescale the data first.");
}

function prepare(columns: Values[], given: unknown, caller: string) {
  const options = checkOptions({ method: method(), naAction: naAction(), df: df() }, given, caller);
  const centred = completeRows(columns, options, caller);
  return (i: number, j: number): Complex => covariance(centred[i], centred[j], options);
}

const square = <Entry>(order: number, entry: (i: number, j: number) => Entry): Entry[][] =>
  Array.from({ length: order }, (_, i) => Array.from({ length: order }, (_, j) => entry(i, j)));

/** The covariance of every two columns. */
export function cvar(x: ComplexMatrix, options?: CovarianceOptions): Matrix;
/** The pseudo-variance, or the variance if `method` is "conjugate". */
export function cvar(x: ColumnInput, options?: CovarianceOptions): Complex;
export function cvar(x: ColumnInput, options?: CovarianceOptions): Matrix | Complex {
  const entry = prepare(readColumns(x), options, "cvar");
  return isComplexMatrix(x) ? Matrix.from(square(x.columns, entry)) : entry(0, 0);
}

/** The covariance of every two columns, as `cvar` gives it. */
export function ccov(x: ComplexMatrix, options?: CovarianceOptions): Matrix;
/** Σxy/(n − 1) of the centred values, with x conjugated if `method` is "conjugate". */
export function ccov(x: ColumnInput, y: ColumnInput, options?: CovarianceOptions): Complex;
export function ccov(x: ColumnInput, second?: unknown, third?: unknown): Matrix | Complex {
  if (!isLoneMatrix(x, second, "ccov")) return prepare(readPair(x, second), third, "ccov")(0, 1);
  return Matrix.from(square(x.columns, prepare(readColumns(x), second, "ccov")));
}

/** A direct variance this small, relative to the conjugate one, is rounding error. */
const NO_VARIANCE = 1e-14;

function correlations(columns: Values[], name: (j: number) => string, given: unknown) {
  const options = checkOptions({ method: method(), naAction: naAction() }, given, "ccor");
  const kind = options.method ?? "direct";
  const centred = completeRows(columns, options, "ccor").map(({ deviations }) => deviations);
  const roots = centred.map((x, j) => {
    const squares = sumOfProducts(x, x, kind);
    if (abs(squares) > NO_VARIANCE * sumOfProducts(x, x, "conjugate").re) return sqrt(squares);
    throw new ArgandError(
      "data",
      `${name(j)} has a ${kind} variance of 0, so it has no ${kind} correlation.`,
    );
  });
  return (i: number, j: number): Complex =>
    over(over(sumOfProducts(centred[j], centred[i], kind), roots[i]), roots[j]);
}

/** The correlation of every two columns. */
export function ccor(x: ComplexMatrix, options?: CorrelationOptions): Matrix;
/** ccov(x, y)/(√cvar(x)·√cvar(y)). The direct correlation can exceed 1 in modulus. */
export function ccor(x: ColumnInput, y: ColumnInput, options?: CorrelationOptions): Complex;
export function ccor(x: ColumnInput, second?: unknown, third?: unknown): Matrix | Complex {
  if (!isLoneMatrix(x, second, "ccor")) return correlations(readPair(x, second), (j) => "xy"[j], third)(0, 1);
  return Matrix.from(
    square(
      x.columns,
      correlations(readColumns(x), (j) => `x${j + 1}`, second),
    ),
  );
}

/** The real covariance of the parts: 2 × 2 for a vector, and in the order Re x₁, Im x₁, Re x₂, … for a matrix. */
export function covar(x: ColumnInput, given?: Omit<CovarianceOptions, "method">): number[][] {
  const options = checkOptions({ naAction: naAction(), df: df() }, given, "covar");
  const parts = readColumns(x).flatMap((values) =>
    [0, 1].map((k) => values.map((_, at) => (at & 1 ? 0 * values[at] : values[at + k]))),
  );
  const entry = prepare(parts, options, "covar");
  return square(parts.length, (i, j) => entry(i, j).re);
}
