// VersaStudio's .par: blocks in angle brackets, of which each `<SegmentN>` defines its columns and then holds rows.

import { type FileDialect, findLine, type Section } from "../section.ts";

const DEFINITION = "Definition=";

function sections(lines: readonly string[]): Section[] {
  return lines.flatMap((line, at): Section[] => {
    const name = /^<(Segment\d+)>/.exec(line)?.[1];
    if (name === undefined) return [];
    const end = findLine(lines, at + 1, (row) => row.startsWith("<"));
    const start = findLine(lines, at + 1, (row) => row.startsWith(DEFINITION) || row.startsWith("<"));
    if (start === end) return [];
    // The list of names ends with a number that names no column.
    const header = lines[start].slice(DEFINITION.length).replace(/, *\d+ *$/, "");
    const layout = { delimiter: ",", header: true };
    const table = [header, ...lines.slice(start + 1, end)];
    return [{ name, lines: table, firstLine: start + 1, layout, format: { name: "VersaStudio" } }];
  });
}

export const versaStudio: FileDialect = { signature: /^<Application>\s+Name=VersaStudio/, sections };
