import { checkOptions } from "../options/check.ts";
import { anyText, anyValue, oneOf } from "../options/rules.ts";
import { printable } from "../print/text.ts";
import { isGzip, piecesOf } from "./bytes.ts";
import { Collector } from "./collect.ts";
import type { InputFile } from "./reader.ts";
import { formatNames, openFile } from "./readers.ts";
import { type Contents, csvOptionsShape, type TableRows, toRows, toTextOrBytes } from "./rows.ts";
import type { CsvOptions, Settings } from "./settings.ts";

/** The options of `readTable`. */
export interface TableOptions extends CsvOptions {
  /** The file's name. Its extension tells the format where the contents cannot. */
  readonly name?: string;
  /** Overrules what is recognised: "text", "touchstone", "npy", "mat", "cf32", "ci16" and so on. */
  readonly format?: string;
  /** The other file of a SigMF recording. */
  readonly companion?: Contents;
}

const optionsSchema = () => ({
  ...csvOptionsShape(),
  name: anyText(),
  format: oneOf(formatNames()),
  companion: anyValue(),
});

async function toFile(
  contents: string | Uint8Array,
  name: string | null,
  settings: Settings,
): Promise<InputFile> {
  let bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
  if (isGzip(bytes)) {
    const { Allowance, inflate } = await import("./binary/inflate.ts");
    bytes = await inflate(bytes, "gzip", new Allowance(bytes.length, settings), settings);
  }
  return { name, pieces: piecesOf(bytes), size: bytes.length };
}

/**
 * Reads a file of any format, gzipped or not, into row objects as `readCsv` does: text, Touchstone, NumPy, MATLAB,
 * SigMF, raw I/Q or Excel. It is asynchronous because a format's code is loaded only when it is met.
 */
export async function readTable(contents: Contents, options?: TableOptions): Promise<TableRows> {
  const input = toTextOrBytes(contents, "readTable");
  const { name = null, companion, ...given } = checkOptions(optionsSchema(), options, "readTable");
  const settings: Settings = {
    ...given,
    ...(typeof input === "string" && { encoding: "utf-8" }),
    source: name === null ? "the file" : printable(name),
    option: (option) => `the option ${option}`,
    siblingAdvice: "Pass its bytes as the option companion",
  };
  const sibling = async (other: string) =>
    companion === undefined
      ? undefined
      : toFile(toTextOrBytes(companion, "The option companion"), other, settings);
  const reading = await openFile({ ...(await toFile(input, name, settings)), sibling }, settings);
  const collector = new Collector(reading, settings.source);
  for await (const chunk of reading.chunks) collector.add(chunk);
  return toRows(collector.finish());
}
