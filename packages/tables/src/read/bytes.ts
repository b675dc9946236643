import { formatCount } from "../print/text.ts";
import { cannotRead } from "./errors.ts";
import { MOST_BYTES } from "./limits.ts";
import type { RandomAccess } from "./reader.ts";
import type { Settings } from "./settings.ts";

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

export const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** A character for each byte. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 4096)
    text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return text;
}

export function concatenateBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

export async function* piecesOf(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  yield bytes;
}

/** Pieces of so many bytes; or of the length of a buffer, in which each overwrites the last. */
export async function* piecesBetween(
  { bytesAt }: RandomAccess,
  start: number,
  end: number,
  size: number | Uint8Array,
): AsyncGenerator<Uint8Array> {
  const [step, into] = typeof size === "number" ? [size] : [size.length, size];
  for (let at = start; at < end; at += step) yield await bytesAt(at, Math.min(step, end - at), into);
}

/** Bytes in any amounts. Memory is taken only for those that have arrived, whatever a header claims. */
export class ByteStream {
  private readonly pieces: AsyncIterator<Uint8Array>;
  private left: Uint8Array = new Uint8Array();

  constructor(pieces: AsyncIterable<Uint8Array>) {
    this.pieces = pieces[Symbol.asyncIterator]();
  }

  /** The next `count` bytes, or all that are left if they are fewer. */
  async take(count: number): Promise<Uint8Array> {
    const taken: Uint8Array[] = [];
    for (let wanted = count; wanted > 0; ) {
      if (this.left.length === 0) {
        const next = await this.pieces.next();
        if (next.done) break;
        this.left = next.value;
      }
      const part = this.left.subarray(0, wanted);
      this.left = this.left.subarray(part.length);
      taken.push(part);
      wanted -= part.length;
    }
    return concatenateBytes(taken);
  }

  /** The bytes of `first`, and then all that have not been taken. */
  async *rest(first?: Uint8Array): AsyncGenerator<Uint8Array> {
    if (first) yield first;
    yield this.left;
    yield* { [Symbol.asyncIterator]: () => this.pieces };
  }
}

/** The first `count` bytes, or all if there are fewer, and the pieces again from their start. */
export async function peek(pieces: AsyncIterable<Uint8Array>, count: number) {
  const stream = new ByteStream(pieces);
  const head = await stream.take(count);
  return { head, pieces: stream.rest(head) };
}

/** All the bytes, for a format that cannot be read in one pass. */
export async function readAll(
  pieces: AsyncIterable<Uint8Array>,
  settings: Settings,
  most = MOST_BYTES,
): Promise<Uint8Array> {
  const bytes = await new ByteStream(pieces).take(most + 1);
  if (bytes.length <= most) return bytes;
  const why = `such a file is held in memory, and the limit is ${formatCount(most)} bytes`;
  throw cannotRead(settings, why, "limit");
}

/** Raw samples may begin with gzip's two marks by chance, so its one method counts too. */
export const isGzip = (bytes: Uint8Array): boolean =>
  startsWith(bytes, [0x1f, 0x8b]) && (bytes[2] ?? 8) === 8;
