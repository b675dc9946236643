import { shorten } from "./text.ts";

export interface PrintedColumn {
  readonly heading: string;
  readonly cells: readonly string[];
  /** Defaults to "right", which suits numbers. */
  readonly align?: "left" | "right";
}

/** One long cell would otherwise widen every line. */
const LONGEST_CELL = 200;

/** Terminal cells taken: none by combining marks, two by East Asian characters and emoji. */
function displayWidth(text: string): number {
  const wide = /[\u3000-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, "").replace(wide, "..")].length;
}

function alignColumn({ heading, cells, align }: PrintedColumn, rows: number): string[] {
  const lines = Array.from({ length: rows + 1 }, (_, line) =>
    shorten(line === 0 ? heading : (cells[line - 1] ?? ""), LONGEST_CELL),
  );
  const widths = lines.map(displayWidth);
  const widest = widths.reduce((a, b) => Math.max(a, b));
  return lines.map((text, line) => {
    const padding = " ".repeat(widest - widths[line]);
    return align === "left" ? text + padding : padding + text;
  });
}

/** A plain-text table with no final newline. Cells are made printable; a line of empty headings is left out. */
export function formatTable(columns: readonly PrintedColumn[]): string {
  const rows = columns.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const aligned = columns.map((column) => alignColumn(column, rows));
  const lines = Array.from({ length: rows + 1 }, (_, line) =>
    aligned
      .map((column) => column[line])
      .join("  ")
      .trimEnd(),
  );
  return lines.slice(lines[0] === "" ? 1 : 0).join("\n");
}
