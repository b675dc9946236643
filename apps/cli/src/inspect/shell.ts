import { printable } from "@argand/models/print/text";

/** A word as a POSIX shell must be given it. Control characters are spelled out, so it is safe to print too. */
function quoteWord(word: string): string {
  if (/^[\w./,:+-][\w./,:+=-]*$/.test(word)) return word;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  return `$'${word.replace(/[^\w .]/gu, (character) => [...Buffer.from(character)].map(octal).join(""))}'`;
}

export const shellLine = (words: readonly string[]): string => words.map(quoteWord).join(" ");
