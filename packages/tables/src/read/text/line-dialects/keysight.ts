// Keysight's network analysers.

/** Only part of a name is quoted, as in `"A,1"(REAL)`. */
export function splitPartlyQuoted(line: string, delimiter: string): string[] {
  const hidden = line.replace(/"([^"]*)"/g, (_, inside) => inside.replaceAll(delimiter, "\0"));
  return hidden.split(delimiter).map((cell) => cell.replaceAll("\0", delimiter));
}
