// The lines of a Touchstone file that are neither names nor data.

/** As in `# GHz S MA R 50`. */
export const isOptionLine = (line: string): boolean =>
  /^\s*[#!%]+\s*[kMG]?Hz\s+[SYZHG]\s+(?:RI|MA|DB)\b/i.test(line);

/** As in `[Network Data]`. */
export const isKeyword = (line: string): boolean => /^\[[A-Za-z ]+\]$/.test(line);

/** A comment may follow the numbers of a row: after `!`, or after `# ` as NumPy allows. */
export const withoutTrailingComments = (text: string): string =>
  /!|# /.test(text) ? text.replace(/^([-+.\d][-+.\deE ]*?) ?(?:!|# ).*$/gm, "$1") : text;
