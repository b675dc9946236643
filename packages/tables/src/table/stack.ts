/** Cuts tables into runs of rows, and joins runs end to end. */
import { freshRoom } from "./room.ts";
import type { Column, Table } from "./table.ts";

export const isEmpty = (column: Column): boolean =>
  column.kind === "numeric" && column.re.every(Number.isNaN);

/** Pieces of a text column are numeric if they hold no value at all. */
export function concatenate(pieces: readonly Column[], room = freshRoom): Column {
  if (pieces.length === 1) return pieces[0];
  const numeric = pieces.filter((piece) => piece.kind === "numeric");
  if (numeric.length < pieces.length) {
    const values = pieces.flatMap((piece) =>
      piece.kind === "text" ? piece.values : Array.from(piece.re, () => null),
    );
    return { kind: "text", values };
  }
  const rows = numeric.reduce((sum, piece) => sum + piece.re.length, 0);
  const [re, im] = [room(rows), room(rows)];
  let row = 0;
  for (const piece of numeric) {
    re.set(piece.re, row);
    im.set(piece.im, row);
    row += piece.re.length;
  }
  const time = numeric.find((piece) => piece.time)?.time;
  return { kind: "numeric", re, im, ...(time && { time }) };
}

export const sliceColumn = (column: Column, start: number, end?: number): Column =>
  column.kind === "text"
    ? { kind: "text", values: column.values.slice(start, end) }
    : { ...column, re: column.re.subarray(start, end), im: column.im.subarray(start, end) };

/** Rows `start` to `end` of consecutive tables with the same columns. */
export function stack(tables: readonly Table[], start: number, end: number, room = freshRoom): Table {
  const runs: { table: Table; offset: number }[] = [];
  let offset = -start;
  for (const table of tables) {
    if (offset < end - start && offset + table.rows > 0) runs.push({ table, offset });
    offset += table.rows;
  }
  const rows = end - start;
  const columns = new Map<string, Column>();
  const join = (name: string): Column =>
    concatenate(
      runs.map(({ table, offset }) => sliceColumn(table.column(name), Math.max(0, -offset), rows - offset)),
      room,
    );
  return {
    rows,
    names: tables[0].names,
    variables: tables[0].variables,
    column(name) {
      const column = columns.get(name) ?? join(name);
      columns.set(name, column);
      return column;
    },
    locate(row) {
      const run = runs.findLast(({ offset }) => offset <= row) ?? runs[0];
      return run.table.locate(row - run.offset);
    },
  };
}
