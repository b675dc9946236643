// Tables as HTML.

import { formatCount, printable } from "@argand/tables/print";
import { escapeText } from "../svg.ts";
import type { Column, Optional, Table } from "./types.ts";

const MOST_ROWS = 1000;
const LONGEST_UNBROKEN = 16;

export const given = <Part>(parts: readonly Optional<Part>[]): Part[] => parts.filter(Boolean) as Part[];

export const tagged = (tag: string, text: string, attributes = ""): string =>
  `<${tag}${attributes}>${escapeText(printable(text))}</${tag}>`;

export const textColumn = (heading: string, cells: Column["cells"]): Column => ({
  heading,
  cells,
  isText: true,
});

/** The characters that follow a number's whole part. */
const tailOf = (cell: string | null): number => cell?.replace(/^\D*[\d,]*/, "").length ?? 0;

/** The column's cell in each row, if one starts there. */
function cellsOf({ cells, isText }: Column, namesRows: boolean): string[] {
  const longest = Math.max(0, ...cells.map(tailOf));
  return cells.map((cell, row) => {
    if (cell === null) return "";
    let span = 1;
    while (cells[row + span] === null) span++;
    const padding = isText ? 0 : longest - tailOf(cell);
    const attributes = [
      namesRows && ' scope="row"',
      isText && ` class="text${cell.length > LONGEST_UNBROKEN ? " long" : ""}"`,
      span > 1 && ` rowspan="${span}"`,
    ];
    if (padding > 0)
      return `<td${given(attributes).join("")}>${tagged("span", cell, ` style="margin-right:${padding}ch"`)}</td>`;
    return tagged(namesRows ? "th" : "td", cell, given(attributes).join(""));
  });
}

function groupRow(columns: readonly Column[]): string {
  if (!columns.some(({ group }) => group)) return "";
  const cells = columns.map(({ group }, k) => {
    if (!group) return "<td></td>";
    const span = columns.filter((other) => other.group === group).length;
    return columns[k - 1]?.group === group ? "" : tagged("th", group, ` colspan="${span}"`);
  });
  return `<tr class="groups">${cells.join("")}</tr>`;
}

export function drawTable({ title, notes = [], ...table }: Table): string {
  const { length } = given(table.columns)[0].cells;
  const columns = given(table.columns).map((column) => ({
    ...column,
    cells: column.cells.slice(0, MOST_ROWS),
  }));
  const headings = columns.map(({ heading, isText }) =>
    tagged("th", heading, ` scope="col"${isText ? ' class="text"' : ""}`),
  );
  const cells = columns.map((column, k) => cellsOf(column, k === 0));
  const rows = cells[0].map((_, row) => `<tr>${cells.map((column) => column[row]).join("")}</tr>`);
  const cut =
    length > MOST_ROWS && `Shown: the first ${formatCount(MOST_ROWS)} of ${formatCount(length)} rows.`;
  const note = given([...notes, cut]).join(" ");
  return `<div class="table">${tagged("h3", title)}<div tabindex="0"><table aria-label="${escapeText(title)}">
<thead>${groupRow(columns)}<tr>${headings.join("")}</tr></thead>
<tbody>
${rows.join("\n")}
</tbody></table></div>${note && tagged("p", note)}</div>`;
}
