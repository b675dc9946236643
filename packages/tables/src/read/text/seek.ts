// Reads the lines that begin within some bytes of a text file, under the layout that its start has shown.

import { latin1, piecesBetween } from "../bytes.ts";
import { LONGEST_LINE } from "../limits.ts";
import type { InputFile, LineSeeker, RandomAccess, Reading } from "../reader.ts";
import type { CsvReader } from "./reader.ts";
import { countOf } from "./split.ts";

/** In these encodings a byte that looks like a line end may be none, or a byte's meaning depends on those before it. */
const UNSEEKABLE = /^(?:utf-16|iso-2022)/;
const WINDOW = 512;
/** Several of the reader's own pieces, which it can then cut at line ends. */
const PIECE_BYTES = 1 << 18;

/** Where the line begins that follows `count` line ends from byte `from` on, or the end of the file. */
async function afterLineEnds({ size, bytesAt }: RandomAccess, from: number, count: number): Promise<number> {
  let [at, left] = [from, count];
  while (left > 0 && at < size) {
    // Two more bytes complete a CR CR LF.
    const text = latin1(await bytesAt(at, Math.min(WINDOW + 2, size - at)));
    let next = WINDOW;
    for (const { index, 0: end } of text.matchAll(/\r(?:\r?\n)?|\n/g)) {
      if (index >= WINDOW) break;
      if (--left === 0) return at + index + end.length;
      next = Math.max(next, index + end.length);
    }
    at += next;
  }
  return Math.min(at, size);
}

/** A row that spans lines has an odd number of quotes in its first, and is of limited length. */
async function mayBeInQuote({ bytesAt }: RandomAccess, first: number, at: number): Promise<boolean> {
  const start = Math.max(first, at - 4 * LONGEST_LINE);
  const bytes = await bytesAt(start, at - start);
  return (
    bytes.includes(0x22) &&
    latin1(bytes)
      .split(/[\r\n]/)
      .some((line) => countOf(line, '"') % 2 === 1)
  );
}

/** `head` has given its first chunk. */
export async function seekLines(
  { access }: InputFile,
  head: CsvReader,
  read: (reader: CsvReader, pieces: AsyncIterable<Uint8Array>) => Reading,
): Promise<LineSeeker | undefined> {
  const { encoding, firstDataLine } = head.format;
  if (!access || UNSEEKABLE.test(encoding ?? "")) return undefined;
  const first = await afterLineEnds(access, 0, firstDataLine - 1);
  const lineFrom = (offset: number) => (offset === 0 ? first : afterLineEnds(access, first + offset - 1, 1));
  return {
    bytes: access.size - first,
    async readLines(from, to, room) {
      const [start, end] = [await lineFrom(from), await lineFrom(to)];
      const reader = head.fork({ start, end, isFirst: start === first, isLast: end === access.size }, room);
      return {
        reading: read(reader, piecesBetween(access, start, end, new Uint8Array(PIECE_BYTES))),
        seam: () => reader.seam(),
        mayBeginInQuote: () => mayBeInQuote(access, first, start),
      };
    },
  };
}
