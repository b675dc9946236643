/** The text being scanned, as bytes. The buffer is a constant so that the compiler can fold its address. */

/** The characters read at a time, and the room after them for the scanner to look ahead. */
const CAPACITY = 1 << 17;
const MARGIN = 8;

/** What `load` was last given. */
export const bytes = /* @__PURE__ */ new Uint8Array(CAPACITY + MARGIN);
export const words = /* @__PURE__ */ new DataView(bytes.buffer);
// Jest's jsdom has none. Then nothing loads, and every cell takes the general parser.
const encoder = typeof TextEncoder === "function" ? /* @__PURE__ */ new TextEncoder() : undefined;

/** Puts `text` in `bytes`, a byte for each character, and ends it with a zero. */
export function load(text: string): boolean {
  if (text.length > CAPACITY || encoder?.encodeInto(text, bytes).written !== text.length) return false;
  bytes[text.length] = 0;
  return true;
}
