// A Reading of columns that a format has typed itself, unlike the cells of text.

import { formatCount } from "../print/text.ts";
import { tableMaker } from "../table/assemble.ts";
import { cellValue } from "../table/cell.ts";
import { findPairs } from "../table/pair-names.ts";
import type { Column } from "../table/table.ts";
import { cannotRead, noRows } from "./errors.ts";
import { MOST_CELLS, MOST_COLUMNS } from "./limits.ts";
import { dropCodes, missingCodes } from "./missing-codes.ts";
import { withGivenPairs } from "./pairs.ts";
import type { Chunk, Fact, Format, Reading } from "./reader.ts";
import { numberRepeats } from "./repeats.ts";
import type { Settings } from "./settings.ts";

export interface Heading {
  readonly name: string;
  /** Whether it can be a part of a pair. */
  readonly isReal: boolean;
  /** Whether a formula's `.` leaves it out. */
  readonly isHidden?: boolean;
}

/** Consecutive rows. */
export interface Block {
  readonly rows: number;
  /** A new copy of the column at this position. */
  column(position: number): Column;
}

export interface Description {
  /** The format's name, and any fields of its own. */
  readonly format: Pick<Format, "name" | "sampleRate">;
  readonly facts?: readonly Fact[];
  readonly notes?: readonly string[];
}

export function checkWidth(columns: number, settings: Settings): void {
  if (columns <= MOST_COLUMNS) return;
  const why = `it has ${formatCount(columns)} columns, and the limit is ${formatCount(MOST_COLUMNS)}`;
  throw cannotRead(settings, `${why}. If they are observations, transpose it`, "limit");
}

/** For a table that is held whole. */
export function checkCells(cells: number, settings: Settings): void {
  if (cells <= MOST_CELLS) return;
  throw cannotRead(
    settings,
    `it is held in memory, and the limit is ${formatCount(MOST_CELLS)} cells`,
    "limit",
  );
}

function withoutCodes(column: Column, codes: readonly string[]): Column {
  if (codes.length === 0) return column;
  if (column.kind === "text")
    return { ...column, values: column.values.map((value) => (codes.includes(value ?? "") ? null : value)) };
  dropCodes(
    column,
    codes.flatMap((code) => cellValue(code) ?? []),
  );
  return column;
}

/** `firstRow` is given for a part of a table, which may be empty. */
export function readingOf(
  headings: readonly Heading[],
  blocks: AsyncIterable<Block> | Iterable<Block>,
  description: Description,
  settings: Settings,
  firstRow?: number,
): Reading {
  checkWidth(headings.length, settings);
  if (headings.length === 0) throw cannotRead(settings, "it has no columns");
  const notes = [...(description.notes ?? [])];
  const columns = numberRepeats(
    headings.map(({ name }) => name),
    notes,
  );
  const positions = new Map(columns.map((name, position) => [name, position]));
  const isReal = (name: string): boolean => headings[positions.get(name) ?? 0].isReal;
  const found = findPairs(columns, isReal).filter(({ re, im }) => isReal(re) && isReal(im));
  const format = {
    ...description.format,
    columns,
    unnamed: columns.filter((_, position) => headings[position].isHidden),
    pairs: withGivenPairs(found, columns, settings.pairs),
  };
  const codes = missingCodes(format, settings);
  const makeTable = tableMaker(columns, format.pairs, format.unnamed);

  function toChunk({ rows, column }: Block, before: number): Chunk {
    const convert = (name: string): Column | undefined => {
      const position = positions.get(name);
      return position === undefined ? undefined : withoutCodes(column(position), codes(name));
    };
    const table = makeTable(rows, convert, (row) => `row ${before + row + 1} of ${settings.source}`);
    return { ...table, size: 16 * rows * columns.length };
  }
  async function* chunks(): AsyncGenerator<Chunk> {
    let rows = firstRow ?? 0;
    for await (const block of blocks) {
      if (block.rows > 0) yield toChunk(block, rows);
      rows += block.rows;
    }
    if (rows === 0 && firstRow === undefined) throw noRows(settings);
  }
  return { format, notes, chunks: chunks(), describe: () => [...(description.facts ?? [])] };
}
