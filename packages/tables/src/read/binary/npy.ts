// NumPy's .npy, versions 1 to 3: a header that gives a type, an axis order and a shape, and then the values.

import { formatCount } from "../../print/text.ts";
import { latin1, peek, readAll, viewOf } from "../bytes.ts";
import { checkCells, checkWidth, readingOf } from "../columns.ts";
import { cannotRead, cutShort, damaged, noRows } from "../errors.ts";
import type { InputFile, Reading } from "../reader.ts";
import type { Settings } from "../settings.ts";
import { type Dtype, dotted, isShape, parseDtype } from "./dtype.ts";
import { parseLiteral } from "./python-literal.ts";
import { checkSize, type Field, type RecordLayout, readRecords } from "./records.ts";
import { type ArrayColumn, ONLY_MATRICES, shapeText, tableShape } from "./variables.ts";

export interface NpyHeader {
  readonly dtype: Dtype;
  readonly shape: readonly number[];
  /** Whether a matrix is stored column by column. */
  readonly isFortran: boolean;
  /** Where the values begin. */
  readonly offset: number;
}

/** NumPy itself reads no more than 10,000 unless it is told to trust the file. */
const MOST_HEADER_BYTES = 1 << 18;

/** `bytes` are the start of the file: all of it, or at least `MOST_HEADER_BYTES`. */
export function parseHeader(bytes: Uint8Array, settings: Settings): NpyHeader {
  if (!"\x93NUMPY".startsWith(latin1(bytes.subarray(0, 6))))
    throw cannotRead(settings, "it is no NumPy array");
  if (bytes.length < 12) throw cutShort(settings);
  const version = bytes[6];
  if (version < 1 || version > 3)
    throw cannotRead(settings, `NumPy's format has no known version ${version}`);
  const start = version === 1 ? 10 : 12;
  const offset =
    start + (version === 1 ? viewOf(bytes).getUint16(8, true) : viewOf(bytes).getUint32(8, true));
  if (offset > bytes.length && bytes.length < MOST_HEADER_BYTES) throw cutShort(settings);
  if (offset > MOST_HEADER_BYTES)
    throw cannotRead(
      settings,
      `its header is past the limit of ${formatCount(MOST_HEADER_BYTES)} bytes`,
      "limit",
    );
  const text = bytes.subarray(start, offset);
  const entries = parseLiteral(version === 3 ? new TextDecoder().decode(text) : latin1(text));
  const [descr, isFortran, shape] = ["descr", "fortran_order", "shape"].map((key) =>
    entries instanceof Map ? entries.get(key) : undefined,
  );
  if (!isShape(shape) || typeof isFortran !== "boolean") throw damaged(settings, "its NumPy header");
  return { dtype: parseDtype(descr, settings), shape, isFortran, offset };
}

/** What a column is called, given its number from 1 among `width`, and the name of its field. */
type Naming = (column: number, width: number, field: string) => string;

/** Of a vector or a matrix. In Fortran's order, `at` is where a whole column begins. */
function layoutOf({ dtype, shape, isFortran, offset }: NpyHeader, naming: Naming, settings: Settings) {
  const [rows, width] = tableShape(shape);
  checkWidth(width * Math.max(1, dtype.fields.length), settings);
  const fields = Array.from({ length: width }, (_, k) =>
    dtype.fields.map(
      (field): Field => ({
        ...field,
        name: naming(k + 1, width, field.name),
        at: k * dtype.bytes * (isFortran ? rows : 1) + field.at,
      }),
    ),
  ).flat();
  return { offset, rows, rowBytes: width * dtype.bytes, fields } satisfies RecordLayout;
}

/** The columns of a vector or a matrix whose file is in memory. */
export function columnsOf(bytes: Uint8Array, header: NpyHeader, naming: Naming, settings: Settings) {
  const layout = layoutOf(header, naming, settings);
  checkSize(layout, bytes.length, settings);
  const stride = header.isFortran ? header.dtype.bytes : layout.rowBytes;
  return layout.fields.map(
    ({ name, at, element }): ArrayColumn => ({
      name,
      isReal: element.isReal,
      read: () => element.column(viewOf(bytes), layout.offset + at, stride, layout.rows),
    }),
  );
}

const loneName: Naming = (column, width, field) =>
  field ? dotted(field, width > 1 ? column : "") : `V${column}`;

export async function openNpy(file: InputFile, settings: Settings): Promise<Reading> {
  const { head, pieces } = await peek(file.pieces, MOST_HEADER_BYTES);
  const header = parseHeader(head, settings);
  const { shape, isFortran } = header;
  if (shape.length > 2) {
    const what = `its array has ${shape.length} dimensions, of shape ${shapeText(shape)}`;
    throw cannotRead(settings, `${what}. ${ONLY_MATRICES}`);
  }
  if (shape.includes(0)) throw noRows(settings);
  const description = { format: { name: "NumPy", shape }, facts: [["Shape", shapeText(shape)] as const] };
  const layout = layoutOf(header, loneName, settings);
  const [rows, width] = tableShape(shape);
  if (!isFortran || width === 1) return readRecords({ ...file, pieces }, layout, description, settings);
  if (file.size !== undefined) checkSize(layout, file.size, settings);
  const columns = columnsOf(await readAll(pieces, settings), header, loneName, settings);
  checkCells(rows * columns.length, settings);
  return readingOf(columns, [{ rows, column: (k) => columns[k].read() }], description, settings);
}
