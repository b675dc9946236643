/** Gathers chunks into one table. Numbers take a fraction of the room of their text, so no text is kept. */

import { ArgandError } from "@argand/linalg";
import { formatCount, quote } from "../../print/text.ts";
import { tableMaker } from "../../table/assemble.ts";
import { concatenate, isEmpty } from "../../table/stack.ts";
import type { Column, Table } from "../../table/table.ts";
import { MOST_CELLS } from "./limits.ts";
import type { Chunk, CsvFormat, CsvReader } from "./reader.ts";
import { place } from "./settings.ts";

export interface CsvTable {
  readonly table: Table;
  readonly format: CsvFormat;
  /** What was assumed, as clauses in lower case. */
  readonly notes: readonly string[];
}

export class Collector {
  hasLabels = false;
  private readonly reader: CsvReader;
  /** An unreadable column keeps its error until somebody asks for it. */
  private readonly columns = new Map<string, Column[] | ArgandError>();
  /** The rows at which line − row changes, and its value from there on. */
  private readonly jumps: number[] = [];
  private readonly shifts: number[] = [];
  private rows = 0;

  constructor(reader: CsvReader) {
    this.reader = reader;
  }

  add(chunk: Chunk): void {
    const names = this.reader.format.columns;
    if ((this.rows + chunk.rows) * names.length > MOST_CELLS) {
      throw new ArgandError(
        "limit",
        `Cannot hold ${this.reader.settings.source} in memory: the limit is ${formatCount(MOST_CELLS)} cells.`,
      );
    }
    for (const name of names) this.addColumn(name, chunk);
    for (const line of chunk.lines) {
      if (line - this.rows !== this.shifts.at(-1)) {
        this.jumps.push(this.rows);
        this.shifts.push(line - this.rows);
      }
      this.rows++;
    }
  }

  private addColumn(name: string, chunk: Chunk): void {
    const pieces = this.columns.get(name) ?? [];
    if (pieces instanceof ArgandError) return;
    try {
      const piece = chunk.column(name);
      this.hasLabels ||= piece.kind === "text";
      pieces.push(piece);
      this.columns.set(name, pieces);
    } catch (error) {
      if (!(error instanceof ArgandError)) throw error;
      this.columns.set(name, error);
    }
  }

  finish(): CsvTable {
    const { columns, rows, jumps, shifts } = this;
    const { format, notes, settings } = this.reader;
    const convert = (name: string): Column | undefined => {
      const pieces = columns.get(name);
      if (pieces instanceof ArgandError) throw pieces;
      if (pieces) pieces.splice(0, pieces.length, concatenate(pieces));
      return pieces?.[0];
    };
    const locate = (row: number): string =>
      place(row + shifts[jumps.findLastIndex((jump) => jump <= row)], settings);
    const table = tableMaker(format.columns, format.pairs, format.unnamed)(rows, convert, locate);
    const empty = table.variables.find((name) => {
      const pieces = columns.get(name);
      return Array.isArray(pieces) && pieces.every(isEmpty);
    });
    if (empty !== undefined) {
      notes.push(
        `column ${quote(empty)} has no values (R's readr writes complex columns empty; write.csv does not)`,
      );
    }
    return { table, format, notes };
  }
}
