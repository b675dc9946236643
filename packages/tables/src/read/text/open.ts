// Delimited text as a Reader.

import { quote } from "../../print/text.ts";
import type { Chunk, Fact, Reader } from "../reader.ts";
import { type CsvFormat, CsvReader } from "./reader.ts";

const SEPARATORS: Readonly<Record<string, string>> = {
  ",": "comma",
  ";": "semicolon",
  "\t": "tab",
  "|": "bar",
  " ": "blanks",
};

const describe = ({ encoding, delimiter, decimal, headerLine, firstDataLine }: CsvFormat): Fact[] => [
  ["Encoding", String(encoding)],
  ["Separator", SEPARATORS[delimiter] ?? quote(delimiter)],
  ["Decimal mark", decimal === "." ? "point" : "comma"],
  ["Header", headerLine === null ? "none" : `line ${headerLine}`],
  ["Data", `from line ${firstDataLine}`],
];

/** Unlike other formats, it is not loaded on demand: most files are text, and `readCsv` cannot wait. */
export const textReader: Reader = {
  formats: ["text", "csv"],
  recognises: () => true,
  async open({ pieces }, settings) {
    const reader = new CsvReader(settings);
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
  },
};
