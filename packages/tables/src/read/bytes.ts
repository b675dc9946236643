export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

export const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

/** The first `count` bytes, or all if there are fewer, and the pieces again from their start. */
export async function peek(pieces: AsyncIterable<Uint8Array>, count: number) {
  const rest = pieces[Symbol.asyncIterator]();
  let taken: Uint8Array = new Uint8Array();
  while (taken.length < count) {
    const next = await rest.next();
    if (next.done) break;
    taken = joinBytes(taken, next.value);
  }
  async function* again(): AsyncGenerator<Uint8Array> {
    yield taken;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { head: taken.subarray(0, count), pieces: again() };
}
