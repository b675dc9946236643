// What spreadsheets write when they save as text.

/** A first line such as `sep=;` names the delimiter. */
export const declaredDelimiter = (text: string): string | undefined =>
  /^"?sep=(.)"?[,;\t]*\n/i.exec(text)?.[1];

/** As in `#REF!`, or the `####` of a column that was too narrow. */
export const isErrorValue = (cell: string): boolean => /^(?:#[A-Z/0]+[!?]|#{4,})$/.test(cell);
