/** Turns bytes into text, piece by piece, finding their encoding on the way. */

import { ArgandError } from "@argand/linalg";
import { quote } from "../../print/text.ts";
import { joinBytes, startsWith } from "../bytes.ts";
import type { Settings } from "../settings.ts";
import { notText } from "./errors.ts";

/** Enough to tell UTF-16 without a mark by its zeros. */
const SNIFFED_BYTES = 512;

const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const OTHER_FORMATS: readonly (readonly [string, readonly number[]])[] = [
  [
    "a workbook or zip archive, and not text. Read it with readTable, or leave the format unsaid",
    [0x50, 0x4b, 3, 4],
  ],
  [
    "an Excel workbook of the older kind, or one with a password. Save it as plain .xlsx or CSV",
    [0xd0, 0xcf, 0x11, 0xe0],
  ],
  [
    "a NumPy array, and not text. Read it with readTable, or leave the format unsaid",
    [0x93, 0x4e, 0x55, 0x4d],
  ],
  ["compressed with gzip. Decompress it first", [0x1f, 0x8b]],
  ["compressed with bzip2. Decompress it first", [0x42, 0x5a, 0x68, 0x39, 0x31, 0x41, 0x59]],
  ["compressed with xz. Decompress it first", [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0]],
  ["compressed with zstd. Decompress it first", [0x28, 0xb5, 0x2f, 0xfd]],
  ["in UTF-32. Save it as UTF-8", [0xff, 0xfe, 0, 0]],
  ["in UTF-32. Save it as UTF-8", [0, 0, 0xfe, 0xff]],
];

function lookUp(signatures: typeof BYTE_ORDER_MARKS, bytes: Uint8Array): string | undefined {
  return signatures.find(([, signature]) => startsWith(bytes, signature))?.[0];
}

/** In UTF-16, every other byte of digits and Latin letters is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  for (const [at, byte] of head.entries()) if (byte === 0) zeros[at % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

export function strictDecoder(encoding: string): TextDecoder {
  if (typeof TextDecoder !== "function") {
    throw new ArgandError(
      "option",
      "Cannot read bytes: this runtime has no TextDecoder. Pass the file's text, or set globalThis.TextDecoder, as from node:util.",
    );
  }
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new ArgandError(
      "option",
      `Unknown encoding ${quote(encoding)}. Try utf-8, utf-16le, windows-1252 or shift_jis.`,
    );
  }
}

export class Decoder {
  /** The bytes were not UTF-8, and nothing said what they were. */
  guessed = false;
  private readonly settings: Settings;
  /** Unset while all has been ASCII, which UTF-8 and Windows-1252 share. */
  private decoder: TextDecoder | undefined;
  private readonly trial = strictDecoder("utf-8");
  private held: Uint8Array = new Uint8Array();
  private sniffed = false;

  constructor(settings: Settings) {
    this.settings = settings;
    if (settings.encoding !== undefined) this.decoder = strictDecoder(settings.encoding);
  }

  get encoding(): string {
    return this.decoder?.encoding ?? "utf-8";
  }

  /** Null while any encoding that extends ASCII would do. */
  get settledEncoding(): string | null {
    return this.decoder?.encoding ?? null;
  }

  decode(piece: Uint8Array, last: boolean): string {
    const bytes = joinBytes(this.held, piece);
    if (!this.sniffed && (last || bytes.length >= SNIFFED_BYTES)) this.sniff(bytes);
    let end = this.sniffed ? bytes.length : 0;
    // A character that is cut in two would pass for invalid UTF-8.
    if (!this.decoder && !last) {
      while (end > 0 && bytes[end - 1] >= 0x80) end--;
      if (bytes.length - end > SNIFFED_BYTES) end = bytes.findLastIndex((byte) => byte >> 6 !== 2);
      if (end < 0 || bytes.length - end > SNIFFED_BYTES) end = bytes.length;
    }
    this.held = Uint8Array.from(bytes.subarray(end));
    const ready = bytes.subarray(0, end);
    return this.decoder ? this.decodeKnown(this.decoder, ready, last) : this.decodeUnknown(ready, last);
  }

  private sniff(bytes: Uint8Array): void {
    this.sniffed = true;
    const format = lookUp(OTHER_FORMATS, bytes);
    if (format) throw new ArgandError("data", `Cannot read ${this.settings.source}: it is ${format}.`);
    const encoding = lookUp(BYTE_ORDER_MARKS, bytes) ?? (this.decoder ? undefined : unmarkedUtf16(bytes));
    if (encoding) this.decoder = strictDecoder(encoding);
  }

  private decodeUnknown(bytes: Uint8Array, last: boolean): string {
    try {
      const text = this.settings.asAscii?.(bytes) ?? this.trial.decode(bytes);
      if (text.length !== bytes.length) this.decoder = strictDecoder("utf-8");
      return text;
    } catch {
      // Some valid UTF-8 among the rest means damage or a mixture, which is refused rather than guessed at.
      this.guessed = !/[\u0080-\ufffc]/.test(new TextDecoder().decode(bytes));
      this.decoder = strictDecoder(this.guessed ? "windows-1252" : "utf-8");
      return this.decodeKnown(this.decoder, bytes, last);
    }
  }

  private decodeKnown(decoder: TextDecoder, bytes: Uint8Array, last: boolean): string {
    try {
      // Always as a stream: otherwise some releases of Node read Windows-1252 as Latin-1.
      return decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : "");
    } catch {
      const { source, option } = this.settings;
      if (decoder.encoding === "utf-8" && bytes.includes(0)) throw notText(this.settings);
      throw new ArgandError(
        "data",
        `Cannot read ${source}: it is not valid ${decoder.encoding}. Name its encoding with ${option("encoding")}.`,
      );
    }
  }
}
