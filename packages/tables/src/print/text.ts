import { isEntry, isList } from "@argand/linalg/views";
import { formatComplex } from "./numbers.ts";

/** How much of a user's text, array or list of names a message shows, so that it stays a line or two. */
const SHOWN = { characters: 60, entries: 5, names: 8 };

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/**
 * Text that is safe on one line of a terminal. Control characters (so escape sequences too), line separators,
 * marks that reorder text and broken surrogates are spelled out, as in `\u001b`.
 */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Printable text, cut to `length` characters with an ellipsis. */
export function shorten(text: string, length = SHOWN.characters): string {
  if (text.length <= length) return printable(text);
  return `${printable(text.slice(0, length - 1).replace(/\p{Cs}$/u, ""))}…`;
}

/** Any value of a user's as a message shows it: short, printable, and in double quotes if it is text. */
export function quote(value: unknown): string {
  if (!Array.isArray(value)) return quoteFlat(value);
  return `[${[...value.slice(0, SHOWN.entries).map(quoteFlat), ...(value.length > SHOWN.entries ? ["…"] : [])].join(", ")}]`;
}

function quoteFlat(value: unknown): string {
  if (typeof value === "string") return `"${shorten(value)}"`;
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${shorten(String(value))}n`;
  if (isList(value)) return "an array";
  if (typeof value !== "object" || value === null) return shorten(String(value));
  return isEntry(value) ? formatComplex(value) : "an object";
}

/** The first few values, quoted: `"a", "b" and 3 more`. */
export function quoteList(values: readonly unknown[], shown = SHOWN.names): string {
  const list = values.slice(0, shown).map(quote).join(", ");
  return values.length > shown ? `${list} and ${formatCount(values.length - shown)} more` : list;
}

/** A whole number with its thousands marked: "20,000". */
export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** "1 row", "2,000 rows". */
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
