/** How a file is laid out, as plain data, and notes on what had to be assumed. */

import { ArgandError } from "@argand/linalg";
import { quote } from "../../print/text.ts";
import { holdsReals } from "../../table/assemble.ts";
import { convertCells } from "../../table/convert.ts";
import { findPairs } from "../../table/pair-names.ts";
import { isAmbiguousDate } from "../../table/words.ts";
import { MOST_COLUMNS } from "../limits.ts";
import { withGivenPairs } from "../pairs.ts";
import type { Format } from "../reader.ts";
import { numberRepeats } from "../repeats.ts";
import type { Settings } from "../settings.ts";
import { findHeading } from "./header.ts";
import { declaredDelimiter } from "./line-dialects/excel.ts";
import { isIndexName } from "./line-dialects/pandas.ts";
import { chooseSample, isBlank, numberStyle, type SampleRow, tooManyColumns } from "./sample.ts";
import { afterLines } from "./split.ts";

export interface Layout extends Format {
  /** The character between cells; `" "` is any run of blanks and tabs. */
  readonly delimiter: string;
  readonly decimal: "." | ",";
  /** Whether digits may stand in groups of three, as in `1,234.5`. */
  readonly grouped: boolean;
  /** Lines count from 1. */
  readonly headerLine: number | null;
  readonly unitsLine: number | null;
  readonly firstDataLine: number;
}

/** Enough rows to tell whether a column holds real numbers, and so may be part of a pair. */
const PAIRING_ROWS = 100;

const cleanName = (cell: string): string =>
  cell
    .replace(/[\u200b\ufeff]/g, "")
    .trim()
    .normalize();

function nameColumns(
  header: SampleRow | undefined,
  rows: readonly SampleRow[],
  width: number,
  notes: string[],
) {
  const given = header?.cells.map(cleanName) ?? [];
  const isEmpty = (column: number): boolean =>
    !given[column] && rows.every((row) => isBlank(row.cells[column] ?? ""));
  let count = header ? given.length : width;
  while (count > 1 && isEmpty(count - 1)) count--;
  const names = Array.from({ length: count }, (_, column) => given[column] || `V${column + 1}`);
  const columns = numberRepeats(names, notes);
  const hasIndex = header !== undefined && count > 1 && isIndexName(given[0]);
  if (hasIndex && !isEmpty(0)) notes.push(`took the unnamed first column (${columns[0]}) for a row index`);
  return { columns, unnamed: columns.filter((_, column) => (column === 0 && hasIndex) || isEmpty(column)) };
}

/** `text` is whole lines, of which the first is line `firstLine` of the file. Adds to `notes`. */
export function detectLayout(text: string, firstLine: number, settings: Settings, notes: string[]): Layout {
  const declared = declaredDelimiter(text);
  if (declared) {
    const delimiter = settings.delimiter ?? declared;
    return detectLayout(text.slice(afterLines(text, 1)), firstLine + 1, { ...settings, delimiter }, notes);
  }
  const { source, option, skip } = settings;
  const sample = chooseSample(text, firstLine, settings);
  const { delimiter, width } = sample;
  if (sample.rows.length === 0) {
    const rest = skip ? ` after the lines that ${option("skip")} drops` : "";
    throw new ArgandError("data", `Cannot read ${source}: it is empty${rest}.`);
  }
  const { header, units, remark, body } = findHeading(sample, settings);
  const top = header ?? body[0];
  if (top.cells.length > MOST_COLUMNS) throw tooManyColumns(top.line, settings);
  if (top !== sample.rows[0] && top.line > sample.rows[0].line) {
    notes.push(
      `took what is above line ${top.line} for a title (${option("skip")} and ${option("header")} overrule this)`,
    );
  }
  if (units) notes.push(`took line ${units.line} for units`);
  if (remark) notes.push(`passed over the words on line ${remark.line}, between the header and the data`);

  const rows = body.filter((row) => !row.comment);
  const { columns, unnamed } = nameColumns(header, rows, width, notes);
  if (!header)
    notes.push(
      `no header, so the ${columns.length > 1 ? `columns are V1 to V${columns.length}` : "column is V1"}`,
    );
  else if (header.numbers > 0 && settings.header !== true) {
    notes.push(
      `took line ${header.line} for the header, though it holds numbers (${option("header")} overrules this)`,
    );
  }
  const style = numberStyle(rows, delimiter, settings.decimal);
  if (style.decimal === "," && !settings.decimal) notes.push("read commas in numbers as decimal marks");

  const dated = columns.find((_, column) => isAmbiguousDate(rows[0]?.cells[column] ?? ""));
  if (dated)
    notes.push(`read the dates in ${quote(dated)} as labels (written as 2024-03-31, they count as days)`);

  const positions = new Map(columns.map((name, column) => [name, column]));
  const found = findPairs(columns, (name) => {
    const cells = rows.slice(0, PAIRING_ROWS).map((row) => row.cells[positions.get(name) ?? 0]);
    return holdsReals(() => convertCells(cells, { name, locate: String, decimal: style.decimal }));
  });
  const pairs = withGivenPairs(found, columns, settings.pairs);
  for (const { name, im } of pairs.filter((pair) => pair.negated)) {
    notes.push(`changed the sign of ${quote(im)} to give the imaginary part of ${quote(name)}`);
  }
  return {
    delimiter,
    ...style,
    headerLine: header?.line ?? null,
    unitsLine: units?.line ?? null,
    firstDataLine: body[0]?.line ?? top.line + 1,
    columns,
    unnamed,
    pairs,
  };
}
