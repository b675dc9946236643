import { peek } from "./bytes.ts";
import { HEAD_BYTES, type InputFile, type Reader, type Reading } from "./reader.ts";
import type { Settings } from "./settings.ts";
import { textReader } from "./text/open.ts";

/** The first that recognises a file reads it. Text comes last, as it takes any. */
const READERS: readonly Reader[] = [textReader];

/** Begins to read a file of any format. The caller closes its pieces. */
export async function openFile(file: InputFile, settings: Settings, readers = READERS): Promise<Reading> {
  const { head, pieces } = await peek(file.pieces, HEAD_BYTES);
  const reader = readers.find((candidate) => candidate.recognises(head, file.name)) ?? textReader;
  return reader.open({ ...file, pieces }, settings);
}
