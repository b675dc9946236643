// How to know a Touchstone file, and those of its lines that are neither names nor data.

import type { Head } from "../../reader.ts";

/** By its extension or its first line but remarks. A comment such as `# MHz dB` may be the header of plain text. */
export function isTouchstone({ text, extension }: Head): boolean {
  const first = /^[ \t]*([^!\s][^!\n]*)/m.exec(text)?.[1].trim() ?? "";
  if (/^[syzhg]\d+p$/.test(extension) || /^\[Version\]\s*\d/i.test(first)) return true;
  const words = first.slice(1).match(/\S+/g) ?? [];
  const areOptions = words.every((word) =>
    /^(?:[kMGT]?Hz|[SYZHGR]|RI|MA|DB|[\d.]+(?:e[+-]?\d+)?)$/i.test(word),
  );
  const isTelling =
    /\bR\s+\d|\bRI\b/i.test(first) || (/\b(?:MA|DB)\b/i.test(first) && /\b[SYZHG]\b/i.test(first));
  return first.startsWith("#") && areOptions && isTelling;
}

/** As in `# GHz S MA R 50`. */
export const isOptionLine = (line: string): boolean =>
  /^\s*[#!%]+\s*[kMG]?Hz\s+[SYZHG]\s+(?:RI|MA|DB)\b/i.test(line);

/** As in `[Network Data]`. */
export const isKeyword = (line: string): boolean => /^\[[A-Za-z ]+\]$/.test(line);

/** A comment may follow the numbers of a row: after `!`, or after `# ` as NumPy allows. */
export const withoutTrailingComments = (text: string): string =>
  /!|# /.test(text) ? text.replace(/^([-+.\d][-+.\deE ]*?) ?(?:!|# ).*$/gm, "$1") : text;
