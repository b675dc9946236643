// The types of value that binary files hold, and columns of them.

import { freshRoom, type Room } from "../../table/room.ts";
import type { Column } from "../../table/table.ts";

/** The number that begins at a byte. */
export type NumberAt = (view: DataView, at: number) => number;

export interface Scalar {
  readonly bytes: number;
  readonly read: NumberAt;
}

export interface Element {
  readonly bytes: number;
  readonly isReal: boolean;
  /** The column whose first value begins at byte `start`, and each next one `stride` bytes later. */
  column(view: DataView, start: number, stride: number, rows: number, room?: Room): Column;
}

/** IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction. */
function half(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

/** `code` is `i`, `u` or `f` for a signed, unsigned or floating-point number, and then its bytes. */
export function scalarOf(code: string, little: boolean): Scalar | undefined {
  const readers: Readonly<Record<string, NumberAt>> = {
    i1: (view, at) => view.getInt8(at),
    u1: (view, at) => view.getUint8(at),
    i2: (view, at) => view.getInt16(at, little),
    u2: (view, at) => view.getUint16(at, little),
    i4: (view, at) => view.getInt32(at, little),
    u4: (view, at) => view.getUint32(at, little),
    i8: (view, at) => Number(view.getBigInt64(at, little)),
    u8: (view, at) => Number(view.getBigUint64(at, little)),
    f2: (view, at) => half(view.getUint16(at, little)),
    f4: (view, at) => view.getFloat32(at, little),
    f8: (view, at) => view.getFloat64(at, little),
  };
  return Object.hasOwn(readers, code) ? { bytes: Number(code.slice(1)), read: readers[code] } : undefined;
}

export function numbersOf(
  { read }: Scalar,
  view: DataView,
  start: number,
  stride: number,
  rows: number,
  room = freshRoom,
) {
  const values = room(rows);
  for (let row = 0; row < rows; row++) values[row] = read(view, start + row * stride);
  return values;
}

/** A row is missing if either part is NaN. It may change `re`. */
export function numericColumn(re: Float64Array, im?: Float64Array): Column {
  if (im) for (let row = 0; row < re.length; row++) if (Number.isNaN(im[row])) re[row] = Number.NaN;
  return { kind: "numeric", re, im: im ?? new Float64Array(re.length) };
}

/** A complex number is its real part and then its imaginary part. */
export const numberElement = (part: Scalar, isComplex: boolean): Element => ({
  bytes: (isComplex ? 2 : 1) * part.bytes,
  isReal: !isComplex,
  column: (view, start, stride, rows, room) =>
    numericColumn(
      numbersOf(part, view, start, stride, rows, room),
      isComplex ? numbersOf(part, view, start + part.bytes, stride, rows, room) : undefined,
    ),
});
