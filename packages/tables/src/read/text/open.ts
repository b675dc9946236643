// Delimited text as a Reader.

import { quote } from "../../print/text.ts";
import { peek, piecesOf, readAll } from "../bytes.ts";
import { MOST_TEXT_BYTES } from "../limits.ts";
import type { Chunk, Fact, InputFile, Reader, Reading } from "../reader.ts";
import type { Settings } from "../settings.ts";
import { type CsvFormat, CsvReader } from "./reader.ts";
import type { Section } from "./section.ts";
import { seekLines } from "./seek.ts";
import { locateTable, mayHoldSections, SEARCHED_BYTES } from "./tables/locate.ts";
import { textOf } from "./whole.ts";

const SEPARATORS: Readonly<Record<string, string>> = {
  ",": "comma",
  ";": "semicolon",
  "\t": "tab",
  "|": "bar",
  " ": "blanks",
};

const describe = ({ encoding, delimiter, decimal, headerLine, firstDataLine }: CsvFormat): Fact[] => [
  // A workbook's text is our own.
  ...(encoding === null
    ? []
    : ([
        ["Encoding", encoding],
        ["Separator", SEPARATORS[delimiter] ?? quote(delimiter)],
        ["Decimal mark", decimal === "." ? "point" : "comma"],
      ] as const)),
  ["Header", headerLine === null ? "none" : `line ${headerLine}`],
  ["Data", `from line ${firstDataLine}`],
];

function toReading(reader: CsvReader, pieces: AsyncIterable<Uint8Array> | Iterable<string>): Reading {
  async function* chunks(): AsyncGenerator<Chunk> {
    for await (const piece of pieces) yield* reader.push(piece);
    yield* reader.end();
  }
  return {
    chunks: chunks(),
    get format() {
      return reader.format;
    },
    get notes() {
      return reader.notes;
    },
    describe: () => describe(reader.format),
  };
}

function readPlain(file: InputFile, pieces: AsyncIterable<Uint8Array>, settings: Settings): Reading {
  const reader = new CsvReader(settings);
  return Object.assign(toReading(reader, pieces), { seeker: () => seekLines(file, reader, toReading) });
}

export const readSection = (section: Section, settings: Settings): Reading =>
  toReading(new CsvReader(settings, section), [textOf(section)]);

/** Of a pipe, whose rows should not wait for long, or of a file too long to search. */
const SEARCHED_START_BYTES = 1 << 18;

/** Unlike other formats, it is not loaded on demand: most files are text, and `readCsv` cannot wait. */
export const textReader: Reader = {
  formats: ["text", "csv"],
  hasTables: true,
  recognises: () => true,
  async open(file, settings) {
    const isShort = file.size !== undefined && file.size <= SEARCHED_BYTES;
    const { head, pieces } = await peek(file.pieces, isShort ? SEARCHED_BYTES : SEARCHED_START_BYTES);
    if (!mayHoldSections(head, settings)) return readPlain(file, pieces, settings);
    const bytes = await readAll(pieces, settings, MOST_TEXT_BYTES);
    const section = locateTable(bytes, settings);
    return section ? readSection(section, settings) : readPlain(file, piecesOf(bytes), settings);
  },
};
