/** The bytes of a file or of standard input, unpacked if they are gzip. */

import { isAscii } from "node:buffer";
import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { ArgandError } from "@argand/linalg/errors";
import { printable } from "@argand/models/print/text";

/** Tables of measurements shrink 3 to 20 times; deflate can reach 1,000. */
const MOST_EXPANSION = 250;
const FREE_EXPANSION_BYTES = 16 << 20;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a directory, not a file",
  EACCES: "permission is denied",
  Z_BUF_ERROR: "its gzip data is cut short",
  Z_DATA_ERROR: "its gzip data is damaged",
};

/** What messages call the file. */
export const sourceName = (file: string): string => (file === "-" ? "standard input" : printable(file));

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

async function* gunzip(packed: AsyncIterable<Uint8Array>, source: string): AsyncGenerator<Uint8Array> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import("node:zlib"), import("node:stream")]);
  const unpacker = createGunzip({ chunkSize: 1 << 16 });
  let unpacked = 0;
  // A failure destroys the unpacker with its error, which the loop then throws.
  for await (const piece of pipeline(packed, unpacker, () => {})) {
    unpacked += piece.length;
    if (unpacked > Math.max(FREE_EXPANSION_BYTES, MOST_EXPANSION * unpacker.bytesWritten)) {
      throw new ArgandError(
        "limit",
        `Cannot read ${source}: it unpacks to over ${MOST_EXPANSION} times its size, which is the limit. If that is right, unpack it with gunzip first.`,
      );
    }
    yield piece;
  }
}

async function* unpack(pieces: AsyncGenerator<Uint8Array>, source: string): AsyncGenerator<Uint8Array> {
  let head = Buffer.alloc(0);
  while (head.length < 2) {
    const next = await pieces.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  const isPacked = head[0] === 0x1f && head[1] === 0x8b;
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield head;
    // The unpacker queues what it is given.
    for await (const piece of pieces) yield isPacked ? Buffer.from(piece) : piece;
  }
  yield* isPacked ? gunzip(whole(), source) : whole();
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
    const code = (error as NodeJS.ErrnoException).code;
    if (error instanceof ArgandError || code === undefined) throw error;
    throw new ArgandError("data", `Cannot read ${source}: ${REASONS[code] ?? `the system reports ${code}`}.`);
  } finally {
    // A pipe that is still open would keep the process alive.
    if (file === "-") process.stdin.destroy();
    await raw.return(undefined);
  }
}
