// MATLAB's level 5 MAT-file, which versions 5 to 7 write: tagged elements, of which each outer one is a variable.

import { formatCount } from "../../print/text.ts";
import { latin1, readAll, viewOf } from "../bytes.ts";
import { cannotRead, cutShort, damaged } from "../errors.ts";
import { MOST_COLUMNS } from "../limits.ts";
import type { InputFile, Reading } from "../reader.ts";
import type { Settings } from "../settings.ts";
import { numbersOf, numericColumn, scalarOf } from "./elements.ts";
import { Allowance, inflate } from "./inflate.ts";
import { readVariables, tableShape, type Variable } from "./variables.ts";

const HEADER_BYTES = 128;
const [MATRIX, COMPRESSED] = [14, 15];
/** How the numbers of an element are stored, by its type. MATLAB narrows them where it loses nothing. */
const STORED = ["", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8"];

/** Classes of array. Those from double to uint64 are numeric, and logical arrays are among them. */
const [STRUCT, DOUBLE, UINT64, OPAQUE] = [2, 6, 15, 17];
const OTHER_CLASSES = [
  "",
  "a cell array",
  "a struct array or an inner struct",
  "an object",
  "text",
  "sparse",
];
const IS_COMPLEX = 0x800;
const MOST_DIMENSIONS = 64;

/** The elements in some bytes, one after another. */
class Elements {
  private at = 0;
  private readonly bytes: Uint8Array;
  readonly little: boolean;
  readonly settings: Settings;

  constructor(bytes: Uint8Array, little: boolean, settings: Settings) {
    this.bytes = bytes;
    this.little = little;
    this.settings = settings;
  }

  get ended(): boolean {
    return this.at >= this.bytes.length;
  }

  within(bytes: Uint8Array): Elements {
    return new Elements(bytes, this.little, this.settings);
  }

  /** Up to four bytes may share their tag's eight. All but compressed elements are padded to eight. */
  next(): { type: number; data: Uint8Array } {
    const { bytes, at, little } = this;
    if (at + 8 > bytes.length) throw cutShort(this.settings);
    const [first, second] = [at, at + 4].map((word) => viewOf(bytes).getUint32(word, little));
    const [type, size, start] =
      first >>> 16 ? [first & 0xffff, first >>> 16, at + 4] : [first, second, at + 8];
    if (start + size > bytes.length) throw cutShort(this.settings);
    const end = start + size;
    this.at = type === COMPRESSED ? end : at + 8 * Math.ceil((end - at) / 8);
    return { type, data: bytes.subarray(start, end) };
  }

  /** The next element as numbers, which are converted when they are asked for. */
  numbers() {
    const { type, data } = this.next();
    const scalar = scalarOf(STORED[type] ?? "", this.little);
    if (!scalar || data.length % scalar.bytes) throw damaged(this.settings, "a variable");
    const slice = (start: number, count: number) =>
      numbersOf(scalar, viewOf(data), start * scalar.bytes, scalar.bytes, count);
    return { count: data.length / scalar.bytes, slice };
  }

  counts(): number[] {
    const { count, slice } = this.numbers();
    const counts = count > 0 && count <= MOST_DIMENSIONS ? [...slice(0, count)] : [-1];
    if (counts.every((value) => Number.isInteger(value) && value >= 0)) return counts;
    throw damaged(this.settings, "a variable");
  }
}

const nameIn = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).split("\0", 1)[0];

function describeArray(parts: Elements) {
  const [flags] = parts.counts();
  const kind = flags & 0xff;
  const shape = kind === OPAQUE ? [] : parts.counts();
  return { parts, kind, shape, isComplex: (flags & IS_COMPLEX) !== 0, name: nameIn(parts.next().data) };
}
type MatArray = ReturnType<typeof describeArray>;

/** The values are stored column by column: all the real parts, and then all the imaginary ones. */
function toVariable({ parts, kind, shape, isComplex }: MatArray, name: string): Variable {
  if (kind < DOUBLE || kind > UINT64) return { name, what: OTHER_CLASSES[kind] || "an object" };
  const count = shape.reduce((product, size) => product * size, 1);
  if (count === 0) return { name, what: "empty" };
  const [re, im] = [parts.numbers(), isComplex ? parts.numbers() : undefined];
  if (re.count !== count || (im && im.count !== count)) throw damaged(parts.settings, "a variable");
  const [rows, width] = tableShape(shape);
  const column = (k: number) => ({
    name: width > 1 ? `${name}.${k + 1}` : name,
    isReal: !isComplex,
    read: () => numericColumn(re.slice(k * rows, rows), im?.slice(k * rows, rows)),
  });
  return { name, shape, width, columns: () => Array.from({ length: width }, (_, k) => column(k)) };
}

const isSingleStruct = ({ kind, shape }: MatArray): boolean =>
  kind === STRUCT && shape.every((size) => size === 1);

function checkCount(variables: number, settings: Settings): void {
  if (variables <= MOST_COLUMNS) return;
  throw cannotRead(
    settings,
    `it has over ${formatCount(MOST_COLUMNS)} variables, which is the limit`,
    "limit",
  );
}

function fieldsOf({ parts }: MatArray, rename: (field: string) => string): Variable[] {
  const [length] = parts.counts();
  const names = parts.next().data;
  const count = names.length && names.length / length;
  if (!Number.isInteger(count)) throw damaged(parts.settings, "a struct");
  checkCount(count, parts.settings);
  return Array.from({ length: count }, (_, k) => {
    const name = rename(nameIn(names.subarray(k * length, (k + 1) * length)));
    const { data } = parts.next();
    return data.length > 0 ? toVariable(describeArray(parts.within(data)), name) : { name, what: "empty" };
  });
}

function outerElements(bytes: Uint8Array, settings: Settings): Elements {
  const cure = "In MATLAB or Octave, load it and write it again with save -v7";
  if (latin1(bytes.subarray(0, 10)) === "MATLAB 7.3")
    throw cannotRead(settings, `it is a MATLAB file of version 7.3, which is HDF5. ${cure}`);
  const mark = latin1(bytes.subarray(HEADER_BYTES - 2, HEADER_BYTES));
  if (mark === "IM" || mark === "MI")
    return new Elements(bytes.subarray(HEADER_BYTES), mark === "IM", settings);
  if (bytes.length < HEADER_BYTES && latin1(bytes).startsWith("MATLAB")) throw cutShort(settings);
  throw cannotRead(settings, `it is no MATLAB file of versions 5 to 7. ${cure}`);
}

export async function openMat({ pieces }: InputFile, settings: Settings): Promise<Reading> {
  const bytes = await readAll(pieces, settings);
  const allowance = new Allowance(bytes.length, settings);
  const arrays: MatArray[] = [];
  for (const file = outerElements(bytes, settings); !file.ended; checkCount(arrays.length, settings)) {
    let { type, data } = file.next();
    if (type === COMPRESSED)
      ({ type, data } = file.within(await inflate(data, "deflate", allowance, settings)).next());
    if (type !== MATRIX) throw damaged(settings, "a variable");
    if (data.length > 0) arrays.push(describeArray(file.within(data)));
  }
  // MATLAB keeps the contents of objects in an array with no name.
  const named = arrays.filter(({ name }) => name !== "");
  const taken = new Set(named.filter((array) => !isSingleStruct(array)).map(({ name }) => name));
  const hasOneStruct = named.filter(isSingleStruct).length === 1;
  const variables = named.flatMap((array) =>
    isSingleStruct(array)
      ? fieldsOf(array, (field) => (hasOneStruct && !taken.has(field) ? field : `${array.name}.${field}`))
      : toVariable(array, array.name),
  );
  return readVariables(variables, "MATLAB", settings);
}
