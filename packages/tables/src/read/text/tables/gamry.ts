// Gamry's .DTA: tagged settings, among which `NAME<tab>TABLE` opens names, units and rows that each begin with a tab.

import { type FileDialect, findLine, type Section } from "../section.ts";

function sections(lines: readonly string[]): Section[] {
  return lines.flatMap((line, at): Section[] => {
    const name = /^(\w+)\tTABLE\b/.exec(line)?.[1];
    if (name === undefined) return [];
    const end = findLine(lines, at + 1, (row) => /^\S/.test(row));
    const [header = "", units = "", ...rows] = lines.slice(at + 1, end);
    const hasUnits = !/^\t-?\d/.test(units);
    const layout = { delimiter: "\t", header: true };
    const table = [header, hasUnits ? "" : units, ...rows];
    return [{ name, lines: table, firstLine: at + 2, layout, format: { name: "Gamry" } }];
  });
}

export const gamry: FileDialect = { signature: /^EXPLAIN\s*[\r\n]TAG\t/, sections };
