// Reads the forms in which users hold matrices.
import type { Dense } from "../blas/transfer.ts";
import { ArgandError, quoted } from "../errors.ts";
import type { Complex } from "../scalar/complex.ts";
import { shown } from "./options.ts";

/** A real number, or anything with `re` and `im`. */
export type Entry = number | Complex;

/**
 * An array of rows, a flat array (one column), an object that gives either from `toArray`, as math.js does, or the
 * fields of a `Matrix`, which are what `structuredClone` and `postMessage` leave of it.
 */
export type Entries = ArrayLike<ArrayLike<Entry>> | ArrayLike<Entry> | { toArray(): unknown } | Dense;

/** An array or a typed array. */
export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

export function isEntry(value: unknown): value is Entry {
  const z = value as Complex | null | undefined;
  return typeof value === "number" || (typeof z?.re === "number" && typeof z.im === "number");
}

export function checkShape(rows: number, columns: number): void {
  if (![rows, columns].every((size) => Number.isInteger(size) && size >= 0)) {
    throw new ArgandError(
      "option",
      `A matrix's sizes must be integers of at least 0, not ${quoted(rows)} × ${quoted(columns)}.`,
    );
  }
  if (rows * columns > 2 ** 28) {
    throw new ArgandError("limit", `A ${rows} × ${columns} matrix is past the limit of 2²⁸ entries (4 GiB).`);
  }
}

export function checkDense({ rows, columns, data }: Dense): void {
  checkShape(rows, columns);
  const length = 2 * rows * columns;
  // By its tag, since `instanceof` fails for an array from another frame.
  if (data?.[Symbol.toStringTag] === "Float64Array" && data.length === length) return;
  const needs = `a Float64Array of ${length} numbers, two for each entry`;
  const hint = data?.byteLength === 0 ? " Its data is empty, as after a transfer to another thread." : "";
  throw new ArgandError("option", `A ${rows} × ${columns} matrix needs ${needs}.${hint}`);
}

/** Whether a value has the fields of a `Matrix`, as its clone does. `checkDense` says whether they agree. */
export function hasMatrixFields(value: unknown): value is Dense {
  const { rows, columns, data } = (value ?? {}) as Partial<Dense>;
  return typeof rows === "number" && typeof columns === "number" && ArrayBuffer.isView(data);
}

/** `name` says which matrix an error is about. A clone's `data` is shared, not copied. */
export function readEntries(source: Entries, name = "The matrix"): Dense {
  const converts = typeof (source as { toArray?: unknown } | null)?.toArray === "function";
  if (!converts && hasMatrixFields(source)) {
    checkDense(source);
    return source;
  }
  const list = converts ? (source as { toArray(): unknown }).toArray() : source;
  if (!isList(list))
    throw new ArgandError(
      "option",
      `${name} must be a Matrix, an array of rows or an array of numbers, but is ${shown(list)}.`,
    );
  const nested = isList(list[0]);
  const rows = list.length;
  const columns = nested ? (list[0] as ArrayLike<unknown>).length : Math.min(rows, 1);
  checkShape(rows, columns);
  const data = new Float64Array(2 * rows * columns);
  for (let i = 0; i < rows; i++) {
    const row = nested ? list[i] : [list[i]];
    if (!isList(row) || row.length !== columns) {
      throw new ArgandError(
        "data",
        `${name} is ragged: row ${i} must be an array of length ${columns}, as row 0 is.`,
      );
    }
    for (let j = 0; j < columns; j++) {
      const z = row[j];
      if (!isEntry(z))
        throw new ArgandError(
          "data",
          `${name} must hold numbers or { re, im }, but its entry at (${i}, ${j}) is ${shown(z)}.`,
        );
      data[2 * (i + j * rows)] = typeof z === "number" ? z : z.re;
      data[2 * (i + j * rows) + 1] = typeof z === "number" ? 0 : z.im;
    }
  }
  return { rows, columns, data };
}
