// Rows of a fixed number of bytes, read in one pass. Row k begins at byte `offset + k * rowBytes` of its file.

import { counted, formatCount } from "../../print/text.ts";
import type { Room } from "../../table/room.ts";
import { ByteStream, piecesBetween, viewOf } from "../bytes.ts";
import { type Block, type Description, readingOf } from "../columns.ts";
import { cannotRead, cutShort } from "../errors.ts";
import { LONGEST_LINE } from "../limits.ts";
import type { InputFile, Reading, RowSeeker } from "../reader.ts";
import type { Settings } from "../settings.ts";
import type { Element } from "./elements.ts";

export interface Field {
  readonly name: string;
  /** Its first byte within a row. */
  readonly at: number;
  readonly element: Element;
}

export interface RecordLayout {
  /** The bytes before the first row. */
  readonly offset: number;
  readonly rowBytes: number;
  /** As a header states them. Otherwise the rows run to the end of the file. */
  readonly rows?: number | undefined;
  readonly fields: readonly Field[];
}

/** Several batches, so that most of those lie within one block and need no copy. */
const BLOCK_BYTES = 1 << 19;

/** Refuses a file of `size` bytes that lacks some of its rows, or a part of the last. */
export function checkSize({ offset, rowBytes, rows }: RecordLayout, size: number, settings: Settings): void {
  const held = Math.max(0, size - offset);
  if (rows !== undefined && held < rows * rowBytes) {
    const [needed, found] = [rows * rowBytes, held].map(formatCount);
    throw cutShort(settings, `Its header promises ${needed} bytes of data, and it has ${found}`);
  }
  if (rows === undefined && held % rowBytes !== 0) {
    const why = `${counted(held, "byte")} are no whole number of samples of ${counted(rowBytes, "byte")}`;
    throw cutShort(settings, `Or its samples are of another type: ${why}`);
  }
}

async function* blocksOf(
  stream: ByteStream,
  layout: RecordLayout,
  settings: Settings,
  room?: Room,
): AsyncGenerator<Block> {
  const { offset, rowBytes, fields } = layout;
  const end = offset + (layout.rows ?? Number.POSITIVE_INFINITY) * rowBytes;
  const blockBytes = Math.ceil(BLOCK_BYTES / rowBytes) * rowBytes;
  let position = 0;
  while (position < end) {
    const isHeader = position < offset;
    const wanted = Math.min(blockBytes, (isHeader ? offset : end) - position);
    const bytes = await stream.take(wanted);
    position += bytes.length;
    if (bytes.length < wanted) checkSize(layout, position, settings);
    const [view, rows] = [viewOf(bytes), isHeader ? 0 : bytes.length / rowBytes];
    yield { rows, column: (k) => fields[k].element.column(view, fields[k].at, rowBytes, rows, room) };
    if (bytes.length < wanted) return;
  }
  // Reading on to the end lets gzip check its sum.
  while ((await stream.take(BLOCK_BYTES)).length > 0);
}

export function readRecords(
  { pieces, size, access }: InputFile,
  layout: RecordLayout,
  description: Description,
  settings: Settings,
): Reading {
  if (layout.rowBytes === 0) throw cannotRead(settings, "it has no columns");
  if (layout.rowBytes > LONGEST_LINE)
    throw cannotRead(
      settings,
      `a row has over ${formatCount(LONGEST_LINE)} bytes, which is the limit`,
      "limit",
    );
  if (size !== undefined) checkSize(layout, size, settings);
  const headings = layout.fields.map(({ name, element }) => ({ name, isReal: element.isReal }));
  const read = (
    bytes: AsyncIterable<Uint8Array>,
    within: RecordLayout,
    firstRow?: number,
    room?: Room,
  ): Reading =>
    readingOf(
      headings,
      blocksOf(new ByteStream(bytes), within, settings, room),
      description,
      settings,
      firstRow,
    );
  if (!access) return read(pieces, layout);
  const { offset, rowBytes, rows = (access.size - offset) / rowBytes } = layout;
  const seeker: RowSeeker = {
    bytes: rows * rowBytes,
    rows,
    readRows(start, end, room) {
      const bytes = piecesBetween(access, offset + start * rowBytes, offset + end * rowBytes, BLOCK_BYTES);
      return read(bytes, { ...layout, offset: 0, rows: end - start }, start, room);
    },
  };
  return { ...read(pieces, layout), seeker: async () => seeker };
}
