/** The bytes of a file or of standard input, unpacked if they are gzip. */

import { createReadStream, fstatSync, statSync } from "node:fs";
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

async function* unpack(
  stream: AsyncIterableIterator<Uint8Array>,
  source: string,
): AsyncGenerator<Uint8Array> {
  let head = Buffer.alloc(0);
  while (head.length < 2) {
    const next = await stream.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* stream;
  }
  yield* head[0] === 0x1f && head[1] === 0x8b ? gunzip(whole(), source) : whole();
}

/** `onRead` hears how many bytes of the file itself have been read. */
export async function* readBytes(file: string, onRead?: (bytes: number) => void): AsyncGenerator<Uint8Array> {
  const source = sourceName(file);
  const stream = file === "-" ? process.stdin : createReadStream(file, { highWaterMark: 1 << 18 });
  try {
    for await (const piece of unpack(stream[Symbol.asyncIterator](), source)) {
      yield piece;
      onRead?.(stream.bytesRead);
    }
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code;
    if (error instanceof ArgandError || code === undefined) throw error;
    throw new ArgandError("data", `Cannot read ${source}: ${REASONS[code] ?? `the system reports ${code}`}.`);
  } finally {
    stream.destroy();
  }
}
