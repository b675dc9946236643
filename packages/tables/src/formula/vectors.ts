import { type Complex, complex } from "@argand/linalg";
import { isFiniteComplex } from "@argand/linalg/views";
import { numberLabel } from "../table/convert.ts";
import { freshRoom, type Room } from "../table/room.ts";
import type { NumericColumn, TextColumn } from "../table/table.ts";

/** Numbers, or with `logical` the 1 and 0 of true and false. */
export type Numbers = NumericColumn & { readonly logical?: boolean };

/** What an expression evaluates to: an entry for each row, or one entry that stands for all. */
export type Vector = Numbers | TextColumn;

export const MISSING: Complex = { re: Number.NaN, im: Number.NaN };

/**
 * The result of 0/0, an overflow or any arithmetic on an infinity. It differs from a missing value, so that the
 * row is not quietly omitted, and it spreads, so that it becomes an error only if the row is used.
 */
export const UNDEFINED: Complex = { re: Number.POSITIVE_INFINITY, im: Number.NaN };

export const lengthOf = (vector: Vector): number =>
  (vector.kind === "text" ? vector.values : vector.re).length;

/** The length of a result: that of the operand which is not a constant. */
export const commonLength = (a: Vector, b: Vector): number => (lengthOf(a) === 1 ? lengthOf(b) : lengthOf(a));

export function entry({ re, im }: Numbers, row: number): Complex {
  const index = re.length === 1 ? 0 : row;
  return complex(re[index], im[index]);
}

export const textEntry = ({ values }: TextColumn, row: number): string | null =>
  values[values.length === 1 ? 0 : row];

export const unfilled = (rows: number, room: Room = freshRoom): Numbers => ({
  kind: "numeric",
  re: room(rows),
  im: room(rows),
});

/** Turns −0 into 0. */
function store({ re, im }: Numbers, row: number, z: Complex): void {
  re[row] = z.re + 0;
  im[row] = z.im + 0;
}

export function tabulate(rows: number, value: (row: number) => Complex): Numbers {
  const result = unfilled(rows);
  for (let row = 0; row < rows; row++) store(result, row, value(row));
  return result;
}

export const constant = (z: Complex): Numbers => tabulate(1, () => z);

/**
 * f(a, b) row by row. `f` sees finite values only; `otherwise` decides where they or its result are not.
 * A `draft` of the result is kept where it is finite, and completed in place.
 */
export function combine(
  a: Numbers,
  b: Numbers,
  f: (x: Complex, y: Complex, row: number) => Complex,
  otherwise: (x: Complex, y: Complex) => Complex = () => UNDEFINED,
  draft?: Numbers,
): Numbers {
  const value = (row: number): Complex => {
    const x = entry(a, row);
    const y = entry(b, row);
    if (Number.isNaN(x.re) || Number.isNaN(y.re)) return MISSING;
    const z = isFiniteComplex(x) && isFiniteComplex(y) ? f(x, y, row) : UNDEFINED;
    return isFiniteComplex(z) ? z : otherwise(x, y);
  };
  if (!draft) return tabulate(commonLength(a, b), value);
  const { re, im } = draft;
  for (let row = 0; row < re.length; row++)
    if (re[row] * 0 + im[row] * 0 !== 0) store(draft, row, value(row));
  return draft;
}

function shiftedPart(part: Float64Array, rows: number, lag: number, room: Room): Float64Array {
  const moved = room(rows);
  const start = Math.max(0, lag);
  const end = Math.max(0, Math.min(rows, rows + lag));
  if (part.length === 1) moved.fill(part[0] + 0);
  else if (start < end) moved.set(part.subarray(start - lag, end - lag), start);
  return moved.fill(Number.NaN, 0, start).fill(Number.NaN, end);
}

/** The vector moved down by `lag` rows (up, if that is negative), and a constant spread over all `rows`. */
export function shifted(vector: Vector, rows: number, lag: number, room = freshRoom): Vector {
  if (lag === 0 && lengthOf(vector) === rows) return vector;
  if (vector.kind === "numeric")
    return {
      ...vector,
      re: shiftedPart(vector.re, rows, lag, room),
      im: shiftedPart(vector.im, rows, lag, room),
    };
  const values = Array.from({ length: rows }, (_, row) =>
    row < lag || row - lag >= rows ? null : textEntry(vector, row - lag),
  );
  return { kind: "text", values };
}

/** Each value as the name of a factor's level. `onUndefined` decides the fate of a value that is not finite. */
export function toLevelNames(vector: Vector, onUndefined: (row: number) => null): TextColumn {
  if (vector.kind === "text") return vector;
  const values = Array.from(vector.re, (re, row) => {
    const im = vector.im[row];
    if (Number.isNaN(re)) return null;
    if (!Number.isFinite(re) || !Number.isFinite(im)) return onUndefined(row);
    if (vector.logical) return re === 0 ? "FALSE" : "TRUE";
    return numberLabel({ re, im });
  });
  return { kind: "text", values };
}
