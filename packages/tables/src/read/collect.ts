/** Gathers chunks into one table. Numbers take a fraction of the room of their text, so no text is kept. */

import { ArgandError } from "@argand/linalg";
import { formatCount, quote } from "../print/text.ts";
import { tableMaker } from "../table/assemble.ts";
import { concatenate, isEmpty } from "../table/stack.ts";
import type { Column, Table } from "../table/table.ts";
import { MOST_CELLS } from "./limits.ts";
import { atLine, type Chunk, type Findings, type Format } from "./reader.ts";

export interface FileTable<Found extends Format = Format> extends Findings<Found> {
  readonly table: Table;
}

export class Collector<Found extends Format> {
  hasLabels = false;
  private readonly findings: Findings<Found>;
  private readonly source: string;
  /** An unreadable column keeps its error until somebody asks for it. */
  private readonly columns = new Map<string, Column[] | ArgandError>();
  /** The rows at which line − row changes, and its value from there on. */
  private readonly jumps: number[] = [];
  private readonly shifts: number[] = [];
  private rows = 0;

  constructor(findings: Findings<Found>, source: string) {
    this.findings = findings;
    this.source = source;
  }

  add(chunk: Chunk): void {
    const names = this.findings.format.columns;
    if ((this.rows + chunk.rows) * names.length > MOST_CELLS) {
      throw new ArgandError(
        "limit",
        `Cannot hold ${this.source} in memory: the limit is ${formatCount(MOST_CELLS)} cells.`,
      );
    }
    for (const name of names) this.addColumn(name, chunk);
    let row = this.rows;
    for (const line of chunk.lines ?? []) {
      if (line - row !== this.shifts.at(-1)) {
        this.jumps.push(row);
        this.shifts.push(line - row);
      }
      row++;
    }
    this.rows += chunk.rows;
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

  finish(): FileTable<Found> {
    const { columns, rows, jumps, shifts, source } = this;
    const { format } = this.findings;
    const notes = [...this.findings.notes];
    const isText = shifts.length > 0;
    const convert = (name: string): Column | undefined => {
      const pieces = columns.get(name);
      if (pieces instanceof ArgandError) throw pieces;
      if (pieces) pieces.splice(0, pieces.length, concatenate(pieces));
      return pieces?.[0];
    };
    const locate = (row: number): string =>
      isText
        ? atLine(row + shifts[jumps.findLastIndex((jump) => jump <= row)], source)
        : `row ${row + 1} of ${source}`;
    const table = tableMaker(format.columns, format.pairs, format.unnamed)(rows, convert, locate);
    const empty = table.variables.find((name) => {
      const pieces = columns.get(name);
      return Array.isArray(pieces) && pieces.every(isEmpty);
    });
    if (empty !== undefined) {
      const cause = isText ? " (R's readr writes complex columns empty; write.csv does not)" : "";
      notes.push(`column ${quote(empty)} has no values${cause}`);
    }
    return { table, format, notes };
  }
}
