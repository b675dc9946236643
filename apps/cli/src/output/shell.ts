import { printable } from "@argand/tables/print";

const octal = (character: string): string =>
  Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");

/** A word as a POSIX shell must be given it. `printf` spells out control characters, so it is safe to print too. */
function quoteWord(word: string): string {
  if (/^[\w./,:+-][\w./,:+=-]*$/.test(word)) return word;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  // A substitution drops its last line feeds, so those have to stand as they are.
  if (word.endsWith("\n")) return `${quoteWord(word.slice(0, -1))}'\n'`;
  const format = Array.from(word, (character) =>
    printable(character) !== character || "%\\'!-".includes(character) ? octal(character) : character,
  );
  return `"$(printf '${format.join("")}')"`;
}

export const shellLine = (words: readonly string[]): string => words.map(quoteWord).join(" ");
