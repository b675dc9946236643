/** Unpacks every member of a gzip file, with or without zeros between them. */

import { ArgandError } from "@argand/linalg";
import { FREE_EXPANSION_BYTES, MOST_EXPANSION } from "@argand/tables/read";

/** Packed bytes, taken a piece at a time. */
class Packed {
  /** What is left of the current piece. */
  rest: Uint8Array = new Uint8Array();
  private readonly pieces: AsyncIterator<Uint8Array>;

  constructor(pieces: AsyncIterable<Uint8Array>) {
    this.pieces = pieces[Symbol.asyncIterator]();
  }

  /** Moves on to the next piece, if there is one. */
  async advance(): Promise<boolean> {
    const { done, value } = await this.pieces.next();
    this.rest = done ? new Uint8Array() : value;
    return !done;
  }

  /** Passes over zeros, and tells whether anything follows them. */
  async skipPadding(): Promise<boolean> {
    do {
      const start = this.rest.findIndex((byte) => byte !== 0);
      if (start < 0) continue;
      this.rest = this.rest.subarray(start);
      return true;
    } while (await this.advance());
    return false;
  }
}

export async function* gunzip(pieces: AsyncIterable<Uint8Array>, source: string): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import("node:zlib");
  const packed = new Packed(pieces);
  let [read, unpacked] = [0, 0];
  // zlib goes on from member to member, but ends in silence at a zero. What it left goes to a new unpacker.
  while (await packed.skipPadding()) {
    const unpacker = createGunzip({ chunkSize: 1 << 16 });
    let written = 0;
    const feed = async (): Promise<void> => {
      do {
        written += packed.rest.length;
        await new Promise((resolve) => unpacker.write(packed.rest, resolve));
        if (unpacker.destroyed || unpacker.bytesWritten < written) return;
      } while (await packed.advance());
      unpacker.end();
    };
    feed().catch((error) => unpacker.destroy(error));
    for await (const piece of unpacker) {
      unpacked += piece.length;
      if (unpacked > Math.max(FREE_EXPANSION_BYTES, MOST_EXPANSION * (read + unpacker.bytesWritten))) {
        throw new ArgandError(
          "limit",
          `Cannot read ${source}: it unpacks to over ${MOST_EXPANSION} times its size, which is the limit. If that is right, unpack it with gunzip first.`,
        );
      }
      yield piece;
    }
    read += unpacker.bytesWritten;
    packed.rest = packed.rest.subarray(packed.rest.length - (written - unpacker.bytesWritten));
  }
}
