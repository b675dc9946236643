// NumPy's descriptions of types, as the fields of a record.

import { ArgandError } from "@argand/linalg";
import { quote } from "../../print/text.ts";
import { convertCells } from "../../table/convert.ts";
import { latin1 } from "../bytes.ts";
import { checkWidth } from "../columns.ts";
import { cannotRead, damaged } from "../errors.ts";
import type { Settings } from "../settings.ts";
import { type Element, numberElement, type Scalar, scalarOf } from "./elements.ts";
import type { Literal } from "./python-literal.ts";
import type { Field } from "./records.ts";

export interface Dtype {
  readonly bytes: number;
  /** A plain type has one, with an empty name. */
  readonly fields: readonly Field[];
}

/** In an archive, the other arrays can still be read. */
export class PickleError extends ArgandError {}

/** The byte order, the kind, the size and any unit of time. */
const PLAIN = /^([<>|=]?)([a-zA-Z])(\d*)(?:\[(\d*)(\w+)\])?$/;
const NOT_A_TIME = -(2 ** 63);
/** Ticks in a day. */
const TICKS = new Map(
  Object.entries({ W: 1 / 7, D: 1, h: 24, m: 1440, s: 864e2, ms: 864e5, us: 864e8, ns: 864e11, ps: 864e14 }),
);

/** Dates are days since 1970, as in text, and so are durations in days. */
function days(unit: string, step: number, little: boolean): Scalar | undefined {
  const [perDay, months] = [TICKS.get(unit), unit === "Y" ? 12 : unit === "M" ? 1 : 0];
  if (!perDay && !months) return undefined;
  const read = (view: DataView, at: number): number => {
    const ticks = Number(view.getBigInt64(at, little));
    if (ticks === NOT_A_TIME) return Number.NaN;
    return perDay ? (ticks * step) / perDay : Date.UTC(1970, ticks * step * months) / 864e5;
  };
  return { bytes: 8, read };
}

/** x86's long double: 64 bits of significand, of which the first is set, then 15 of exponent, a sign and padding. */
function extended(bytes: number, settings: Settings): Scalar {
  const read = (view: DataView, at: number): number => {
    const [significand, top] = [Number(view.getBigUint64(at, true)) / 2 ** 63, view.getUint16(at + 8, true)];
    const [sign, exponent] = [top >> 15 ? -1 : 1, top & 0x7fff];
    if (exponent > 0 !== significand >= 1)
      throw cannotRead(settings, "its long doubles are not those of x86. Save it with astype(complex)");
    if (exponent === 0x7fff && significand > 1) return Number.NaN;
    return sign * significand * 2 ** (exponent - 16383);
  };
  return { bytes, read };
}

/** Strings of `length` characters, each a byte or a 32-bit code point, padded with zeros. */
function labelElement(length: number, isWide: boolean, little: boolean): Element {
  const label = (view: DataView, at: number): string => {
    if (!isWide) return latin1(new Uint8Array(view.buffer, view.byteOffset + at, length));
    const points = Array.from({ length }, (_, k) => view.getUint32(at + 4 * k, little));
    return points.map((point) => String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)).join("");
  };
  return {
    bytes: (isWide ? 4 : 1) * length,
    isReal: false,
    column(view, start, stride, rows) {
      const cells = Array.from(
        { length: rows },
        (_, row) => label(view, start + row * stride).split("\0", 1)[0],
      );
      return convertCells(cells, { name: "", locate: String, kind: "text" });
    },
  };
}

function plainType(descr: string, settings: Settings): Dtype {
  const [, order, kind, digits, step, unit] = PLAIN.exec(descr) ?? [];
  const [size, little] = [Number(digits), order !== ">"];
  const only = (element: Element): Dtype => ({
    bytes: element.bytes,
    fields: [{ name: "", at: 0, element }],
  });
  if (kind === "O")
    throw new PickleError(
      "data",
      `Cannot read ${settings.source}: it holds pickled objects, which could run code. Save it with astype(complex).`,
    );
  if (kind === "V") return { bytes: size, fields: [] };
  if (kind === "U" || kind === "S")
    return size > 0 ? only(labelElement(size, kind === "U", little)) : { bytes: 0, fields: [] };
  const code = kind === "c" ? `f${size / 2}` : `${kind === "b" ? "u" : kind}${size}`;
  let part = scalarOf(code, little);
  if (code === "M8" || code === "m8") part = days(unit, Number(step || 1), little);
  if (little && (code === "f12" || code === "f16")) part = extended(Number(code.slice(1)), settings);
  if (!part) throw cannotRead(settings, `its type ${quote(descr)} is unknown. Save it with astype(complex)`);
  return only(numberElement(part, kind === "c"));
}

export const isShape = (shape: Literal | undefined): shape is number[] =>
  Array.isArray(shape) && shape.every((size) => Number.isSafeInteger(size) && Number(size) >= 0);

export const dotted = (...parts: (string | number)[]): string =>
  parts.filter((part) => part !== "").join(".");

/** A record is a list of (name, type) or (name, type, shape). Its arrays and inner records give `a.1` and `a.b`. */
export function parseDtype(descr: Literal | undefined, settings: Settings): Dtype {
  if (typeof descr === "string") return plainType(descr, settings);
  if (!Array.isArray(descr)) throw damaged(settings, "its NumPy header");
  const fields: Field[] = [];
  let bytes = 0;
  for (const entry of descr) {
    const [titled, type, shape = []] = Array.isArray(entry) ? entry : [];
    const name = Array.isArray(titled) ? titled[1] : titled;
    if (typeof name !== "string" || !isShape(shape)) throw damaged(settings, "its NumPy header");
    const inner = parseDtype(type, settings);
    const count = shape.reduce((product, size) => product * size, 1);
    checkWidth(fields.length + count * inner.fields.length, settings);
    for (let k = 0; k < count && inner.fields.length > 0; k++) {
      for (const field of inner.fields) {
        const at = bytes + k * inner.bytes + field.at;
        fields.push({ ...field, name: dotted(name, count > 1 ? k + 1 : "", field.name), at });
      }
    }
    bytes += count * inner.bytes;
  }
  return { bytes, fields };
}
