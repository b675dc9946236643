// An Excel workbook, whose sheets are read as they would be if saved as text.

import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { formatCount, quote, shorten } from "../../print/text.ts";
import { cannotRead, noRows } from "../errors.ts";
import { FREE_EXPANSION_BYTES } from "../limits.ts";
import type { Reading } from "../reader.ts";
import type { Settings } from "../settings.ts";
import { readSection } from "../text/open.ts";
import type { Section } from "../text/section.ts";
import { chooseSection } from "../text/tables/choose.ts";
import { divide } from "../text/tables/locate.ts";
import type { Allowance } from "./inflate.ts";

/** The tag that opens a row or a cell, and its attributes. */
const TAG = /<(?:[^\s<>:]*:)?(row|c)(?=[\s/>])([^<]*)/g;
const ADDRESS = /\s(?:\w+:)?r\s*=\s*["']([^"']*)/g;
const UNCOMPUTED = /<\/f>\s*(?:<v\s*\/>|<v><\/v>|<\/c>)/;
const MOST_ROWS = 1_048_576;

/** The cells of the rectangle from A1 that a sheet spans. The library holds them all, however few have values. */
function extentOf(xml: string): number {
  let [rows, filledRows, filledColumns] = [0, 0, 0];
  for (const [, tag, attributes] of xml.matchAll(TAG)) {
    if (tag === "row") rows++;
    for (const [, address] of attributes.matchAll(ADDRESS)) {
      const [, letters, number] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
      if (number === undefined) return Number.NaN;
      const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
      rows = tag === "row" ? Math.max(rows - 1, Number(number)) : Math.max(rows, Number(number));
      if (tag === "row" || attributes.trimEnd().endsWith("/>")) continue;
      [filledRows, filledColumns] = [rows, Math.max(filledColumns, column)];
    }
  }
  return rows > MOST_ROWS ? Number.NaN : rows + filledRows * filledColumns;
}

const withErrorsAsText = (xml: string): string =>
  xml.replace(TAG, (tag) => tag.replace(/(\st=["'])e(?=["'])/, "$1str"));

/** An archive of the checked parts, uncompressed, in which errors such as #REF! are text as in a saved sheet. */
function prepare(parts: ReadonlyMap<string, Uint8Array>, settings: Settings) {
  const files: Record<string, Uint8Array> = {};
  let [cells, bytes, hasUncomputed] = [0, 0, false];
  for (const [path, part] of parts) {
    const xml = new TextDecoder().decode(part);
    const isSheet = xml.includes("sheetData");
    files[path] = isSheet ? new TextEncoder().encode(withErrorsAsText(xml)) : part;
    cells += isSheet ? extentOf(xml) : 0;
    bytes += part.length;
    hasUncomputed ||= isSheet && UNCOMPUTED.test(xml);
  }
  if (Number.isNaN(cells)) throw cannotRead(settings, "its workbook is damaged: a cell has no valid address");
  if (cells > Math.max(FREE_EXPANSION_BYTES, bytes)) {
    const why = `its sheets span ${formatCount(cells)} cells, nearly all empty, which is past the limit`;
    throw cannotRead(settings, `${why}. Delete what lies far from the table`, "limit");
  }
  const note =
    "took formulas that were never computed for empty cells (open the workbook and save it to compute them)";
  return { archive: zipSync(files, { level: 0 }), notes: hasUncomputed ? [note] : [] };
}

function cellText(cell: unknown, { decimal = "." }: Settings): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? "#VALUE!" : cell.toISOString();
  // With a fourth decimal, 1.234 cannot be taken for digits in groups.
  if (typeof cell === "number")
    return String(cell)
      .replace(/\.\d{3}$/, "$&0")
      .replace(".", decimal);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  const text = String(cell ?? "").replace(/[\0\t\r\n]+/g, " ");
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A line for each row, so that messages give the sheet's own numbers. Empty columns at the left are left out. */
function toLines(rows: readonly (readonly unknown[])[], settings: Settings): string[] {
  const starts = rows.map((row) => row.findIndex((cell) => cell !== null));
  const left = starts.reduce(
    (least, start) => (start < 0 ? least : Math.min(least, start)),
    Number.POSITIVE_INFINITY,
  );
  return rows.map((row, k) =>
    starts[k] < 0
      ? ""
      : row
          .slice(left)
          .map((cell) => cellText(cell, settings))
          .join("\t"),
  );
}

export async function readXlsx(
  parts: ReadonlyMap<string, Uint8Array>,
  allowance: Allowance,
  settings: Settings,
): Promise<Reading> {
  const { archive, notes } = prepare(parts, settings);
  const sheets = await readWorkbook(archive.buffer as ArrayBuffer).catch((error) => {
    throw cannotRead(settings, `its workbook is damaged (${shorten(String(error?.message))})`);
  });
  const sections = sheets.flatMap(({ sheet, data }): Section[] => {
    // Many cells may share one long text.
    for (const row of data ?? [])
      allowance.spend(
        row.reduce((sum: number, cell) => sum + (typeof cell === "string" ? cell.length : 0), 0),
      );
    const lines = toLines(data ?? [], settings).fill("", 0, settings.skip ?? 0);
    // A sheet of one column may hold whole lines of a file that was pasted into it.
    const layout = { delimiter: data?.[0]?.length === 1 ? undefined : "\t" };
    const source = `sheet ${quote(sheet)} of ${settings.source}`;
    const whole = { name: sheet, lines, firstLine: 1, layout, source, format: { name: "Excel" }, notes };
    return divide(whole, settings).sections.map((section, k) =>
      k > 0 ? section : { ...section, name: sheet },
    );
  });
  if (sections.length === 0) throw noRows(settings);
  return readSection(chooseSection(sections, settings), settings);
}
