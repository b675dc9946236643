/** The bytes of a file or of standard input, unpacked if they are gzip. */

import { isAscii } from "node:buffer";
import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { ArgandError } from "@argand/linalg";
import { printable } from "@argand/tables/print";
import { isGzip, peek } from "@argand/tables/read";
import { gunzip } from "./gunzip.ts";

const GZIP_HEAD_BYTES = 3;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a directory, not a file",
  EACCES: "permission is denied",
  Z_BUF_ERROR: "its gzip data is cut short",
  Z_DATA_ERROR: "its gzip data is damaged, or has other data after it",
};

/** What messages call the file. */
export const sourceName = (file: string): string => (file === "-" ? "standard input" : printable(file));

function explained(error: unknown, source: string): unknown {
  const code = (error as NodeJS.ErrnoException).code;
  if (error instanceof ArgandError || code === undefined) return error;
  return new ArgandError("data", `Cannot read ${source}: ${REASONS[code] ?? `the system reports ${code}`}.`);
}

/** An ordinary file whose bytes are read in any order, as they stand. It is opened when they are first asked for. */
export class SeekableFile {
  private readonly file: string;
  private descriptor: number | undefined;

  constructor(file: string) {
    this.file = file;
  }

  bytesAt(start: number, length: number, into?: Uint8Array): Uint8Array {
    const bytes = into?.subarray(0, length) ?? Buffer.allocUnsafe(length);
    try {
      this.descriptor ??= openSync(this.file, "r");
      for (let done = 0, size = 0; done < length; done += size) {
        size = readSync(this.descriptor, bytes, done, length - done, start + done);
        if (size === 0)
          throw new ArgandError("data", `Cannot read ${sourceName(this.file)}: it shrank while it was read.`);
      }
    } catch (error) {
      throw explained(error, sourceName(this.file));
    }
    return bytes;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

export const asAscii = (bytes: Uint8Array): string | undefined =>
  isAscii(bytes) ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1") : undefined;

/** The bytes in an ordinary file; undefined for a pipe, or for what cannot be read. */
export function sizeOf(file: string): number | undefined {
  try {
    const status = file === "-" ? fstatSync(0) : statSync(file);
    return status.isFile() ? status.size : undefined;
  } catch {
    return undefined;
  }
}

async function* unpack(raw: AsyncIterable<Uint8Array>, source: string): AsyncGenerator<Uint8Array> {
  const { head, pieces } = await peek(raw, GZIP_HEAD_BYTES);
  yield* isGzip(head) ? gunzip(pieces, source) : pieces;
}

/** An ordinary file is read without the thread pool. */
function* readOrdinary(file: string): Generator<Uint8Array> {
  const descriptor = openSync(file, "r");
  try {
    for (;;) {
      const piece = Buffer.allocUnsafe(1 << 16);
      const size = readSync(descriptor, piece);
      if (size === 0) return;
      yield piece.subarray(0, size);
    }
  } finally {
    closeSync(descriptor);
  }
}

async function* readRaw(file: string, onRead?: (bytes: number) => void): AsyncGenerator<Uint8Array> {
  const open = () => (sizeOf(file) === undefined ? createReadStream(file) : readOrdinary(file));
  let bytes = 0;
  for await (const piece of file === "-" ? process.stdin : open()) {
    yield piece;
    bytes += piece.length;
    onRead?.(bytes);
  }
}

/** Each piece is the receiver's to keep. `onRead` hears how many bytes of the file itself have been read. */
export async function* readBytes(file: string, onRead?: (bytes: number) => void): AsyncGenerator<Uint8Array> {
  const source = sourceName(file);
  const raw = readRaw(file, onRead);
  try {
    yield* unpack(raw, source);
  } catch (error) {
    throw explained(error, source);
  } finally {
    // A pipe that is still open would keep the process alive.
    if (file === "-") process.stdin.destroy();
    await raw.return(undefined);
  }
}

/** The bytes that `readBytes` will give, where that is known without reading them all. */
export function plainSizeOf(file: string): number | undefined {
  const size = file === "-" ? undefined : sizeOf(file);
  try {
    const [head] = size ? readOrdinary(file) : [];
    return head && !isGzip(head) ? size : undefined;
  } catch {
    // Reading it will say why.
    return undefined;
  }
}
